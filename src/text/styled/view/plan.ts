// A string as the screen needs it, with every resource looked up. No DOM.
import { surfaceOf } from '../../../graphics/pixel-map.ts';
import { density, fromEnvironment } from '../../../values/environment.ts';
import { parseNonNegativeVp } from '../../../values/length.ts';
import { parsePicture } from '../../../values/picture.ts';
import { LINE_HEIGHT } from '../../style.ts';
import type { CustomSpan, ImageAttachment } from '../attachments.ts';
import { cssOf, leadingWidth, pictureUrl, rules } from '../css.ts';
import { StyledStringKey as Key, type StyledStringValue } from '../keys.ts';
import { paragraphsOf, type Piece } from '../pieces.ts';
import type { StyledText } from '../runs.ts';
import { SuperscriptStyle } from '../styles.ts';
import type { LineHeightStyle, LineSpacingStyle, ParagraphStyle, TextStyle } from '../styles.ts';

/** A style that has one element around all of its pieces: one tab stop, or one rounded box. */
export interface Wrapper {
  readonly value: StyledStringValue;
  readonly css: string;
}

export interface PicturePlan {
  readonly url: string | undefined;
  readonly css: string;
  /** Its own size in vp, where that is known before it loads. */
  readonly natural?: readonly [width: number, height: number];
  readonly filter?: ImageAttachment['colorFilter'];
}

export interface RunPlan {
  readonly text: string;
  readonly css: string;
  /** The rules of an inner element, for a superscript or subscript. */
  readonly script?: string;
  readonly wrappers: readonly Wrapper[];
  readonly picture?: PicturePlan;
  readonly custom?: CustomSpan;
}

export interface ParagraphPlan {
  readonly style: ParagraphStyle | undefined;
  readonly css: string;
  readonly marker?: PicturePlan;
  /** The line spacing, in vp, that its first and last lines give up at the text's top and bottom. */
  readonly trim: readonly [top: number, bottom: number];
  readonly runs: readonly RunPlan[];
}

/** The Text's own line height and decoration go on each run, since a run could not undo them on a parent. */
export const RUN_DEFAULTS =
  'line-height:var(--ark-line);text-decoration-line:var(--ark-text-decoration-line);' +
  'text-decoration-style:var(--ark-text-decoration-style);text-decoration-color:var(--ark-text-decoration-color);';

/** CSS's `vertical-align`, by TextVerticalAlign. */
const RUN_ALIGNS = [undefined, 'bottom', 'middle', 'top'];

const spacingOf = (piece: Piece | undefined) =>
  piece?.styles.get(Key.LINE_SPACING) as LineSpacingStyle | undefined;

/** A range's own spacing takes the place of the Text's. */
function spacingRules(piece: Piece): string {
  const spacing = spacingOf(piece);
  if (!spacing) return '';
  const own = piece.styles.get(Key.LINE_HEIGHT) as LineHeightStyle | undefined;
  const multiple = own?.lineHeightMultiple || (own?.lineHeight ? 0 : 1);
  const height = !own
    ? 'var(--ark-height)'
    : multiple
      ? `${multiple * LINE_HEIGHT}em`
      : `${own.lineHeight}px`;
  return `line-height:calc(${height} + ${spacing.lineSpacing}px);`;
}

function trimOf(piece: Piece | undefined): number {
  const spacing = spacingOf(piece);
  return spacing?.options?.onlyBetweenLines ? spacing.lineSpacing / 2 : 0;
}

export function planOf(styled: StyledText): ParagraphPlan[] {
  const known = new Map<StyledStringValue | undefined, string>();
  const css = (value: StyledStringValue | undefined): string => {
    if (!known.has(value)) known.set(value, cssOf(value) ?? '');
    return known.get(value) as string;
  };

  function planPicture(image: ImageAttachment): PicturePlan {
    const canvas = image.value && surfaceOf(image.value)?.canvas;
    const scale = fromEnvironment(density);
    return {
      url: pictureUrl(image),
      css: css(image),
      filter: image.colorFilter,
      natural: canvas && [canvas.width / scale, canvas.height / scale],
    };
  }

  function planRun(piece: Piece, paragraph: ParagraphStyle | undefined): RunPlan {
    const { text, styles } = piece;
    const font = styles.get(Key.FONT) as TextStyle | undefined;
    const image = styles.get(Key.IMAGE) as ImageAttachment | undefined;
    const looks = [
      Key.FONT,
      Key.DECORATION,
      Key.BASELINE_OFFSET,
      Key.LETTER_SPACING,
      Key.TEXT_SHADOW,
      Key.LINE_HEIGHT,
    ];
    const wrappers = [Key.URL, Key.GESTURE, Key.BACKGROUND_COLOR].flatMap((key) => {
      const value = styles.get(key);
      // A background is as high as its own element's font.
      return value
        ? [
            {
              value,
              css: css(value) + (key === Key.BACKGROUND_COLOR ? rules({ 'font-size': font?.fontSize }) : ''),
            },
          ]
        : [];
    });
    return {
      text,
      css:
        `${RUN_DEFAULTS}font-size:var(--ark-size);` +
        rules({ 'vertical-align': RUN_ALIGNS[paragraph?.textVerticalAlign ?? 0] }) +
        looks.map((key) => css(styles.get(key))).join('') +
        spacingRules(piece),
      script: font?.superscript
        ? `font-size:.7em;line-height:0;vertical-align:${font.superscript === SuperscriptStyle.SUBSCRIPT ? 'sub' : 'super'}`
        : undefined,
      wrappers,
      picture: image && planPicture(image),
      custom: styles.get(Key.CUSTOM_SPAN) as CustomSpan | undefined,
    };
  }

  return paragraphsOf(styled).map(({ style, pieces }) => ({
    style,
    css: css(style),
    marker: style && planMarker(style),
    trim: [trimOf(pieces[0]), trimOf(pieces.at(-1))],
    runs: pieces.map((piece) => planRun(piece, style)),
  }));
}

/** The picture hangs in the margin beside the first line, and takes no room in it. */
function planMarker(style: ParagraphStyle): PicturePlan | undefined {
  if (typeof style.leadingMargin !== 'object' || style.leadingMarginSpan) return undefined;
  const { pixelMap, size } = style.leadingMargin;
  const [width, height] = [leadingWidth(style) ?? 0, parseNonNegativeVp(size?.[1]) ?? 0];
  const indent = style.textIndent ?? 0;
  const css = rules({
    width,
    height,
    'margin-inline-start': -width - indent,
    'margin-inline-end': indent,
    'vertical-align': 'middle',
  });
  return { url: parsePicture(pixelMap), css };
}
