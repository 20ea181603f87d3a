import { afterBuild, currentParent, isBuilding, outsideBuild, withParent } from '../node/cursor.ts';
import { readFollowed, read, type Followed, type Reactive } from '../state/live.ts';
import { Owner, runningOwner } from '../state/owner.ts';
import { enqueue, nextOrder } from '../state/queue.ts';

/** Runs `task` once the calls chained to the current one have been made, and before layout. */
export function afterChain(owner: Owner, task: () => void): void {
  const run = () => {
    if (!owner.disposed) runHook(owner, 'build()', task);
  };
  if (isBuilding()) afterBuild(run);
  else enqueue({ order: nextOrder(), owner, label: 'build()', queued: false, run });
}

/** Runs user code that is not UI: it builds nothing, subscribes to nothing and cannot throw. */
export function runHook<T>(owner: Owner, doing: string, hook: () => T): T | undefined {
  return outsideBuild(() => owner.guard(doing, hook));
}

/** Reads an argument. With no cursor, a builder called in it gives a closure and builds nothing. */
export function readArgument<T>(source: Reactive<T>): T {
  return withParent(null, () => read(source));
}

/** Reads an argument that may itself be a function. */
export function readValue<T>(source: Followed<T>): T {
  return withParent(null, () => readFollowed(source));
}

/** What is being built, or else the owner of the handler, hook, binding or effect that is running. */
export function currentOwner(): Owner | null {
  const parent = currentParent();
  if (!parent) return runningOwner();
  if (!parent.buildOwner || parent.buildOwner.disposed) parent.buildOwner = parent.own(new Owner('', parent));
  return parent.buildOwner;
}
