// The attribute alone. A DrawModifier brings the code that draws, so only a page that has one downloads it.
import { warnUnsupported } from '../../values/report.ts';
import { opaque } from '../../values/takes.ts';
import { attribute } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import type { ArkNode } from '../node.ts';

export const DRAW_ON = /* @__PURE__ */ Symbol('drawOn');

interface Drawer {
  [DRAW_ON](node: ArkNode): () => void;
}

const leaves = /* @__PURE__ */ new WeakMap<ArkNode, (() => void) | undefined>();

function parseDrawer(drawer: Drawer | undefined): Drawer | undefined {
  if (!drawer || drawer[DRAW_ON]) return drawer ?? undefined;
  warnUnsupported('A drawModifier that does not extend DrawModifier');
  return undefined;
}

function changeDrawer(node: ArkNode, drawer: Drawer | undefined): void {
  if (!leaves.has(node)) node.onDispose(() => leaves.get(node)?.());
  leaves.get(node)?.();
  leaves.set(node, drawer?.[DRAW_ON](node));
}

export const drawingAttributes = {
  /** Lets a DrawModifier draw behind, in place of or over the node's content. */
  drawModifier: attribute(opaque(parseDrawer), UNSET, { changed: changeDrawer }),
};
