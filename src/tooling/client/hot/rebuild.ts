// Takes down what a component or a mounted function built, and builds it again around the same state.
import { observeFrames, requestFrame, stopObservingFrames, type TreeObserver } from '../../../node/frame.ts';
import { ArkNode } from '../../../node/node.ts';
import { roots } from '../../../node/screen.ts';
import { TreeNode } from '../../../node/tree.ts';
import type { Owner } from '../../../state/owner.ts';
import { ComponentNode } from '../../../view/component/component-node.ts';
import { pools } from '../../../view/component/reuse.ts';
import { familyOf } from './classes.ts';
import { buildAgain, rebuilt } from './components.ts';
import { Controls } from './controls.ts';
import { madeIn } from './function-state.ts';
import { boundaryOf, contents, Holdings, holdings } from './holdings.ts';

const controls = new WeakMap<TreeNode, Controls>();
/** The boundaries that still have something to give back. */
const waiting = new Set<TreeNode>();
let hasSwept = true;

/** Whether a root, such as a sheet's, ends with the boundary's build. A component's own dialog does not. */
function endsWithBuild(root: TreeNode, boundary: TreeNode): boolean {
  let above = root.owner;
  while (above && !(above instanceof TreeNode)) above = above.owner;
  return above !== boundary && boundaryOf(above) === boundary;
}

/** Visits what the boundary built, in order, and not what the components in it built. */
function eachBuilt(
  boundary: TreeNode,
  visit: (node: TreeNode) => void,
  visitState?: (site: string, value: unknown, at: TreeNode) => void,
): void {
  function enter(node: TreeNode): void {
    const made = [...(madeIn.get(node) ?? [])];
    const statesUpTo = (turn: number): void => {
      for (; made.length > 0 && made[0].turn <= turn; made.shift())
        visitState?.(made[0].site, made[0].value, node);
    };
    node.children.forEach((child, turn) => {
      statesUpTo(turn);
      if (child.owner !== node && boundaryOf(child.owner) !== boundary) return;
      visit(child);
      if (!(child instanceof ComponentNode)) enter(child);
    });
    statesUpTo(Infinity);
  }
  enter(boundary);
  for (const root of roots) if (endsWithBuild(root, boundary)) enter(root);
}

function nodesOf(boundary: TreeNode): ArkNode[] {
  const nodes: ArkNode[] = [];
  eachBuilt(boundary, (node) => node instanceof ArkNode && nodes.push(node));
  return nodes;
}

function takeDown(boundary: TreeNode): void {
  const held: [kind: unknown, value: unknown, at: Owner][] = [];
  const inner: ComponentNode[] = [];
  eachBuilt(
    boundary,
    (node) => {
      if (!(node instanceof ComponentNode) || !node.view || !node.appeared) return;
      held.push([familyOf(node.view.constructor), node, node.owner as Owner]);
      inner.push(node);
    },
    (site, value, at) => held.push([site, typeof value === 'function' ? value() : value, at]),
  );
  if (!holdings.has(boundary)) holdings.set(boundary, new Holdings(boundary));
  if (!controls.has(boundary)) controls.set(boundary, new Controls(boundary));
  holdings.get(boundary)?.hold(held);
  controls.get(boundary)?.save(nodesOf(boundary));
  waiting.add(boundary);
  for (const node of inner) {
    takeDown(node);
    node.parent?.remove(node);
    node.owner = boundary;
  }
  madeIn.delete(boundary);
  boundary.disposeChildren();
  // Those that wait to be reused were built by the old code.
  for (const byId of pools.get(boundary)?.values() ?? [])
    for (const pool of byId.values()) for (const node of pool.splice(0)) node.dispose();
}

function restore(isPainted: boolean): void {
  for (const boundary of waiting) {
    const own = controls.get(boundary);
    if (boundary.disposed) waiting.delete(boundary);
    else if (own && !own.isEmpty) own.restore(nodesOf(boundary), isPainted);
  }
}

let structureChanged = false;

const observer: TreeObserver = {
  beforeLayout(changed) {
    structureChanged ||= changed;
    if (changed) restore(false);
  },
  afterPaint() {
    if (structureChanged || !hasSwept) restore(true);
    if (structureChanged && hasSwept) sweep();
    structureChanged = false;
  },
};

/** Ends the components that the new code has no place for. */
export function sweep(): void {
  hasSwept = true;
  for (const boundary of waiting) {
    // It is itself waiting for its page or its tab.
    if (boundary instanceof ComponentNode && !boundary.parent) continue;
    controls.get(boundary)?.sweep();
    if (!holdings.get(boundary)?.sweep() && controls.get(boundary)?.isEmpty) waiting.delete(boundary);
  }
  if (waiting.size === 0) stopObservingFrames(observer);
}

function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  for (const child of [...node.children]) if (!child.disposed) eachNode(child, visit);
}

/** Every component instance, those that wait for a build included. */
export function allComponents(): ComponentNode[] {
  const found = [...waiting].flatMap((boundary) => holdings.get(boundary)?.components ?? []);
  for (const root of roots) eachNode(root, (node) => node instanceof ComponentNode && found.push(node));
  return found;
}

export function rebuild(isStale: (boundary: TreeNode) => boolean): void {
  const existing = new Set<TreeNode>([...roots, ...allComponents()]);
  rebuilt.clear();
  hasSwept = false;
  for (const root of [...roots]) {
    eachNode(root, (node) => {
      const isBoundary = node instanceof ComponentNode ? node.view && node.appeared : contents.has(node);
      if (!isBoundary || node.disposed || rebuilt.has(node) || !existing.has(node) || !isStale(node)) return;
      takeDown(node);
      buildAgain(node);
    });
  }
  observeFrames(observer);
  requestFrame();
}
