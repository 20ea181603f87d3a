import { parseColor } from '../../values/color.ts';
import { FocusPriority } from '../../values/enums/input.ts';
import { cssLength, parseLength } from '../../values/length.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { enumOf, fields, several } from '../../values/takes.ts';
import { attribute } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import {
  focusByDefault,
  isFocusableByDefault,
  paintFocusOnTouch,
  paintSemantics,
} from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';
import { attachPart } from '../on-use.ts';
import { addStyles, theme } from '../stylesheet.ts';

function followMoves(node: ArkNode, element: HTMLElement): void {
  paintSemantics(node);
  attachPart(() => import('../input/focus-moves.ts'), node, element);
}

const MOVES = { paint: followMoves };

const parseBox = /* @__PURE__ */ fields({
  margin: parseLength,
  strokeColor: parseColor,
  strokeWidth: parseLength,
});

function paintBox({ control }: ArkNode, _element: HTMLElement, box: ReturnType<typeof parseBox>): void {
  const { margin = 1, strokeColor = theme.brand, strokeWidth = 2 } = box ?? {};
  addStyles(
    '[style*=--ark-ring]:focus-visible{outline:var(--ark-ring)!important;outline-offset:var(--ark-ring-gap)!important}',
  );
  control?.style.setProperty('--ark-ring', box ? `${cssLength(strokeWidth)} solid ${strokeColor}` : null);
  control?.style.setProperty('--ark-ring-gap', box ? cssLength(margin) : null);
}

/** How the focus comes to a node, and where it goes from there. */
export const focusAttributes = {
  /** Takes focus when it first appears. */
  defaultFocus: attribute(parseBoolean, false, { paint: focusByDefault }),
  /** Whether a press gives the node focus. */
  focusOnTouch: attribute(parseBoolean, isFocusableByDefault, { paint: paintFocusOnTouch }),
  /** Takes the focus when that first comes into a scope, or a container with a `tabIndex`, around it. */
  groupDefaultFocus: attribute(parseBoolean, false, MOVES),
  /** Names a container as a scope. A group is one stop for Tab, and arrow keys move in it, and out unless told not to. */
  focusScopeId: attribute(
    several([parseText, parseBoolean, parseBoolean], (id, isGroup = false, arrowStepOut = true) => ({
      id,
      isGroup,
      arrowStepOut,
    })),
    UNSET,
    MOVES,
  ),
  /** Takes the focus as it comes into that scope: PRIOR the first time, and PREVIOUS in place of the last focused. */
  focusScopePriority: attribute(
    several([parseText, enumOf(FocusPriority)], (scope, priority = FocusPriority.AUTO) => ({
      scope,
      priority,
    })),
    UNSET,
    MOVES,
  ),
  /** The `id` of the node that Tab, Shift+Tab or an arrow key goes to from here. */
  nextFocus: attribute(
    fields({
      forward: parseText,
      backward: parseText,
      up: parseText,
      down: parseText,
      left: parseText,
      right: parseText,
    }),
    UNSET,
    MOVES,
  ),
  /** Tab stops at the container and passes what is in it. Enter goes in, and Escape comes back. */
  tabStop: attribute(parseBoolean, false, MOVES),
  /** The ring that shows the keyboard's focus. */
  focusBox: attribute(parseBox, UNSET, { paint: paintBox }),
};
