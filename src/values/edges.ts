import { isResource } from './resource.ts';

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

/** Whether this holds a value for each side, as opposed to being one value: a Resource or a metrics object. */
function isPerSide(input: unknown): boolean {
  return (
    typeof input === 'object' &&
    input !== null &&
    !isResource(input) &&
    !('unit' in input || 'alpha' in input)
  );
}

export function parseSides<In, Out>(
  input: In | EdgesOf<In> | undefined,
  parse: Parse<In, Out>,
): Sides<Out> | undefined {
  if (!isPerSide(input)) {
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
  if (!isPerSide(input)) {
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
