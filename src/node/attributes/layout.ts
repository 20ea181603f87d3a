import type { SizeBounds } from '../../layout/props.ts';
import { parseSides, type EdgesOf, type Sides } from '../../values/edges.ts';
import {
  Alignment,
  Direction,
  ItemAlign,
  LocalizedAlignment,
  Visibility,
  type SafeAreaEdge,
  type SafeAreaType,
} from '../../values/enums/layout.ts';
import {
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  parseSize,
  type Extent,
  type LayoutPolicy,
  type Length,
  type UnitLength,
} from '../../values/length.ts';
import { parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import {
  attribute,
  MEASURE,
  MEASURE_ANIMATED,
  PARENT_MEASURE,
  PARENT_MEASURE_ANIMATED,
  remeasureWithParent,
  shorthand,
} from '../attribute.ts';
import type { ArkNode } from '../node.ts';

export interface SizeOptions {
  width?: Length | LayoutPolicy;
  height?: Length | LayoutPolicy;
}

export interface ConstraintSizeOptions {
  minWidth?: Length;
  maxWidth?: Length;
  minHeight?: Length;
  maxHeight?: Length;
}

export type Padding = EdgesOf<Length | UnitLength>;
export type Margin = Padding;

/** `x` and `y`, or distances from any of the parent's edges. */
export interface Position extends Padding {
  x?: Length;
  y?: Length;
}

function parseSpacing(input: Length | UnitLength | Padding | undefined): Sides<Extent> | undefined {
  return parseSides<Length | UnitLength, Extent>(input, parseLength);
}

function parsePosition(input: Position | undefined): Sides<Extent> | undefined {
  const sides = parseSpacing({ ...input, left: input?.x ?? input?.left, top: input?.y ?? input?.top });
  return (sides?.left ?? sides?.top ?? sides?.right ?? sides?.bottom) === undefined ? undefined : sides;
}

export function parseBounds(input: ConstraintSizeOptions | undefined): SizeBounds | undefined {
  if (!input) return undefined;
  return {
    minWidth: parseNonNegative(input.minWidth),
    maxWidth: parseNonNegative(input.maxWidth),
    minHeight: parseNonNegative(input.minHeight),
    maxHeight: parseNonNegative(input.maxHeight),
  };
}

export const parseAlignment = /* @__PURE__ */ Object.assign(
  (input: Alignment | LocalizedAlignment | undefined): Alignment | undefined => {
    const index = typeof input === 'string' ? Object.values(LocalizedAlignment).indexOf(input) : input;
    return index !== undefined && index in Alignment ? index : undefined;
  },
  { members: Alignment },
);

function paintVisibility(_node: ArkNode, element: HTMLElement, value: Visibility | undefined): void {
  // Visible is left unsaid, since in CSS it would show a child of a hidden parent.
  element.style.visibility = value ? 'hidden' : '';
}

function directionChanged(node: ArkNode): void {
  remeasureWithParent(node);
  for (const name of ['borderRadius', 'borderColor']) node.painting?.invalidateAttribute(name);
}

export const layoutAttributes = {
  /** Grows into the system bars and cut-outs. A browser keeps those outside the page, so they measure 0. */
  expandSafeArea: shorthand((_types?: SafeAreaType[], _edges?: SafeAreaEdge[]) => ({})),
  /** The width, padding and border included. */
  width: attribute(parseSize, PARENT_MEASURE_ANIMATED),
  /** The height, padding and border included. */
  height: attribute(parseSize, PARENT_MEASURE_ANIMATED),
  /** Width and height together. */
  size: shorthand((size: SizeOptions | undefined) => ({
    width: parseSize(size?.width),
    height: parseSize(size?.height),
  })),
  /** Bounds that outrank any other size. The minimum outranks the maximum. */
  constraintSize: attribute(parseBounds, PARENT_MEASURE_ANIMATED),
  /** Width divided by height. */
  aspectRatio: attribute(
    (ratio: number | undefined) => parseNonNegativeNumber(ratio) || undefined,
    MEASURE_ANIMATED,
  ),
  /** Room around the border. It may be negative, and never collapses. */
  margin: attribute(parseSpacing, PARENT_MEASURE_ANIMATED),
  /** Room inside the border. */
  padding: attribute(parseSpacing, MEASURE_ANIMATED),
  /** Places the node in its parent's content box, out of the flow. */
  position: attribute(parsePosition, PARENT_MEASURE_ANIMATED),
  /** Shifts the node after layout. */
  offset: attribute(parsePosition, PARENT_MEASURE_ANIMATED),
  /** The point of the node that `position` and `offset` refer to. */
  markAnchor: attribute(parsePosition, PARENT_MEASURE_ANIMATED),
  /** Where the content or children sit in the node. */
  align: attribute(parseAlignment, MEASURE),
  /** Where this node sits in a Stack. */
  layoutGravity: attribute(parseAlignment, PARENT_MEASURE),
  /** The direction this node lays out in. Children do not inherit it. */
  direction: attribute(enumOf(Direction), { changed: directionChanged }),
  /** Hidden keeps the node's room; None gives it up. */
  visibility: attribute(enumOf(Visibility), { changed: remeasureWithParent, paint: paintVisibility }),
  /** Share of the free main-axis room in a Row, Column or Flex. */
  layoutWeight: attribute(parseNonNegativeNumber, PARENT_MEASURE_ANIMATED),
  /** When room runs out, the children with the lowest priority are hidden. */
  displayPriority: attribute(parseNonNegativeNumber, PARENT_MEASURE),
  /** Share of the spare room. */
  flexGrow: attribute(parseNonNegativeNumber, PARENT_MEASURE_ANIMATED),
  /** Share of the missing room. */
  flexShrink: attribute(parseNonNegativeNumber, PARENT_MEASURE_ANIMATED),
  /** The main size before growing or shrinking. */
  flexBasis: attribute(parseNonNegativeVp, PARENT_MEASURE_ANIMATED),
  /** Overrides the parent's cross-axis alignment. */
  alignSelf: attribute(enumOf(ItemAlign), PARENT_MEASURE),
};
