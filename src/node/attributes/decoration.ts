import { alignmentShare } from '../../layout/stack.ts';
import { Color, parseColor } from '../../values/color.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { ImageRepeat, ImageSize } from '../../values/enums/paint.ts';
import {
  cssGradient,
  parseLinearGradient,
  parseRadialGradient,
  parseSweepGradient,
} from '../../values/gradient.ts';
import { cssLength, parseLength, parseNonNegative, type Extent } from '../../values/length.ts';
import { clamp, cssString, parseBoolean, parseNumber } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { warnUnsupported } from '../../values/report.ts';
import type { Resource } from '../../values/resource.ts';
import { cssShadow, fadedShadow, parseShadow, type Shadow } from '../../values/shadow.ts';
import { converted, either, enumOf, fields, only, opaque, several } from '../../values/takes.ts';
import { attribute, css, type Effects } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';

/** The key under which a shape gives the CSS `clip-path` that cuts it out. */
export const CLIP_PATH = /* @__PURE__ */ Symbol.for('ararat.clipPath');

export interface ClipShape {
  [CLIP_PATH](): string;
}

const REPEATS = ['no-repeat', 'repeat-x', 'repeat-y', 'repeat'];
const SIZES = ['contain', 'cover', 'auto', '100% 100%'];

const repeat = enumOf(ImageRepeat);

const parseImage = several(
  [
    parsePicture,
    either(
      repeat,
      converted(fields({ repeat, syncLoad: only<boolean>(false) }), (options) => options.repeat),
    ),
  ],
  (url, mode = ImageRepeat.NoRepeat) => (url ? { url, repeat: REPEATS[mode] } : undefined),
);

const parseImageSize = either(
  converted(enumOf(ImageSize), (size) => SIZES[size]),
  converted(fields({ width: parseNonNegative, height: parseNonNegative }), ({ width, height }) =>
    [width, height].map((length) => (length ? cssLength(length) : 'auto')).join(' '),
  ),
);

const parseImagePosition = either(
  converted(enumOf(Alignment), (alignment): Extent[] =>
    ([0, 1] as const).map((dim) => ({ fraction: alignmentShare(alignment, dim, false), vp: 0 })),
  ),
  converted(fields({ x: parseLength, y: parseLength }), ({ x = 0, y = 0 }): Extent[] => [x, y]),
);

/** Gradients are painted over the image, and the image over the colour. */
function paintBackground({ props }: ArkNode, { style }: HTMLElement): void {
  const { linearGradient, radialGradient, sweepGradient, backgroundImage: image } = props;
  const layers = [sweepGradient, radialGradient, linearGradient]
    .map((each) => each && cssGradient(each))
    .filter(Boolean);
  if (image) {
    const position = props.backgroundImagePosition?.map(cssLength).join(' ') ?? '0 0';
    style.backgroundRepeat = [...layers.map(() => REPEATS[0]), image.repeat].join();
    style.backgroundSize = [...layers.map(() => 'auto'), props.backgroundImageSize ?? 'auto'].join();
    style.backgroundPosition = [...layers.map(() => '0 0'), position].join();
    layers.push(`url(${cssString(image.url)})`);
  } else style.backgroundRepeat = style.backgroundSize = style.backgroundPosition = '';
  style.backgroundImage = layers.join();
}

function paintShadow(_node: ArkNode, { style }: HTMLElement, shadow: Shadow | undefined): void {
  style.boxShadow = shadow ? cssShadow(shadow) : '';
}

function shadowEnd(_node: ArkNode, shadow: Shadow, other: Shadow, isInitial: boolean): Shadow {
  return isInitial ? fadedShadow(other ?? shadow) : shadow;
}

const parseShape = opaque((shape: ClipShape | undefined): string | undefined => {
  if (typeof shape !== 'object' || shape === null) return undefined;
  if (CLIP_PATH in shape) return shape[CLIP_PATH]();
  warnUnsupported('Clipping to this kind of shape');
  return undefined;
});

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
  backgroundColor: attribute(parseColor, Color.Transparent, css('background-color')),
  /** A picture behind the content, and whether it repeats. */
  backgroundImage: attribute(parseImage, UNSET, { paint: paintBackground }),
  /** The size of `backgroundImage`. */
  backgroundImageSize: attribute(parseImageSize, ImageSize.Auto, { paint: paintBackground }),
  /** The place of `backgroundImage`. */
  backgroundImagePosition: attribute(parseImagePosition, { x: 0, y: 0 }, BACKGROUND),
  /** A gradient along a line. It runs downwards by default. */
  linearGradient: attribute(parseLinearGradient, UNSET, BACKGROUND),
  /** A gradient outwards from a centre. */
  radialGradient: attribute(parseRadialGradient, UNSET, BACKGROUND),
  /** A gradient around a centre. */
  sweepGradient: attribute(parseSweepGradient, UNSET, BACKGROUND),
  /** A shadow of the border box. Its numbers are px. */
  shadow: attribute(parseShadow, { radius: 0 }, { paint: paintShadow, animatable: true, end: shadowEnd }),
  /** From 0 to 1, for the node and its children. */
  opacity: attribute(parseOpacity, 1, css('opacity')),
  /** Cuts off what overflows the node's rounded box. */
  clip: attribute(either(parseBoolean, parseShape), false, { paint: paintClip }),
  /** Cuts the node to a shape. */
  clipShape: attribute(parseShape, UNSET, { paint: paintClip }),
  /** The paint order among siblings. */
  zIndex: attribute(parseNumber, 0, { paint: paintZIndex }),
};
