import { block, type Attribute } from '../node/attribute.ts';
import type { ArkNode } from '../node/node.ts';
import { callback, fields, type AnyParser } from '../values/takes.ts';
import { isIn, type NodeState } from './states.ts';

type Style<Attributes> = (attributes: Attributes) => void;

export interface StateStyles<Attributes> {
  /** Holds while none of the other states that are given does. */
  normal?: Style<Attributes>;
  pressed?: Style<Attributes>;
  /** Another name for `pressed`. */
  clicked?: Style<Attributes>;
  /** The keyboard's focus is on the node or inside it. */
  focused?: Style<Attributes>;
  disabled?: Style<Attributes>;
  selected?: Style<Attributes>;
  hovered?: Style<Attributes>;
}

const states: Record<keyof StateStyles<never>, AnyParser> = {
  normal: callback,
  pressed: callback,
  clicked: callback,
  focused: callback,
  disabled: callback,
  selected: callback,
  hovered: callback,
};

function applyStateStyles(chain: unknown, node: ArkNode, styles: StateStyles<unknown> | undefined): void {
  const holding = Object.entries(styles ?? {}).filter(
    ([name, style]) =>
      style &&
      name !== 'normal' &&
      Object.hasOwn(states, name) &&
      isIn(node, name === 'clicked' ? 'pressed' : (name as NodeState)),
  );
  if (holding.length === 0) styles?.normal?.(chain);
  for (const [, style] of holding) style(chain);
}

export const stateStylesAttribute: Attribute = {
  .../* @__PURE__ */ block(applyStateStyles, [fields(states)]),
  replaces: true,
};
