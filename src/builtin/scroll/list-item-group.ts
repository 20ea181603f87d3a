import { innerConstraint, sizeRule } from '../../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import {
  across,
  hug,
  insetStart,
  insetSum,
  unbounded,
  X,
  Y,
  type Constraint,
  type Dim,
} from '../../layout/constraint.ts';
import { largestChild } from '../../layout/stack.ts';
import { attribute, MEASURE, MEASURE_ANIMATED, shorthand, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import { setAttribute } from '../../node/input/semantics.ts';
import { Items } from '../../node/items.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import { builderAttribute, SlotNode } from '../../node/slot.ts';
import { theme } from '../../node/stylesheet.ts';
import { Color } from '../../values/color.ts';
import { ListItemGroupArea, ListItemGroupStyle, StickyStyle } from '../../values/enums/scroll.ts';
import { parseNonNegative, toVp } from '../../values/length.ts';
import { warnUnsupported } from '../../values/report.ts';
import { enumOf, like, only } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type Container, type OptionsOf } from '../define.ts';
import { LaneLayout, type Lanes } from './lanes.ts';
import { paintDividers, parseDivider } from './list-divider.ts';
import type { MeasuredRow } from './rows-node.ts';

const options = {
  /** Builds what comes before the items. */
  header: builderAttribute,
  /** Builds what comes after the items. */
  footer: builderAttribute,
  /** The gap between items. */
  space: attribute(parseNonNegative, 0, MEASURE_ANIMATED),
  /** CARD gives the group a margin, rounded corners and a background. */
  style: attribute(enumOf(ListItemGroupStyle), ListItemGroupStyle.NONE, MEASURE),
};

const attributes = {
  /** A line between items. */
  divider: attribute(parseDivider, UNSET, MEASURE),
  /** It has no effect on a group, as on a device. */
  aspectRatio: shorthand(like([only<number>()], (_ratio: number | undefined) => ({}))),
};

/** What a group takes from its List. */
export interface GroupSetting {
  readonly axis: Dim;
  readonly lanes: Lanes | undefined;
  readonly share: number;
  readonly sticky: StickyStyle;
  /** The stretch of the group that is near the viewport. */
  readonly from: number;
  readonly to: number;
}

const ALONE: GroupSetting = {
  axis: Y,
  lanes: undefined,
  share: 0,
  sticky: StickyStyle.None,
  from: 0,
  to: Infinity,
};

const isCard = ({ props }: GroupNode): boolean => props.style === ListItemGroupStyle.CARD;

const initials = {
  margin: (node: GroupNode) => (isCard(node) ? { top: 0, right: 12, bottom: 0, left: 12 } : 0),
  padding: (node: GroupNode) => (isCard(node) ? 4 : 0),
  borderRadius: (node: GroupNode) => (isCard(node) ? 20 : 0),
  backgroundColor: (node: GroupNode) => (isCard(node) ? theme.surface : Color.Transparent),
};

