import { block, type Attribute } from '../node/attribute.ts';
import type { ArkNode } from '../node/node.ts';
import { warnUnknownFields } from '../values/parse.ts';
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

const NAMES = ['normal', 'pressed', 'clicked', 'focused', 'disabled', 'selected', 'hovered'];

function applyStateStyles(chain: unknown, node: ArkNode, styles: StateStyles<unknown> | undefined): void {
  warnUnknownFields('stateStyles', styles, NAMES);
  const holding = Object.entries(styles ?? {}).filter(
    ([name, style]) =>
      style && NAMES.indexOf(name) > 0 && isIn(node, name === 'clicked' ? 'pressed' : (name as NodeState)),
  );
  if (holding.length === 0) styles?.normal?.(chain);
  for (const [, style] of holding) style(chain);
}

export const stateStylesAttribute: Attribute = { .../* @__PURE__ */ block(applyStateStyles), replaces: true };
