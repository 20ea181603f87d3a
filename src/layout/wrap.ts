import { ItemAlign, type FlexAlign } from '../values/enums/layout.ts';
import { innerConstraint, sizeRule } from './box-model.ts';
import type { Box } from './box.ts';
import { across, hug, impose, insetSum, X, type Constraint } from './constraint.ts';
import { justify, splitByWeight } from './distribute.ts';
import { crossOffset, inFlow, placeInFlow, totalLength, type Flow } from './flow.ts';
import { EPSILON } from './pixels.ts';
import { largestChild } from './stack.ts';

export interface WrapFlow extends Flow {
  readonly lineSpace: number;
  readonly alignContent: FlexAlign;
}

export interface WrappedLine {
  readonly children: readonly Box[];
  readonly breadth: number;
}

function breakLines(children: readonly Box[], { main, space }: Flow, room: number): Box[][] {
  const lines: Box[][] = [];
  let used = 0;
  for (const child of children) {
    used += space + child.outer(main);
    if (lines.length > 0 && used <= room + EPSILON) lines[lines.length - 1].push(child);
    else {
      lines.push([child]);
      used = child.outer(main);
    }
  }
  return lines;
}

function totalBreadth(lines: readonly WrappedLine[], gap: number): number {
  return lines.reduce((sum, line, index) => sum + line.breadth + (index > 0 ? gap : 0), 0);
}

/** A wrapping Flex. Returns the lines, for `placeWrapped`. */
export function measureWrapped(box: Box, own: Constraint, flow: WrapFlow): WrappedLine[] {
  const { main } = flow;
  const cross = across(main);
  const inner = innerConstraint(own, box.frame);
  const frame = insetSum(box.frame, main);
  const { selfIdeal, max, percentRef } = own[main];
  const limit = selfIdeal ?? (own[cross].selfIdeal === undefined ? Math.min(max, percentRef) : max);
  const hugs =
    selfIdeal === undefined && (limit === Infinity || typeof sizeRule(box.props, main) === 'string');

  box.shown = box.visibleChildren();
  for (const child of box.shown) child.measure(inner, box);
  let longest = 0;
  const lines = breakLines(box.shown.filter(inFlow), flow, limit - frame).map((children) => {
    const used = totalLength(children, main, flow.space);
    longest = Math.max(longest, used);
    const factors = children.map((child) => child.props.flexGrow ?? 0);
    splitByWeight(hugs ? 0 : limit - frame - used, factors).forEach((share, index) => {
      if (share > 0) children[index].measure(impose(inner, main, children[index].outer(main) + share), box);
    });
    const breadth = largestChild(children, cross);
    if (flow.alignItems === ItemAlign.Stretch) {
      for (const child of children) child.measure(impose(child.constraint, cross, breadth), box);
    }
    return { children, breadth };
  });

  const length = hug(own[main], hugs ? longest + frame : limit);
  const breadth = hug(own[cross], totalBreadth(lines, flow.lineSpace) + insetSum(box.frame, cross));
  if (main === X) box.setSize(length, breadth);
  else box.setSize(breadth, length);
  return lines;
}

export function placeWrapped(box: Box, flow: WrapFlow, lines: readonly WrappedLine[]): void {
  const { main } = flow;
  const cross = across(main);
  const spare = box.inner(cross) - totalBreadth(lines, flow.lineSpace);
  const [firstLine, betweenLines] = justify(flow.alignContent, spare, lines.length);
  let aside = firstLine;
  for (const { children, breadth } of lines) {
    const free = box.inner(main) - totalLength(children, main, flow.space);
    const [lead, between] = justify(flow.justify, free, children.length);
    let along = lead;
    for (const child of children) {
      const offset = crossOffset(flow.alignItems, breadth - child.outer(cross));
      placeInFlow(box, child, main, flow.reverse, along, aside + offset);
      along += child.outer(main) + flow.space + between;
    }
    aside += breadth + flow.lineSpace + betweenLines;
  }
}
