import { FunctionKey, ModifierKey } from '../../values/enums/input.ts';
import { parseText } from '../../values/parse.ts';
import { callback, either, enumOf, listOf } from '../../values/takes.ts';
import { block, event, type Values } from '../attribute.ts';
import { addListed, type Listing } from '../cascade.ts';
import type { Chain } from '../chain.ts';
import type { KeyEvent } from '../input/events.ts';
import { listenBeforeKeys } from '../input/keyboard.ts';
import type { ArkNode } from '../node.ts';
import { attachPart } from '../on-use.ts';

export interface Shortcut {
  readonly key: string | FunctionKey;
  readonly modifiers: readonly ModifierKey[];
  readonly action: (() => void) | undefined;
}

export const SHORTCUTS: Listing<Shortcut> = /* @__PURE__ */ Symbol();

export const keyAttributes = {
  /** A key, before shortcuts, fields and `onKeyEvent` get it. Return true to consume it. */
  onKeyPreIme: event<(event: KeyEvent) => boolean>({ paint: listenBeforeKeys }),
  /** Gets each key in place of the nodes inside. Return true to consume it. */
  onKeyEventDispatch: event<(event: KeyEvent) => boolean>({ paint: listenBeforeKeys }),
  /** These keys run `action`, or else click the node, wherever the focus is. A character needs a modifier. */
  keyboardShortcut: block(
    (
      { $values }: Chain,
      node: ArkNode,
      key: string | FunctionKey,
      modifiers: ModifierKey[],
      action?: () => void,
    ) => {
      if (key === '' || key === undefined) return;
      addListed($values as Values, SHORTCUTS, { key, modifiers: modifiers ?? [], action });
      node.withElement((element) => attachPart(() => import('../input/shortcuts.ts'), node, element));
    },
    [either(enumOf(FunctionKey), parseText), listOf(enumOf(ModifierKey)), callback],
  ),
};
