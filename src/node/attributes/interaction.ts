import { read, type Reactive } from '../../state/live.ts';
import { parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { keep, withSignatures } from '../../values/takes.ts';
import { attribute, shorthand, takingFunction } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import { isFocusableByDefault, SEMANTICS, paintSemantics, setAttribute } from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';
import { walk } from '../screen.ts';
import { addStyles } from '../stylesheet.ts';

function paintId(_node: ArkNode, element: HTMLElement, id: string | undefined): void {
  setAttribute(element, 'data-ark-id', id);
}

// From outside, a disabled element takes a click as a disabled control does in HTML.
const DISABLED = '[data-ark-off]:not([part~=box]){&,*{pointer-events:none!important}}';

function paintEnabled(node: ArkNode, element: HTMLElement): void {
  addStyles(DISABLED);
  element.toggleAttribute('data-ark-off', node.props.enabled === false);
  paintSemantics(node);
}

function enabledChanged(node: ArkNode): void {
  walk(node, (below) => {
    below.painting?.invalidateAttribute('enabled');
    below.states?.refresh();
  });
}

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
  /** A disabled node and all inside it take no input, which goes to what is under or around it. */
  enabled: attribute(parseBoolean, true, { changed: enabledChanged, paint: paintEnabled }),
  /** Whether the Tab key reaches the node. Controls and nodes with `onClick` are focusable by default. */
  focusable: attribute(parseBoolean, isFocusableByDefault, SEMANTICS),
  /** Nodes above 0 are visited first, in ascending order. Below 0, the Tab key skips the node. */
  tabIndex: attribute(parseNumber, 0, SEMANTICS),
  /** The name that screen readers say. */
  accessibilityText: attribute(parseText, '', SEMANTICS),
};
