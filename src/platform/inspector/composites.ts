// The values of several parts that a device prints in a shape of its own.
import type { GridRowNode } from '../../builtin/grid/grid-row.ts';
import type { Attribute, Values } from '../../node/attribute.ts';
import { paintedSize } from '../../node/geometry.ts';
import { initialValue } from '../../node/initial.ts';
import { isPlain, type ArkNode } from '../../node/node.ts';
import { DEFAULT_FAMILY, parseFontWeight } from '../../text/style.ts';
import type { CssColor } from '../../values/color.ts';
import { BorderStyle, GradientDirection, ImageRepeat } from '../../values/enums/paint.ts';
import type { Gradient } from '../../values/gradient.ts';
import type { Extent, SizeRule } from '../../values/length.ts';
import type { Shadow } from '../../values/shadow.ts';
import { vp2px } from '../../values/units.ts';
import { argumentsOf, isSet, sourcesOf } from './source-arguments.ts';
import {
  field,
  from,
  group,
  length,
  lengthAt,
  printColor,
  printFloat,
  printLength,
  printMember,
  quoted,
  spell,
  usual,
  weightName,
  type Field,
} from './spelling.ts';

const NO_LENGTH = '0.00vp';
const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];
/** What a device takes for no limit. */
const UNLIMITED = `${BigInt(Number.MAX_VALUE / 2)}.00vp`;

type Print<Value> = (value: Value, node: ArkNode, name: string, part: string) => string;

/** One value where all parts agree, and otherwise one for each. A part that is left out is as the universal one. */
function parts<Value>(names: string[], print: Print<Value>): Field {
  return field((value: Record<string, Value | undefined>, node, name) => {
    const { parse, initial } = node.type.declarationOf(name) as Attribute<[unknown], Record<string, Value>>;
    const printed = names.map((part) => print(value[part] ?? parse(initial)[part], node, name, part));
    if (printed.every((each) => each === printed[0])) return printed[0];
    return Object.fromEntries(names.map((part, index) => [part, printed[index]]));
  });
}

const lengths = (names: string[]): Field =>
  parts<SizeRule>(names, (value, node, name, part) => printLength(node, name, value, part));

export const spacing = quoted(lengths(SIDES));

export const border = {
  style: from(
    'borderStyle',
    parts(SIDES, (style) => printMember(BorderStyle, style)),
  ),
  color: from('borderColor', parts<CssColor>(SIDES, printColor)),
  width: from('borderWidth', lengths(SIDES)),
  radius: from('borderRadius', lengths(CORNERS)),
};

/** Empty until it is set. */
export const point: Field = (node, name) => {
  const [x, y] = [
    ['left', 'x'],
    ['top', 'y'],
  ].map(([side, axis]) => (isSet(node, name) ? lengthAt(name, side, '', axis)(node, name) : ''));
  return { x, y };
};

/** With no size of its own, a node prints the one that layout gave it. */
export const size =
  (side: 'width' | 'height'): Field =>
  (node) =>
    length()(node, side) ?? spell(paintedSize(node)[side]);

export const bounds: Field = (node, name) => {
  const limits = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight'].map((key) => [
    key,
    lengthAt(name, key, key.startsWith('min') ? NO_LENGTH : UNLIMITED),
  ]);
  return quoted(group(Object.fromEntries(limits)))(node, name);
};

export function printShadow({ blur, color, x, y }: Shadow): object {
  const [radius, offsetX, offsetY] = [blur, x, y].map((vp) => printFloat(vp2px(vp)));
  return { radius, color: printColor(color), offsetX, offsetY, type: '0' };
}

/** A gradient is stored in CSS's terms, so its geometry is printed from its arguments. */
export const gradient = field((value: Gradient, node, name) => {
  const [given] = argumentsOf(node, name);
  const { angle, direction, center, radius, start, end, rotation } = Object(given) as Values;
  const turns = Object.entries({ angle, start, end, rotation }).map(([key, each]) => [
    key,
    spell(each, 'px'),
  ]);
  return {
    ...Object.fromEntries(turns),
    direction:
      value.shape === 'linear'
        ? printMember(GradientDirection, direction ?? GradientDirection.None)
        : undefined,
    center: Array.isArray(center) ? center.map((each) => spell(each)) : undefined,
    radius: spell(radius),
    colors: value.stops.map(([color, at]) => [printColor(color), printFloat(at)]),
    repeating: String(value.repeating),
  };
}, {});

/** A transform that was never set is an empty object. */
export const transformation =
  (inner: Field): Field =>
  (node, name) =>
    isSet(node, name) ? inner(node, name) : {};

export function centred(keys: string[]): Field {
  return field((value: Record<string, number>, node, name) => ({
    ...Object.fromEntries(keys.map((key) => [key, printFloat(value[key])])),
    centerX: lengthAt(name, 'centerX', '50.00%')(node, name),
    centerY: lengthAt(name, 'centerY', '50.00%')(node, name),
  }));
}

export const backgroundImage = field(({ url }: { url: string }, node, name) => {
  const [source, options] = argumentsOf(node, name);
  const repeat = (isPlain(options) ? options.repeat : options) ?? ImageRepeat.NoRepeat;
  return `${typeof source === 'string' ? source : url}, ${printMember(ImageRepeat, repeat)}`;
}, 'NONE');

export const imagePosition = field((place: Extent[], node, name) => {
  if (!isPlain(argumentsOf(node, name)[0])) return usual(node, name);
  const [x, y] = place.map((each) => (typeof each === 'number' ? vp2px(each) : 0));
  return { x, y };
});

/** A blur is stored as the deviation that CSS takes, and printed as its radius. */
export const blurRadius = field(
  (deviation: number, node, name) => deviation && (argumentsOf(node, name)[0] ?? vp2px(deviation)),
);

/** A weight that was given by name is printed by name. */
export const fontWeight = field((weight: number, node, name) => {
  const names = sourcesOf(node, name).map((source) => (isPlain(source) ? source.weight : source));
  const given = names.find((source) => parseFontWeight(source as string) === weight);
  return weightName(given) ?? String(weight);
});

/** The app's own names come before the fallbacks. */
export const fontFamily = field((family: string) =>
  family.slice(0, -DEFAULT_FAMILY.length - 1).replaceAll('"', ''),
);

/** A GridCol's number for the breakpoint that its GridRow is at. */
export const atBreakpoint = field((counts: (number | undefined)[], node, name) => {
  const at = (node.parentNode as GridRowNode | null)?.breakpoint ?? 0;
  return String(counts[at] ?? (initialValue(node, name) as number[])[at]);
});
