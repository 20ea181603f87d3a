import { alignmentShare } from '../../layout/stack.ts';
import { parseColor } from '../../values/color.ts';
import type { Alignment } from '../../values/enums/layout.ts';
import { ImageRepeat, ImageSize } from '../../values/enums/paint.ts';
import {
  cssGradient,
  parseLinearGradient,
  parseRadialGradient,
  parseSweepGradient,
} from '../../values/gradient.ts';
import { cssLength, parseLength, parseNonNegative, type Extent, type Length } from '../../values/length.ts';
import { clamp, cssString, parseNumber } from '../../values/parse.ts';
import { parsePicture, type PictureSource } from '../../values/picture.ts';
import { warnUnsupported } from '../../values/report.ts';
import type { Resource } from '../../values/resource.ts';
import { cssShadow, parseShadow, type Shadow } from '../../values/shadow.ts';
import { attribute, css, type Effects } from '../attribute.ts';
import type { ArkNode } from '../node.ts';

/** The key under which a shape gives the CSS `clip-path` that cuts it out. */
export const CLIP_PATH = /* @__PURE__ */ Symbol.for('ararat.clipPath');

export interface ClipShape {
  [CLIP_PATH](): string;
}

const REPEATS = ['no-repeat', 'repeat-x', 'repeat-y', 'repeat'];
const SIZES = ['auto', 'cover', 'contain', '100% 100%'];

function parseImage(
  source: PictureSource | undefined,
  repeat?: ImageRepeat,
): { url: string; repeat: string } | undefined {
  const url = parsePicture(source);
  return url ? { url, repeat: REPEATS[repeat ?? ImageRepeat.NoRepeat] ?? REPEATS[0] } : undefined;
}

function parseImageSize(size: ImageSize | { width?: Length; height?: Length } | undefined): string {
  if (typeof size !== 'object' || size === null) return SIZES[size ?? ImageSize.Auto] ?? SIZES[0];
  const lengths = [parseNonNegative(size.width), parseNonNegative(size.height)];
  return lengths.map((length) => (length ? cssLength(length) : 'auto')).join(' ');
}

function parseImagePosition(position: Alignment | { x?: Length; y?: Length } | undefined): Extent[] {
  if (typeof position !== 'number') return [parseLength(position?.x) ?? 0, parseLength(position?.y) ?? 0];
  return ([0, 1] as const).map((dim) => ({ fraction: alignmentShare(position, dim, false), vp: 0 }));
}

/** Gradients are painted over the image, and the image over the colour. */
function paintBackground({ props }: ArkNode, { style }: HTMLElement): void {
  const { linearGradient, radialGradient, sweepGradient, backgroundImage: image } = props;
  const layers = [sweepGradient, radialGradient, linearGradient]
    .map((each) => each && cssGradient(each))
    .filter(Boolean);
  if (image) {
    const position = props.backgroundImagePosition?.map(cssLength).join(' ') ?? '0 0';
    style.backgroundRepeat = [...layers.map(() => REPEATS[0]), image.repeat].join();
    style.backgroundSize = [...layers.map(() => SIZES[0]), props.backgroundImageSize ?? SIZES[0]].join();
    style.backgroundPosition = [...layers.map(() => '0 0'), position].join();
    layers.push(`url(${cssString(image.url)})`);
  } else style.backgroundRepeat = style.backgroundSize = style.backgroundPosition = '';
  style.backgroundImage = layers.join();
}

function paintShadow(_node: ArkNode, { style }: HTMLElement, shadow: Shadow | undefined): void {
  style.boxShadow = shadow ? cssShadow(shadow) : '';
}

function parseShape(shape: ClipShape | undefined): string | undefined {
  if (shape && CLIP_PATH in shape) return shape[CLIP_PATH]();
  if (shape) warnUnsupported('Clipping to this kind of shape');
  return undefined;
}

function parseClip(clip: boolean | ClipShape | undefined): boolean | string | undefined {
  return typeof clip === 'object' ? parseShape(clip) : clip;
}

function paintClip({ props: { clip, clipShape } }: ArkNode, { style }: HTMLElement): void {
  // `hidden` would let the browser scroll the box to show a focused child.
  style.overflow = clip === true ? 'clip' : clip === false ? 'visible' : '';
  style.clipPath = clipShape ?? (typeof clip === 'string' ? clip : '');
}

function paintZIndex(node: ArkNode, { style }: HTMLElement, zIndex: number | undefined): void {
  style.zIndex = zIndex === undefined ? '' : String(Math.trunc(zIndex));
  // ArkUI orders siblings only, so the order must not reach past the parent.
  const siblings = node.parentNode?.container;
  if (zIndex && siblings) siblings.style.isolation = 'isolate';
}

function parseOpacity(input: number | Resource | undefined): number | undefined {
  const opacity = parseNumber(input);
  return opacity === undefined ? undefined : clamp(opacity, 0, 1);
}

const BACKGROUND: Effects = { paint: paintBackground, animatable: true };

export const decorationAttributes = {
  /** Fills the border box. In a hex string, alpha comes first. */
  backgroundColor: attribute(parseColor, css('background-color')),
  /** A picture behind the content, and whether it repeats. */
  backgroundImage: attribute(parseImage, { paint: paintBackground }),
  /** The size of `backgroundImage`. */
  backgroundImageSize: attribute(parseImageSize, { paint: paintBackground }),
  /** The place of `backgroundImage`. */
  backgroundImagePosition: attribute(parseImagePosition, BACKGROUND),
  /** A gradient along a line. It runs downwards by default. */
  linearGradient: attribute(parseLinearGradient, BACKGROUND),
  /** A gradient outwards from a centre. */
  radialGradient: attribute(parseRadialGradient, BACKGROUND),
  /** A gradient around a centre. */
  sweepGradient: attribute(parseSweepGradient, BACKGROUND),
  /** A shadow of the border box. Its numbers are px. */
  shadow: attribute(parseShadow, { paint: paintShadow, animatable: true }),
  /** From 0 to 1, for the node and its children. */
  opacity: attribute(parseOpacity, css('opacity')),
  /** Cuts off what overflows the node's rounded box. */
  clip: attribute(parseClip, { paint: paintClip }),
  /** Cuts the node to a shape. */
  clipShape: attribute(parseShape, { paint: paintClip }),
  /** The paint order among siblings. */
  zIndex: attribute(parseNumber, { paint: paintZIndex }),
};
