// While an item is dragged through a List or a Grid, the others slide aside. Layout knows nothing of it.
import type { Point } from '../../node/gesture/input.ts';
import type { Items } from '../../node/items.ts';
import type { ArkNode } from '../../node/node.ts';
import { Glide } from '../../style/animation/glide.ts';

const SLIDE_MS = 200;
/** More items than a screen has, on each side of the last one found. */
const REACH = 300;
const AT_REST: Point = { x: 0, y: 0 };

interface Slot {
  readonly index: number;
  readonly element: HTMLElement;
  /** Where layout has it. */
  readonly rect: DOMRect;
}

interface Slide {
  now: Point;
  goal: Point;
  readonly glide: Glide;
}

const distanceTo = ({ x, y }: Point, { left, right, top, bottom }: DOMRect): number =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

export function indexOfItem(items: Items, nodes: readonly ArkNode[]): number {
  for (let index = 0; index < items.count; index++)
    if (nodes.includes(items.built(index) as ArkNode)) return index;
  return -1;
}

export class Room {
  /** Where the item would land. */
  to: number;
  private readonly slides = new Map<HTMLElement, Slide>();
  /** The size of the item with the space after it, along a single lane. */
  private readonly length: Point;
  private hidden: HTMLElement | undefined;

  constructor(
    private readonly items: Items,
    readonly from: number,
  ) {
    this.to = from;
    const slots = this.slots();
    const at = slots.findIndex(({ index }) => index === from);
    const own = slots[at].rect;
    const [before, after] = [slots[at - 1]?.rect, slots[at + 1]?.rect];
    const along = (start: 'x' | 'y', size: 'width' | 'height'): number => {
      const [first, second] = after ? [own, after] : [before ?? own, own];
      const sign = Math.sign(Math.round(second[start] - first[start]));
      const gap =
        sign > 0 ? second[start] - first[start] - first[size] : first[start] - second[start] - second[size];
      return sign * (own[size] + gap);
    };
    const isRow = slots.every(({ rect }) => rect.top < own.bottom && rect.bottom > own.top);
    const isColumn = slots.every(({ rect }) => rect.left < own.right && rect.right > own.left);
    this.length = { x: isRow ? along('x', 'width') : 0, y: isColumn ? along('y', 'height') : 0 };
  }

  private slots(): Slot[] {
    const { items, to } = this;
    const slots: Slot[] = [];
    for (let index = Math.max(0, to - REACH); index < Math.min(items.count, to + REACH); index++) {
      const element = items.built(index)?.element;
      if (!element?.isConnected) continue;
      const { x, y, width, height } = element.getBoundingClientRect();
      const { now } = this.slides.get(element) ?? { now: AT_REST };
      slots.push({ index, element, rect: new DOMRect(x - now.x, y - now.y, width, height) });
    }
    return slots;
  }

  /** Makes room at the slot that is nearest to the point, or with none, where the item came from. */
  follow(at: Point | undefined): void {
    const { from, length } = this;
    const slots = this.slots();
    const nearer = (a: Slot, b: Slot): Slot =>
      at && distanceTo(at, b.rect) < distanceTo(at, a.rect) ? b : a;
    const to = (this.to = at && slots.length > 0 ? slots.reduce(nearer).index : from);
    const step = Math.sign(to - from);
    slots.forEach(({ index, element, rect }, place) => {
      if (index === from) return this.hide(element);
      const moves = (index - from) * step > 0 && (to - index) * step >= 0;
      const next = slots[place - step]?.rect ?? rect;
      const inLane = { x: -step * length.x, y: -step * length.y };
      const goal = length.x || length.y ? inLane : { x: next.x - rect.x, y: next.y - rect.y };
      this.slide(element, moves ? goal : AT_REST);
    });
  }

  private hide(element: HTMLElement): void {
    this.hidden?.removeAttribute('data-ark-away');
    (this.hidden = element).toggleAttribute('data-ark-away', true);
  }

  private slide(element: HTMLElement, goal: Point): void {
    const slide = this.slides.get(element) ?? {
      now: AT_REST,
      goal: AT_REST,
      glide: new Glide({ disposed: false }),
    };
    if (Math.hypot(goal.x - slide.goal.x, goal.y - slide.goal.y) < 0.5) return;
    const start = slide.now;
    this.slides.set(element, Object.assign(slide, { goal }));
    slide.glide.start(SLIDE_MS, (progress) => {
      const [x, y] = (['x', 'y'] as const).map((axis) => start[axis] + (goal[axis] - start[axis]) * progress);
      slide.now = { x, y };
      element.style.translate = `${x}px ${y}px`;
    });
  }

  close(): void {
    this.hidden?.removeAttribute('data-ark-away');
    for (const [element, { glide }] of this.slides) {
      glide.stop();
      element.style.translate = '';
    }
  }
}

export const ROOM_CSS = '[data-ark-away]{opacity:0!important}';
