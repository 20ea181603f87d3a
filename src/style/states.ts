import { signal, type Signal } from '@preact/signals-core';
import { listeningNode } from '../node/input/events.ts';
import type { ArkNode } from '../node/node.ts';

export type NodeState = 'pressed' | 'hovered' | 'focused' | 'disabled' | 'selected';

/** In a scrollable, a press may yet turn out to be a scroll. */
const PRESS_DELAY_MS = 300;
/** How long a tap that was quicker than the delay is shown. */
const TAP_FLASH_MS = 64;

function isInScrollable({ parentNode }: ArkNode): boolean {
  return parentNode !== null && (parentNode.scrollOffset !== null || isInScrollable(parentNode));
}

/** A node's states as signals. It has listeners of its own, so the app's handlers are left alone. */
class States implements Record<NodeState, Signal<boolean>> {
  readonly pressed = signal(false);
  readonly hovered = signal(false);
  readonly focused = signal(false);
  readonly disabled = signal(false);
  readonly selected = signal(false);
  stylesFocus = false;
  private press: AbortController | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly node: ArkNode) {
    this.refresh();
    node.withElement((element) => this.listen(element));
  }

  refresh(): void {
    const disabled = (this.disabled.value = !this.node.isEnabled);
    this.selected.value = this.node.isSelected;
    if (!disabled) return;
    this.release();
    this.hovered.value = this.focused.value = false;
  }

  private listen(element: HTMLElement): void {
    this.listenForFocus(element);
    // Moves count too, for a node that was disabled when the mouse came in.
    for (const type of ['pointerenter', 'pointermove'] as const) {
      element.addEventListener(type, (event) => {
        this.hovered.value = event.pointerType !== 'touch' && listeningNode(event) !== undefined;
      });
    }
    element.addEventListener('pointerleave', () => (this.hovered.value = false));
    element.addEventListener('pointerdown', (event) => {
      if (event.button === 0 && !this.press && listeningNode(event))
        this.startPress(element, event.pointerId);
    });
    // The node may have been put under a disabled one since it was made.
    this.refresh();
  }

  /** As on a device, a press ends keyboard navigation, and the next Tab takes it up where it was. */
  private listenForFocus(element: HTMLElement): void {
    let interrupted = false;
    const check = (event: Event): void => {
      const isPress = event.type === 'pointerdown';
      // A text field goes on taking keys after a press.
      const shows = (event.composedPath()[0] as Element).matches(
        isPress ? ':read-write:focus' : ':focus-visible',
      );
      interrupted = isPress && !shows && (interrupted || this.focused.value);
      this.focused.value = shows;
    };
    for (const type of ['focusin', 'keyup', 'pointerdown']) element.addEventListener(type, check);
    element.addEventListener('focusout', () => (this.focused.value = interrupted = false));
    element.addEventListener('keydown', (event) => {
      if (!interrupted || !this.stylesFocus || event.key !== 'Tab') return;
      event.preventDefault();
      interrupted = false;
      this.focused.value = true;
    });
  }

  private startPress(element: HTMLElement, id: number): void {
    this.release();
    const options = { capture: true, signal: (this.press = new AbortController()).signal };
    if (isInScrollable(this.node)) this.timer = setTimeout(() => (this.pressed.value = true), PRESS_DELAY_MS);
    else this.pressed.value = true;

    const follow = ({ type, pointerId, clientX, clientY }: PointerEvent): void => {
      if (pointerId !== id) return;
      const root = element.getRootNode() as Partial<Document>;
      if (type === 'pointermove' && this.node.contains(root.elementFromPoint?.(clientX, clientY) ?? null))
        return;
      const wasQuick = type === 'pointerup' && !this.pressed.value;
      this.release();
      if (!wasQuick) return;
      this.pressed.value = true;
      this.timer = setTimeout(() => this.release(), TAP_FLASH_MS);
    };
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const)
      addEventListener(type, follow, options);
    addEventListener('scroll', ({ target }) => (target as Node).contains(element) && this.release(), options);
  }

  private release(): void {
    clearTimeout(this.timer);
    this.press?.abort();
    this.press = undefined;
    this.pressed.value = false;
  }
}

/** Whether the node is in a state. A binding that asks runs again when the answer changes. */
export function isIn(node: ArkNode, state: NodeState): boolean {
  const states = (node.states ??= new States(node)) as States;
  states.stylesFocus ||= state === 'focused';
  return states[state].value;
}
