import { ItemAlign } from '../values/enums/layout.ts';
import { innerConstraint, ownMinimum, sizeRule } from './box-model.ts';
import type { Box } from './box.ts';
import { across, fill, hug, impose, insetSum, limits, withLimits, X, Y } from './constraint.ts';
import type { Constraint, Dim } from './constraint.ts';
import { justify, lowestAdmitted, shrinkToFit, splitByWeight, spreads } from './distribute.ts';
import { crossOffset, inFlow, placeInFlow, totalLength, type Flow } from './flow.ts';
import { EPSILON } from './pixels.ts';
import { largestChild, matchesParent, stretchMatchingChildren } from './stack.ts';

/** One measuring of a single-line container. */
interface Line {
  readonly box: Box;
  readonly flow: Flow;
  readonly inner: Constraint;
}

const weightOf = (child: Box): number => child.props.layoutWeight ?? 0;
const priorityOf = (child: Box): number => Math.trunc(child.props.displayPriority ?? 1);

/** A Blank gives way on an axis unless it has a size there. */
function isBlankOn(child: Box, dim: Dim): boolean {
  return child.props.blankMin !== undefined && sizeRule(child.props, dim) === undefined;
}

function alignmentOf(child: Box, flow: Flow): ItemAlign {
  return child.props.alignSelf || (isBlankOn(child, across(flow.main)) ? ItemAlign.Stretch : flow.alignItems);
}

function measureNatural({ box, flow: { main }, inner }: Line, child: Box): void {
  const { blankMin } = child.props;
  if (!blankMin) return child.measure(inner, box);
  const { max, percentRef, parentIdeal } = inner[main];
  child.measure(withLimits(inner, main, limits(blankMin, max, percentRef, undefined, parentIdeal)), box);
}

function measureAt({ box, flow, inner }: Line, child: Box, length: number): void {
  child.measure(impose(inner, flow.main, length), box);
}

function admit({ flow }: Line, children: readonly Box[], room: number): readonly Box[] {
  const ranked = children.map((child) => ({
    priority: priorityOf(child),
    length: weightOf(child) > 0 ? 0 : child.outer(flow.main),
  }));
  const lowest = lowestAdmitted(room, flow.space, ranked);
  return children.filter((child) => priorityOf(child) >= lowest);
}

function shareByWeight(line: Line, all: readonly Box[], room: number): readonly Box[] {
  const { main, space } = line.flow;
  for (const child of all) if (weightOf(child) === 0) measureNatural(line, child);
  const ranks = all.some((child) => priorityOf(child) !== priorityOf(all[0]));
  const children = ranks ? admit(line, all, room) : all;
  let free = room - space * (children.length - 1);
  for (const child of children) if (weightOf(child) === 0) free -= child.outer(main);
  splitByWeight(free, children.map(weightOf)).forEach((share, index) => {
    if (weightOf(children[index]) > 0) measureAt(line, children[index], share);
  });
  return children;
}

function grow(line: Line, children: readonly Box[], free: number): void {
  const { main } = line.flow;
  const factorOf = (child: Box): number => child.props.flexGrow ?? (isBlankOn(child, main) ? 1 : 0);
  if (!children.some(factorOf)) return;
  splitByWeight(free, children.map(factorOf)).forEach((share, index) => {
    if (share > 0) measureAt(line, children[index], children[index].outer(main) + share);
  });
}

function shrink(line: Line, children: readonly Box[], deficit: number): readonly Box[] {
  const { main, elastic } = line.flow;
  const factorOf = (child: Box): number => child.props.flexShrink ?? (elastic ? 1 : 0);
  if (!children.some(factorOf)) return children;
  const items = children.map((child) => ({
    length: child.size(main),
    min: Math.max(ownMinimum(child.props, main, line.inner[main].percentRef), child.props.blankMin ?? 0),
    shrink: factorOf(child),
  }));
  const lengths = shrinkToFit(deficit, items);
  return children.filter((child, index) => {
    if (lengths[index] === items[index].length) return true;
    measureAt(line, child, lengths[index] + insetSum(child.margin, main));
    return lengths[index] > 0;
  });
}

