import { read, type Reactive } from '../../state/live.ts';
import { parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { keep, withSignatures } from '../../values/takes.ts';
import { attribute, shorthand, takingFunction, type Effects } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import {
  focusByDefault,
  isFocusableByDefault,
  paintFocusOnTouch,
  paintSemantics,
  setAttribute,
} from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';
import { walk } from '../screen.ts';

function paintId(_node: ArkNode, element: HTMLElement, id: string | undefined): void {
  setAttribute(element, 'data-ark-id', id);
}

function enabledChanged(node: ArkNode): void {
  walk(node, (below) => {
    below.painting?.invalidateAttribute('enabled');
    below.states?.refresh();
  });
}

/* @__NO_SIDE_EFFECTS__ */
function aria(name: string): Effects {
  return {
    paint: (node: ArkNode, _element: HTMLElement, value: string | boolean | undefined) =>
      setAttribute(node.control, `aria-${name}`, value),
  };
}

const SEMANTICS: Effects = { paint: paintSemantics };

export const interactionAttributes = {
  /** Names the node for tests and lookups. It sets `data-ark-id` on the element. */
  id: attribute(parseText, UNSET, { paint: paintId }),
  /** Another name for `id`. */
  key: shorthand((key: string | undefined) => ({ id: parseText(key) })),
  /** Keeps a value on the node for `FrameNode.getCustomProperty`. */
  customProperty: takingFunction(
    shorthand(
      withSignatures(
        (name: Reactive<string>, value: unknown) => ({ [`custom:${read(name)}`]: value }),
        [keep, keep],
      ),
    ),
  ),
  /** A disabled node and all inside it take no input. */
  enabled: attribute(parseBoolean, true, { changed: enabledChanged, paint: paintSemantics }),
  /** Whether the Tab key reaches the node. Controls and nodes with `onClick` are focusable by default. */
  focusable: attribute(parseBoolean, isFocusableByDefault, SEMANTICS),
  /** Nodes above 0 are visited first, in ascending order. Below 0, the Tab key skips the node. */
  tabIndex: attribute(parseNumber, 0, SEMANTICS),
  /** Takes focus when it first appears. */
  defaultFocus: attribute(parseBoolean, false, { paint: focusByDefault }),
  /** Whether a press gives the node focus. */
  focusOnTouch: attribute(parseBoolean, isFocusableByDefault, { paint: paintFocusOnTouch }),
  /** The name that screen readers say. */
  accessibilityText: attribute(parseText, '', SEMANTICS),
  /** More detail for screen readers. */
  accessibilityDescription: attribute(parseText, '', aria('description')),
  /** `'no'` hides the node itself from screen readers, and `'no-hide-descendants'` all inside it too. */
  accessibilityLevel: attribute(parseText, 'auto', SEMANTICS),
  /** Presents the node and its children as one group. */
  accessibilityGroup: attribute(parseBoolean, false, SEMANTICS),
  /** Presents the node as a checkbox in this state. */
  accessibilityChecked: attribute(parseBoolean, UNSET, SEMANTICS),
  /** Presents the node as the current one of its set. */
  accessibilitySelected: attribute(parseBoolean, false, aria('current')),
};
