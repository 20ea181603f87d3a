// Turns what an element takes from the page into the values of its node.
import { display } from '../layout/pixels.ts';
import type { Attribute, Values } from '../node/attribute.ts';
import { parseRadius } from '../node/attributes/border.ts';
import { directionChanged } from '../node/attributes/layout.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode, isPlain } from '../node/node.ts';
import { walk } from '../node/screen.ts';
import { signaturesOf, type Parameter, type Signed } from '../signature/parameter.ts';
import { DEFAULT_FONT_SIZE, parseFontFamily } from '../text/style.ts';
import { needsPage, PageStyle, type Theme } from './page-style.ts';

const CONTROLS = ['Button', 'TextInput', 'Search', 'Select'];
/** A bare number here is fp, which follows the reader's font size. */
const IN_FP = ['fontSize', 'lineHeight', 'minFontSize', 'maxFontSize'];

/** Whether a theme can change more of a node than its direction. */
export function isThemable({ attributes, spec }: NodeType): boolean {
  return 'fontColor' in attributes && !spec.inline;
}

/** What the theme puts in place of a node's initial values. */
export function themedValues(node: ArkNode, theme: Theme, isSmall: boolean): Values {
  const { fontScale, fontSize = DEFAULT_FONT_SIZE * fontScale, fontFamily, radius, controlHeight } = theme;
  const isControl = CONTROLS.includes(node.type.name);
  const values: Values = {};
  if (fontSize !== DEFAULT_FONT_SIZE) values.fontSize = fontSize * (isSmall ? 0.75 : 1);
  if (fontFamily) values.fontFamily = parseFontFamily(fontFamily);
  if (radius !== undefined && (isControl || node.type.name === 'TextArea'))
    values.borderRadius = parseRadius(radius);
  if (controlHeight !== undefined && isControl && !isSmall) values.height = controlHeight;
  return values;
}

/** Gives a node, and all that it builds, the direction that it has unless it sets its own. */
export function setReadingDirection(node: ArkNode, rtl: boolean): void {
  if ((node.box.readsRtl ?? display.rtl) === rtl && !display.isMixed) return void (node.box.readsRtl = rtl);
  if (node.box.readsRtl === rtl) return;
  display.isMixed = true;
  node.box.readsRtl = rtl;
  walk(node, directionChanged);
}

function resolveAll(value: unknown, parameter: Parameter | undefined, style: PageStyle): unknown {
  if (!parameter) return value;
  const { fields, items, isText, members } = parameter;
  if (Array.isArray(value)) return value.map((item) => resolveAll(item, items ?? parameter, style));
  if (isPlain(value) && fields)
    return Object.fromEntries(
      Object.entries(value).map(([name, each]) => [name, resolveAll(each, fields[name], style)]),
    );
  return typeof value === 'string' && !isText && !members && needsPage(value) ? style.resolve(value) : value;
}

/** An attribute's arguments, with each CSS value in them worked out, and its fp scaled. */
export function resolveArguments(
  name: string,
  declared: Attribute,
  args: unknown[],
  style: PageStyle,
): unknown[] {
  const [parameters] = signaturesOf(declared.parse as Signed);
  return args.map((argument, index) => {
    const fp = IN_FP.includes(name) && /^([\d.]+)(fp)?$/.exec(String(argument));
    return fp ? Number(fp[1]) * style.theme.fontScale : resolveAll(argument, parameters[index], style);
  });
}
