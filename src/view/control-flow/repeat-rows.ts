import { TreeNode } from '../../node/tree.ts';
import { StateCell } from '../../state/cell.ts';
import { observeCollection } from '../../state/observe-v2.ts';

/** What an item's builder receives. Both properties are state: a row can move, or get another item. */
export interface RepeatItem<T> {
  readonly item: T;
  readonly index: number;
}

/** An item of the data, with what decides which row shows it. */
export interface Entry<T> extends RepeatItem<T> {
  readonly key: unknown;
  readonly build: (repeatItem: RepeatItem<T>) => void;
}

export class RepeatRow<T> extends TreeNode {
  readonly repeatItem: RepeatItem<T>;
  private readonly item: StateCell<T>;
  private readonly index: StateCell<number>;

  constructor(
    owner: TreeNode,
    public entry: Entry<T>,
  ) {
    super('', owner);
    const item = (this.item = new StateCell('RepeatItem.item', entry.item, observeCollection));
    const index = (this.index = new StateCell('RepeatItem.index', entry.index, observeCollection));
    this.repeatItem = {
      get item() {
        return item.get();
      },
      get index() {
        return index.get();
      },
    };
  }

  show(entry: Entry<T>): void {
    if (!Object.is(entry.item, this.entry.item)) this.item.set(entry.item);
    this.index.set(entry.index);
    this.entry = entry;
  }
}

function addTo<Key, Row>(groups: Map<Key, Row[]>, key: Key, row: Row): void {
  const group = groups.get(key);
  if (group) group.push(row);
  else groups.set(key, [row]);
}

/**
 * Gives each entry the row that has its key, or else, if `reuse`, a row of its template that is left
 * over. Disposes the rest, and returns the rows in the entries' order, with a gap where there was none.
 */
export function matchRows<T>(
  rows: Iterable<RepeatRow<T>>,
  entries: readonly Entry<T>[],
  reuse: boolean,
): (RepeatRow<T> | undefined)[] {
  const unused = new Set(rows);
  // Filled backwards, so that `pop` takes rows in their order.
  const byKey = new Map<unknown, RepeatRow<T>[]>();
  for (const row of [...unused].reverse()) addTo(byKey, row.entry.key, row);
  const matched = entries.map((entry) => {
    const row = byKey.get(entry.key)?.pop();
    return row?.entry.build === entry.build && unused.delete(row) ? row : undefined;
  });
  const byTemplate = new Map<unknown, RepeatRow<T>[]>();
  if (reuse) for (const row of [...unused].reverse()) addTo(byTemplate, row.entry.build, row);
  entries.forEach((entry, at) => {
    const row = (matched[at] ??= byTemplate.get(entry.build)?.pop());
    if (row) unused.delete(row);
    row?.show(entry);
  });
  for (const row of unused) {
    row.parent = null;
    row.dispose();
  }
  return matched;
}
