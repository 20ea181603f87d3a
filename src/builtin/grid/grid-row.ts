import { innerConstraint } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, hug, impose, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { crossOffset, placeInFlow, type Flow } from '../../layout/flow.ts';
import { measureLinear, placeLinear } from '../../layout/linear.ts';
import { attribute, event, MEASURE, PARENT_MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { inEffect, sinceApi } from '../../node/initial.ts';
import type { NodeType } from '../../node/node-type.ts';
import { ArkNode } from '../../node/node.ts';
import { bind } from '../../state/binding.ts';
import type { Owner } from '../../state/owner.ts';
import { BreakpointsReference, FlexAlign, GridRowDirection, ItemAlign } from '../../values/enums/layout.ts';
import { target, windowWidth } from '../../values/environment.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { parseNonNegativeNumber } from '../../values/parse.ts';
import {
  converted,
  either,
  enumOf,
  fields,
  fromFields,
  like,
  listOf,
  orElse,
  type Parser,
} from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';

const NAMES = ['xs', 'sm', 'md', 'lg', 'xl', 'xxl'] as const;

export type ByBreakpoint<T> = T | { [Name in (typeof NAMES)[number]]?: T };

/** Takes one value, or one for each breakpoint. One that is left out takes the next smaller one's. */
/* @__NO_SIDE_EFFECTS__ */
function perBreakpoint<In>(
  one: Parser<In | undefined, number | undefined>,
): Parser<ByBreakpoint<In> | undefined, (number | undefined)[]> {
  const each = fields({ xs: one, sm: one, md: one, lg: one, xl: one, xxl: one });
  return like([one, each], (input) => {
    const given = each(input as never);
    let inherited: number | undefined;
    return NAMES.map((name) => (given ? (inherited = given[name] ?? inherited) : one(input as In)));
  });
}

const parseCounts = perBreakpoint<number>(converted(parseNonNegativeNumber, Math.trunc));
const gaps = perBreakpoint<Length>(parseNonNegativeVp);

const parseGutter = either(
  converted(fields({ x: gaps, y: gaps }), ({ x, y }) => [x, y]),
  (both: Length | undefined) => [gaps(both), gaps(both)],
);

const EDGES = ['320vp', '600vp', '840vp'];

const parseBreakpoints = fromFields(
  {
    value: orElse(listOf(parseNonNegativeVp), EDGES),
    reference: orElse(enumOf(BreakpointsReference), BreakpointsReference.WindowSize),
  },
  ({ value, reference }) => ({
    edges: value.flatMap((edge) => edge ?? []).slice(0, NAMES.length - 1),
    own: reference === BreakpointsReference.ComponentSize,
  }),
);

const USUAL_COLUMNS = sinceApi<ByBreakpoint<number>>(20, { xs: 2, sm: 4, md: 8, lg: 12 }, 12);

const rowOptions = {
  /** The number of columns, for all breakpoints or for each. */
  columns: attribute(parseCounts, USUAL_COLUMNS, MEASURE),
  /** The gaps between columns, `x`, and between rows, `y`. */
  gutter: attribute(parseGutter, 0, MEASURE),
  /** The widths at which xs becomes sm, and so on, and whether the window's width or its own counts. */
  breakpoints: attribute(
    parseBreakpoints,
    { value: EDGES, reference: BreakpointsReference.WindowSize },
    MEASURE,
  ),
  /** RowReverse fills each row from its end. */
  direction: storedAs('rowDirection', attribute(enumOf(GridRowDirection), GridRowDirection.Row, MEASURE)),
};

const rowAttributes = {
  /** Where the children sit in a row that is higher than they are. */
  alignItems: attribute(enumOf(ItemAlign), ItemAlign.Start, MEASURE),
  /** The breakpoint was first found, or changed. */
  onBreakpointChange: event<(breakpoint: string) => void>(),
};

const colOptions = {
  /** The columns that it covers. At 0 it is not shown. */
  span: attribute(parseCounts, 1, PARENT_MEASURE),
  /** The empty columns before it. */
  offset: storedAs('gridColOffset', attribute(parseCounts, 0, PARENT_MEASURE)),
  /** Lower numbers come first. */
  order: attribute(parseCounts, 0, PARENT_MEASURE),
};

const colAttributes = {
  span: colOptions.span,
  order: colOptions.order,
  /** The empty columns before it. */
  gridColOffset: attribute(parseCounts, 0, PARENT_MEASURE),
};

type RowProps = PropsOf<typeof rowOptions & typeof rowAttributes>;

interface Line {
  readonly cells: { readonly box: Box; readonly x: number }[];
  y: number;
  height: number;
}

export class GridRowNode extends ArkNode<RowProps> implements LayoutAlgorithm {
  private lines: Line[] = [];
  /** The index of the breakpoint that it was last laid out for. */
  breakpoint = 0;
  private reported: number | undefined;

  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner);
    bind(
      this,
      'the window',
      () => windowWidth.value,
      () => this.box.invalidate(),
    );
  }

  get columns(): number {
    const { columns } = this.props;
    // Since API 20 a breakpoint with nothing smaller to inherit from takes the next larger one's.
    const given = columns?.[this.breakpoint] || (target.api < 20 ? undefined : columns?.find(Boolean));
    return given || (parseCounts(USUAL_COLUMNS())[this.breakpoint] as number);
  }

  private alignmentOf(child: Box): ItemAlign {
    return child.props.alignSelf || this.props.alignItems || ItemAlign.Start;
  }

  measure(box: Box, own: Constraint): void {
    const { breakpoints, gutter } = inEffect(this);
    const width = fill(own[X], own[X].percentRef);
    const room = Math.max(0, width - insetSum(box.frame, X));
    const at = (this.breakpoint = breakpoints.edges.filter(
      (edge) => edge <= (breakpoints.own ? room : windowWidth.peek()),
    ).length);
    const [gapX, gapY] = [gutter[X][at] ?? 0, gutter[Y][at] ?? 0];
    const { columns } = this;
    const pitch = (room + gapX) / columns;
    const inner = innerConstraint(impose(own, X, width), box.frame);
    const countOf = (child: Box, name: keyof typeof colAttributes): number | undefined =>
      (child.props as PropsOf<typeof colAttributes>)[name]?.[at];
    const spanOf = (child: Box): number => Math.min(columns, countOf(child, 'span') ?? 1);
    box.shown = box
      .visibleChildren()
      .filter(spanOf)
      .sort((a, b) => (countOf(a, 'order') ?? 0) - (countOf(b, 'order') ?? 0));

    let line: Line = { cells: [], y: 0, height: 0 };
    let column = 0;
    this.lines = [line];
    for (const child of box.shown) {
      const span = spanOf(child);
      column += countOf(child, 'gridColOffset') ?? 0;
      if (column + span > columns) {
        const overshoot = column > columns ? column % columns : 0;
        column = overshoot + span > columns ? 0 : overshoot;
        this.lines.push((line = { cells: [], y: line.y + line.height + gapY, height: 0 }));
      }
      child.measure(impose(inner, X, Math.max(0, span * pitch - gapX)), box);
      line.cells.push({ box: child, x: column * pitch });
      line.height = Math.max(line.height, child.outer(Y));
      column += span;
    }
    for (const { cells, height } of this.lines) {
      for (const { box: child } of cells) {
        if (this.alignmentOf(child) === ItemAlign.Stretch)
          child.measure(impose(child.constraint, Y, height), box);
      }
    }
    box.setSize(width, hug(own[Y], line.y + line.height + insetSum(box.frame, Y)));
  }

  place(box: Box): void {
    const reverse = this.props.rowDirection === GridRowDirection.RowReverse;
    for (const { cells, y, height } of this.lines) {
      for (const { box: child, x } of cells) {
        placeInFlow(
          box,
          child,
          X,
          reverse,
          x,
          y + crossOffset(this.alignmentOf(child), height - child.outer(Y)),
        );
      }
    }
    const { breakpoint } = this;
    if (breakpoint !== this.reported)
      afterPaint(() => this.disposed || this.emit('onBreakpointChange', NAMES[breakpoint]));
    this.reported = breakpoint;
  }
}

const COLUMN: Flow = {
  main: Y,
  reverse: false,
  justify: FlexAlign.Start,
  alignItems: ItemAlign.Center,
  space: 0,
  elastic: false,
};

const gridColLayout: LayoutAlgorithm = {
  measure: (box, own) => measureLinear(box, own, COLUMN),
  place: (box) => placeLinear(box, COLUMN),
};

export interface GridRowAttribute extends ComponentMethods<typeof rowAttributes, GridRowAttribute> {}
export interface GridColAttribute extends ComponentMethods<typeof colAttributes, GridColAttribute> {}

/** A responsive grid, whose columns and gaps may differ by breakpoint. */
export const GridRow = defineComponent<Container<OptionsOf<typeof rowOptions>, GridRowAttribute>>({
  name: 'GridRow',
  options: rowOptions,
  attributes: rowAttributes,
  node: GridRowNode,
  children: true,
});

/** A child of a GridRow. */
export const GridCol = defineComponent<Container<OptionsOf<typeof colOptions>, GridColAttribute>>({
  name: 'GridCol',
  options: colOptions,
  attributes: colAttributes,
  // Its span gives its width.
  ignores: (attribute) => attribute === 'width',
  layout: gridColLayout,
  children: true,
});
