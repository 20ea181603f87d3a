// What in a full-page app has a use for the browser's Back button.
import type { RootNode } from '../../node/root.ts';
import { rootOf } from '../../node/screen.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { Disposable } from '../../state/owner.ts';

export interface Claim {
  /** How many pages it has open above its first. */
  depth?(): number;
  /** Whether Back has something to close, though that has no entry of its own. */
  isOpen?(): boolean;
  /** Whether the page at the `top` of its stack, or else the one at the bottom, has a handler for Back. */
  mayRefuse?(top: boolean): boolean;
  /** Back, which no overlay or Navigation has taken. Gives whether the app is still to be shown. */
  back?(steps: number): boolean | Promise<boolean>;
  forward?(): Promise<void>;
}

/** A body's margins and a scroll bar. */
const SLACK = 32;

export const isInDocumentApp = (node: TreeNode): boolean =>
  (rootOf(node) as RootNode | undefined)?.isDocument === true;

/** Whether the tree that a node is in fills the window. Any other is a part of a site, whose history it leaves alone. */
export function isInFullPage(node: TreeNode): boolean {
  if (isInDocumentApp(node)) return true;
  const box = rootOf(node)?.box;
  return box !== undefined && box.width >= innerWidth - SLACK && box.height >= innerHeight - SLACK;
}

export const claims = /* @__PURE__ */ new Set<Claim>();

export const claimedDepth = (): number => [...claims].reduce((sum, claim) => sum + (claim.depth?.() ?? 0), 0);
export const isAnyOpen = (): boolean => [...claims].some((claim) => claim.isOpen?.());
export const mayRefuse = (top: boolean): boolean => [...claims].some((claim) => claim.mayRefuse?.(top));

export async function askPages(steps: number): Promise<boolean> {
  for (const claim of [...claims]) if (await claim.back?.(steps)) return true;
  return false;
}

/**
 * An entry that only lets a page refuse waits for the user to do something. Browsers skip one that is made
 * sooner, and it would cost a visitor who is passing through the way forward.
 */
export function onInteraction(listener: () => void): Disposable {
  const types = ['pointerup', 'keydown', 'click'];
  for (const type of types) addEventListener(type, listener, true);
  return { dispose: () => types.forEach((type) => removeEventListener(type, listener, true)) };
}
