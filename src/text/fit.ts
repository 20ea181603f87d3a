import { EPSILON } from '../layout/pixels.ts';
import { TextHeightAdaptivePolicy } from '../values/enums/text.ts';
import { layOutText, lineHeightOf, type BlockStyle, type RichText, type TextLayout } from './paragraph.ts';

export interface AdaptiveStyle extends BlockStyle {
  minFontSize?: number;
  maxFontSize?: number;
  heightAdaptivePolicy?: TextHeightAdaptivePolicy;
}

export interface FittedText {
  /** The style with the font size, and line limit, that were settled on. */
  readonly style: BlockStyle;
  readonly layout: TextLayout;
}

/** Lays text out. With both `minFontSize` and `maxFontSize`, it takes the largest size at which it fits. */
export function fitText(
  content: string | RichText,
  style: AdaptiveStyle,
  maxWidth: number,
  maxHeight: number,
): FittedText {
  const { minFontSize: min, maxFontSize: max, heightAdaptivePolicy: policy } = style;
  if (!min || !max || max < min) return { style, layout: layOutText(content, style, maxWidth) };

  const oneLine = policy === TextHeightAdaptivePolicy.MIN_FONT_SIZE_FIRST;
  for (let fontSize = max; fontSize > min; fontSize--) {
    const tried = { ...style, fontSize, maxLines: oneLine ? 1 : style.maxLines };
    const layout = layOutText(content, tried, maxWidth);
    if (!layout.truncated && layout.height <= maxHeight + EPSILON) return { style: tried, layout };
  }
  const smallest = { ...style, fontSize: min };
  if (policy === TextHeightAdaptivePolicy.LAYOUT_CONSTRAINT_FIRST && maxHeight < Infinity) {
    smallest.maxLines = Math.min(
      style.maxLines ?? Infinity,
      Math.max(1, Math.floor(maxHeight / lineHeightOf(smallest))),
    );
  }
  return { style: smallest, layout: layOutText(content, smallest, maxWidth) };
}
