import { applyAttribute } from '../node/apply.ts';
import type { Values } from '../node/attribute.ts';
import type { ArkNode } from '../node/node.ts';
import type { AnimateParam } from '../style/animation/playback.ts';
import { startTween } from '../style/animation/tween.ts';
import { toVp } from '../values/length.ts';
import { flights, withMotion } from '../values/motion.ts';
import { clamp } from '../values/parse.ts';
import { px2vp, vp2px } from '../values/units.ts';

export enum AnimationPropertyType {
  ROTATION = 0,
  TRANSLATION = 1,
  SCALE = 2,
  OPACITY = 3,
}

type Props = ArkNode['props'];

interface Property {
  readonly name: 'rotate' | 'translate' | 'scale' | 'opacity';
  /** The attribute's argument for these numbers. */
  argument(values: number[]): unknown;
  numbers(props: Props, node: ArkNode): number[];
}

function rotation([x, y, z]: number[]): unknown {
  if ([x, y, z].filter(Boolean).length > 1) return { angleX: x, angleY: y, angleZ: z };
  const angle = [x, y, z].find(Boolean) ?? 0;
  return { x: x ? 1 : 0, y: !x && y ? 1 : 0, z: x || y ? 0 : 1, angle };
}

/** The attribute keeps one axis and the angle about it. These are the turns about x, y and z that do the same. */
function anglesOf({ rotate }: Props): number[] {
  const { x = 0, y = 0, z = 0, angle = 0 } = rotate ?? {};
  if ([x, y, z].filter(Boolean).length < 2) return [x, y, z].map((share) => Math.sign(share) * angle + 0);
  const m = new DOMMatrix().rotateAxisAngle(x, y, z, angle);
  const radians = [Math.atan2(-m.m32, m.m33), Math.asin(clamp(m.m31, -1, 1)), Math.atan2(-m.m21, m.m11)];
  return radians.map((turn) => Math.round((turn * 180e4) / Math.PI) / 1e4 + 0);
}

const PROPERTIES: readonly (Property | undefined)[] = [
  {
    name: 'rotate',
    argument: rotation,
    numbers: anglesOf,
  },
  {
    name: 'translate',
    argument: ([x, y]) => ({ x: px2vp(x), y: px2vp(y) }),
    numbers: ({ translate }, { box }) =>
      [toVp(translate?.x ?? 0, box.width), toVp(translate?.y ?? 0, box.height)].map(vp2px),
  },
  { name: 'scale', argument: ([x, y]) => ({ x, y }), numbers: ({ scale }) => [scale?.x ?? 1, scale?.y ?? 1] },
  { name: 'opacity', argument: ([opacity]) => opacity, numbers: ({ opacity }) => [opacity ?? 1] },
];

function set(node: ArkNode, { name, argument }: Property, values: number[]): void {
  applyAttribute(node, name, node.type.attributes[name], [argument(values)]);
}

/** During an animation, this is where it is going. */
export function propertyValue(node: ArkNode, type: AnimationPropertyType): number[] {
  const property = PROPERTIES[type];
  if (!property) return [];
  const flight = flights.get(node)?.get(property.name);
  return property.numbers(flight ? { ...node.props, [property.name]: flight.target } : node.props, node);
}

export function animateProperty(
  node: ArkNode,
  type: AnimationPropertyType,
  start: number[] | undefined,
  end: number[],
  param: AnimateParam,
): boolean {
  const property = PROPERTIES[type];
  if (!property || (!start && node.props[property.name] === undefined)) return false;
  const current = propertyValue(node, type);
  const from = start ?? current;
  const fits = (values: number[]): boolean =>
    values?.length === current.length && values.every(Number.isFinite);
  if (!fits(from) || !fits(end) || from.every((value, at) => value === end[at])) return false;
  if (start) withMotion(null, () => set(node, property, start));
  withMotion(startTween({ ...param }), () => set(node, property, end));
  return true;
}

/** Leaves each property at the value that it shows. */
export function cancelAnimations(node: ArkNode, types: AnimationPropertyType[]): boolean {
  if (!types.every((type) => PROPERTIES[type])) return false;
  for (const type of types) {
    const { name } = PROPERTIES[type] as Property;
    const flight = flights.get(node)?.get(name);
    flight?.stop();
    if (flight) withMotion(null, () => node.setConstant(name, (node.props as Values)[name]));
  }
  return true;
}
