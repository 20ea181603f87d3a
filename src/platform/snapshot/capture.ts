// Draws a node's element into a PixelMap. The library that copies it loads on first use.
import { createSurface, PixelMap } from '../../graphics/pixel-map.ts';
import { trackLoad } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { warn } from '../../values/report.ts';
import { vp2px } from '../../values/units.ts';
import { embedFonts } from './fonts.ts';
import { badRegion, fail, pictureUnread } from './messages.ts';

/** In px. `start` and `end` follow the direction of the text. */
export type SnapshotRegion = { top: number; bottom: number } & (
  { left: number; right: number } | { start: number; end: number }
);

export interface SnapshotOptions {
  /** The picture's size, as a share of the component's in px. */
  scale?: number;
  /** Changes that are on their way are always drawn first. */
  waitUntilRenderFinished?: boolean;
  region?: SnapshotRegion;
}

const PARAMETER = 401;
const NOTHING = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg"/%3E';
/** As on a device, where the component stands and how it is turned are no part of its picture. */
const IN_PLACE = {
  position: 'relative',
  inset: 'auto',
  transform: 'none',
  translate: 'none',
  rotate: 'none',
  scale: 'none',
  visibility: 'visible',
};

function areaOf(node: ArkNode, width: number, height: number, region: SnapshotRegion | undefined): DOMRect {
  if (!region) return new DOMRect(0, 0, width, height);
  const { top, bottom } = region;
  const [left, right] =
    'left' in region
      ? [region.left, region.right]
      : node.box.rtl
        ? [width - region.end, width - region.start]
        : [region.start, region.end];
  if (!(left >= 0 && left < right && right <= width && top >= 0 && top < bottom && bottom <= height))
    fail(badRegion(width, height), node.path, PARAMETER);
  return new DOMRect(left, top, right - left, bottom - top);
}

export async function capture(
  node: ArkNode,
  element: HTMLElement,
  options: SnapshotOptions = {},
): Promise<PixelMap> {
  const inline = node.type.spec.inline ? element.getBoundingClientRect() : undefined;
  const { width, height } = inline ?? node.box;
  const scale = typeof options.scale === 'number' && options.scale > 0 ? options.scale : 1;
  const area = areaOf(node, Math.round(vp2px(width)), Math.round(vp2px(height)), options.region);
  const surface = createSurface(area.width * scale, area.height * scale);
  const placeholderImage = (): string => (warn(pictureUnread(), node.path), NOTHING);
  const { domToCanvas } = await trackLoad(import('modern-screenshot'));
  const whole = await trackLoad(
    domToCanvas(element, {
      width,
      height,
      scale: vp2px(scale),
      style: IN_PLACE,
      font: false,
      onCreateForeignObjectSvg: embedFonts,
      fetch: { placeholderImage },
      features: { restoreScrollPosition: true },
    }),
  );
  surface.drawImage(whole, Math.round(-area.x * scale), Math.round(-area.y * scale));
  return new PixelMap(surface);
}