/** `room` is undefined when the main size comes from the content, and there is nothing to flex against. */
function flex(line: Line, all: readonly Box[], room: number | undefined): readonly Box[] {
  const { main, space } = line.flow;
  const ranks = room !== undefined && all.some((child) => priorityOf(child) > 1);
  for (const child of all) {
    if (child.props.flexBasis && !ranks) measureAt(line, child, child.props.flexBasis);
    else measureNatural(line, child);
  }
  if (room === undefined) return all;
  const children = ranks ? admit(line, all, room) : all;
  const free = room - totalLength(children, main, space);
  if (free > EPSILON) grow(line, children, free);
  return free < -EPSILON && !ranks ? shrink(line, children, -free) : children;
}

/** The room above and below the common baseline. A top margin moves its child off that line. */
function baselineExtent(children: readonly Box[], flow: Flow): [above: number, below: number] {
  let above = 0;
  let below = 0;
  for (const child of children) {
    if (flow.main !== X || alignmentOf(child, flow) !== ItemAlign.Baseline) continue;
    above = Math.max(above, child.baseline);
    below = Math.max(below, child.outer(Y) - child.baseline);
  }
  return [above, below];
}

/** Row, Column and a Flex that does not wrap. */
export function measureLinear(box: Box, own: Constraint, flow: Flow): void {
  const { main } = flow;
  const cross = across(main);
  const visible = box.visibleChildren();
  const fills = flow.elastic && typeof sizeRule(box.props, main) !== 'string' && own[main].max < Infinity;
  let length = fills ? fill(own[main], 0) : own[main].selfIdeal;
  const setSize = (along: number, aside: number): void =>
    main === X ? box.setSize(along, aside) : box.setSize(aside, along);

  box.shown = visible;
  // ArkUI leaves the padding out of an empty container's size.
  if (visible.length === 0) return setSize(length ?? own[main].min, hug(own[cross], 0));

  const line: Line = { box, flow, inner: innerConstraint(own, box.frame) };
  const frame = insetSum(box.frame, main);
  const flowing = visible.every(inFlow) ? visible : visible.filter(inFlow);
  let children: readonly Box[];
  if (flowing.some(weightOf)) {
    const { min, max, percentRef } = own[main];
    const room = length ?? (min > 0 ? min : max < Infinity ? max : percentRef);
    children = shareByWeight(line, flowing, Math.max(0, room - frame));
  } else {
    const room = length ?? (own[main].min > 0 ? own[main].min : undefined);
    children = flex(line, flowing, room === undefined ? undefined : Math.max(0, room - frame));
  }
  if (children.length < visible.length) {
    const kept = new Set(children);
    box.shown = visible.filter((child) => kept.has(child) || !inFlow(child));
    for (const child of visible) if (!inFlow(child)) child.measure(line.inner, box);
  }

  const [above, below] = baselineExtent(children, flow);
  const breadth = hug(
    own[cross],
    Math.max(largestChild(children, cross), above + below) + insetSum(box.frame, cross),
  );
  for (const child of children) {
    if (alignmentOf(child, flow) !== ItemAlign.Stretch) continue;
    child.measure(impose(child.constraint, cross, Math.max(0, breadth - insetSum(box.frame, cross))), box);
  }
  if (length === undefined) {
    const counted = children.filter((child) => !matchesParent(child, main) || weightOf(child) > 0);
    length = hug(own[main], totalLength(counted, main, flow.space) + frame);
  }
  setSize(length, breadth);
  stretchMatchingChildren(box);
}

export function placeLinear(box: Box, flow: Flow): void {
  const { main } = flow;
  const cross = across(main);
  const children = box.shown.every(inFlow) ? box.shown : box.shown.filter(inFlow);
  const gap = spreads(flow.justify) ? 0 : flow.space;
  const [lead, between] = justify(
    flow.justify,
    box.inner(main) - totalLength(children, main, gap),
    children.length,
  );
  const [above] = baselineExtent(children, flow);
  let along = lead;
  for (const child of children) {
    const align = alignmentOf(child, flow);
    const aside =
      align === ItemAlign.Baseline && main === X
        ? above - child.baseline
        : crossOffset(align, box.inner(cross) - child.outer(cross));
    placeInFlow(box, child, main, flow.reverse, along, aside);
    along += child.outer(main) + gap + between;
  }
}
