// What containers with bars and pages of their own have in common.
import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { fill, limits, X, Y, type Constraint, type Dim, type Limits } from '../../layout/constraint.ts';
import { buildInto, outsideBuild } from '../../node/cursor.ts';
import type { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { parseColor, type ColorInput } from '../../values/color.ts';
import { BlurStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';

export type Rect = readonly [x: number, y: number, width: number, height: number];

/** Imposes a length, which percentages in the child refer to as well. */
export function exactly(length: number): Limits {
  const size = Math.max(0, length);
  return limits(0, size, size, size, size);
}

/** Puts what belongs to `axis` and what goes across it in x, y order. */
export function oriented<T>(axis: Dim, along: T, aside: T): [T, T] {
  return axis === X ? [along, aside] : [aside, along];
}

export function measureAt(child: Box, parent: Box, width: number, height: number): void {
  const constraint: Constraint = [exactly(width), exactly(height)];
  child.measure(constraint, parent);
}

/** A box that a container makes for itself. It is not one of the container's items. */
export class PartNode extends SlotNode {
  constructor(parent: ArkNode, part: string, layout?: LayoutAlgorithm) {
    super(parent);
    if (layout) this.box.algorithm = layout;
    this.withElement((element) => element.classList.add(`ark-${part}`));
  }
}

/** Builds children now, though it may be the middle of a layout. */
export function buildLate(parent: ArkNode, build: () => void): void {
  outsideBuild(() => buildInto(parent, build));
}

// Not `display: none`, which forgets scroll positions. A child can make itself visible, but not opaque.
const PARKED = '.ark[data-parked]{visibility:hidden!important;opacity:0!important}';

/** Keeps a page in the document, where nobody can see or reach it. */
export function setParked(node: ArkNode, parked: boolean): void {
  const { element } = node.ensurePainting();
  addStyles(PARKED);
  element.toggleAttribute('data-parked', parked);
  element.inert = parked;
}

export function addElement<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  part: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  element.className = `ark-${part}`;
  if (element instanceof HTMLButtonElement) element.type = 'button';
  return element;
}

/** `rect` is in the border box of `box`, whose element holds this one. */
export function placeElement({ style }: HTMLElement, { border }: Box, [x, y, width, height]: Rect): void {
  style.position = 'absolute';
  style.left = `${x - border.left}px`;
  style.top = `${y - border.top}px`;
  style.width = `${Math.max(0, width)}px`;
  style.height = `${Math.max(0, height)}px`;
}

export interface DividerStyle {
  strokeWidth?: Length;
  color?: ColorInput;
  startMargin?: Length;
  endMargin?: Length;
}

export interface DividerLook {
  readonly strokeWidth?: number;
  readonly color?: string;
  readonly startMargin: number;
  readonly endMargin: number;
}

/** Null takes the line away. */
export function parseDividerStyle(style: DividerStyle | null | undefined): DividerLook | undefined {
  if (style === undefined) return undefined;
  return {
    strokeWidth: style === null ? 0 : parseNonNegativeVp(style.strokeWidth),
    color: parseColor(style?.color),
    startMargin: parseNonNegativeVp(style?.startMargin) ?? 0,
    endMargin: parseNonNegativeVp(style?.endMargin) ?? 0,
  };
}

/** What has the focus, through any shadow roots. */
export function focusedElement(): HTMLElement | null {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** How thick a style's frosting is, from 1 to 5. */
function thicknessOf(blur: BlurStyle): number {
  if (blur >= BlurStyle.COMPONENT_ULTRA_THIN) return blur - BlurStyle.COMPONENT_ULTRA_THIN + 1;
  return blur - (blur >= BlurStyle.BACKGROUND_THIN ? BlurStyle.BACKGROUND_THIN : BlurStyle.Thin) + 2;
}

/** A bar that lies over content is frosted, unless the app says how it looks. */
export function paintBarBackground(
  { style }: HTMLElement,
  color: string | undefined,
  blur: BlurStyle | undefined,
  frostedByDefault = false,
): void {
  const frosted = blur === undefined ? frostedByDefault : blur !== BlurStyle.NONE;
  const thickness = thicknessOf(blur ?? BlurStyle.COMPONENT_REGULAR);
  const tint = `color-mix(in srgb,${theme.surface} ${40 + thickness * 10}%,transparent)`;
  style.backdropFilter = frosted ? `blur(${thickness * 8}px)` : '';
  style.backgroundColor = color ?? (frosted ? tint : '');
}

/** Sizes the box to all the room there is, and gives the size of its content. */
export function fillRoom(box: Box, own: Constraint): [width: number, height: number] {
  box.setSize(fill(own[X], own[X].percentRef), fill(own[Y], own[Y].percentRef));
  return [box.inner(X), box.inner(Y)];
}
