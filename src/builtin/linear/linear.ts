import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { X, Y, type Dim } from '../../layout/constraint.ts';
import type { Flow } from '../../layout/flow.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import type { LayoutProps } from '../../layout/props.ts';
import { attribute, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { inEffect } from '../../node/initial.ts';
import { FlexAlign, HorizontalAlign, VerticalAlign, type ItemAlign } from '../../values/enums/layout.ts';
import { parseFlexAlign, parseHorizontalAlign, parseVerticalAlign } from '../../values/enums/renumbered.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

export const linearOptions = {
  /** The gap between children. */
  space: attribute(parseNonNegativeVp, 0, MEASURE_ANIMATED),
};

const shared = {
  /** How the children share the main axis. */
  justifyContent: attribute(parseFlexAlign, FlexAlign.Start, MEASURE),
  /** Lays the children out from the end. */
  reverse: attribute((reverse: boolean | undefined) => parseBoolean(reverse) ?? true, false, MEASURE),
};

export const columnAttributes = {
  ...shared,
  /** Where the children sit across the column. */
  alignItems: attribute(parseHorizontalAlign, HorizontalAlign.Center, MEASURE),
};

const rowAttributes = {
  ...shared,
  /** Where the children sit across the row. */
  alignItems: attribute(parseVerticalAlign, VerticalAlign.Center, MEASURE),
};

type Props = LayoutProps & PropsOf<typeof linearOptions & typeof rowAttributes>;

export function linearLayout(main: Dim): LayoutAlgorithm<Props> {
  function flowOf(box: Box<Props>): Flow {
    const { reverse, justifyContent: justify, alignItems, space } = inEffect(box);
    // Start, Center and End have the same values in both enums as in ItemAlign.
    return { main, reverse, justify, alignItems: alignItems as number as ItemAlign, space, elastic: false };
  }
  return {
    measure: (box, own) => measureLinear(box, own, flowOf(box)),
    place: (box) => placeLinear(box, flowOf(box)),
  };
}

export interface ColumnAttribute extends ComponentMethods<typeof columnAttributes, ColumnAttribute> {}
export interface RowAttribute extends ComponentMethods<typeof rowAttributes, RowAttribute> {}

/** Lays its children out from top to bottom. */
export const Column = defineComponent<Container<OptionsOf<typeof linearOptions>, ColumnAttribute>>({
  name: 'Column',
  options: linearOptions,
  attributes: columnAttributes,
  layout: /* @__PURE__ */ linearLayout(Y),
  children: true,
});

/** Lays its children out side by side. */
export const Row = defineComponent<Container<OptionsOf<typeof linearOptions>, RowAttribute>>({
  name: 'Row',
  options: linearOptions,
  attributes: rowAttributes,
  layout: /* @__PURE__ */ linearLayout(X),
  children: true,
});
