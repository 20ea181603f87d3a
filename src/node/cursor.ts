import { untracked } from '@preact/signals-core';
import { AraratError, message, reportError } from '../values/report.ts';
import { depthOf, MAX_DEPTH, tooDeep, type TreeNode } from './tree.ts';

/** The node that a component call adds itself to. Null outside a build, and while an argument is read. */
let cursor: TreeNode | null = null;
/** The work that waits for the build in progress, or null outside one. */
let waiting: (() => void)[] | null = null;

/** A tree grew too deep. The rest of that build is dropped, since endless recursion may branch at every level. */
let refused = false;
let openScopes = 0;

export function currentParent(): TreeNode | null {
  return cursor;
}

export function isBuilding(): boolean {
  return waiting !== null;
}

export function requireParent(name: string): TreeNode {
  if (cursor) {
    refused ||= depthOf(cursor) >= MAX_DEPTH;
    if (!refused) return cursor;
    throw new AraratError(tooDeep());
  }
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

/** Runs `build`, and then the work that it put off with `afterBuild`. */
export function buildScope(build: () => void): void {
  const outer = waiting;
  const tasks: (() => void)[] = (waiting = []);
  openScopes++;
  try {
    build();
    waiting = null;
    for (const task of tasks) task();
  } finally {
    if (--openScopes === 0) refused = false;
    waiting = outer;
  }
}

/** Runs `task` after the build in progress, or now if there is none. */
export function afterBuild(task: () => void): void {
  if (waiting) waiting.push(task);
  else task();
}

/** Runs code that is no part of the build in progress. A tree that it builds is complete on its own. */
export function outsideBuild<T>(run: () => T): T {
  const outer = waiting;
  waiting = null;
  try {
    return withParent(null, run);
  } finally {
    waiting = outer;
  }
}

/** Builds children. What was built before an exception stays, and the parent's build goes on. */
export function buildInto(parent: TreeNode, build: () => void, doing = 'build()'): void {
  if (!waiting) return buildScope(() => buildInto(parent, build, doing));
  if (refused) return;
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
