// Nested scrolling. A movement is shared along a chain: the container that was touched, and those around it.
// Distances are positive towards the end of the content.
import type { Dim } from '../../../layout/constraint.ts';
import type { ArkNode } from '../../../node/node.ts';
import { NestedScrollMode, ScrollSource } from '../../../values/enums/scroll.ts';

/** A scrollable or a Refresh, as a member of a chain. */
export interface Link {
  readonly axis: Dim;
  /** The next one out, if it shares with that. */
  readonly parent: Link | undefined;
  /** Whether the user has it past its edge. */
  readonly isPulled: boolean;
  /** How much of the distance that it last took found no room. */
  readonly overflow: number;
  /** The link whose drag or fling moved it last. */
  driver?: Link;
  modeFor(distance: number): NestedScrollMode;
  hasRoom(distance: number): boolean;
  canStretch(distance: number, source: ScrollSource): boolean;
  /** Whether it is past an edge, and the distance leads back. */
  canRelax(distance: number, source: ScrollSource): boolean;
  /** Each of these two returns what it leaves for others. */
  relax(distance: number, source: ScrollSource): number;
  take(distance: number, source: ScrollSource): number;
  stretch(distance: number): void;
  /** Stops whatever it does by itself. */
  halt(): void;
  /** The finger has lifted, or the browser has taken it away. */
  letGo(cancelled: boolean): void;
  /** Nothing moves it any more. It goes to its resting place, from this velocity. */
  settle(velocity: number): void;
}

export const links = /* @__PURE__ */ new WeakMap<ArkNode, Link>();

const smaller = (a: number, b: number): number => (Math.abs(a) < Math.abs(b) ? a : b);

export function chainOf(link: Link | undefined): Link[] {
  return link ? [link, ...chainOf(link.parent)] : [];
}

/** The parent, unless this direction is kept from it. */
function sharerOf(link: Link, distance: number): Link | undefined {
  return link.modeFor(distance) === NestedScrollMode.SELF_ONLY ? undefined : link.parent;
}

export function hasRoomInChain(link: Link | undefined, distance: number): boolean {
  return link !== undefined && (link.hasRoom(distance) || hasRoomInChain(sharerOf(link, distance), distance));
}

/** Whose edge effect shows once all are at their edges: that of the one which scrolls last. */
export function stretcherOf(
  link: Link | undefined,
  distance: number,
  source: ScrollSource,
): Link | undefined {
  if (!link) return undefined;
  const own = link.canStretch(distance, source) ? link : undefined;
  const outer = stretcherOf(sharerOf(link, distance), distance, source);
  return link.modeFor(distance) === NestedScrollMode.SELF_FIRST ? (outer ?? own) : (own ?? outer);
}

function offer(link: Link, distance: number, source: ScrollSource): number {
  if (Math.abs(distance) < 1e-6) return 0;
  const parent = sharerOf(link, distance);
  if (!parent) return link.take(distance, source);
  switch (link.modeFor(distance)) {
    case NestedScrollMode.PARENT_FIRST: {
      const rest = offer(parent, distance, source);
      return rest && link.take(rest, source);
    }
    case NestedScrollMode.PARALLEL:
      return smaller(link.take(distance, source), offer(parent, distance, source));
    default:
      return offer(parent, link.take(distance, source), source);
  }
}

/** Moves the chain that starts at `origin`. Returns whether it ran into an edge. */
export function share(origin: Link, distance: number, source: ScrollSource): boolean {
  const chain = chainOf(origin);
  let rest = distance;
  for (const link of chain) {
    link.driver = origin;
    if (link.canRelax(rest, source)) rest = link.relax(rest, source);
  }
  rest = offer(origin, rest, source);
  if (rest === 0) return false;
  // What `onScrollFrameBegin` held back is offered to the others, but it stretches nothing.
  const stretcher = source === ScrollSource.DRAG ? stretcherOf(origin, rest, source) : undefined;
  stretcher?.stretch(smaller(rest, stretcher.overflow));
  return origin.overflow !== 0;
}
