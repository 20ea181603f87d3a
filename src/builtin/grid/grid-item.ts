import type { CellRequest } from '../../layout/cells.ts';
import { attribute, PARENT_MEASURE, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import type { CommonMethod, ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Children } from '../define.ts';
import { DeferredItemNode } from '../scroll/list-item.ts';

const attributes = {
  /** Puts the item in the `selected` state of `stateStyles`. */
  selected: attribute(parseBoolean, false),
  /** The first row that the item covers. */
  rowStart: attribute(parseNonNegativeNumber, UNSET, PARENT_MEASURE),
  /** The last row that the item covers. */
  rowEnd: attribute(parseNonNegativeNumber, UNSET, PARENT_MEASURE),
  /** The first column that the item covers. */
  columnStart: attribute(parseNonNegativeNumber, UNSET, PARENT_MEASURE),
  /** The last column that the item covers. */
  columnEnd: attribute(parseNonNegativeNumber, UNSET, PARENT_MEASURE),
};

/** More than this would only be a mistake, and would take long to pack. */
export const MAX_SPAN = 1000;

const spanOf = (start: number | undefined, end: number | undefined): number =>
  start === undefined || end === undefined ? 1 : Math.min(MAX_SPAN, Math.max(1, Math.trunc(end - start) + 1));

/** The place that an item asks for, with rows as lines. Undefined if it asks for none. */
export function requestOf(item: ArkNode | undefined): CellRequest | undefined {
  const { rowStart, rowEnd, columnStart, columnEnd } = (item?.props ?? {}) as PropsOf<typeof attributes>;
  if (rowStart === undefined && columnStart === undefined) return undefined;
  return {
    line: rowStart,
    lane: columnStart,
    lines: spanOf(rowStart, rowEnd),
    lanes: spanOf(columnStart, columnEnd),
  };
}

export interface GridItemAttribute extends ComponentMethods<typeof attributes, GridItemAttribute> {}
export interface FlowItemAttribute extends CommonMethod<FlowItemAttribute> {}

/** An item of a Grid. With no size of its own, it fills its cell. */
export const GridItem = defineComponent<(child?: Children) => GridItemAttribute>({
  name: 'GridItem',
  selectedBy: 'selected',
  attributes,
  children: true,
});

/** An item of a WaterFlow. */
export const FlowItem = defineComponent<(child?: Children) => FlowItemAttribute>({
  name: 'FlowItem',
  node: DeferredItemNode,
  children: true,
});
