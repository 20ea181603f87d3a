import { roundToPixel, snappedLength } from '../layout/pixels.ts';
import type { ArkNode } from './node.ts';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Area extends Size {
  /** From the parent's corner. */
  position: Point;
  /** From the page's corner. */
  globalPosition: Point;
}

/** Where the node is painted in its parent, scrolling included and transforms not. */
export function positionInParent(node: ArkNode): Point {
  const [scrollX, scrollY] = node.parentNode?.scrollOffset ?? [0, 0];
  return { x: roundToPixel(node.box.x) - scrollX, y: roundToPixel(node.box.y) - scrollY };
}

/** The place that its parent gave it, which `offset` and `position` do not change. */
export function slotInParent(node: ArkNode): Point & Size {
  const [{ x, y }, { box }] = [positionInParent(node), node];
  return { x: x + box.placedX - box.x, y: y + box.placedY - box.y, ...paintedSize(node) };
}

export function positionInPage(node: ArkNode): Point {
  const total = { x: 0, y: 0 };
  for (let step: ArkNode | null = node; step; step = step.parentNode) {
    const { x, y } = positionInParent(step);
    total.x += x;
    total.y += y;
  }
  return total;
}

export function paintedSize({ box }: ArkNode): Size {
  return { width: snappedLength(box.x, box.width), height: snappedLength(box.y, box.height) };
}

export function areaOf(node: ArkNode): Area {
  return { ...paintedSize(node), position: positionInParent(node), globalPosition: positionInPage(node) };
}

/** Whether the node's last layout is part of what its tree shows. */
export function isLaidOut(node: ArkNode): boolean {
  return node.element?.isConnected ?? false;
}

/** The share of the node, from 0 to 1, that lies within all the boxes above it. */
export function visibleShare(node: ArkNode): number {
  const { width, height } = paintedSize(node);
  if (!isLaidOut(node) || width * height === 0) return 0;
  let [left, top, right, bottom] = [0, 0, width, height];
  for (let step = node, above = step.parentNode; above; step = above, above = step.parentNode) {
    if (step.props.visibility) return 0;
    const { x, y } = positionInParent(step);
    const limit = paintedSize(above);
    [left, top] = [Math.max(0, left + x), Math.max(0, top + y)];
    [right, bottom] = [Math.min(limit.width, right + x), Math.min(limit.height, bottom + y)];
  }
  return (Math.max(0, right - left) * Math.max(0, bottom - top)) / (width * height);
}
