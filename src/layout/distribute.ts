import { FlexAlign } from '../values/enums/layout.ts';
import { EPSILON } from './pixels.ts';

/** Shares `free` out in proportion to `weights`. There is nothing to share when it is negative. */
export function splitByWeight(free: number, weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => (free <= 0 || total === 0 ? 0 : (free * weight) / total));
}

export interface Shrinkable {
  readonly length: number;
  readonly min: number;
  readonly shrink: number;
}

/** New lengths that give up `deficit`. An item stops at its minimum, and the others absorb the rest. */
export function shrinkToFit(deficit: number, items: readonly Shrinkable[]): number[] {
  const lengths = items.map((item) => item.length);
  const weights = items.map((item) => item.shrink * item.length);
  for (let stopped = true; stopped;) {
    const cuts = splitByWeight(deficit, weights);
    stopped = false;
    items.forEach(({ length, min }, index) => {
      if (weights[index] === 0) return;
      lengths[index] = Math.max(length - cuts[index], Math.min(min, length));
      if (min > 0 && length - cuts[index] < min) {
        deficit -= length - lengths[index];
        weights[index] = 0;
        stopped = true;
      }
    });
  }
  return lengths;
}

export interface Ranked {
  readonly priority: number;
  readonly length: number;
}

/** The lowest priority that is shown. The first group that does not fit hides all below it too. */
export function lowestAdmitted(room: number, gap: number, items: readonly Ranked[]): number {
  const groups = new Map<number, number>();
  for (const { priority, length } of items) groups.set(priority, (groups.get(priority) ?? 0) + length + gap);
  let used = -gap;
  let lowest = Infinity;
  for (const [priority, length] of [...groups].sort(([a], [b]) => b - a)) {
    used += length;
    if (used > room + EPSILON) break;
    lowest = priority;
  }
  return lowest;
}

export function spreads(justify: FlexAlign): boolean {
  return justify >= FlexAlign.SpaceBetween;
}

/** The room before the first item, and the extra room between two, when `free` is left over. */
export function justify(align: FlexAlign, free: number, count: number): [lead: number, between: number] {
  const room = Math.max(0, free);
  switch (align) {
    case FlexAlign.Center:
      return [room / 2, 0];
    case FlexAlign.End:
      return [room, 0];
    case FlexAlign.SpaceBetween:
      return [0, count > 1 ? room / (count - 1) : 0];
    case FlexAlign.SpaceAround:
      return [room / count / 2, room / count];
    case FlexAlign.SpaceEvenly:
      return [room / (count + 1), room / (count + 1)];
    default:
      return [0, 0];
  }
}
