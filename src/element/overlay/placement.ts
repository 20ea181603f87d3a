import { Placement } from '../../values/enums/overlay.ts';
import { oneOf } from '../plain-element.ts';

type Name = Exclude<keyof typeof Placement, number>;

const nameOf = (text: string): Name =>
  text.replace(/(?:^|-)(\w)/g, (_, first) => first.toUpperCase()) as Name;

const SIDES = ['top', 'bottom', 'left', 'right', 'start', 'end'];

/** ArkUI's names for a place beside `anchor`, with `start` and `end` as well, which follow its direction. */
export function placementOf(
  element: Element,
  given: string | undefined,
  usual: string,
  anchor: Element,
): Placement {
  const [start, end] = getComputedStyle(anchor).direction === 'rtl' ? ['right', 'left'] : ['left', 'right'];
  const physical = (name: string): Name => nameOf(name.replace('start', start).replace('end', end));
  const names = SIDES.flatMap((side) => [side, ...SIDES.map((edge) => `${side}-${edge}`)]);
  const choices = new Set([usual, ...names.filter((name) => physical(name) in Placement)]);
  return Placement[physical(oneOf(element, 'placement', given, [...choices]))];
}
