// The attributes that every node prints.
import { isPlain, type ArkNode } from '../../node/node.ts';
import type { CssColor } from '../../values/color.ts';
import { HitTestMode } from '../../values/enums/input.ts';
import { Alignment } from '../../values/enums/layout.ts';
import { BorderStyle, GradientDirection, ImageRepeat, ImageSize } from '../../values/enums/paint.ts';
import type { Gradient } from '../../values/gradient.ts';
import type { SizeRule } from '../../values/length.ts';
import type { Shadow } from '../../values/shadow.ts';
import { vp2px } from '../../values/units.ts';
import { paintedSize } from '../../node/geometry.ts';
import { color, field, from, group, length, lengthAt, member, quoted, raw, text } from './fields.ts';
import {
  printColor,
  printFloat,
  printLength,
  printMember,
  propOf,
  spell,
  type Field,
  type Fields,
} from './fields.ts';
import { argumentsOf } from './source-arguments.ts';

export const NO_LENGTH = '0.00vp';
export const BLACK = '#FF000000';
const SIDES = ['top', 'right', 'bottom', 'left'];
const CORNERS = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];
/** What a device takes for no limit. */
const UNLIMITED = `${BigInt(Number.MAX_VALUE / 2)}.00vp`;

type Print<Value> = (value: Value, node: ArkNode, name: string, part: string) => string;

/** One value where all parts agree, and otherwise one for each. */
function parts<Value>(names: string[], print: Print<Value>, unset: string): Field {
  return field((value: Record<string, Value | undefined>, node, name) => {
    const printed = names.map((part) =>
      value[part] === undefined ? unset : print(value[part], node, name, part),
    );
    if (printed.every((each) => each === printed[0])) return printed[0];
    return Object.fromEntries(names.map((part, index) => [part, printed[index]]));
  }, unset);
}

const lengths = (names: string[]): Field =>
  parts<SizeRule>(names, (value, node, name, part) => printLength(node, name, value, part), NO_LENGTH);

const point = (name: string): Field =>
  group({ x: lengthAt(name, 'left', '', 'x'), y: lengthAt(name, 'top', '', 'y') });

/** With no size of its own, a node prints the one that layout gave it. */
const size =
  (side: 'width' | 'height'): Field =>
  (node) =>
    length(spell(paintedSize(node)[side]))(node, side);

export function bounds(name: string): Field {
  const limit = (key: string): [string, Field] => [
    key,
    lengthAt(name, key, key.startsWith('min') ? NO_LENGTH : UNLIMITED),
  ];
  return quoted(group(Object.fromEntries(['minWidth', 'minHeight', 'maxWidth', 'maxHeight'].map(limit))));
}

export function printShadow({ blur, color: tint, x, y }: Shadow): object {
  const [radius, offsetX, offsetY] = [blur, x, y].map((vp) => printFloat(vp2px(vp)));
  return { radius, color: printColor(tint), offsetX, offsetY, type: '0' };
}

/** A gradient is stored in CSS's terms, so its geometry is printed from its arguments. */
function gradient(value: Gradient, node: ArkNode, name: string): object {
  const [given] = argumentsOf(node, name);
  const { angle, direction, center, radius, start, end, rotation } = isPlain(given)
    ? given
    : ({} as Record<string, unknown>);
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
    colors: value.stops.map(([tint, at]) => [printColor(tint), printFloat(at)]),
    repeating: String(value.repeating),
  };
}

function centred(name: string, keys: string[]): Field {
  const centre = group({
    centerX: lengthAt(name, 'centerX', '50.00%'),
    centerY: lengthAt(name, 'centerY', '50.00%'),
  });
  const print = (value: Record<string, number>, node: ArkNode): object => ({
    ...Object.fromEntries(keys.map((key) => [key, printFloat(value[key])])),
    ...(centre(node, name) as object),
  });
  return field(print, {});
}

function imageSize(node: ArkNode, name: string): string {
  const [given = ImageSize.Auto] = argumentsOf(node, name);
  if (!isPlain(given)) return printMember(ImageSize, given);
  return JSON.stringify({ width: spell(given.width), height: spell(given.height) });
}

