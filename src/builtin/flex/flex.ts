import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Constraint } from '../../layout/constraint.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { measureWrapped, placeWrapped, type WrapFlow, type WrappedLine } from '../../layout/wrap.ts';
import { attribute, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { FlexAlign, FlexDirection, FlexWrap, ItemAlign } from '../../values/enums/layout.ts';
import { parseNonNegativeVp, type Length, type UnitLength } from '../../values/length.ts';
import { enumOf } from '../../values/takes.ts';
import type { CommonMethod } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

interface FlexSpaceOptions {
  main?: Length | UnitLength;
  cross?: Length | UnitLength;
}

function parseSpace(space: FlexSpaceOptions | undefined): { main: number; cross: number } {
  return { main: parseNonNegativeVp(space?.main) ?? 0, cross: parseNonNegativeVp(space?.cross) ?? 0 };
}

const options = {
  /** The main axis. Row by default. */
  direction: storedAs('flexDirection', attribute(enumOf(FlexDirection), MEASURE)),
  /** Whether children go on to further lines. WrapReverse reverses the main axis, not the lines. */
  wrap: attribute(enumOf(FlexWrap), MEASURE),
  /** How the children share the main axis. */
  justifyContent: attribute(enumOf(FlexAlign), MEASURE),
  /** Where the children sit on the cross axis. Start by default. */
  alignItems: attribute(enumOf(ItemAlign), MEASURE),
  /** How the lines share the cross axis. */
  alignContent: attribute(enumOf(FlexAlign), MEASURE),
  /** The gaps between children, and between lines. */
  space: attribute(parseSpace, MEASURE),
};

type Props = LayoutProps & PropsOf<Omit<typeof options, 'direction'>> & { flexDirection?: FlexDirection };

function flowOf({ props }: Box<Props>): WrapFlow {
  const direction = props.flexDirection ?? FlexDirection.Row;
  return {
    main: direction === FlexDirection.Row || direction === FlexDirection.RowReverse ? X : Y,
    reverse: direction >= FlexDirection.RowReverse !== (props.wrap === FlexWrap.WrapReverse),
    justify: props.justifyContent ?? FlexAlign.Start,
    alignItems: props.alignItems || ItemAlign.Start,
    alignContent: props.alignContent ?? FlexAlign.Start,
    space: props.space?.main ?? 0,
    lineSpace: props.space?.cross ?? 0,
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
});
