import { innerConstraint, marginEdge, resolveInsets } from '../../layout/box-model.ts';
import type { Box } from '../../layout/box.ts';
import {
  across,
  fill,
  impose,
  insetStart,
  insetSum,
  limits,
  unbounded,
  withLimits,
  X,
  Y,
  type Constraint,
  type Dim,
} from '../../layout/constraint.ts';
import type { SizeBounds } from '../../layout/props.ts';
import { equalTracks, type Track } from '../../layout/tracks.ts';
import { attribute, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { parseBounds } from '../../node/attributes/layout.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { builderAttribute, SlotNode } from '../../node/slot.ts';
import { bind } from '../../state/binding.ts';
import type { Disposable } from '../../state/owner.ts';
import { parseSides } from '../../values/edges.ts';
import { FlexDirection } from '../../values/enums/layout.ts';
import { BarState } from '../../values/enums/scroll.ts';
import { parseLength, parseNonNegativeVp, toVp, type Extent, type Length } from '../../values/length.ts';
import { clamp } from '../../values/parse.ts';
import { keep, partOfEnum } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { scrollerOption } from '../scroll/attributes.ts';
import { cellLimits, itemBox, ItemsNode } from '../scroll/items-node.ts';
import { SCROLLABLE_CSS } from '../scroll/scrollable-node.ts';
import { gapAlong, templateAttributes, tracksAlong } from './templates.ts';
import type { SectionOptions, WaterFlowSections } from './water-flow-sections.ts';

const options = {
  ...scrollerOption,
  /** Builds what comes after the items. */
  footer: builderAttribute,
  /** Gives runs of items columns of their own. */
  sections: attribute(keep<WaterFlowSections>, UNSET),
};

const own = {
  /** Column scrolls vertically, and Row horizontally. */
  layoutDirection: attribute(
    partOfEnum('FlexDirection', FlexDirection, { RowReverse: 'Row', ColumnReverse: 'Column' }),
    FlexDirection.Column,
    MEASURE,
  ),
  /** Bounds on the length of every item. */
  itemConstraintSize: attribute(parseBounds, UNSET, MEASURE),
};

const attributes = { ...templateAttributes, ...own };

interface Section {
  readonly end: number;
  readonly lanes: readonly Track[];
  readonly gap: number;
  readonly before: number;
  readonly after: number;
  readonly lengthOf?: (index: number) => number;
}

/** An item's place, and where each lane of its section ends with it. */
interface Placed extends Track {
  readonly lane: Track;
  readonly section: Section;
  readonly ends: readonly number[];
}

/** Each item's place depends on all before it, so they are worked out once, as far as has been scrolled, and kept. */
class WaterFlowNode extends ItemsNode<PropsOf<typeof options & typeof attributes>> {
  private readonly footer = new SlotNode(this);
  private sectionOptions: SectionOptions[] = [];
  private following: Disposable | undefined;
  private sections: Section[] = [];
  private sectionsKey = '';
  private placed: Placed[] = [];
  private longest = 0;
  private near: { index: number; box: Box }[] = [];

  get axis(): Dim {
    return inEffect(this).layoutDirection === FlexDirection.Row ? X : Y;
  }

  protected override propChanged(name: string): void {
    const { footer, sections } = this.props;
    if (name === 'footer') this.footer.show(footer);
    if (name !== 'sections') return;
    if (this.following) this.disown(this.following);
    this.following = bind(
      this,
      'sections',
      () => sections?.values() ?? [],
      (values) => {
        this.sectionOptions = values;
        this.box.invalidate();
      },
    );
  }

  private resolveSections(breadth: number, length: number): Section[] {
    const { box, axis } = this;
    const cross = across(axis);
    const gaps = [
      gapAlong(box, X, axis === X ? length : breadth),
      gapAlong(box, Y, axis === Y ? length : breadth),
    ];
    if (this.sectionOptions.length === 0)
      return [
        { end: Infinity, lanes: tracksAlong(box, cross, breadth), gap: gaps[axis], before: 0, after: 0 },
      ];
    let end = 0;
    return this.sectionOptions.map(
      ({ itemsCount, crossCount = 1, columnsGap, rowsGap, margin, onGetItemMainSizeByIndex }) => {
        const gap = [columnsGap, rowsGap].map((given, dim) => parseNonNegativeVp(given) ?? gaps[dim]);
        const insets = resolveInsets(
          parseSides<Length, Extent>(margin as Length, parseLength),
          breadth,
          box.rtl,
          marginEdge,
        );
        const count = clamp(Math.trunc(crossCount) || 1, 1, 1000);
        const each = Math.max(0, (breadth - insetSum(insets, cross) + gap[cross]) / count - gap[cross]);
        const lanes = equalTracks(count, each, gap[cross]).map(({ start }) => ({
          start: start + insetStart(insets, cross),
          length: each,
        }));
        const before = insetStart(insets, axis);
        return {
          end: (end += itemsCount),
          lanes,
          gap: gap[axis],
          before,
          after: insetSum(insets, axis) - before,
          lengthOf: onGetItemMainSizeByIndex,
        };
      },
    );
  }

  private get endOfPlaced(): number {
    const last = this.placed.at(-1);
    return last ? Math.max(...last.ends) - last.section.gap + last.section.after : 0;
  }

  private measureItem(
    index: number,
    { lane, section }: Pick<Placed, 'lane' | 'section'>,
    inner: Constraint,
  ): Box | undefined {
    const { box, axis } = this;
    const item = itemBox(this.items, index, box);
    if (!item) return undefined;
    const bounds: SizeBounds = this.props.itemConstraintSize ?? {};
    const [min = 0, max = Infinity] =
      axis === X ? [bounds.minWidth, bounds.maxWidth] : [bounds.minHeight, bounds.maxHeight];
    const { percentRef } = inner[axis];
    const along = withLimits(inner, axis, limits(toVp(min, percentRef), toVp(max, percentRef), percentRef));
    const constraint = withLimits(along, across(axis), cellLimits(item, across(axis), lane.length));
    const given = section.lengthOf && this.guard('onGetItemMainSizeByIndex', () => section.lengthOf?.(index));
    item.measure(given === undefined ? constraint : impose(constraint, axis, Math.max(0, given)), box);
    return item;
  }

  /** Puts the next item in the shortest lane. */
  private placeNext(inner: Constraint): void {
    const index = this.placed.length;
    const last = this.placed.at(-1);
    const section = this.sections.find(({ end }) => index < end) ?? this.sections[this.sections.length - 1];
    const ends =
      last?.section === section ? [...last.ends] : section.lanes.map(() => this.endOfPlaced + section.before);
    const start = Math.min(...ends);
    const lane = section.lanes[ends.indexOf(start)];
    const item = this.measureItem(index, { lane, section }, inner);
    const length = item?.outer(this.axis) ?? 0;
    ends[ends.indexOf(start)] += item ? length + section.gap : 0;
    this.longest = Math.max(this.longest, length);
    this.placed.push({ start, length, lane, section, ends });
  }

  private placeUntil(position: number, index: number, inner: Constraint): void {
    const { placed, items } = this;
    while (
      placed.length < items.count &&
      (placed.length <= index || (placed.at(-1)?.start ?? 0) <= position)
    ) {
      this.placeNext(inner);
      // A jump passes many items that nobody will see.
      if (placed.length % 256 === 0 && placed.length < index) items.retain(placed.length, Infinity);
    }
  }

  /** Measures the items near the viewport again. One that has changed moves all after it. */
  private measureNear(inner: Constraint, length: number): void {
    const { placed, axis } = this;
    const spare = length / 2 + inEffect(this).cachedCount * this.longest;
    const [from, to] = [this.offset - spare, this.offset + length + spare];
    this.near = [];
    let index = placed.findLastIndex(({ start }) => start + this.longest < from) + 1;
    for (; index < this.items.count; index++) {
      if (index >= placed.length) this.placeNext(inner);
      if (placed[index].start > to) break;
      const box = this.measureItem(index, placed[index], inner);
      if ((box?.outer(axis) ?? 0) !== placed[index].length) {
        placed.length = index;
        this.placeNext(inner);
      }
      if (box) this.near.push({ index, box });
    }
  }

  measure(box: Box, given: Constraint): void {
    const { axis, items, footer, pendingJump: jump } = this;
    const cross = across(axis);
    const inner = innerConstraint(given, box.frame);
    const length = inner[axis].max;
    const aside = fill(given[cross], given[cross].percentRef);
    const sections = this.resolveSections(aside - insetSum(box.frame, cross), length);
    if (JSON.stringify(sections) !== this.sectionsKey) [this.sections, this.placed] = [sections, []];
    this.sectionsKey = JSON.stringify(sections);
    this.placed.length = Math.min(this.placed.length, items.count);
    if (!footer.isEmpty) footer.box.measure(unbounded(inner, axis), box);

    const toEnd = this.wanted === Infinity;
    this.offset = this.pendingOffset;
    this.placeUntil(this.offset + length, jump?.index ?? -1, inner);
    const target = jump && this.placed[jump.index];
    if (target)
      this.offset = toEnd ? Infinity : target.start - (length - target.length) * jump.share + jump.extra;
    const total = (): number =>
      (this.endOfPlaced * items.count) / (this.placed.length || 1) +
      (footer.isEmpty ? 0 : footer.box.outer(axis));
    this.placeUntil(this.offset + length, -1, inner);
    this.offset = clamp(this.offset, 0, total() - length);
    this.measureNear(inner, length);
    this.contentLength = total();

    const showsFooter = !footer.isEmpty && this.placed.length === items.count;
    box.shown = [...this.near.map((item) => item.box), ...(showsFooter ? [footer.box] : [])];
    const along = fill(given[axis], this.contentLength + insetSum(box.frame, axis));
    box.setSize(axis === X ? along : aside, axis === X ? aside : along);
  }

  place(box: Box): void {
    for (const { index, box: item } of this.near)
      this.placeItem(item, this.placed[index].start, this.placed[index].lane.start);
    const cross = across(this.axis);
    this.placeItem(this.footer.box, this.endOfPlaced, (box.inner(cross) - this.footer.box.outer(cross)) / 2);
    this.finishLayout(this.near[0]?.index ?? 0, (this.near.at(-1)?.index ?? 0) + 2);
  }

  protected extentOf(index: number): [number, number] {
    const { start, length } = this.placed[index] ?? {
      start: (this.contentLength * index) / this.items.count,
      length: 0,
    };
    return [start, start + length];
  }

  protected visibleRange(): number[] {
    const { offset, viewportLength, placed } = this;
    const seen = this.near.filter(
      ({ index }) =>
        placed[index].start + placed[index].length > offset && placed[index].start < offset + viewportLength,
    );
    return [seen[0]?.index ?? -1, seen.at(-1)?.index ?? -1];
  }
}

export interface WaterFlowAttribute extends ComponentMethods<typeof attributes, WaterFlowAttribute> {}

/** A scrolling masonry layout: each item goes in the shortest column. */
export const WaterFlow = defineComponent<Container<OptionsOf<typeof options>, WaterFlowAttribute>>({
  name: 'WaterFlow',
  options,
  attributes,
  initials: { clip: true, scrollBar: BarState.Off, cachedCount: 0 },
  node: WaterFlowNode,
  children: true,
  css: SCROLLABLE_CSS,
});
