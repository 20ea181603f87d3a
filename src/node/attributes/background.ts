import { alignmentShare } from '../../layout/stack.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { ImageRepeat, ImageSize } from '../../values/enums/paint.ts';
import {
  cssGradient,
  parseLinearGradient,
  parseRadialGradient,
  parseSweepGradient,
} from '../../values/gradient.ts';
import { cssLength, parseLength, parseNonNegative, type Extent } from '../../values/length.ts';
import { cssString } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { cssShadow, fadedShadow, parseShadow, type Shadow } from '../../values/shadow.ts';
import { converted, either, enumOf, fields, only, several } from '../../values/takes.ts';
import { attribute, type Effects } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';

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

const BACKGROUND: Effects = { paint: paintBackground, animatable: true };

export const backgroundAttributes = {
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
};
