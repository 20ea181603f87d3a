import type { Values } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { parseColor } from '../../values/color.ts';

/** Where an attribute has no value that an animation could start from or end at. */
export const NO_VALUE = /* @__PURE__ */ Symbol();

/** The size that layout gives the node under a rule such as `auto`. */
function sizeUnder(node: ArkNode, name: 'width' | 'height', rule: unknown): number {
  const { box } = node;
  const shown = node.props[name];
  if (rule === shown) return box[name];
  node.setProp(name, rule);
  box.measure(box.constraint, box.parent);
  const size = box[name];
  node.setProp(name, shown);
  return size;
}

/** What the stylesheet gives a property, such as a Button's blue. */
function styleOf(element: HTMLElement, property: 'color' | 'backgroundColor' | 'fontSize'): string {
  const own = element.style[property];
  element.style[property] = '';
  const value = getComputedStyle(element)[property];
  element.style[property] = own;
  return value;
}

/** What stands for `value` at one end of an attribute's animation. `other` is the value at the other end. */
export function endOf(node: ArkNode, name: string, value: unknown, other: unknown): unknown {
  const element = node.element as HTMLElement;
  if (name === 'width' || name === 'height') {
    return value === undefined || typeof value === 'string' ? sizeUnder(node, name, value) : value;
  }
  if (name === 'position' || name === 'constraintSize') {
    // An edge or bound that is left out is not one at 0.
    const has = (sides: unknown, key: string): boolean => (sides as Values | undefined)?.[key] !== undefined;
    return Object.keys(other ?? {}).every((key) => !has(other, key) || has(value, key)) ? value : NO_VALUE;
  }
  if (value !== undefined) return value;
  if (name === 'backgroundColor' || name === 'fontColor') {
    return parseColor(styleOf(element, name === 'fontColor' ? 'color' : name));
  }
  if (name === 'fontSize') return Number.parseFloat(styleOf(element, name)) || other;
  if (name === 'scale') return { ...(other as Values), x: 1, y: 1, z: 1 };
  if (name === 'rotate') return { ...(other as Values), angle: 0 };
  if (name === 'transform') return (other as number[]).map((_, index) => Number(index % 5 === 0));
  if (/^(opacity|brightness|contrast|saturate)$/.test(name)) return 1;
  return /^(aspect|layout|flex|line)|Gradient$|^(?!border).+Color$/.test(name) ? NO_VALUE : undefined;
}
