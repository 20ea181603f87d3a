// The layout protocol as FrameNodes and native nodes see it: in px, and as calls on the nodes themselves.
import { isGone, type Box, type LayoutAlgorithm } from '../layout/box.ts';
import { limits, type Constraint, type Limits } from '../layout/constraint.ts';
import { display } from '../layout/pixels.ts';
import { applyPosition } from '../layout/position.ts';
import type { Point, Size } from '../node/geometry.ts';
import type { ArkNode } from '../node/node.ts';
import { rootOf } from '../node/screen.ts';
import { AraratError } from '../values/report.ts';
import {
  keepPlaces,
  notePlaced,
  outsideCallback,
  requireFinite,
  runLayoutCallback,
  showMeasuredChildren,
  showPlacedChildren,
} from '../view/custom-layout/callbacks.ts';

/** In px. Where the least and the greatest size are equal, that size is imposed. */
export interface LayoutConstraint {
  maxSize: Size;
  minSize: Size;
  percentReference: Size;
}

/** The app's callbacks. The node's own algorithm serves for one that is missing. */
export interface LayoutHooks {
  measure?: (constraint: LayoutConstraint) => void;
  layout?: (position: Point) => void;
}

/** The layout whose callback is running. */
let running: ManualLayout | null = null;

/** Sizes are whole px on a device, and a third of a vp times three must come out as 1. */
const toPx = (length: number): number => Math.round(length * display.density) + 0;
const toVp = (length: number): number => length / display.density;

function toLayoutConstraint([x, y]: Constraint): LayoutConstraint {
  const both = (pick: (axis: Limits) => number): Size => ({ width: toPx(pick(x)), height: toPx(pick(y)) });
  return {
    maxSize: both((axis) => axis.selfIdeal ?? axis.max),
    minSize: both((axis) => axis.selfIdeal ?? axis.min),
    percentReference: both((axis) => axis.percentRef),
  };
}

function toConstraint(given: LayoutConstraint, place: string): Constraint {
  const axis = (name: keyof Size): Limits => {
    const [min, max, percentRef] = [
      given?.minSize?.[name],
      given?.maxSize?.[name],
      given?.percentReference?.[name],
    ];
    const fields = {
      [`minSize.${name}`]: min,
      [`maxSize.${name}`]: max === Infinity ? 0 : max,
      [`percentReference.${name}`]: percentRef,
    };
    requireFinite('the constraint', fields, place);
    const [least, most] = [toVp(Math.max(0, min)), toVp(Math.max(0, max))];
    return limits(least, most, toVp(percentRef), least === most ? least : undefined);
  };
  return [axis('width'), axis('height')];
}

export class ManualLayout implements LayoutAlgorithm {
  phase: 'measure' | 'layout' = 'measure';
  /** Where the node put itself. `placedX` and `placedY` stay the parent's wish, which the next callback gets. */
  chosen: Point | undefined;
  private readonly base: LayoutAlgorithm;
  private own!: Constraint;
  private measured: readonly Box[] = [];
  private size: Size = { width: 0, height: 0 };

  /** Takes over the layout of `node`. */
  constructor(
    readonly node: ArkNode,
    readonly hooks: LayoutHooks,
  ) {
    this.base = node.box.algorithm;
    node.box.algorithm = this;
  }

  get placesItself(): boolean {
    return this.hooks.layout !== undefined;
  }

  measure(box: Box, own: Constraint): void {
    const { measure } = this.hooks;
    this.own = own;
    if (!measure || !this.run('measure', () => measure(toLayoutConstraint(own)))) this.measureAsUsual();
    else showMeasuredChildren(box);
    box.setSize(this.size.width, this.size.height, measure ? undefined : box.baseline);
    this.measured = box.shown;
  }

