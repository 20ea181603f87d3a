import * as missing from '../../sdk/missing.generated.ts';
import { KeySource, KeyType } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { modifierReader, Propagation, receivers, type KeyEvent } from './events.ts';
import { keyOf } from './key-codes.ts';

const keys = /* @__PURE__ */ new Propagation();

function keyEventOf(event: KeyboardEvent): KeyEvent {
  const [keyCode, name] = keyOf(event.code);
  const key: KeyEvent = {
    type: event.type === 'keydown' ? KeyType.Down : KeyType.Up,
    keyCode,
    keyText: `KEYCODE_${name}`,
    keySource: KeySource.Keyboard,
    deviceId: 0,
    metaKey: Number(event.metaKey),
    unicode: [...event.key].length === 1 ? (event.key.codePointAt(0) as number) : 0,
    isCapsLockOn: event.getModifierState('CapsLock'),
    isNumLockOn: event.getModifierState('NumLock'),
    isScrollLockOn: event.getModifierState('ScrollLock'),
    timestamp: Math.round(event.timeStamp * 1e6),
    getModifierKeyState: modifierReader(event),
    stopPropagation: () => keys.stop(event),
  };
  ifMentioned(missing.KeyEvent_names, addStandIns(key, missing.KeyEvent));
  return key;
}

function offer(
  node: ArkNode,
  name: 'onKeyEvent' | 'onKeyPreIme' | 'onKeyEventDispatch',
  event: KeyboardEvent,
): void {
  if (!node.props[name] || keys.isStopped(event) || node.emit(name, keyEventOf(event)) !== true) return;
  keys.stop(event);
  event.preventDefault();
}

function onKey(event: KeyboardEvent): void {
  const node = keys.receiver(event);
  // Keys that an input method is using are not the app's.
  if (node && !event.isComposing) offer(node, 'onKeyEvent', event);
}

const previewed = /* @__PURE__ */ new WeakSet<Event>();

/** The outermost listener serves all, since `onKeyPreIme` goes from the inside out and capture the other way. */
function beforeKey(event: KeyboardEvent): void {
  if (previewed.has(event)) return;
  previewed.add(event);
  const chain = event
    .composedPath()
    .flatMap((step) => nodeOfElement(step) ?? [])
    .filter((node) => node.isEnabled);
  for (const node of chain) offer(node, 'onKeyPreIme', event);
  const dispatcher = chain.findLast((node) => node.props.onKeyEventDispatch);
  if (dispatcher) {
    receivers.set(event, chain.slice(chain.indexOf(dispatcher) + 1));
    offer(dispatcher, 'onKeyEventDispatch', event);
  }
  // A control's own keys come after these too.
  if (event.defaultPrevented) event.stopPropagation();
}

export function listenBeforeKeys(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('keydown', beforeKey, true);
  element.addEventListener('keyup', beforeKey, true);
}

export function listenForKeys(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('keydown', onKey);
  element.addEventListener('keyup', onKey);
}

function onFocusCrossing(event: FocusEvent): void {
  const node = nodeOfElement(event.currentTarget);
  if (!node || node.disposed || node.contains(event.relatedTarget)) return;
  node.emit(event.type === 'focusin' ? 'onFocus' : 'onBlur');
}

export function listenForFocus(_node: ArkNode, element: HTMLElement): void {
  element.addEventListener('focusin', onFocusCrossing);
  element.addEventListener('focusout', onFocusCrossing);
}
