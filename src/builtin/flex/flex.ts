import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint } from '../../layout/constraint.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { measureWrapped, placeWrapped, type WrapFlow, type WrappedLine } from '../../layout/wrap.ts';
import { attribute, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../../values/enums/layout.ts';
import { parseFlexAlign } from '../../values/enums/renumbered.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { enumOf, fields, orElse } from '../../values/takes.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

const parseSpace = fields({ main: orElse(parseNonNegativeVp, 0), cross: orElse(parseNonNegativeVp, 0) });

const options = {
  /** The main axis. */
  direction: storedAs('flexDirection', attribute(enumOf(FlexDirection), FlexDirection.Row, MEASURE)),
  /** Whether children go on to further lines. WrapReverse reverses the main axis, not the lines. */
  wrap: attribute(enumOf(FlexWrap), FlexWrap.NoWrap, MEASURE),
  /** How the children share the main axis. */
  justifyContent: attribute(parseFlexAlign, FlexAlign.Start, MEASURE),
  /** Where the children sit on the cross axis. */
  alignItems: attribute(enumOf(ItemAlign), ItemAlign.Start, MEASURE),
  /** How the lines share the cross axis. */
  alignContent: attribute(parseFlexAlign, FlexAlign.Start, MEASURE),
  /** The gaps between children, and between lines. */
  space: attribute(parseSpace, { main: 0, cross: 0 }, MEASURE),
};

type Props = LayoutProps & PropsOf<typeof options>;

function flowOf(box: Box<Props>): WrapFlow {
  const { flexDirection: direction, wrap, justifyContent, alignItems, alignContent, space } = inEffect(box);
  return {
    main: direction === FlexDirection.Row || direction === FlexDirection.RowReverse ? X : Y,
    reverse: direction >= FlexDirection.RowReverse !== (wrap === FlexWrap.WrapReverse),
    justify: justifyContent,
    alignItems: alignItems || ItemAlign.Start,
    alignContent,
    space: space.main,
    lineSpace: space.cross,
    elastic: true,
  };
}

const wrappedLines = /* @__PURE__ */ new WeakMap<Box, WrappedLine[]>();

const flexLayout: LayoutAlgorithm<Props> = {
  measure(box: Box<Props>, own: Constraint) {
    if (box.props.wrap) wrappedLines.set(box, measureWrapped(box, own, flowOf(box)));
    else measureLinear(box, own, flowOf(box));
  },
  place(box) {
    if (box.props.wrap) placeWrapped(box, flowOf(box), wrappedLines.get(box) ?? []);
    else placeLinear(box, flowOf(box));
  },
};

export interface FlexAttribute extends CommonMethod<FlexAttribute> {}

/** Lays its children out on one line or several. Unlike a Row, it fills its main axis and shrinks them. */
export const Flex = defineComponent<Container<OptionsOf<typeof options>, FlexAttribute>>({
  name: 'Flex',
  options,
  layout: flexLayout,
  children: true,
  shrinksChildren: true,
});