  place(box: Box): void {
    const { layout } = this.hooks;
    box.shown = this.measured;
    keepPlaces(box);
    if (this.chosen) {
      [box.x, box.y, this.chosen] = [box.placedX, box.placedY, undefined];
      if (box.parent) applyPosition(box, box.parent);
    }
    const position = { x: toPx(box.placedX - box.margin.left), y: toPx(box.placedY - box.margin.top) };
    if (!layout || !this.run('layout', () => layout(position))) this.placeAsUsual();
    showPlacedChildren(box, this.measured);
  }

  measureAsUsual(constraint?: LayoutConstraint): void {
    const { box, path } = this.node;
    const changed = constraint && JSON.stringify(constraint) !== JSON.stringify(toLayoutConstraint(this.own));
    this.base.measure(box, changed ? toConstraint(constraint, path) : this.own);
    this.size = { width: box.width, height: box.height };
  }

  placeAsUsual(): void {
    const { box } = this.node;
    this.base.place?.(box);
    box.shown.forEach(notePlaced);
  }

  setSize(size: Size): void {
    const { width, height } = size ?? {};
    requireFinite('the measured size', { width, height }, this.node.path);
    this.size = { width: toVp(Math.max(0, width)), height: toVp(Math.max(0, height)) };
    this.node.box.setSize(this.size.width, this.size.height);
  }

  setPosition(position: Point): void {
    const { box } = this.node;
    moveTo(this.node, position);
    this.chosen = { x: box.x, y: box.y };
    if (box.parent) applyPosition(box, box.parent);
  }

  /** False if the callback threw. */
  private run(phase: ManualLayout['phase'], callback: () => void): boolean {
    const name = phase === 'measure' ? 'onMeasure()' : 'onLayout()';
    this.phase = phase;
    return whileRunning(this, () => runLayoutCallback(this.node, name, callback)) !== 'threw';
  }
}

function whileRunning<T>(layout: ManualLayout, run: () => T): T {
  const outer = running;
  running = layout;
  try {
    return run();
  } finally {
    running = outer;
  }
}

/** The layout of `node`, while its own callback for `phase` is running. */
export function runningLayout(node: ArkNode | null, phase: ManualLayout['phase']): ManualLayout | undefined {
  return running?.node === node && running.phase === phase ? running : undefined;
}

function moveTo(node: ArkNode, position: Point): void {
  const { x, y } = position ?? {};
  requireFinite('the position', { x, y }, node.path);
  node.box.moveTo(toVp(x), toVp(y));
}

/** A tree that is not on screen has no frame to lay it out, so its top may be measured at any time. */
function isLooseTop(node: ArkNode): boolean {
  return !node.parentNode && !rootOf(node) && running?.node !== node;
}

export function measureNode(node: ArkNode, constraint: LayoutConstraint): void {
  const parent = node.parentNode;
  if (!isLooseTop(node) && running?.node !== parent) {
    throw new AraratError(outsideCallback('measure()', "the parent's measure callback"), node.path);
  }
  const parsed = toConstraint(constraint, node.path);
  if (!isGone(node.box)) node.box.measure(parsed, parent?.box ?? null);
}

export function layOutNode(node: ArkNode, position: Point): void {
  const { box } = node;
  if (!isLooseTop(node) && !runningLayout(node.parentNode, 'layout')) {
    throw new AraratError(outsideCallback('layout()', "the parent's layout callback"), node.path);
  }
  moveTo(node, position);
  notePlaced(box);
  [box.placedX, box.placedY] = [box.x, box.y];
  if (!node.parentNode && box.wasMeasured) box.arrange();
}

export function measuredSize({ box }: ArkNode): Size {
  return isGone(box) ? { width: 0, height: 0 } : { width: toPx(box.width), height: toPx(box.height) };
}

export function layoutPosition({ box }: ArkNode): Point {
  const chosen = box.algorithm instanceof ManualLayout ? box.algorithm.chosen : undefined;
  return { x: toPx(chosen?.x ?? box.placedX), y: toPx(chosen?.y ?? box.placedY) };
}
