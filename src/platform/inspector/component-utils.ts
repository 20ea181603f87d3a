// @ohos.arkui.componentUtils
import { onScreen } from '../../custom-node/transforms.ts';
import { paintedSize, positionInPage, positionInParent, type Point } from '../../node/geometry.ts';
import { toVp } from '../../values/length.ts';
import { vp2px } from '../../values/units.ts';
import { nodeWithId } from './nodes.ts';

const ORIGIN = { x: 0, y: 0 };
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

/** Frames are snapped to whole pixels, so rounding drops only the error of going through vp. */
const inPixels = ({ x, y }: Point): Point => ({ x: Math.round(vp2px(x)), y: Math.round(vp2px(y)) });

/** Size and offsets are in px, before any transform, and the rest is in vp. All is 0 for an unknown id. */
export function getRectangleById(id: string) {
  const node = nodeWithId(id);
  const { translate, scale, rotate, transform } = node?.props ?? {};
  const { width, height } = node ? paintedSize(node) : { width: 0, height: 0 };
  const size = inPixels({ x: width, y: height });
  const inWindow = inPixels(node ? onScreen(node, positionInPage(node)) : ORIGIN);
  const centre = {
    centerX: toVp(rotate?.centerX ?? scale?.centerX ?? width / 2, width),
    centerY: toVp(rotate?.centerY ?? scale?.centerY ?? height / 2, height),
  };
  const unit = node ? 1 : 0;
  return {
    size: { width: size.x, height: size.y },
    localOffset: inPixels(node ? positionInParent(node) : ORIGIN),
    windowOffset: inWindow,
    screenOffset: { ...inWindow },
    translate: {
      x: toVp(translate?.x ?? 0, width),
      y: toVp(translate?.y ?? 0, height),
      z: translate?.z ?? 0,
    },
    scale: { x: scale?.x ?? unit, y: scale?.y ?? unit, z: unit, ...centre },
    rotate: { x: rotate?.x ?? 0, y: rotate?.y ?? 0, z: rotate?.z ?? 0, angle: rotate?.angle ?? 0, ...centre },
    transform: transform?.map((entry, index) => (index >= 12 && index < 15 ? vp2px(entry) : entry)) ?? [
      ...IDENTITY,
    ],
  };
}
