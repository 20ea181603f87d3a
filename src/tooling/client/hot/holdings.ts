// What a build leaves for the build that replaces it, filed by where in the tree it was.
import type { Page } from '../../../builtin/navigation/page.ts';
import { ArkNode, childNodes } from '../../../node/node.ts';
import { LazyFragment, type TreeNode } from '../../../node/tree.ts';
import type { Owner } from '../../../state/owner.ts';
import { ComponentNode } from '../../../view/component/component-node.ts';

/** The function that each `mount` was given. */
export const contents = new WeakMap<Owner, () => void>();

/** What can be built again by itself: a component, or the root of a mounted function. */
export function boundaryOf(owner: Owner | null): TreeNode | null {
  while (owner && !(owner instanceof ComponentNode) && !contents.has(owner)) owner = owner.owner;
  return owner as TreeNode | null;
}

export interface Place {
  readonly key: string;
  /** Whether it may be built long after the swap, as a covered page or a hidden tab is. */
  readonly mayCome: () => boolean;
}

interface Row {
  readonly key?: string;
  readonly entry?: { readonly index: number };
}

/** The pages, tabs and lazy rows around a node. They are built in any order, where the rest comes in turn. */
export function placeOf(node: Owner, boundary: TreeNode): Place {
  let key = '';
  let page: Page | undefined;
  let isInTab = false;
  for (let step: Owner | null = node; step && step !== boundary; step = step.owner) {
    if (step.owner instanceof LazyFragment) key += ` row ${(step as Row).key ?? (step as Row).entry?.index}`;
    else if (step instanceof ArkNode && 'loan' in step) key += ` page ${(page = step as Page).entry.id}`;
    else if (step instanceof ArkNode && step.name === 'TabContent' && step.parentNode) {
      key += ` tab ${childNodes(step.parentNode).indexOf(step)}`;
      isInTab = true;
    }
  }
  return { key, mayCome: () => (page ? page.index >= 0 : isInTab) };
}

interface Held {
  readonly value: unknown;
  readonly place: Place;
}

/** The components and signals that one boundary's last build made, and its next has yet to ask for. */
export class Holdings {
  private queues = new Map<string, Held[]>();
  private readonly ids = new Map<unknown, number>();

  constructor(private readonly boundary: TreeNode) {
    boundary.onDispose(() => this.sweep(() => false));
  }

  private keyOf(kind: unknown, place: Place): string {
    if (!this.ids.has(kind)) this.ids.set(kind, this.ids.size);
    return `${this.ids.get(kind)}${place.key}`;
  }

  /** They go before any that a failed build never came to ask for. */
  hold(items: readonly [kind: unknown, value: unknown, at: Owner][]): void {
    for (const [kind, value, at] of items.toReversed()) {
      const place = placeOf(at, this.boundary);
      const key = this.keyOf(kind, place);
      if (!this.queues.has(key)) this.queues.set(key, []);
      this.queues.get(key)?.unshift({ value, place });
    }
  }

  take(kind: unknown, at: Owner): unknown {
    return this.queues.size > 0
      ? this.queues.get(this.keyOf(kind, placeOf(at, this.boundary)))?.shift()?.value
      : undefined;
  }

  get components(): ComponentNode[] {
    return [...this.queues.values()]
      .flat()
      .flatMap(({ value }) => (value instanceof ComponentNode ? value : []));
  }

  /** Ends what will not be asked for. Returns whether anything is left. */
  sweep(keeps = (place: Place): boolean => place.mayCome()): boolean {
    const all = [...this.queues];
    this.queues = new Map(all.filter(([, [first]]) => first && keeps(first.place)));
    for (const { value } of all.flatMap(([key, queue]) => (this.queues.has(key) ? [] : queue)))
      if (value instanceof ComponentNode) value.dispose();
    return this.queues.size > 0;
  }
}

export const holdings = new WeakMap<TreeNode, Holdings>();

/** What the last build made of this kind at this place, if it has not been taken. */
export function takeHeld(kind: unknown, at: Owner): unknown {
  const boundary = boundaryOf(at);
  return boundary ? holdings.get(boundary)?.take(kind, at) : undefined;
}
