import { sidesOf, type EdgesOf, type Sides } from '../../values/edges.ts';
import {
  Alignment,
  Direction,
  ItemAlign,
  LocalizedAlignment,
  Visibility,
} from '../../values/enums/layout.ts';
import {
  parseLength,
  parseNonNegative,
  parseNonNegativeVp,
  parseSize,
  type Extent,
  type Length,
  type SizeRule,
  type UnitLength,
} from '../../values/length.ts';
import { parseNonNegativeNumber } from '../../values/parse.ts';
import { converted, either, enumOf, fields, fromFields, like, type InputOf } from '../../values/takes.ts';
import {
  attribute,
  MEASURE,
  MEASURE_ANIMATED,
  PARENT_MEASURE,
  PARENT_MEASURE_ANIMATED,
  remeasureWithParent,
  shorthand,
  type Effects,
  type Values,
} from '../attribute.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';

export type Padding = EdgesOf<Length | UnitLength>;
export type Margin = Padding;

const parseSpacing = sidesOf(parseLength);

const parseSizes = fromFields({ width: parseSize, height: parseSize });

export const parseBounds = fields({
  minWidth: parseNonNegative,
  maxWidth: parseNonNegative,
  minHeight: parseNonNegative,
  maxHeight: parseNonNegative,
});

export interface SizeOptions extends InputOf<typeof parseSizes> {}
export interface ConstraintSizeOptions extends InputOf<typeof parseBounds> {}

/** `x` and `y`, or distances from any of the parent's edges. */
export interface Position extends Padding {
  x?: Length;
  y?: Length;
}

const parsePosition = like(
  [parseSpacing, fields({ x: parseLength, y: parseLength })],
  (input: Position | undefined): Sides<Extent> | undefined => {
    const sides = parseSpacing({ ...input, left: input?.x ?? input?.left, top: input?.y ?? input?.top });
    return (sides?.left ?? sides?.top ?? sides?.right ?? sides?.bottom) === undefined ? undefined : sides;
  },
);

export const parseAlignment = either(
  converted(enumOf(LocalizedAlignment), (name): Alignment => Object.values(LocalizedAlignment).indexOf(name)),
  enumOf(Alignment),
);

/** A size that is left to layout animates from, or to, what layout makes of it. */
/* @__NO_SIDE_EFFECTS__ */
function sized(name: 'width' | 'height'): Effects {
  function end(node: ArkNode, rule: SizeRule | undefined): Extent {
    const { box } = node;
    const shown = node.props[name];
    if (rule !== undefined && typeof rule !== 'string') return rule;
    if (rule === shown) return box[name];
    node.store(name, rule);
    box.measure(box.constraint, box.parent);
    const size = box[name];
    node.store(name, shown);
    return size;
  }
  return { changed: remeasureWithParent, animatable: true, end };
}

/** An edge or bound that is left out is not one at 0, so only those that both ends have can be animated. */
function withSameParts(
  _node: ArkNode,
  own: Values | undefined,
  other: Values | undefined,
): Values | undefined {
  return Object.keys(other ?? {}).every((key) => other?.[key] === undefined || own?.[key] !== undefined)
    ? own
    : undefined;
}

const BY_PARTS: Effects = { changed: remeasureWithParent, animatable: true, end: withSameParts };

/** A share of 0 is another way to lay out, not a small share, so the first one is taken at once. */
const SHARE: Effects = {
  changed: remeasureWithParent,
  animatable: true,
  end: (_node: ArkNode, share: number, _other: number, isInitial: boolean) => (isInitial ? undefined : share),
};

const shrinkInParent = (node: ArkNode): number => (node.parentNode?.type.spec.shrinksChildren ? 1 : 0);

function paintVisibility(_node: ArkNode, element: HTMLElement, value: Visibility | undefined): void {
  // Visible is left unsaid, since in CSS it would show a child of a hidden parent.
  element.style.visibility = value ? 'hidden' : '';
}

export function directionChanged(node: ArkNode): void {
  remeasureWithParent(node);
  for (const name of ['borderRadius', 'borderColor']) node.painting?.invalidateAttribute(name);
}

export const layoutAttributes = {
  /** The width, padding and border included. */
  width: attribute(parseSize, UNSET, sized('width')),
  /** The height, padding and border included. */
  height: attribute(parseSize, UNSET, sized('height')),
  /** Width and height together. */
  size: shorthand(parseSizes),
  /** Bounds that outrank any other size. The minimum outranks the maximum. */
  constraintSize: attribute(parseBounds, UNSET, BY_PARTS),
  /** Width divided by height. */
  aspectRatio: attribute(
    (ratio: number | undefined) => parseNonNegativeNumber(ratio) || undefined,
    UNSET,
    MEASURE_ANIMATED,
  ),
  /** Room around the border. It may be negative, and never collapses. */
  margin: attribute(parseSpacing, 0, PARENT_MEASURE_ANIMATED),
  /** Room inside the border. */
  padding: attribute(parseSpacing, 0, MEASURE_ANIMATED),
  /** Places the node in its parent's content box, out of the flow. */
  position: attribute(parsePosition, UNSET, BY_PARTS),
  /** Shifts the node after layout. */
  offset: attribute(parsePosition, { x: 0, y: 0 }, PARENT_MEASURE_ANIMATED),
  /** The point of the node that `position` and `offset` refer to. */
  markAnchor: attribute(parsePosition, { x: 0, y: 0 }, PARENT_MEASURE_ANIMATED),
  /** Where the content or children sit in the node. */
  align: attribute(parseAlignment, Alignment.Center, MEASURE),
  /** Where this node sits in a Stack. */
  layoutGravity: attribute(parseAlignment, UNSET, PARENT_MEASURE),
  /** The direction this node lays out in. Children do not inherit it. */
  direction: attribute(enumOf(Direction), Direction.Auto, { changed: directionChanged }),
  /** Hidden keeps the node's room; None gives it up. */
  visibility: attribute(enumOf(Visibility), Visibility.Visible, {
    changed: remeasureWithParent,
    paint: paintVisibility,
  }),
  /** Share of the free main-axis room in a Row, Column or Flex. */
  layoutWeight: attribute(parseNonNegativeNumber, 0, SHARE),
  /** When room runs out, the children with the lowest priority are hidden. */
  displayPriority: attribute(parseNonNegativeNumber, 1, PARENT_MEASURE),
  /** Share of the spare room. */
  flexGrow: attribute(parseNonNegativeNumber, 0, SHARE),
  /** Share of the missing room: 1 by default in a Flex, and otherwise 0. */
  flexShrink: attribute(parseNonNegativeNumber, shrinkInParent, SHARE),
  /** The main size before growing or shrinking. */
  flexBasis: attribute(
    (basis: Length | undefined) => (basis === 'auto' ? undefined : parseNonNegativeVp(basis)),
    'auto',
    PARENT_MEASURE_ANIMATED,
  ),
  /** Overrides the parent's cross-axis alignment. */
  alignSelf: attribute(enumOf(ItemAlign), ItemAlign.Auto, PARENT_MEASURE),
};
