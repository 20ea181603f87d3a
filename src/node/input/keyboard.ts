import * as missing from '../../sdk/missing.generated.ts';
import { KeySource, KeyType } from '../../values/enums/input.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ifMentioned } from '../../values/strippable.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { modifierReader, Propagation, type KeyEvent } from './events.ts';
import { keyOf } from './key-codes.ts';

const keys = /* @__PURE__ */ new Propagation();

function onKey(event: KeyboardEvent): void {
  const node = keys.receiver(event);
  // Keys that an input method is using are not the app's.
  if (!node || event.isComposing) return;
  const [keyCode, name] = keyOf(event.code);
  const key: KeyEvent = {
    type: event.type === 'keydown' ? KeyType.Down : KeyType.Up,
    keyCode,
    keyText: `KEYCODE_${name}`,
    keySource: KeySource.Keyboard,
    deviceId: 0,
    metaKey: Number(event.metaKey),
    unicode: [...event.key].length === 1 ? (event.key.codePointAt(0) as number) : 0,
    timestamp: Math.round(event.timeStamp * 1e6),
    getModifierKeyState: modifierReader(event),
    stopPropagation: () => keys.stop(event),
  };
  ifMentioned(missing.KeyEvent_names, addStandIns(key, missing.KeyEvent));
  if (node.emit('onKeyEvent', key) !== true) return;
  keys.stop(event);
  event.preventDefault();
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
