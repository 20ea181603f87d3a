import { afterPaint } from '../../node/frame.ts';
import type { KeyEvent } from '../../node/input/events.ts';
import { withAncestors } from '../../node/input/hit-path.ts';
import { focusControl, focusNode } from '../../node/input/semantics.ts';
import { findNode } from '../../node/screen.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { hasPendingUpdates } from '../../state/queue.ts';
import { Visibility } from '../../values/enums/layout.ts';
import { AraratError, message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';

export interface FocusController {
  /** Moves the focus to the node with this `id`. It throws 150001, 150002 or 150003 if that cannot be. */
  requestFocus(id: string): void;
  clearFocus(): void;
  /** Shows or hides the focus ring. With `autoInactive`, the default, the next press gives that back to the browser. */
  activate(isActive: boolean, autoInactive?: boolean): void;
  isActive(): boolean;
}

const REFUSALS = {
  150001: ['the component cannot be focused.', 'Make it focusable, enabled and visible.'],
  150002: ['This component has an unfocusable ancestor.', 'Enable and show the nodes around it.'],
  150003: [
    'the component is not on tree or does not exist.',
    'Check the id, and wait until it has appeared.',
  ],
} as const;

function requestFocus(id: string): void {
  function refuse(code: keyof typeof REFUSALS): never {
    const [text, remedy] = REFUSALS[code];
    throw new AraratError(message('focus_refused', `'${id}': ${text}`, remedy), 'requestFocus()', code, text);
  }
  const node = findNode((each) => each.props.id === id);
  // State that was just written may be about to build it, or to enable it.
  if (hasPendingUpdates()) return void (node && focusNode(node) ? undefined : focusControl.requestFocus(id));
  if (!node) refuse(150003);
  const barred = withAncestors(node).findIndex(
    ({ props }) =>
      props.enabled === false || props.focusable === false || (props.visibility ?? 0) !== Visibility.Visible,
  );
  if (barred >= 0) refuse(barred === 0 ? 150001 : 150002);
  if (!node.element?.isConnected) afterPaint(() => focusNode(node));
  else if (!focusNode(node)) refuse(150001);
}

const RING = `[data-ark-ring=on] .ark:focus{outline:2px solid ${theme.brand};outline-offset:1px}
[data-ark-ring=off] .ark:focus-visible{outline:0}`;
let forced: AbortController | undefined;

function activate(isActive: boolean, autoInactive = true): void {
  const { dataset } = document.documentElement;
  const release = (): void => void delete dataset.arkRing;
  forced?.abort();
  const { signal } = (forced = new AbortController());
  addStyles(RING);
  dataset.arkRing = isActive ? 'on' : 'off';
  if (autoInactive) addEventListener('pointerdown', release, { capture: true, signal });
  // Someone who uses the keyboard must see where they are.
  if (!isActive)
    addEventListener('keydown', ({ key }) => key === 'Tab' && release(), { capture: true, signal });
}

export function getFocusController(): FocusController {
  const controller: FocusController = {
    requestFocus,
    clearFocus: () => (document.activeElement as HTMLElement | null)?.blur(),
    activate,
    isActive() {
      const { arkRing } = document.documentElement.dataset;
      return arkRing ? arkRing === 'on' : document.querySelector(':focus-visible:not(:read-write)') !== null;
    },
  };
  return addStandIns(controller, missing.FocusController);
}

/** Gives the focus and a key to the node with this `id` or unique id. Returns whether it consumed the key. */
export function dispatchKeyEvent(target: string | number, event: KeyEvent): boolean {
  const node = findNode(({ props, uniqueId }) => props.id === target || uniqueId === target);
  if (node) focusNode(node);
  return node?.emit('onKeyEvent', event) === true;
}
