import { ChainStyle } from '../values/enums/layout.ts';
import { toVp, type Extent } from '../values/length.ts';
import { innerConstraint, sizeRule } from './box-model.ts';
import type { Box } from './box.ts';
import { hug, impose, insetSum, X, Y, type Constraint, type Dim } from './constraint.ts';
import { splitByWeight } from './distribute.ts';

/** A line of another box: `at` is 0 for its start, 1 for its middle and 2 for its end. */
export interface Anchor {
  readonly anchor: string;
  readonly at: number;
}

/** What a child's start, middle and end are tied to on one axis. */
export interface AxisRules {
  readonly start?: Anchor;
  readonly middle?: Anchor;
  readonly end?: Anchor;
  /** Where it sits between `start` and `end`, from 0 to 1. */
  readonly bias?: number;
}

export interface RelativeProps {
  id?: string;
  alignRules?: readonly [AxisRules, AxisRules];
  chainMode?: { readonly dim: Dim; readonly style: ChainStyle };
  chainWeight?: readonly [number, number];
}

export interface GuideLine {
  readonly id: string;
  /** The axis that it gives a position on. */
  readonly dim: Dim;
  readonly start: Extent | undefined;
  readonly end: Extent | undefined;
}

export interface Barrier {
  readonly id: string;
  readonly dim: Dim;
  readonly far: boolean;
  readonly ids: readonly string[];
}

export const CONTAINER = '__container__';

const propsOf = (child: Box): RelativeProps => child.props as RelativeProps;
const rulesOf = (child: Box, dim: Dim): AxisRules => propsOf(child).alignRules?.[dim] ?? {};
const marginStart = (child: Box, dim: Dim): number => (dim === X ? child.margin.left : child.margin.top);

/** One layout of a RelativeContainer. Positions are worked out on demand, so children may be in any order. */
export class RelativeSolver {
  /** Anchors that depend on one another. ArkUI then shows no child. */
  cycle: string | undefined;
  private readonly byId = new Map<string, Box>();
  /** The start of each child's margin box. NaN while it is being worked out. */
  private readonly starts = [new Map<Box, number>(), new Map<Box, number>()];
  private readonly inner: Constraint;
  private readonly room: number[];

  constructor(
    private readonly box: Box,
    private readonly own: Constraint,
    private readonly guides: readonly GuideLine[],
    private readonly barriers: readonly Barrier[],
  ) {
    const children = box.host.layoutChildren();
    for (const child of children) this.byId.set(propsOf(child).id ?? '', child);
    this.byId.delete('');
    const sizes = ([X, Y] as const).map((dim) => hug(own[dim], own[dim].parentIdeal ?? own[dim].percentRef));
    this.room = sizes.map((size, dim) => Math.max(0, size - insetSum(box.frame, dim as Dim)));
    this.inner = innerConstraint(impose(impose(own, X, sizes[X]), Y, sizes[Y]), box.frame);
  }

  /** The container's length on one axis. `'auto'` hugs, unless a child is tied to the container there. */
  length(dim: Dim): number {
    const { box } = this;
    const tied = (child: Box): boolean =>
      Object.values(rulesOf(child, dim)).some((rule) => rule?.anchor === CONTAINER);
    const rule = sizeRule(box.props, dim);
    const hugs = typeof rule === 'string' && rule !== 'matchParent' && !box.shown.some(tied);
    const content = box.shown.reduce(
      (end, child) => Math.max(end, this.startOf(child, dim) + child.outer(dim)),
      0,
    );
    return hug(this.own[dim], (hugs ? content : this.room[dim]) + insetSum(box.frame, dim));
  }

  startOf(child: Box, dim: Dim): number {
    const known = this.starts[dim].get(child);
    if (Number.isNaN(known)) this.cycle ??= propsOf(child).id;
    if (known !== undefined) return known || 0;
    // A height may depend on the width, as a Text's does.
    if (dim === Y) this.startOf(child, X);
    const chain = this.chainOf(child, dim);
    for (const member of chain) this.starts[dim].set(member, NaN);
    if (chain.length > 1) this.solveChain(chain, dim);
    else this.starts[dim].set(child, this.solve(child, dim));
    return this.starts[dim].get(child) as number;
  }

