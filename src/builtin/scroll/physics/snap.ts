// Where a Scroll with `scrollSnap` or `enablePaging`, or a List with `scrollSnapAlign`, may come to rest.
import { ScrollSnapAlign } from '../../../values/enums/scroll.ts';
import { parseNonNegative, toVp, type Extent } from '../../../values/length.ts';
import { clamp, parseBoolean } from '../../../values/parse.ts';
import { either, enumOf, fields, listOf, orElse, type InputOf, type ValueOf } from '../../../values/takes.ts';
import type { RowsNode } from '../rows-node.ts';
import type { ScrollableNode } from '../scrollable-node.ts';

export const parseSnap = fields({
  snapAlign: orElse(enumOf(ScrollSnapAlign), ScrollSnapAlign.NONE),
  /** The length of every page, or of each in turn. Percentages are of the viewport. */
  snapPagination: either(listOf(parseNonNegative), parseNonNegative),
  /** With false, it rests anywhere before the first page of a list of lengths. */
  enableSnapToStart: orElse(parseBoolean, true),
  /** With false, it rests anywhere after the last one. */
  enableSnapToEnd: orElse(parseBoolean, true),
});

export interface ScrollSnapOptions extends InputOf<typeof parseSnap> {}

interface SnapProps {
  scrollSnap?: ValueOf<typeof parseSnap>;
  enablePaging?: boolean;
  scrollSnapAlign?: ScrollSnapAlign;
}

type Span = readonly [start: number, end: number];

const propsOf = (node: ScrollableNode): SnapProps => node.props as SnapProps;

export function isPaged(node: ScrollableNode): boolean {
  const { enablePaging, scrollSnap } = propsOf(node);
  return enablePaging === true && !scrollSnap?.snapAlign;
}

export function snaps(node: ScrollableNode): boolean {
  const { scrollSnap, scrollSnapAlign } = propsOf(node);
  return Boolean(scrollSnap?.snapAlign || scrollSnapAlign || isPaged(node));
}

function pagesNear(offset: number, viewport: number, pagination: Extent | (Extent | undefined)[]): Span[] {
  if (Array.isArray(pagination)) {
    let end = 0;
    const lengths = pagination.map((length) => toVp(length ?? 0, viewport)).filter((length) => length > 0);
    return lengths.map((length) => [end, (end += length)]);
  }
  const length = Math.max(1, toVp(pagination, viewport) || viewport);
  const first = Math.floor(offset / length) - 2;
  const count = Math.ceil(viewport / length) + 5;
  return Array.from({ length: count }, (_, at) => [(first + at) * length, (first + at + 1) * length]);
}

/** The resting places around `offset`, in order. Empty where it may rest anywhere. */
function stopsNear(node: ScrollableNode, offset: number): number[] {
  const { viewportLength, maxOffset } = node;
  const { scrollSnap, scrollSnapAlign } = propsOf(node);
  const snap = scrollSnap?.snapAlign ? scrollSnap : undefined;
  const share = ((scrollSnapAlign || snap?.snapAlign || ScrollSnapAlign.START) - 1) / 2;
  const spans = scrollSnapAlign
    ? (node as RowsNode).rowExtents
    : pagesNear(offset, viewportLength, snap?.snapPagination ?? viewportLength);
  const inset = share === 0 ? node.origin : 0;
  const stops = spans.map(([start, end]) => start - (viewportLength - end + start) * share - inset);
  const inner = stops.filter((stop) => stop > 0 && stop < maxOffset);
  if (Array.isArray(snap?.snapPagination)) {
    if (!snap.enableSnapToStart && offset < (inner[0] ?? Infinity)) return [];
    if (!snap.enableSnapToEnd && offset > (inner.at(-1) ?? 0)) return [];
  }
  return [0, ...inner, maxOffset];
}

/** The resting place nearest to `offset`, or with a `direction` the first that way. */
export function snapped(node: ScrollableNode, offset: number, direction = 0): number {
  const stops = stopsNear(node, offset);
  const ahead = stops.filter((stop) => (stop - offset) * direction > -0.5);
  const [nearest = offset] = (ahead.length > 0 ? ahead : stops).sort(
    (a, b) => Math.abs(a - offset) - Math.abs(b - offset),
  );
  return clamp(nearest, 0, node.maxOffset);
}
