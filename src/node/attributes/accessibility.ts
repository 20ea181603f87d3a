import { parseBoolean, parseText } from '../../values/parse.ts';
import { attribute, type Effects } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import { SEMANTICS, setAttribute } from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';

/* @__NO_SIDE_EFFECTS__ */
function aria(name: string): Effects {
  return {
    paint: (node: ArkNode, _element: HTMLElement, value: string | boolean | undefined) =>
      setAttribute(node.control, `aria-${name}`, value),
  };
}

/** What screen readers are told of a node, beyond its name. */
export const accessibilityAttributes = {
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
