/** `KeyboardEvent.code`, then OpenHarmony's name for the key where it differs, for runs of consecutive codes. */
const RUNS: readonly (readonly [first: number, keys: string])[] = [
  [2012, 'ArrowUp:DPAD_UP ArrowDown:DPAD_DOWN ArrowLeft:DPAD_LEFT ArrowRight:DPAD_RIGHT'],
  [2043, 'Comma Period AltLeft AltRight ShiftLeft ShiftRight Tab Space'],
  [2054, 'Enter Backspace:DEL Backquote:GRAVE Minus Equal:EQUALS BracketLeft:LEFT_BRACKET'],
  [2060, 'BracketRight:RIGHT_BRACKET Backslash Semicolon Quote:APOSTROPHE Slash'],
  [2067, 'ContextMenu:MENU PageUp PageDown Escape Delete:FORWARD_DEL ControlLeft:CTRL_LEFT'],
  [2073, 'ControlRight:CTRL_RIGHT CapsLock ScrollLock MetaLeft MetaRight'],
  [2081, 'Home:MOVE_HOME End:MOVE_END Insert'],
  [
    2113,
    'NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadDecimal:NUMPAD_DOT NumpadComma NumpadEnter',
  ],
];

/** OpenHarmony's code and name for a physical key. */
export function keyOf(code: string): [keyCode: number, name: string] {
  const [, kind, mark] = /^(Key|Digit|Numpad|F)([A-Z]|\d+)$/.exec(code) ?? [];
  if (kind === 'Key') return [2017 + mark.charCodeAt(0) - 65, mark];
  if (kind === 'Digit') return [2000 + Number(mark), mark];
  if (kind === 'Numpad') return [2103 + Number(mark), `NUMPAD_${mark}`];
  if (kind === 'F' && Number(mark) <= 12) return [2089 + Number(mark), code];
  for (const [first, keys] of RUNS) {
    const entries = keys.split(' ').map((entry) => entry.split(':'));
    const index = entries.findIndex(([web]) => web === code);
    if (index >= 0)
      return [first + index, entries[index][1] ?? code.replace(/\B[A-Z]/g, '_$&').toUpperCase()];
  }
  return [-1, 'UNKNOWN'];
}
