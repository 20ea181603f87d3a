import type { BorderStyle } from '../../values/enums/paint.ts';
import { LengthMetricsUnit } from '../../values/length.ts';

export interface Vector2 {
  x: number;
  y: number;
}

export interface Vector3 extends Vector2 {
  z: number;
}

export interface Frame extends Vector2 {
  width: number;
  height: number;
}

export interface Edges<T> {
  left: T;
  top: T;
  right: T;
  bottom: T;
}

export interface Corners<T> {
  topLeft: T;
  topRight: T;
  bottomLeft: T;
  bottomRight: T;
}

/** In px. */
export interface Blur {
  radius: number;
}

/** The px in one of a node's units. */
export const unitLength = (node: { lengthMetricsUnit: LengthMetricsUnit }, density: number): number =>
  node.lengthMetricsUnit === LengthMetricsUnit.PX ? 1 : density;

export const IDENTITY_4: readonly number[] = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

export const numberOr = (value: unknown, fallback: number): number =>
  Number.isFinite(value) ? (value as number) : fallback;
export const lengthOf = (value: unknown): number => Math.max(0, numberOr(value, 0));
export const shareOr = (value: unknown, fallback: number): number =>
  Math.min(1, Math.max(0, numberOr(value, fallback)));
export const colorOr = (value: unknown, fallback: number): number => numberOr(value, fallback) >>> 0;

export function mapEdges<From, To>(edges: Edges<From> | undefined, map: (value: From) => To): Edges<To> {
  const { left, top, right, bottom } = edges ?? ({} as Edges<From>);
  return { left: map(left), top: map(top), right: map(right), bottom: map(bottom) };
}

export function mapCorners<From, To>(all: Corners<From> | undefined, map: (value: From) => To): Corners<To> {
  const { topLeft, topRight, bottomLeft, bottomRight } = all ?? ({} as Corners<From>);
  return {
    topLeft: map(topLeft),
    topRight: map(topRight),
    bottomLeft: map(bottomLeft),
    bottomRight: map(bottomRight),
  };
}

export const edgeColors = (all: number): Edges<number> => mapEdges(undefined, () => all);
export const edgeWidths = (all: number): Edges<number> => mapEdges(undefined, () => all);
export const borderStyles = (all: BorderStyle): Edges<BorderStyle> => mapEdges(undefined, () => all);
export const borderRadiuses = (all: number): Corners<number> => mapCorners(undefined, () => all);