  private lineOf(rule: Anchor | undefined, dim: Dim): number | undefined {
    if (!rule) return undefined;
    if (rule.anchor === CONTAINER) return (this.room[dim] * rule.at) / 2;
    const guide = this.guides.find(({ id }) => id === rule.anchor);
    if (guide) {
      const room = this.room[dim];
      return guide.dim !== dim
        ? 0
        : guide.start === undefined
          ? room - toVp(guide.end ?? room, room)
          : toVp(guide.start, room);
    }
    const barrier = this.barriers.find(({ id }) => id === rule.anchor);
    if (barrier) {
      const ids = barrier.dim === dim ? barrier.ids.filter((id) => this.byId.has(id)) : [];
      const lines = ids.map((anchor) => this.lineOf({ anchor, at: barrier.far ? 2 : 0 }, dim) as number);
      return lines.length === 0 ? 0 : barrier.far ? Math.max(...lines) : Math.min(...lines);
    }
    const other = this.byId.get(rule.anchor);
    if (!other) return undefined;
    const start = this.startOf(other, dim);
    return this.box.shown.includes(other)
      ? start + marginStart(other, dim) + (other.size(dim) * rule.at) / 2
      : start;
  }

  /** Measures the child, at `length` if that is given, and returns the length of its margin box. */
  private measure(child: Box, dim: Dim, length?: number): number {
    if (!this.box.shown.includes(child)) return 0;
    const base = dim === X ? this.inner : child.constraint;
    if (dim === X || length !== undefined)
      child.measure(length === undefined ? base : impose(base, dim, Math.max(0, length)), this.box);
    return child.outer(dim);
  }

  private solve(child: Box, dim: Dim): number {
    const rules = rulesOf(child, dim);
    const [start, middle, end] = [rules.start, rules.middle, rules.end].map((rule) => this.lineOf(rule, dim));
    let span: number | undefined;
    if (start !== undefined && middle !== undefined) span = 2 * (middle - start);
    else if (start !== undefined && end !== undefined) span = end - start;
    else if (middle !== undefined && end !== undefined) span = 2 * (end - middle);
    const length = this.measure(child, dim, sizeRule(child.props, dim) === undefined ? span : undefined);
    if (start !== undefined && end !== undefined && middle === undefined)
      return start + (end - start - length) * (rules.bias ?? 0.5);
    return start ?? (middle === undefined ? (end ?? length) - length : middle - length / 2);
  }

  /** The children that are tied to each other both ways from a head with `chainMode`, or just `child`. */
  private chainOf(child: Box, dim: Dim): Box[] {
    const neighbour = (from: Box, side: 'start' | 'end'): Box | undefined => {
      const other = this.byId.get(rulesOf(from, dim)[side]?.anchor ?? '');
      const back = other && rulesOf(other, dim)[side === 'start' ? 'end' : 'start'];
      return back?.anchor === propsOf(from).id ? other : undefined;
    };
    const chain = [child];
    for (let next = neighbour(child, 'start'); next && !chain.includes(next); next = neighbour(next, 'start'))
      chain.unshift(next);
    for (let next = neighbour(child, 'end'); next && !chain.includes(next); next = neighbour(next, 'end'))
      chain.push(next);
    return propsOf(chain[0]).chainMode?.dim === dim ? chain : [child];
  }

  private solveChain(chain: readonly Box[], dim: Dim): void {
    const head = rulesOf(chain[0], dim);
    const start = this.lineOf(head.start, dim) ?? 0;
    const end = this.lineOf(rulesOf(chain[chain.length - 1], dim).end, dim) ?? this.room[dim];
    if (dim === Y) for (const member of chain) this.startOf(member, X);
    const weights = chain.map((member) => propsOf(member).chainWeight?.[dim] ?? 0);
    const lengths = chain.map((member, at) => (weights[at] > 0 ? 0 : this.measure(member, dim)));
    const spare = (): number => lengths.reduce((left, length) => left - length, end - start);
    splitByWeight(spare(), weights).forEach(
      (share, at) => (lengths[at] ||= weights[at] > 0 ? this.measure(chain[at], dim, share) : 0),
    );
    const free = spare();
    const style = free < 0 ? ChainStyle.PACKED : propsOf(chain[0]).chainMode?.style;
    const gap =
      style === ChainStyle.PACKED ? 0 : free / (chain.length + (style === ChainStyle.SPREAD ? 1 : -1));
    let position =
      start +
      (style === ChainStyle.PACKED ? free * (head.bias ?? 0.5) : style === ChainStyle.SPREAD ? gap : 0);
    chain.forEach((member, at) => {
      this.starts[dim].set(member, position);
      position += lengths[at] + gap;
    });
  }
}
