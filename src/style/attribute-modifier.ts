import { block, type Attribute } from '../node/attribute.ts';
import type { Chain } from '../node/chain.ts';
import type { ArkNode } from '../node/node.ts';
import { keep } from '../values/takes.ts';
import { isIn } from './states.ts';

/** Sets a component's attributes. The normal ones always apply, and those of each state that holds follow. */
export interface AttributeModifier<T> {
  applyNormalAttribute?(instance: T): void;
  applyHoveredAttribute?(instance: T): void;
  applyPressedAttribute?(instance: T): void;
  applyFocusedAttribute?(instance: T): void;
  applyDisabledAttribute?(instance: T): void;
  applySelectedAttribute?(instance: T): void;
}

/** The method of a modifier that applies itself. Pages without one carry none of its code. */
export const APPLY = /* @__PURE__ */ Symbol();

type Modifier = AttributeModifier<never> & { [APPLY]?(chain: Chain, node: ArkNode): void };

const CALLBACKS = [
  ['hovered', 'applyHoveredAttribute'],
  ['pressed', 'applyPressedAttribute'],
  ['focused', 'applyFocusedAttribute'],
  ['disabled', 'applyDisabledAttribute'],
  ['selected', 'applySelectedAttribute'],
] as const;

export function runCallbacks(modifier: AttributeModifier<never>, chain: Chain, node: ArkNode): void {
  modifier.applyNormalAttribute?.(chain as never);
  for (const [state, name] of CALLBACKS)
    if (modifier[name] && isIn(node, state)) modifier[name](chain as never);
}

function applyModifier(chain: Chain, node: ArkNode, modifier: Modifier | undefined): void {
  if (modifier?.[APPLY]) modifier[APPLY](chain, node);
  else if (modifier) runCallbacks(modifier, chain, node);
}

export const attributeModifierAttribute: Attribute = {
  .../* @__PURE__ */ block(applyModifier, [keep]),
  replaces: true,
};
