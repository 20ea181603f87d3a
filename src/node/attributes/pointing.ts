import { HitTestMode, HoverEffect } from '../../values/enums/input.ts';
import { parseHoverEffect } from '../../values/enums/renumbered.ts';
import { parseBoolean } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import { attribute, event, shorthand } from '../attribute.ts';
import { listenForAxis } from '../input/axis.ts';
import type { AxisEvent, HoverEvent, TouchEvent, TouchResult, TouchTestInfo } from '../input/events.ts';
import { paintHitTest } from '../input/hit-test.ts';
import { listenForPen } from '../input/pointer.ts';
import { setAttribute } from '../input/semantics.ts';
import type { ArkNode } from '../node.ts';
import { addStyles } from '../stylesheet.ts';

const HOVER_EFFECTS = `@media(hover){
[data-ark-hover=scale]:hover{scale:1.05}
[data-ark-hover=highlight]:hover{box-shadow:inset 0 0 0 100vmax #0000000d}}
[data-ark-hover]{transition:scale .25s,box-shadow .25s}`;

function paintHoverEffect(_node: ArkNode, element: HTMLElement, effect: HoverEffect | undefined): void {
  addStyles(HOVER_EFFECTS);
  setAttribute(
    element,
    'data-ark-hover',
    effect === undefined || effect === HoverEffect.Auto ? undefined : HoverEffect[effect].toLowerCase(),
  );
}

export const pointingAttributes = {
  /** Whether the node, its children and the siblings below it take pointer input. */
  hitTestBehavior: attribute(enumOf(HitTestMode), HitTestMode.Default, { paint: paintHitTest }),
  /** The older form of `hitTestBehavior`. */
  touchable: shorthand((touchable: boolean | undefined) => ({
    hitTestBehavior: touchable === false ? HitTestMode.BLOCK_DESCENDANTS : undefined,
  })),
  /** Gives the node's hit-test mode for a press that has just gone down. */
  onTouchIntercept: event<(event: TouchEvent) => HitTestMode>({ paint: paintHitTest }),
  /** Can send a press to one of the children that have an `id`, wherever it went down. */
  onChildTouchTest: event<(children: TouchTestInfo[]) => TouchResult>({ paint: paintHitTest }),
  /** If it is the first to respond to a press, nothing else does until the last finger is up. */
  monopolizeEvents: attribute(parseBoolean, false, { paint: paintHitTest }),
  /** A pen moves above the node. */
  onHoverMove: event<(event: HoverEvent) => void>({ paint: listenForPen }),
  /** The wheel turns, or a trackpad scrolls or pinches. Only the innermost handler runs, unless it passes that on. */
  onAxisEvent: event<(event: AxisEvent) => void>({ paint: listenForAxis }),
  /** How the node reacts to the mouse resting on it. */
  hoverEffect: attribute(parseHoverEffect, HoverEffect.Auto, { paint: paintHoverEffect }),
};
