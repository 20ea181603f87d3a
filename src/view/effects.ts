import { outsideBuild } from '../node/cursor.ts';
import { Effect } from '../state/effect.ts';
import { Owner } from '../state/owner.ts';
import { reportError, warn } from '../values/report.ts';
import { cleanupWithoutOwner, requireFunction } from './messages.ts';
import { currentOwner, runHook } from './scope.ts';

function cleanUpWith(owner: Owner, cleanup: () => void): void {
  owner.onDispose(() => runHook(owner, 'a clean-up', cleanup));
}

/**
 * Runs `run` now, and again whenever state that it read changes. A function that it returns is called before
 * the next run and at the end. The effect ends with the component that made it, or when the result is called.
 */
export function effect(run: () => unknown): () => void {
  requireFunction('effect()', run);
  const owner = currentOwner() ?? new Owner('', null);
  const made = new Effect(owner, 'an effect', (scope) => {
    const result = outsideBuild(run);
    if (typeof result === 'function') cleanUpWith(scope, result as () => void);
    else if (result instanceof Promise) result.catch((error) => reportError(error, 'an effect', owner.path));
  });
  owner.own(made).run();
  return () => owner.disown(made);
}

/** Calls `cleanup` when the component that is being built is removed. In an effect: when that run ends. */
export function onCleanup(cleanup: () => void): void {
  requireFunction('onCleanup()', cleanup);
  const owner = currentOwner();
  if (owner) cleanUpWith(owner, cleanup);
  else warn(cleanupWithoutOwner());
}