export class GroupNode
  extends ArkNode<PropsOf<typeof options & typeof attributes>>
  implements LayoutAlgorithm
{
  private setting = ALONE;
  private items: Items | undefined;
  private readonly header = new SlotNode(this);
  private readonly footer = new SlotNode(this);
  /** Each row's length with its gap, where it has been measured. The others count as average. */
  private pitches: number[] = [];
  private rows: (MeasuredRow & { index: number; start: number })[] = [];
  private laneCount = 1;
  /** The length that a `space` in percent is of. */
  private reference = 0;
  private footerStart = 0;

  private get gap(): number {
    return Math.max(toVp(this.props.space ?? 0, this.reference), this.props.divider?.strokeWidth ?? 0);
  }

  get itemCount(): number {
    return (this.items ??= new Items(this)).count;
  }

  /** How much of the viewport's start and end the header and the footer cover. */
  get pinned(): [number, number] {
    const { axis, sticky } = this.setting;
    const covered = (slot: SlotNode, style: StickyStyle): number =>
      !slot.isEmpty && sticky & style ? slot.box.outer(axis) : 0;
    return [covered(this.header, StickyStyle.Header), covered(this.footer, StickyStyle.Footer)];
  }

  /** The item, if it is laid out. */
  shownItem(index: number): ArkNode | undefined {
    const item = index >= 0 && index < this.itemCount ? this.items?.built(index) : undefined;
    return item && this.box.shown.includes(item.box) ? item : undefined;
  }

  /** Where an item's row starts and ends, from the group's margin. Rows that were never measured count as average. */
  extentOf(index: number): [start: number, end: number] {
    const { box, pitches, header } = this;
    const { axis } = this.setting;
    const known = pitches.filter((pitch) => pitch !== undefined);
    const average = known.reduce((sum, pitch) => sum + pitch, 0) / (known.length || 1);
    const row = Math.floor(index / this.laneCount);
    const measured = this.rows.find((each) => each.index === row);
    let start = measured?.start ?? (header.isEmpty ? 0 : header.box.outer(axis));
    if (!measured) for (let before = 0; before < row; before++) start += pitches[before] ?? average;
    start += insetStart(box.margin, axis) + insetStart(box.frame, axis);
    return [start, start + (pitches[row] ?? average) - this.gap];
  }

  /** What lies at a distance from the group's margin. Of a row with lanes, `side` 1 takes the first item and -1 the last. */
  contentAt(distance: number, side: number): { itemGroupArea: ListItemGroupArea; itemIndexInGroup?: number } {
    const { box, header, footer, rows, laneCount } = this;
    const { axis } = this.setting;
    const at = distance - insetStart(box.margin, axis) - insetStart(box.frame, axis);
    if (at < 0 || at > box.inner(axis)) return { itemGroupArea: ListItemGroupArea.NONE };
    if (!header.isEmpty && at < header.box.outer(axis))
      return { itemGroupArea: ListItemGroupArea.IN_HEADER_AREA };
    if (!footer.isEmpty && at >= this.footerStart) return { itemGroupArea: ListItemGroupArea.IN_FOOTER_AREA };
    const row = rows.find(({ start, length }) => at < start + length + this.gap);
    if (!row) return { itemGroupArea: ListItemGroupArea.NONE };
    const itemIndexInGroup = Math.min(
      this.itemCount - 1,
      row.index * laneCount + (side > 0 ? 0 : laneCount - 1),
    );
    return { itemGroupArea: ListItemGroupArea.IN_LIST_ITEM_AREA, itemIndexInGroup };
  }

  /** Lays out again if the List has changed, or has scrolled past the rows that are ready. */
  follow(setting: GroupSetting): void {
    const { axis, lanes, share, sticky, from, to } = this.setting;
    const same =
      axis === setting.axis &&
      lanes === setting.lanes &&
      share === setting.share &&
      sticky === setting.sticky;
    const clip = (position: number): number =>
      Math.max(0, Math.min(position, this.box.size(axis) || Infinity));
    const moved = Math.abs(clip(from) - clip(setting.from)) + Math.abs(clip(to) - clip(setting.to));
    if (same && moved < (setting.to - setting.from) / 8) return;
    if (same && from === setting.from && to === setting.to) return;
    this.setting = setting;
    this.box.invalidate();
  }

  protected override propChanged(name: string): void {
    if (name === 'header' || name === 'footer') this[name].show(this.props[name]);
    if (name !== 'style' || !isCard(this)) return;
    if (!this.props.margin) this.setConstant('margin', inEffect(this).margin);
    if (!this.props.padding) this.setConstant('padding', inEffect(this).padding);
  }

  override childrenChanged(): void {
    this.items = undefined;
    super.childrenChanged();
  }

  measure(box: Box, own: Constraint): void {
    const { axis, lanes, share, from, to } = this.setting;
    const cross = across(axis);
    // As on a device, its items alone give its length.
    if (sizeRule(this.props, axis) !== undefined)
      warnUnsupported(`ListItemGroup.${axis === X ? 'width' : 'height'}`, this.path);
    const items = (this.items ??= new Items(this));
    const inner = innerConstraint(own, box.frame);
    this.reference = inner[axis].percentRef;
    const { gap } = this;
    const layout = new LaneLayout(lanes, axis, inner, inner[cross].max, share);
    const [header, footer] = [this.header, this.footer].map((slot) => (slot.isEmpty ? [] : [slot.box]));
    for (const edge of [...header, ...footer]) edge.measure(unbounded(inner, axis), box);

    if (layout.count !== this.laneCount) this.pitches = [];
    this.laneCount = layout.count;
    this.pitches.length = Math.ceil(items.count / layout.count);
    this.rows = [];
    const first = largestChild(header, axis);
    let start = first;
    let [known, knownLength] = [0, 0];
    for (let index = 0; index < this.pitches.length; index++) {
      const guess = this.pitches[index] ?? (known > 0 ? knownLength / known : undefined);
      if (guess === undefined || (start + guess >= from && start <= to)) {
        const row = layout.measureRow(box, items, index);
        this.pitches[index] = row.length + gap;
        this.rows.push({ ...row, index, start });
      }
      if (this.pitches[index] !== undefined)
        [known, knownLength] = [known + 1, knownLength + this.pitches[index]];
      start += this.pitches[index] ?? guess;
    }
    this.footerStart = start > first ? start - gap : start;

    box.shown = [...header, ...this.rows.flatMap((row) => row.items.map((item) => item.box)), ...footer];
    const breadth = inner[cross].max < Infinity ? inner[cross].max : largestChild(box.shown, cross);
    const along = this.footerStart + largestChild(footer, axis) + insetSum(box.frame, axis);
    const aside = hug(own[cross], breadth + insetSum(box.frame, cross));
    box.setSize(axis === X ? along : aside, axis === X ? aside : along);
  }

  place(box: Box): void {
    const { axis } = this.setting;
    const cross = across(axis);
    const put = (child: Box, along: number, aside: number): void => {
      const [x, y] = axis === X ? [along, aside] : [aside, along];
      child.moveTo(box.frame.left + (box.rtl ? box.inner(X) - x - child.outer(X) : x), box.frame.top + y);
    };
    put(this.header.box, 0, 0);
    put(this.footer.box, this.footerStart, 0);
    for (const { items, start } of this.rows) {
      for (const { box: item, lane, share } of items) {
        put(
          item,
          start,
          (lane?.start ?? 0) + ((lane?.length ?? box.inner(cross)) - item.outer(cross)) * share,
        );
      }
    }
    // The first row is measured for the estimate wherever the viewport is, so it does not mark the range.
    const near = this.rows.filter(({ start, length }) => start + length + this.gap >= this.setting.from);
    const firstKept = this.rows.length > near.length ? 0 : (near[0]?.index ?? 0);
    this.items?.retain(firstKept * this.laneCount, ((this.rows.at(-1)?.index ?? -1) + 1) * this.laneCount);
  }

  /** The browser's own sticky positioning keeps up with a scroll that script would lag behind. */
  private paintSticky(slot: SlotNode, side: string, wanted: StickyStyle): void {
    if (slot.isEmpty) return;
    setAttribute(
      slot.ensurePainting().element,
      'data-sticky',
      this.setting.sticky & wanted ? side : undefined,
    );
  }

  override paintContent(element: HTMLElement): void {
    const { axis } = this.setting;
    const { box, gap } = this;
    element.style.padding = cssInsets(box.padding);
    element.style.flexDirection = axis === X ? 'row' : 'column';
    element.toggleAttribute('data-card', isCard(this));
    this.paintSticky(this.header, axis === X ? 'left' : 'top', StickyStyle.Header);
    this.paintSticky(this.footer, axis === X ? 'right' : 'bottom', StickyStyle.Footer);
    const between = this.rows.filter(({ index, items }) => index > 0 && items.length > 0);
    const centres = between.map(({ start }) => insetStart(box.padding, axis) + start - gap / 2);
    paintDividers(element, this.props.divider, centres, axis, box.rtl);
  }
}

const CSS = `
.ark-list-item-group{display:flex;align-items:start}
.ark-list-item-group[data-card]{border-radius:20px;background-color:${theme.surface}}
.ark-list-item-group::before{content:"";flex:1;order:1}
.ark-slot[data-sticky]{position:sticky;flex:none;z-index:1;inset:auto!important}
.ark-slot:is([data-sticky=bottom],[data-sticky=right]){order:2}
${['top', 'bottom', 'left', 'right'].map((side) => `.ark-slot.ark[data-sticky=${side}][data-sticky]{${side}:0!important}`).join('')}`;

export interface ListItemGroupAttribute extends ComponentMethods<typeof attributes, ListItemGroupAttribute> {}

/** A section of a List, with a header and a footer that the List's `sticky` can pin. */
export const ListItemGroup = defineComponent<Container<OptionsOf<typeof options>, ListItemGroupAttribute>>({
  name: 'ListItemGroup',
  options,
  attributes,
  initials,
  node: GroupNode,
  children: true,
  css: CSS,
});
