import { untracked } from '@preact/signals-core';
import { AraratError, message, reportError } from '../values/report.ts';
import type { TreeNode } from './tree.ts';

/** The node that a component call adds itself to. Null outside a build, and while an argument is read. */
let cursor: TreeNode | null = null;

export function currentParent(): TreeNode | null {
  return cursor;
}

export function requireParent(name: string): TreeNode {
  if (cursor) return cursor;
  throw new AraratError(
    message(
      'outside_build',
      `${name} was called outside a build.`,
      'Call it in mount(), build(), a builder or the children of another component.',
    ),
  );
}

/** Moves the cursor for the length of `run`. Nothing is caught or untracked. */
export function withParent<T>(parent: TreeNode | null, run: () => T): T {
  const previous = cursor;
  cursor = parent;
  try {
    return run();
  } finally {
    cursor = previous;
  }
}

/** Builds children. What was built before an exception stays, and the parent's build goes on. */
export function buildInto(parent: TreeNode, build: () => void, doing = 'build()'): void {
  const previous = cursor;
  cursor = parent;
  try {
    untracked(build);
  } catch (error) {
    reportError(error, doing, parent.path);
  } finally {
    cursor = previous;
  }
}
