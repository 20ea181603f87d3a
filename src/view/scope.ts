import { buildInto, withParent } from '../node/cursor.ts';
import type { TreeNode } from '../node/tree.ts';
import { readFollowed, read, type Followed, type Reactive } from '../state/live.ts';
import type { Owner } from '../state/owner.ts';
import { enqueue, nextOrder } from '../state/queue.ts';

/** The work that waits for the build in progress, or null outside one. */
let waiting: (() => void)[] | null = null;

/** Runs `build`, and then the work that it put off. */
export function buildScope(build: () => void): void {
  const outer = waiting;
  const tasks: (() => void)[] = (waiting = []);
  try {
    build();
    waiting = null;
    for (const task of tasks) task();
  } finally {
    waiting = outer;
  }
}

/** Builds children as part of the build in progress, or as a build of their own. */
export function buildContent(parent: TreeNode, build: () => void): void {
  if (waiting) buildInto(parent, build);
  else buildScope(() => buildInto(parent, build));
}

/** Runs `task` after the build in progress, or now if there is none. */
export function afterBuild(task: () => void): void {
  if (waiting) waiting.push(task);
  else task();
}

/** Runs `task` once the calls chained to the current one have been made, and before layout. */
export function afterChain(owner: Owner, task: () => void): void {
  const run = () => {
    if (!owner.disposed) runHook(owner, 'build()', task);
  };
  if (waiting) waiting.push(run);
  else enqueue({ order: nextOrder(), owner, label: 'build()', queued: false, run });
}

/** Runs user code that is not UI: it builds nothing, subscribes to nothing and cannot throw. */
export function runHook<T>(owner: Owner, doing: string, hook: () => T): T | undefined {
  // A tree that the hook builds on its own must be complete when that call returns.
  const outer = waiting;
  waiting = null;
  const result = withParent(null, () => owner.guard(doing, hook));
  waiting = outer;
  return result;
}

/** Reads an argument. With no cursor, a builder called in it gives a closure and builds nothing. */
export function readArgument<T>(source: Reactive<T>): T {
  return withParent(null, () => read(source));
}

/** Reads an argument that may itself be a function. */
export function readValue<T>(source: Followed<T>): T {
  return withParent(null, () => readFollowed(source));
}
