import { sidesInOrder, type Sides } from '../values/edges.ts';
import { toVp, type Extent, type SizeRule } from '../values/length.ts';
import {
  limits,
  NO_INSETS,
  pair,
  within,
  X,
  Y,
  type Constraint,
  type Dim,
  type Insets,
  type Limits,
} from './constraint.ts';
import { display, floorToPixel } from './pixels.ts';
import type { LayoutProps } from './props.ts';

type Edge = (length: number) => number;

export const marginEdge: Edge = floorToPixel;
export const paddingEdge: Edge = (length) => floorToPixel(Math.max(0, length));
export const borderEdge: Edge = (length) => (length > 0 ? floorToPixel(length) || 1 / display.density : 0);

/** Percentages refer to the width on all four sides. */
export function resolveInsets(
  sides: Sides<Extent> | undefined,
  width: number,
  rtl: boolean,
  edge: Edge,
): Insets {
  if (!sides) return NO_INSETS;
  const [top = 0, right = 0, bottom = 0, left = 0] = sidesInOrder(sides, rtl);
  return {
    top: edge(toVp(top, width)),
    right: edge(toVp(right, width)),
    bottom: edge(toVp(bottom, width)),
    left: edge(toVp(left, width)),
  };
}

export function addInsets(a: Insets, b: Insets): Insets {
  if (a === NO_INSETS || b === NO_INSETS) return a === NO_INSETS ? b : a;
  return { top: a.top + b.top, right: a.right + b.right, bottom: a.bottom + b.bottom, left: a.left + b.left };
}

export function sizeRule(props: LayoutProps, dim: Dim): SizeRule | undefined {
  return dim === X ? props.width : props.height;
}

/** The `constraintSize` minimum on one axis. */
export function ownMinimum(props: LayoutProps, dim: Dim, percentRef: number): number {
  const min = dim === X ? props.constraintSize?.minWidth : props.constraintSize?.minHeight;
  return min === undefined ? 0 : toVp(min, percentRef);
}

const less = (length: number, by: number): number => Math.max(0, length - by);
const lessIfSet = (length: number | undefined, by: number): number | undefined =>
  length === undefined ? undefined : less(length, by);

/** Turns what the parent allows into the box's own limits. `frame` is its padding and border. */
export function ownLimits(
  props: LayoutProps,
  dim: Dim,
  given: Limits,
  margin: number,
  frame: number,
): Limits {
  const rule = sizeRule(props, dim);
  const bounds = props.constraintSize;
  if (rule === undefined && !bounds && margin === 0 && given.selfIdeal === undefined) return given;

  const parentIdeal = lessIfSet(given.parentIdeal, margin);
  const maxRule = dim === X ? bounds?.maxWidth : bounds?.maxHeight;
  const ownMax = maxRule === undefined ? Infinity : toVp(maxRule, given.percentRef);
  const ownMin = ownMinimum(props, dim, given.percentRef);

  let ideal = lessIfSet(given.selfIdeal, margin);
  if (rule === 'matchParent') ideal ??= parentIdeal;
  else if (rule !== undefined && typeof rule !== 'string') ideal ??= toVp(rule, given.percentRef);
  // The parent's maximum plays no part here: an explicit size may overflow.
  if (ideal !== undefined) ideal = Math.max(Math.min(ideal, ownMax), ownMin, frame);

  return limits(
    Math.max(given.min > 0 ? less(given.min, margin) : 0, ownMin),
    Math.min(rule === 'fixAtIdealSize' ? Infinity : less(given.max, margin), ownMax),
    less(given.percentRef, margin),
    ideal,
    parentIdeal,
  );
}

export function applyAspectRatio([x, y]: Constraint, ratio: number): Constraint {
  let width: number;
  if (x.selfIdeal !== undefined) width = Math.min(x.selfIdeal, x.max);
  else if (y.selfIdeal !== undefined) width = Math.min(y.selfIdeal, y.max) * ratio;
  else {
    const max = Math.min(x.max, y.max * ratio);
    return [
      limits(x.min, max, x.percentRef, undefined, x.parentIdeal),
      limits(y.min, max / ratio, y.percentRef, undefined, y.parentIdeal),
    ];
  }
  return [
    limits(x.min, x.max, x.percentRef, width, x.parentIdeal),
    limits(y.min, y.max, y.percentRef, width / ratio, y.parentIdeal),
  ];
}

function innerLimits(own: Limits, frame: number): Limits {
  const ideal = lessIfSet(own.selfIdeal, frame);
  if (ideal !== undefined) return within(ideal);
  return limits(0, less(own.max, frame), less(own.parentIdeal ?? own.percentRef, frame));
}

/** What a box gives its children. A minimum never reaches them. */
export function innerConstraint(own: Constraint, frame: Insets): Constraint {
  return pair(innerLimits(own[X], frame.left + frame.right), innerLimits(own[Y], frame.top + frame.bottom));
}
