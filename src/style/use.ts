import { block } from '../node/attribute.ts';
import type { ArkNode } from '../node/node.ts';
import { callback } from '../values/takes.ts';

export const useAttribute = /* @__PURE__ */ block(
  (chain: unknown, _node: ArkNode, style?: (chain: unknown) => void) => style?.(chain),
  [callback],
);
