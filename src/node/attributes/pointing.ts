import { HitTestMode, HoverEffect } from '../../values/enums/input.ts';
import { parseHoverEffect } from '../../values/enums/renumbered.ts';
import { enumOf } from '../../values/takes.ts';
import { attribute, shorthand } from '../attribute.ts';
import { paintHitTest } from '../input/hit-test.ts';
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
  /** How the node reacts to the mouse resting on it. */
  hoverEffect: attribute(parseHoverEffect, HoverEffect.Auto, { paint: paintHoverEffect }),
};
