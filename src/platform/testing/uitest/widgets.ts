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
import { nodeOfElement } from '../../../node/painting.ts';
import { vp2px } from '../../../values/units.ts';
import { sizeInPixels } from '../../device/screen.ts';

export interface Widget {
  /** A component's own part has an element and no node. */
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

const hasArea = ({ left, top, right, bottom }: Rect): boolean => right > left && bottom > top;

function collect(node: ArkNode, clip: Rect, parent: Widget | undefined, found: Widget[]): void {
  if (!node.element?.isConnected || node.props.visibility || node.type.spec.inline) return;
  const bounds = overlap(rectInWindow(node), clip);
  const widget = { source: node, node, parent, bounds, facts: factsOf(node) };
  if (hasArea(bounds) && node.parentNode && !isCovered(node)) found.push(widget);
  const clips = node.props.clip ?? node.scrollOffset !== null;
  // A NavRouter's destination is shown far from it.
  const clipFor = (child: ArkNode): Rect =>
    !node.contains(child.element) ? windowBounds() : clips ? bounds : clip;
  for (const child of childrenOf(node)) collect(child, clipFor(child), widget, found);
}

function nodeAround(element: Element | null): ArkNode | undefined {
  const node = nodeOfElement(element);
  // One with no painting only stands for a handle in a gesture.
  return node?.painting || !element ? node : nodeAround(element.parentElement);
}

/** Text that is a component's own part and no node's content: a toast, a dialog's buttons, a tab's label. */
function partsOnScreen(widgets: readonly Widget[]): Widget[] {
  const parts: Widget[] = [];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const element = texts.currentNode.parentElement as HTMLElement;
    const node = nodeAround(element);
    const parent = widgets.find((widget) => widget.node === node);
    const isOwn = node && (!parent || node.type.spec.inline || parent.facts.text);
    if (isOwn || !element.checkVisibility({ visibilityProperty: true })) continue;
    const box = element.getBoundingClientRect();
    const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map(vp2px);
    // A part such as an indexer's popup stands outside its component.
    const isOnTop = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) === element;
    const bounds = overlap(
      { left, top, right, bottom },
      (isOnTop ? undefined : parent?.bounds) ?? windowBounds(),
    );
    const button = element.closest('button');
    const type = element.matches('.ark-toast') ? 'Toast' : element === button ? 'Button' : 'Text';
    const facts = { type, text: element.textContent, enabled: !button?.disabled, clickable: button !== null };
    if (hasArea(bounds)) parts.push({ source: element, parent, bounds, facts });
  }
  return parts;
}

function dialogsOnScreen(): Widget[] {
  return [...document.querySelectorAll('.ark-layer[role$=dialog]:not([inert])')].map((source) => ({
    source,
    bounds: windowBounds(),
    facts: { type: 'Dialog', enabled: true },
  }));
}

export function widgetsOnScreen(): Widget[] {
  const found: Widget[] = [];
  for (const top of topsOnScreen()) collect(top, windowBounds(), undefined, found);
  return [...found, ...dialogsOnScreen(), ...partsOnScreen(found)];
}

export function isInside(widget: Widget, outer: Widget): boolean {
  return widget.parent !== undefined && (widget.parent === outer || isInside(widget.parent, outer));
}
