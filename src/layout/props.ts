import type { Sides } from '../values/edges.ts';
import type { Alignment, Direction, ItemAlign, Visibility } from '../values/enums/layout.ts';
import type { Extent, SizeRule } from '../values/length.ts';

export interface SizeBounds {
  readonly minWidth?: Extent;
  readonly maxWidth?: Extent;
  readonly minHeight?: Extent;
  readonly maxHeight?: Extent;
}

/** The parsed attributes that any box may have. Each algorithm adds its own. */
export interface LayoutProps {
  width?: SizeRule;
  height?: SizeRule;
  constraintSize?: SizeBounds;
  aspectRatio?: number;
  margin?: Sides<Extent>;
  padding?: Sides<Extent>;
  borderWidth?: Sides<number>;
  position?: Sides<Extent>;
  offset?: Sides<Extent>;
  markAnchor?: Sides<Extent>;
  align?: Alignment;
  layoutGravity?: Alignment;
  direction?: Direction;
  visibility?: Visibility;
  layoutWeight?: number;
  displayPriority?: number;
  flexGrow?: number;
  flexShrink?: number;
  flexBasis?: number;
  alignSelf?: ItemAlign;
  /** Set on a Blank alone: its least length on the parent's main axis. */
  blankMin?: number;
}
