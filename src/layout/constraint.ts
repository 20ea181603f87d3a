/** 0 is horizontal and 1 vertical, so that one algorithm serves both directions. */
export type Dim = 0 | 1;
export const X = 0;
export const Y = 1;

export function across(dim: Dim): Dim {
  return dim === X ? Y : X;
}

/** What a parent allows on one axis, in vp. Never changed once made, so it can be shared and cached. */
export interface Limits {
  /** Bounds for a size that comes from content. */
  readonly min: number;
  readonly max: number;
  /** The length that 100% stands for. */
  readonly percentRef: number;
  /** The definite size. When a parent fills it in, the size is imposed, and includes the margin. */
  readonly selfIdeal: number | undefined;
  /** The parent's content size, if that is definite. */
  readonly parentIdeal: number | undefined;
}

export type Constraint = readonly [horizontal: Limits, vertical: Limits];

export interface Insets {
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
  readonly left: number;
}

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

export function insetSum(insets: Insets, dim: Dim): number {
  return dim === X ? insets.left + insets.right : insets.top + insets.bottom;
}

export function insetStart(insets: Insets, dim: Dim): number {
  return dim === X ? insets.left : insets.top;
}

/** Rows are laid out one after another with the same few limits, which they can share. */
const recent: Limits[] = [];
const recentPairs: Constraint[] = [];
const RECENT_COUNT = 16;

function remember<T>(list: T[], item: T): T {
  if (list.unshift(item) > RECENT_COUNT) list.pop();
  return item;
}

/** The one place that makes Limits, so that all have one shape and layout code stays monomorphic. */
export function limits(
  min: number,
  max: number,
  percentRef: number,
  selfIdeal?: number,
  parentIdeal?: number,
): Limits {
  const wanted = { min, max, percentRef, selfIdeal, parentIdeal };
  for (const known of recent) if (sameLimits(known, wanted)) return known;
  return remember(recent, wanted);
}

/** What a box whose content is `length` long gives its children. */
export function within(length: number): Limits {
  return limits(0, length, length, undefined, length);
}

/** For constraints that children keep: like `limits`, it shares those made lately. */
export function pair(x: Limits, y: Limits): Constraint {
  for (const known of recentPairs) if (known[X] === x && known[Y] === y) return known;
  return remember(recentPairs, [x, y]);
}

export function withLimits(constraint: Constraint, dim: Dim, replacement: Limits): Constraint {
  return dim === X ? pair(replacement, constraint[Y]) : pair(constraint[X], replacement);
}

/** Gives the child its margin-box size on one axis, overriding its own. */
export function impose(constraint: Constraint, dim: Dim, length: number): Constraint {
  const { min, max, percentRef, parentIdeal } = constraint[dim];
  return withLimits(constraint, dim, limits(min, max, percentRef, length, parentIdeal));
}

/** Lifts the maximum on a scrolling axis. Percentages still refer to the viewport. */
export function unbounded(constraint: Constraint, dim: Dim): Constraint {
  const { min, percentRef, selfIdeal, parentIdeal } = constraint[dim];
  return withLimits(constraint, dim, limits(min, Infinity, percentRef, selfIdeal, parentIdeal));
}

function sameLimits(a: Limits, b: Limits): boolean {
  return (
    a === b ||
    (a.max === b.max &&
      a.selfIdeal === b.selfIdeal &&
      a.percentRef === b.percentRef &&
      a.parentIdeal === b.parentIdeal &&
      a.min === b.min)
  );
}

export function sameConstraint(a: Constraint, b: Constraint): boolean {
  return a === b || (sameLimits(a[X], b[X]) && sameLimits(a[Y], b[Y]));
}

/** The definite size, or else `content` within the bounds. */
export function hug(own: Limits, content: number): number {
  return own.selfIdeal ?? Math.max(own.min, Math.min(own.max, content));
}

/** The definite size, or else all the room there is. `content` serves where the room has no end. */
export function fill(own: Limits, content: number): number {
  return hug(own, own.max === Infinity ? content : own.max);
}
