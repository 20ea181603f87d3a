import * as model from '../../layout/box-model.ts';
import { isGone, type Box } from '../../layout/box.ts';
import { X, Y, type Constraint, type Insets } from '../../layout/constraint.ts';
import type { SizeBounds } from '../../layout/props.ts';
import { parseBounds, type ConstraintSizeOptions, type Position } from '../../node/attributes/layout.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { parseLength, toVp } from '../../values/length.ts';
import { AraratError } from '../../values/report.ts';
import { notePlaced, outsideCallback, requireFinite } from './callbacks.ts';
import type * as types from './types.ts';

/** One run of a layout callback. The children that it was given work only while it lasts. */
export interface Pass {
  readonly parent: Box;
  /** What the parent gives its children. */
  readonly inner: Constraint;
  readonly measured: Set<Box>;
  open: boolean;
  /** Whether a child was measured with two sets of bounds. */
  probed: boolean;
}

const BOUNDS = ['minWidth', 'maxWidth', 'minHeight', 'maxHeight'] as const;

export function sizeLimits([x, y]: Constraint): types.SizeLimits {
  return { minWidth: x.min, maxWidth: x.max, minHeight: y.min, maxHeight: y.max };
}

/** From the props, since a child may be asked before it is measured. */
export function edgesOf({ props, rtl }: Box, percentRef: number): types.LayoutBorderInfo {
  return {
    borderWidth: { ...model.resolveInsets(props.borderWidth, percentRef, rtl, model.borderEdge) },
    margin: { ...model.resolveInsets(props.margin, percentRef, rtl, model.marginEdge) },
    padding: { ...model.resolveInsets(props.padding, percentRef, rtl, model.paddingEdge) },
  };
}

function mergeBounds(own: SizeBounds | undefined, given: ConstraintSizeOptions, place: string): SizeBounds {
  const parsed = parseBounds(given);
  const merged = { ...own };
  for (const name of BOUNDS) {
    if (Number.isNaN(given[name])) requireFinite("measure()'s constraint", { [name]: NaN }, place);
    if (given[name] !== undefined) merged[name] = parsed?.[name];
  }
  return merged;
}

function sameBounds(a: SizeBounds | undefined, b: SizeBounds): boolean {
  return BOUNDS.every((name) => JSON.stringify(a?.[name]) === JSON.stringify(b[name]));
}

export class Child implements types.Measurable, types.Layoutable {
  readonly uniqueId: number;
  readonly #box: Box;
  readonly #pass: Pass;

  constructor(box: Box, pass: Pass) {
    this.uniqueId = nodeOfBox(box).uniqueId;
    this.#box = box;
    this.#pass = pass;
  }

  get measureResult(): types.MeasureResult {
    const box = this.#box;
    return isGone(box) ? { width: 0, height: 0 } : { width: box.width, height: box.height };
  }

  measure(constraint: ConstraintSizeOptions | undefined): types.MeasureResult {
    const [box, pass] = [this.#box, this.#pass];
    const { path } = nodeOfBox(box);
    if (!pass.open) throw new AraratError(outsideCallback('measure()', 'onMeasureSize()'), path);
    if (isGone(box)) return this.measureResult;
    const bounds = mergeBounds(box.props.constraintSize, constraint ?? {}, path);
    if (!sameBounds(box.props.constraintSize, bounds)) {
      pass.probed ||= pass.measured.has(box);
      box.props.constraintSize = bounds;
      box.forgetResults();
    }
    pass.measured.add(box);
    box.measure(pass.inner, pass.parent);
    return this.measureResult;
  }

  layout(position: Position | undefined): void {
    const { open, parent } = this.#pass;
    const { path } = nodeOfBox(this.#box);
    if (!open) throw new AraratError(outsideCallback('layout()', 'onPlaceChildren()'), path);
    const [x, y] = ([X, Y] as const).map((dim) => {
      const given = dim === X ? position?.x : position?.y;
      return typeof given === 'number' ? given : toVp(parseLength(given) ?? 0, parent.size(dim));
    });
    requireFinite("layout()'s position", { x, y }, path);
    this.#box.moveTo(x, y);
    notePlaced(this.#box);
  }

  getMargin(): types.DirectionalEdgesT<number> {
    return this.#directional('margin');
  }

  getPadding(): types.DirectionalEdgesT<number> {
    return this.#directional('padding');
  }

  getBorderWidth(): types.DirectionalEdgesT<number> {
    return this.#directional('borderWidth');
  }

  #directional(name: keyof types.LayoutBorderInfo): types.DirectionalEdgesT<number> {
    const box = this.#box;
    if (isGone(box)) return { top: 0, bottom: 0, start: 0, end: 0 };
    const { top, right, bottom, left }: Insets = edgesOf(box, this.#pass.inner[X].percentRef)[name];
    return box.rtl ? { top, bottom, start: right, end: left } : { top, bottom, start: left, end: right };
  }
}

export function legacyChild(box: Box, pass: Pass): types.LayoutChild {
  const child = new Child(box, pass);
  const { type, props, uniqueId } = nodeOfBox(box);
  return {
    name: type.name,
    id: props.id ?? String(uniqueId),
    constraint: sizeLimits(pass.inner),
    borderInfo: edgesOf(box, pass.inner[X].percentRef),
    position: { x: box.placedX - box.margin.left, y: box.placedY - box.margin.top },
    measure: (constraint) => void child.measure(constraint),
    // On a device too, `constraint` comes too late here to change the size.
    layout: (info) => child.layout(info?.position),
  };
}
