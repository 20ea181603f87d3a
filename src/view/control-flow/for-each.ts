import { buildInto, requireParent } from '../../node/cursor.ts';
import { TreeNode } from '../../node/tree.ts';
import { bind } from '../../state/binding.ts';
import type { Reactive } from '../../state/live.ts';
import { AraratError, warn } from '../../values/report.ts';
import { ifMentioned, leftOut } from '../../values/strippable.ts';
import { followMoves } from '../drag/moves.ts';
import type { ItemDragEventHandler, OnMoveHandler } from '../drag/reorder.ts';
import { duplicateKey, noDefaultKey, notAnArray } from '../messages.ts';
import { readArgument, readValue } from '../scope.ts';

export type ItemBuilder<T> = (item: T, index: number) => void;
export type KeyGenerator<T> = (item: T, index: number) => string | number;

/** What may be chained to a list of items. */
export class DynamicNode {
  constructor(protected readonly node: TreeNode) {}

  /** In a List or a Grid, lets the user drag an item to another place. `handler` then moves it in the data. */
  onMove(handler: OnMoveHandler | undefined, events?: ItemDragEventHandler): this {
    const follow = ifMentioned('onMove', followMoves);
    if (follow) follow(this.node, handler, events);
    else warn(leftOut('onMove'), this.node.path);
    return this;
  }
}

/** Reads a list's items. Data that has not arrived yet shows nothing. */
export function readItems<T>(name: string, source: Reactive<readonly T[] | null | undefined>): readonly T[] {
  const items = readArgument(source) ?? [];
  if (!Array.isArray(items)) throw new AraratError(notAnArray(name, items));
  return items;
}

function defaultKey(item: unknown, index: number): string {
  try {
    return `${index}__${JSON.stringify(item)}`;
  } catch {
    throw new AraratError(noDefaultKey());
  }
}

function keyFunction<T>(build: ItemBuilder<T>, key?: KeyGenerator<T>): (item: T, index: number) => string {
  if (!key) return defaultKey;
  // A row keeps the index it was built with, so one that uses it is rebuilt when it moves.
  if (build.length > 1 && key.length < 2) return (item, index) => `${index}_${key(item, index)}`;
  return (item, index) => String(key(item, index));
}

/** Builds a row for each item. A key that survives a change keeps its row, and the item it was built with. */
export function ForEach<T>(
  items: Reactive<readonly T[] | null | undefined>,
  itemGenerator: ItemBuilder<T>,
  keyGenerator?: KeyGenerator<T>,
): DynamicNode {
  const parent = requireParent('ForEach');
  const node = new TreeNode('ForEach', parent);
  parent.insert(node);
  const build = readValue<ItemBuilder<T>>(itemGenerator);
  const keyOf = keyFunction(build, readValue<KeyGenerator<T> | undefined>(keyGenerator));
  const rows = new Map<string, TreeNode>();

  function readEntries(): Map<string, [item: T, index: number]> {
    const entries = new Map<string, [T, number]>();
    let duplicate: string | undefined;
    readItems('ForEach', items).forEach((item, index) => {
      const key = keyOf(item, index);
      if (entries.has(key)) duplicate ??= key;
      else entries.set(key, [item, index]);
    });
    if (duplicate !== undefined) warn(duplicateKey(duplicate), node.path);
    return entries;
  }

  node.decider = bind(node, 'the items', readEntries, (entries) => {
    // Old rows go first, so that new ones can reuse their components.
    for (const [key, row] of rows) {
      if (entries.has(key)) continue;
      rows.delete(key);
      row.dispose();
    }
    const children: TreeNode[] = [];
    for (const [key, [item, index]] of entries) {
      let row = rows.get(key);
      if (!row) {
        rows.set(key, (row = new TreeNode('', node)));
        buildInto(row, () => build(item, index));
      }
      children.push(row);
    }
    showRows(node, children);
  });
  return new DynamicNode(node);
}

/** Replaces a list's rows, unless they are the same ones in the same order. */
export function showRows(node: TreeNode, rows: TreeNode[]): void {
  const shown = node.children;
  // A row's own hook can end the whole list while it is being built.
  if (node.disposed) for (const row of rows) row.dispose();
  else if (rows.length !== shown.length || rows.some((row, at) => row !== shown[at]))
    node.replaceChildren(rows);
}
