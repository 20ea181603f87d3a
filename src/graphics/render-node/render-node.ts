import * as missing from '../../sdk/missing.generated.ts';
import { AraratError, type Message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { DrawContext } from '../drawing/draw-context.ts';
import { cycle, disposedRenderNode, notARenderNode, secondParent } from '../messages.ts';
import { RenderProperties, STATE } from './properties.ts';
import type { NodeState } from './state.ts';

const BAD_PARAMETER = 401;
const INVALID_NODE = 100025;

function fail(reason: Message, call: string, code: number): never {
  throw new AraratError(reason, `RenderNode.${call}`, code);
}

const nodeOf = (state: NodeState | undefined): RenderNode | null => (state?.node as RenderNode) ?? null;

function siblingOf(state: NodeState, step: number): RenderNode | null {
  const siblings = state.parent?.children ?? [];
  return nodeOf(siblings[siblings.indexOf(state) + step]);
}

function insert(parent: NodeState, node: RenderNode | null | undefined, index: number, call: string): void {
  if (node === null || node === undefined) return;
  const child = node[STATE] ?? fail(notARenderNode(), call, BAD_PARAMETER);
  if (parent.released || child.released) fail(disposedRenderNode(), call, INVALID_NODE);
  // As on a device, adding a child a second time does nothing.
  if (child.parent === parent) return;
  for (let above: NodeState | null = parent; above; above = above.parent)
    if (above === child) fail(cycle(), call, INVALID_NODE);
  if (child.listener && parent.listener) return parent.listener.host(child.listener, true);
  if (child.parent || child.listener) fail(secondParent(), call, INVALID_NODE);
  parent.children.splice(index, 0, child);
  child.parent = parent;
  parent.redraw();
}

/** A node that is only drawn: it has no layout and no events. */
export class RenderNode extends RenderProperties {
  static {
    addStandIns(this.prototype, missing.RenderNode);
  }

  /** Keeps a node that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'RenderNode';
  }

  appendChild(node: RenderNode): void {
    insert(this[STATE], node, this[STATE].children.length, 'appendChild()');
  }

  /** With no `sibling` among the children, the child goes first. */
  insertChildAfter(child: RenderNode, sibling: RenderNode | null): void {
    const after = sibling ? this[STATE].children.indexOf(sibling[STATE]) : -1;
    insert(this[STATE], child, after + 1, 'insertChildAfter()');
  }

  /** Does nothing for a node that is not a child. */
  removeChild(node: RenderNode): void {
    const [parent, child] = [this[STATE], node?.[STATE]];
    if (child?.listener) return parent.listener?.host(child.listener, false);
    if (child?.parent !== parent) return;
    parent.children.splice(parent.children.indexOf(child), 1);
    child.parent = null;
    parent.redraw();
  }

  clearChildren(): void {
    for (const child of this[STATE].children.splice(0)) child.parent = null;
    this[STATE].redraw();
  }

  getChild(index: number): RenderNode | null {
    return nodeOf(this[STATE].children[index]);
  }

  getFirstChild(): RenderNode | null {
    return this.getChild(0);
  }

  getNextSibling(): RenderNode | null {
    return siblingOf(this[STATE], 1);
  }

  getPreviousSibling(): RenderNode | null {
    return siblingOf(this[STATE], -1);
  }

  /** Override it to draw above the background and below the children. The canvas is in px. */
  draw(_context: DrawContext): void {}

  /** Asks for one `draw` in the next frame. */
  invalidate(): void {
    this[STATE].contentStale = true;
    this[STATE].redraw();
  }

  /** Lets go of the node. One that is in a tree stays there until it is removed. */
  dispose(): void {
    this[STATE].released = true;
  }

  isDisposed(): boolean {
    return this[STATE].released;
  }
}
