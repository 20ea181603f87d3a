// The signals and resources of a function component, which the next build of it is given back.
import { untracked } from '@preact/signals-core';
import { currentParent } from '../../../node/cursor.ts';
import type { TreeNode } from '../../../node/tree.ts';
import type { AsyncResource } from '../../../view/async-resource.ts';
import { takeHeld } from './holdings.ts';

/** `turn` is how many children the node had by then. */
export const madeIn = new WeakMap<TreeNode, { site: string; value: unknown; turn: number }[]>();

function record<Value>(parent: TreeNode, site: string, value: Value): Value {
  if (!madeIn.has(parent)) madeIn.set(parent, []);
  madeIn.get(parent)?.push({ site, value, turn: parent.children.length });
  return value;
}

export function state(fresh: unknown, site: string): unknown {
  const parent = currentParent();
  return parent ? record(parent, site, takeHeld(site, parent) ?? fresh) : fresh;
}

type Create = (...args: unknown[]) => AsyncResource<unknown>;

/** A resource ends with its build. The next starts with its value, and does not fetch that again. */
export function loading(create: Create, site: string): Create {
  return (...args) => {
    const parent = currentParent();
    if (!parent) return create(...args);
    const old = takeHeld(site, parent) as { value: unknown; isSettled?: boolean } | undefined;
    const load = args.at(-1) as (...args: unknown[]) => unknown;
    let skips = old?.isSettled === true;
    const made = create(
      ...args.slice(0, -1),
      skips ? (...given: unknown[]) => (skips ? undefined : load(...given)) : load,
    );
    if (skips) made.value = old?.value;
    skips = false;
    record(parent, site, () =>
      untracked(() => ({ value: made.value, isSettled: !made.loading && made.value !== undefined })),
    );
    return made;
  };
}
