import type { ConstraintSizeOptions, Position } from '../../node/attributes/layout.ts';

// All lengths are vp.

export interface SizeResult {
  width: number;
  height: number;
}

/** A child's border box. The margin is not part of it. */
export type MeasureResult = SizeResult;

/** The `ConstraintSizeOptions` that a layout callback gets: every bound is there, and is a number. */
export interface SizeLimits {
  minWidth: number;
  maxWidth: number;
  minHeight: number;
  maxHeight: number;
}

export interface DirectionalEdgesT<T> {
  start: T;
  end: T;
  top: T;
  bottom: T;
}

export interface LayoutBorderInfo {
  borderWidth: Record<'top' | 'right' | 'bottom' | 'left', number>;
  margin: LayoutBorderInfo['borderWidth'];
  padding: LayoutBorderInfo['borderWidth'];
}

/** The component's own box, with the attributes that its parent chained to it. */
export interface GeometryInfo extends SizeResult, LayoutBorderInfo {}

interface ChildInfo {
  readonly uniqueId: number;
  getMargin(): DirectionalEdgesT<number>;
  getPadding(): DirectionalEdgesT<number>;
  getBorderWidth(): DirectionalEdgesT<number>;
}

export interface Measurable extends ChildInfo {
  /** The bounds that are given replace those of the child's `constraintSize`. */
  measure(constraint: ConstraintSizeOptions): MeasureResult;
}

export interface Layoutable extends ChildInfo {
  readonly measureResult: MeasureResult;
  /** Puts the corner of the child's margin box. */
  layout(position: Position): void;
}

export interface LayoutInfo {
  position: Position;
  constraint?: ConstraintSizeOptions;
}

/** A child as the deprecated `onMeasure` and `onLayout` see it. */
export interface LayoutChild {
  readonly name: string;
  readonly id: string;
  readonly constraint: SizeLimits;
  readonly borderInfo: LayoutBorderInfo;
  readonly position: Position;
  measure(constraint: ConstraintSizeOptions): void;
  layout(info: LayoutInfo): void;
}
