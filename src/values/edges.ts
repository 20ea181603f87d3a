import { isOneValue } from '../signature/check.ts';
import { fields, like } from './takes.ts';

export interface EdgesOf<T> {
  top?: T;
  right?: T;
  bottom?: T;
  left?: T;
  /** `start` and `end` follow the layout direction. They win over `left` and `right`. */
  start?: T;
  end?: T;
}

export interface CornersOf<T> {
  topLeft?: T;
  topRight?: T;
  bottomLeft?: T;
  bottomRight?: T;
  topStart?: T;
  topEnd?: T;
  bottomStart?: T;
  bottomEnd?: T;
}

/** Four parsed sides. With `mirrors`, left and right swap in a right-to-left node. */
export interface Sides<T> {
  readonly top: T | undefined;
  readonly right: T | undefined;
  readonly bottom: T | undefined;
  readonly left: T | undefined;
  readonly mirrors: boolean;
}

export interface Corners<T> {
  readonly topLeft: T | undefined;
  readonly topRight: T | undefined;
  readonly bottomRight: T | undefined;
  readonly bottomLeft: T | undefined;
  readonly mirrors: boolean;
}

type Parse<In, Out> = (input: In | undefined) => Out | undefined;

export function parseSides<In, Out>(
  input: In | EdgesOf<In> | undefined,
  parse: Parse<In, Out>,
): Sides<Out> | undefined {
  if (isOneValue(input)) {
    const all = parse(input as In | undefined);
    return all === undefined ? undefined : { top: all, right: all, bottom: all, left: all, mirrors: false };
  }
  const { top, right, bottom, left, start, end } = input as EdgesOf<In>;
  const mirrors = start !== undefined || end !== undefined;
  return {
    top: parse(top),
    right: parse(mirrors ? end : right),
    bottom: parse(bottom),
    left: parse(mirrors ? start : left),
    mirrors,
  };
}

export function parseCorners<In, Out>(
  input: In | CornersOf<In> | undefined,
  parse: Parse<In, Out>,
): Corners<Out> | undefined {
  if (isOneValue(input)) {
    const all = parse(input as In | undefined);
    if (all === undefined) return undefined;
    return { topLeft: all, topRight: all, bottomRight: all, bottomLeft: all, mirrors: false };
  }
  const each = input as CornersOf<In>;
  return {
    topLeft: parse(each.topStart ?? each.topLeft),
    topRight: parse(each.topEnd ?? each.topRight),
    bottomRight: parse(each.bottomEnd ?? each.bottomRight),
    bottomLeft: parse(each.bottomStart ?? each.bottomLeft),
    mirrors: (each.topStart ?? each.topEnd ?? each.bottomStart ?? each.bottomEnd) !== undefined,
  };
}

/** Takes one value for all sides, or one for each. */
/* @__NO_SIDE_EFFECTS__ */
export function sidesOf<In, Out>(one: Parse<In, Out>): Parse<In | EdgesOf<In>, Sides<Out>> {
  const each = fields({ top: one, right: one, bottom: one, left: one, start: one, end: one });
  return like([one, each], (input) => parseSides(input, one));
}

/** Takes one value for all corners, or one for each. */
/* @__NO_SIDE_EFFECTS__ */
export function cornersOf<In, Out>(one: Parse<In, Out>): Parse<In | CornersOf<In>, Corners<Out>> {
  const each = fields({
    topLeft: one,
    topRight: one,
    bottomLeft: one,
    bottomRight: one,
    topStart: one,
    topEnd: one,
    bottomStart: one,
    bottomEnd: one,
  });
  return like([one, each], (input) => parseCorners(input, one));
}

/** Top, right, bottom, left, as they are on screen. */
export function sidesInOrder<T>(sides: Sides<T>, rtl: boolean): (T | undefined)[] {
  const { top, right, bottom, left } = sides;
  return sides.mirrors && rtl ? [top, left, bottom, right] : [top, right, bottom, left];
}

/** Clockwise from the top left, as they are on screen. */
export function cornersInOrder<T>(corners: Corners<T>, rtl: boolean): (T | undefined)[] {
  const { topLeft, topRight, bottomRight, bottomLeft } = corners;
  return corners.mirrors && rtl
    ? [topRight, topLeft, bottomLeft, bottomRight]
    : [topLeft, topRight, bottomRight, bottomLeft];
}
