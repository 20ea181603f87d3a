// The screen as UiTest sees it: what is showing, in the order it was built.
import type { Values } from '../../../node/attribute.ts';
import {
  childrenOf,
  isCovered,
  rectInWindow,
  textOf,
  topsOnScreen,
  type Rect,
} from '../../inspector/nodes.ts';
import { GESTURES, RECOGNITION } from '../../../node/gesture/attributes.ts';
import { LongPressRecognizer, TapRecognizer } from '../../../node/gesture/presses.ts';
import type { ArkNode } from '../../../node/node.ts';
import { sizeInPixels } from '../../screen.ts';

export interface Widget {
  /** A toast has an element and no node. */
  readonly source: ArkNode | Element;
  readonly node?: ArkNode;
  readonly parent?: Widget;
  /** The part that can be seen, in px. */
  readonly bounds: Rect;
  readonly facts: Facts;
}

export type TextFact = 'id' | 'type' | 'text' | 'description' | 'hint';
export type FlagFact =
  'clickable' | 'longClickable' | 'scrollable' | 'enabled' | 'focused' | 'selected' | 'checked' | 'checkable';
export type Facts = Partial<Record<TextFact, string> & Record<FlagFact, boolean>>;

const CHECKED_BY: Record<string, string | undefined> = {
  Checkbox: 'select',
  CheckboxGroup: 'selectAll',
  Radio: 'checked',
  Toggle: 'isOn',
};

function hasGesture(node: ArkNode, Kind: abstract new (...args: never[]) => unknown): boolean {
  const bound = 'gesture' in node.props ? node.cascade.all(GESTURES) : [];
  return bound.some(({ gesture }) => gesture[RECOGNITION].create(node) instanceof Kind);
}

function factsOf(node: ArkNode): Facts {
  const { name } = node.type;
  const props = node.props as Values;
  const checkedBy = CHECKED_BY[name];
  return {
    id: node.props.id,
    type: name,
    text: textOf(node),
    description: node.props.accessibilityDescription,
    hint: props.placeholder as string | undefined,
    clickable: Boolean(props.onClick) || node.isNativeControl || hasGesture(node, TapRecognizer),
    longClickable: hasGesture(node, LongPressRecognizer),
    scrollable: name === 'Swiper' || Number(Reflect.get(node, 'maxOffset')) > 0,
    enabled: node.isEnabled,
    focused: node.control?.matches(':focus') ?? false,
    selected: node.props.accessibilitySelected ?? (!checkedBy && node.isSelected),
    checked: node.props.accessibilityChecked ?? props[checkedBy ?? ''] === true,
    checkable: checkedBy !== undefined || node.props.accessibilityChecked !== undefined,
  };
}

function overlap(a: Rect, b: Rect): Rect {
  return {
    left: Math.round(Math.max(a.left, b.left)),
    top: Math.round(Math.max(a.top, b.top)),
    right: Math.round(Math.min(a.right, b.right)),
    bottom: Math.round(Math.min(a.bottom, b.bottom)),
  };
}

export function windowBounds(): Rect {
  const { width, height } = sizeInPixels();
  return { left: 0, top: 0, right: width, bottom: height };
}

function collect(node: ArkNode, clip: Rect, parent: Widget | undefined, found: Widget[]): void {
  if (!node.element?.isConnected || node.props.visibility || node.type.spec.inline) return;
  const bounds = overlap(rectInWindow(node), clip);
  const widget = { source: node, node, parent, bounds, facts: factsOf(node) };
  const hasArea = bounds.right > bounds.left && bounds.bottom > bounds.top;
  if (hasArea && node.parentNode && !isCovered(node)) found.push(widget);
  const clips = node.props.clip ?? node.scrollOffset !== null;
  for (const child of childrenOf(node)) collect(child, clips ? bounds : clip, widget, found);
}

export function toastWidget(element: Element): Widget {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const [x1, y1, x2, y2] = [left, top, right, bottom].map((vp) => Math.round(vp * devicePixelRatio));
  const facts = { type: 'Toast', text: element.textContent, enabled: true };
  return { source: element, bounds: { left: x1, top: y1, right: x2, bottom: y2 }, facts };
}

export function widgetsOnScreen(): Widget[] {
  const found: Widget[] = [];
  for (const top of topsOnScreen()) collect(top, windowBounds(), undefined, found);
  return [...found, ...[...document.querySelectorAll('.ark-toast')].map(toastWidget)];
}

export function isInside(widget: Widget, outer: Widget): boolean {
  return widget.parent !== undefined && (widget.parent === outer || isInside(widget.parent, outer));
}
