// `keyboardShortcut`: keys that work wherever the focus is.
import { FunctionKey, ModifierKey } from '../../values/enums/input.ts';
import { withParent } from '../cursor.ts';
import type { ArkNode } from '../node.ts';
import { SHORTCUTS, type Shortcut } from '../attributes/keys.ts';
import { withAncestors } from './hit-path.ts';
import { isReachable } from './focus-moves.ts';

const nodes = new Set<ArkNode>();
const NAMES: Record<string, string> = { ESC: 'Escape', TAB: 'Tab' };

function nameOf(key: FunctionKey): string {
  const name = FunctionKey[key] ?? '';
  return (
    NAMES[name] ??
    name.replace(/DPAD_(.)(.*)/, (_, first, rest: string) => `Arrow${first}${rest.toLowerCase()}`)
  );
}

function matches({ key, modifiers }: Shortcut, event: KeyboardEvent): boolean {
  // On a Mac, Command does the work of Ctrl.
  const down = {
    [ModifierKey.CTRL]: event.ctrlKey || event.metaKey,
    [ModifierKey.SHIFT]: event.shiftKey,
    [ModifierKey.ALT]: event.altKey,
  };
  if (Object.entries(down).some(([modifier, isDown]) => isDown !== modifiers.includes(Number(modifier))))
    return false;
  if (typeof key === 'number') return event.key === nameOf(key);
  // Shift and Alt change the character that a key types.
  const typed = [event.key, event.code.replace(/^(Key|Digit)/, '')];
  return modifiers.length > 0 && typed.some((each) => each.toLowerCase() === key.toLowerCase());
}

function onKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  const found = [...nodes].flatMap((node) => {
    const shortcut = node.cascade.all(SHORTCUTS).findLast((each) => matches(each, event));
    return shortcut && node.isEnabled && node.element && isReachable(node.element) ? { node, shortcut } : [];
  });
  // Of several, the one nearest the root wins.
  const [first] = found.sort((a, b) => withAncestors(a.node).length - withAncestors(b.node).length);
  if (!first) return;
  const { node, shortcut } = first;
  event.preventDefault();
  if (shortcut.action) withParent(null, () => node.guard('keyboardShortcut', shortcut.action as () => void));
  else node.control?.click();
}

export function attach(node: ArkNode): void {
  if (!nodes.has(node)) node.onDispose(() => void nodes.delete(node));
  nodes.add(node);
  addEventListener('keydown', onKey);
}
