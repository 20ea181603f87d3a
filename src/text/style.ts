import type { CssColor } from '../values/color.ts';
import {
  FontStyle,
  type TextCase,
  type TextDecorationStyle,
  type TextDecorationType,
  type FontWeight,
} from '../values/enums/text.ts';
import { cssString, parseText } from '../values/parse.ts';
import { resolve, type ResourceStr } from '../values/resource.ts';
import { cssShadow, type Shadow } from '../values/shadow.ts';

export interface Decoration {
  readonly type: TextDecorationType;
  readonly color: CssColor;
  readonly style: TextDecorationStyle;
}

/** The parsed look of a run of text. What is left out is inherited. */
export interface RunStyle {
  fontSize?: number;
  fontWeight?: number;
  fontStyle?: FontStyle;
  /** A CSS family list, each name quoted. */
  fontFamily?: string;
  fontColor?: CssColor;
  letterSpacing?: number;
  lineHeight?: number;
  textCase?: TextCase;
  decoration?: Decoration;
  textShadow?: readonly Shadow[];
}

export const DEFAULT_FONT_SIZE = 16;
/** Fonts close to HarmonyOS Sans in width. Linux's `system-ui` is often a far wider one. */
export const DEFAULT_FAMILY =
  '"HarmonyOS Sans","HarmonyOS Sans SC",-apple-system,BlinkMacSystemFont,"Segoe UI",Roboto,"Noto Sans",Arial,sans-serif';
/** HarmonyOS Sans's own. Fixing it gives a device's heights whichever font stands in. */
export const LINE_HEIGHT = 1.172;

/** Undoes what a host page could pass down, so that text is drawn as it was measured. */
export const TEXT_RESET =
  `font:${DEFAULT_FONT_SIZE}px/${LINE_HEIGHT} ${DEFAULT_FAMILY};letter-spacing:0;word-spacing:0;text-indent:0;` +
  'text-transform:none;text-rendering:geometricPrecision;text-size-adjust:none;-webkit-text-size-adjust:none;' +
  'word-break:normal;hyphens:manual;line-break:auto;';

const WEIGHTS = [100, 400, 400, 500, 700, 900];
const WEIGHT_NAMES = ['lighter', 'normal', 'regular', 'medium', 'bold', 'bolder'];
const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;

export function parseFontWeight(input: number | FontWeight | ResourceStr | undefined): number | undefined {
  const value = resolve(input);
  const named =
    WEIGHTS[typeof value === 'string' ? WEIGHT_NAMES.indexOf(value.toLowerCase()) : (value ?? -1)];
  const weight = Number(value);
  return named ?? (weight >= 100 && weight <= 900 ? weight : undefined);
}

export function parseFontFamily(input: ResourceStr | undefined): string | undefined {
  const names = parseText(input)
    ?.split(',')
    .map((name) => name.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
  if (!names?.length) return undefined;
  return [
    ...names.map((name) => (GENERIC_FAMILY.test(name) ? name : cssString(name))),
    DEFAULT_FAMILY,
  ].join();
}

export const LINES = ['none', 'underline', 'overline', 'line-through'];
const LINE_STYLES = ['solid', 'double', 'dotted', 'dashed', 'wavy'];
const CASES = ['none', 'lowercase', 'uppercase'];
const px = (length: number): string => `${length}px`;

/** WebKit takes only the lines in the `text-decoration` shorthand, and drops a value that has more. */
export const DECORATION_PROPERTIES = [
  'text-decoration-line',
  'text-decoration-style',
  'text-decoration-color',
];

type Writers = {
  [Name in keyof RunStyle]-?: [
    properties: string | string[],
    (value: NonNullable<RunStyle[Name]>) => string | string[],
  ];
};

const WRITERS: Writers = {
  fontSize: ['font-size', px],
  fontWeight: ['font-weight', String],
  fontStyle: ['font-style', (style) => (style === FontStyle.Italic ? 'italic' : 'normal')],
  fontFamily: ['font-family', String],
  fontColor: ['color', String],
  letterSpacing: ['letter-spacing', px],
  lineHeight: ['line-height', px],
  textCase: ['text-transform', (textCase) => CASES[textCase]],
  decoration: [DECORATION_PROPERTIES, ({ type, style, color }) => [LINES[type], LINE_STYLES[style], color]],
  textShadow: ['text-shadow', (shadows) => shadows.map(cssShadow).join() || 'none'],
};

export function writeRunProperty(css: CSSStyleDeclaration, name: keyof RunStyle, value: unknown): void {
  const [properties, format] = WRITERS[name];
  const values = value === undefined ? [] : [format(value as never)].flat();
  [properties].flat().forEach((property, index) => css.setProperty(property, values[index] ?? ''));
}

/** Writes the properties that `style` sets, to an element that has none yet. */
export function writeRunStyle(css: CSSStyleDeclaration, style: RunStyle): void {
  for (const name of Object.keys(WRITERS) as (keyof RunStyle)[]) {
    if (style[name] !== undefined) writeRunProperty(css, name, style[name]);
  }
}