function imagePosition(node: ArkNode, name: string): unknown {
  const [given] = argumentsOf(node, name);
  if (typeof given === 'number') return printMember(Alignment, given);
  const [x, y] = (propOf<unknown[]>(node, name) ?? [0, 0]).map((each) =>
    typeof each === 'number' ? vp2px(each) : 0,
  );
  return { x, y };
}

export function commonFields(): Fields {
  const border = {
    style: from(
      'borderStyle',
      parts(SIDES, (style) => printMember(BorderStyle, style), 'BorderStyle.Solid'),
    ),
    color: from('borderColor', parts<CssColor>(SIDES, printColor, BLACK)),
    width: from('borderWidth', lengths(SIDES)),
    radius: from('borderRadius', lengths(CORNERS)),
  };
  const blur = field(vp2px, 0);
  return {
    id: text(''),
    width: size('width'),
    height: size('height'),
    size: group({ width: size('width'), height: size('height') }),
    constraintSize: bounds('constraintSize'),
    aspectRatio: field((ratio: number) => Math.round(ratio * 100) / 100, 0),
    padding: quoted(lengths(SIDES)),
    margin: quoted(lengths(SIDES)),
    position: point('position'),
    offset: point('offset'),
    markAnchor: point('markAnchor'),
    align: member('Center'),
    direction: member('Auto'),
    visibility: member('Visible'),
    layoutWeight: raw(0),
    displayPriority: raw(1),
    flexBasis: length('auto'),
    flexGrow: raw(0),
    flexShrink: raw(1),
    alignSelf: member('Auto'),
    border: quoted(group(border)),
    borderStyle: border.style,
    borderColor: border.color,
    borderWidth: border.width,
    borderRadius: border.radius,
    backgroundColor: color('#00000000'),
    backgroundImage: field(({ url }: { url: string }, node, name) => {
      const [source, repeat = ImageRepeat.NoRepeat] = argumentsOf(node, name);
      return `${typeof source === 'string' ? source : url}, ${printMember(ImageRepeat, repeat)}`;
    }, 'NONE'),
    backgroundImageSize: imageSize,
    backgroundImagePosition: imagePosition,
    linearGradient: field(gradient, {}),
    radialGradient: field(gradient, {}),
    sweepGradient: field(gradient, {}),
    shadow: (node) => ({
      ...printShadow(node.props.shadow ?? { x: 0, y: 0, blur: 0, color: '#000000ff' }),
      fill: '0',
    }),
    opacity: raw(1),
    zIndex: raw(0),
    clip: (node) => String(node.props.clip ?? node.scrollOffset !== null),
    translate: field(
      (_, node, name) =>
        Object.fromEntries(['x', 'y', 'z'].map((axis) => [axis, lengthAt(name, axis)(node, name)])),
      {},
    ),
    scale: centred('scale', ['x', 'y']),
    rotate: centred('rotate', ['x', 'y', 'z', 'angle']),
    transform: field((matrix: number[]) => ({ type: 'matrix', matrix: matrix.map(printFloat).join() }), {}),
    blur,
    backdropBlur: blur,
    brightness: raw(1),
    contrast: raw(1),
    saturate: raw(1),
    grayscale: raw(0),
    sepia: raw(0),
    invert: raw(0),
    hueRotate: raw(0),
    enabled: raw(true),
    touchable: (node) => node.props.hitTestBehavior !== HitTestMode.BLOCK_DESCENDANTS,
    hitTestBehavior: member('Default'),
    hoverEffect: member('Auto'),
    focusable: (node) => node.props.focusable ?? (node.isNativeControl || node.props.onClick !== undefined),
    focused: (node) => node.control?.matches(':focus') ?? false,
    defaultFocus: raw(false),
    focusOnTouch: raw(false),
    tabIndex: raw(0),
    accessibilityGroup: raw(false),
    accessibilityLevel: text('auto'),
    accessibilityText: text(''),
    accessibilityDescription: text(''),
  };
}
