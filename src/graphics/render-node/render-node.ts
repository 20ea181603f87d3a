import * as missing from '../../sdk/missing.generated.ts';
import { AraratError, type Message } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { DrawContext } from '../drawing/draw-context.ts';
import { cycle, disposedRenderNode, notARenderNode, secondParent } from '../messages.ts';
import { RenderProperties, STATE } from './properties.ts';
import type { NodeState, RootListener } from './state.ts';

const BAD_PARAMETER = 401;
const INVALID_NODE = 100025;

function fail(reason: Message, call: string, code: number): never {
  const words = code === BAD_PARAMETER ? 'Parameter error.' : 'The parameter is invalid.';
  throw new AraratError(reason, `RenderNode.${call}`, code, `${words} ${reason.cause}`);
}

const nodeOf = (state: NodeState | undefined): RenderNode | null => (state?.node as RenderNode) ?? null;

function siblingOf(state: NodeState, step: number): RenderNode | null {
  const siblings = state.parent?.children ?? [];
  return nodeOf(siblings[siblings.indexOf(state) + step]);
}

/** The FrameNodes whose own RenderNodes are this one or below it, without those that they host. */
function guestsIn(state: NodeState, found: RootListener[] = []): RootListener[] {
  if (state.listener) found.push(state.listener);
  else for (const child of state.children) guestsIn(child, found);
  return found;
}

function unlink(parent: NodeState, children: readonly NodeState[]): void {
  const { root } = parent;
  for (const child of children) {
    child.parent = null;
    if (root) for (const guest of guestsIn(child)) root.host(guest, false);
  }
  parent.redraw();
}

export function takeOut(child: NodeState): void {
  const { parent } = child;
  if (parent) unlink(parent, parent.children.splice(parent.children.indexOf(child), 1));
}

function insert(parent: NodeState, node: RenderNode | null | undefined, index: number, call: string): void {
  if (node === null || node === undefined) return;
  const child = node[STATE] ?? fail(notARenderNode(), call, BAD_PARAMETER);
  if (parent.released || child.released) fail(disposedRenderNode(), call, INVALID_NODE);
  // The FrameNode was taken from its host by FrameNode's own methods.
  if (child.listener?.isMounted === false && child.parent?.root) takeOut(child);
  // As on a device, adding a child a second time does nothing.
  if (child.parent === parent) return;
  for (let above: NodeState | null = parent; above; above = above.parent)
    if (above === child) fail(cycle(), call, INVALID_NODE);
  if (child.parent || child.listener?.isMounted) fail(secondParent(), call, INVALID_NODE);
  const { root } = parent;
  const guests = guestsIn(child);
  for (const guest of guests) root?.checkGuest(guest);
  parent.children.splice(index, 0, child);
  child.parent = parent;
  for (const guest of guests) root?.host(guest, true);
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
    if (node?.[STATE]?.parent === this[STATE]) takeOut(node[STATE]);
  }

  clearChildren(): void {
    unlink(this[STATE], this[STATE].children.splice(0));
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
