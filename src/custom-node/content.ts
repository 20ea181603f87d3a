import type { ArkNode } from '../node/node.ts';
import { Code, disposedNode, fail, notANode } from './messages.ts';

/** What can be shown somewhere that the app does not build itself. */
export abstract class Content {
  /** Keeps content that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'Content';
  }
}

export interface BuiltContent extends Content {
  isDisposed(): boolean;
}

/** The box that stands for each BuilderNode and ComponentContent; null while it has built nothing. */
export const faces = /* @__PURE__ */ new WeakMap<object, ArkNode | null>();

/** The node to show for a ComponentContent. Mount it with `attach`, and take it out with `detach(unitOf(node))`. */
export function contentNode(content: BuiltContent, call: string): ArkNode | null {
  if (!faces.has(content)) fail(notANode(content, 'a ComponentContent'), call, Code.Parameter);
  if (content.isDisposed()) fail(disposedNode('The ComponentContent'), call, Code.InvalidNode);
  return faces.get(content) ?? null;
}
