import { afterPaint, inLayout } from '../node/frame.ts';
import { visibleShare } from '../node/geometry.ts';
import { childNodes, type ArkNode } from '../node/node.ts';
import { TreeNode } from '../node/tree.ts';
import { warn } from '../values/report.ts';
import { discard, LazyRows } from '../view/control-flow/lazy-rows.ts';
import { runHook } from '../view/scope.ts';
import type { FrameNode } from './frame-node.ts';
import { mountableNode, nodeBehind } from './handles.ts';
import { attach, detach } from './hosting.ts';
import { badRange } from './messages.ts';

class Row extends TreeNode {
  id = 0;
  item: FrameNode | undefined;
}

class AdapterRows extends LazyRows<Row> {
  /** Rows that were reloaded. The next layout takes back those whose id it meets. */
  private readonly reloaded = new Map<number, Row>();

  constructor(
    private readonly adapter: NodeAdapter,
    host: ArkNode,
  ) {
    super('NodeAdapter', host);
    this.onDispose(() => {
      this.retain(0, 0);
      this.dropReloaded();
      stateOf(adapter).rows = undefined;
      runHook(this, 'onDetachFromNode()', () => adapter.onDetachFromNode?.());
    });
  }

  get count(): number {
    return stateOf(this.adapter).count;
  }

  get items(): FrameNode[] {
    return (this.children as Row[]).flatMap((row) => row.item ?? []);
  }

  protected createRow(index: number): Row {
    const { adapter } = this;
    const id = runHook(this, 'onGetChildId()', () => adapter.onGetChildId?.(index)) ?? index;
    const kept = this.reloaded.get(id);
    this.reloaded.delete(id);
    if (kept?.item) {
      runHook(this, 'onUpdateChild()', () => adapter.onUpdateChild?.(id, kept.item as FrameNode));
      return kept;
    }
    const row = new Row('', this);
    row.id = id;
    runHook(this, 'onCreateChild()', () => {
      const item = adapter.onCreateChild?.(index);
      if (!item) return;
      attach(row, mountableNode(item, this.path), this.path);
      row.item = item;
      row.onDispose(() => {
        for (const unit of [...row.children]) detach(unit);
        runHook(this, 'onDisposeChild()', () => adapter.onDisposeChild?.(id, item));
      });
    });
    return row;
  }

  countChanged(): void {
    this.childrenChanged();
    // Not at once, since a `removeItem` may be about to move the rows that are now past the end.
    inLayout(() => this.retain(0, this.count));
  }

  /** `placeOf` gives a row's new index, or says what else becomes of it. */
  change(placeOf: (index: number) => number | 'removed' | 'reloaded'): void {
    const rows = new Map<number, Row>();
    const removed: Row[] = [];
    for (const [index, row] of this.rows) {
      const place = placeOf(index);
      if (typeof place === 'number') rows.set(place, row);
      else if (place === 'reloaded' && this.isWorthKeeping(row)) this.setAside(row);
      else removed.push(row);
    }
    this.setRows(rows);
    removed.forEach(discard);
  }

  /** A row in view may hold focus or a press. The others go back to the app's pool. */
  private isWorthKeeping(row: Row): boolean {
    const [node] = childNodes(row);
    return (
      node !== undefined &&
      !this.reloaded.has(row.id) &&
      (!node.parentNode?.scrollOffset || visibleShare(node) > 0)
    );
  }

  private setAside(row: Row): void {
    if (this.reloaded.size === 0) afterPaint(() => this.dropReloaded());
    row.parent = null;
    this.reloaded.set(row.id, row);
  }

  private dropReloaded(): void {
    const rows = [...this.reloaded.values()];
    this.reloaded.clear();
    rows.forEach(discard);
  }
}

interface State {
  count: number;
  disposed: boolean;
  rows?: AdapterRows;
}

const states = /* @__PURE__ */ new WeakMap<NodeAdapter, State>();

function stateOf(adapter: NodeAdapter): State {
  const state = states.get(adapter) ?? { count: 0, disposed: false };
  states.set(adapter, state);
  return state;
}

function areIndexes(call: string, ...values: number[]): boolean {
  const valid = values.every((value) => Number.isInteger(value) && value >= 0);
  if (!valid) warn(badRange(call, values));
  return valid;
}

/** Makes a node's children as they are needed. In a List, that is when they come near the viewport. */
export class NodeAdapter {
  /** Keeps an adapter that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'NodeAdapter';
  }

  onAttachToNode?(target: FrameNode): void;
  onDetachFromNode?(): void;
  /** An id that no other item has. It is the index by default. */
  onGetChildId?(index: number): number;
  onCreateChild?(index: number): FrameNode;
  /** The node is no longer shown. Dispose it, or keep it for a later `onCreateChild`. */
  onDisposeChild?(id: number, node: FrameNode): void;
  /** After a reload, the node with this id is shown again. */
  onUpdateChild?(id: number, node: FrameNode): void;

  /** False for a node that is not modifiable, takes no children, or has children of its own. */
  static attachNodeAdapter(adapter: NodeAdapter, node: FrameNode): boolean {
    const host = node?.isModifiable() ? nodeBehind(node) : null;
    if (!host || !adapter || adapter.isDisposed() || !host.type.spec.children) return false;
    if (host.children.some((child) => !(child instanceof AdapterRows))) return false;
    const state = stateOf(adapter);
    if (state.rows?.parent !== host) {
      if (state.rows) detach(state.rows);
      NodeAdapter.detachNodeAdapter(node);
      host.insert((state.rows = new AdapterRows(adapter, host)));
    }
    runHook(host, 'onAttachToNode()', () => adapter.onAttachToNode?.(node));
    return true;
  }

  static detachNodeAdapter(node: FrameNode): void {
    const rows = nodeBehind(node)?.children[0];
    if (rows instanceof AdapterRows) detach(rows);
  }

  get totalNodeCount(): number {
    return stateOf(this).count;
  }

  set totalNodeCount(count: number) {
    if (!areIndexes('totalNodeCount', count)) return;
    const state = stateOf(this);
    state.count = count;
    state.rows?.countChanged();
  }

  reloadAllItems(): void {
    stateOf(this).rows?.change(() => 'reloaded');
  }

  reloadItem(start: number, count: number): void {
    if (!areIndexes('reloadItem', start, count)) return;
    stateOf(this).rows?.change((index) => (index >= start && index < start + count ? 'reloaded' : index));
  }

  // As on a device, the app changes `totalNodeCount` itself.

  insertItem(start: number, count: number): void {
    if (!areIndexes('insertItem', start, count)) return;
    stateOf(this).rows?.change((index) => (index < start ? index : index + count));
  }

  removeItem(start: number, count: number): void {
    if (!areIndexes('removeItem', start, count)) return;
    stateOf(this).rows?.change((index) => {
      if (index < start) return index;
      return index < start + count ? 'removed' : index - count;
    });
  }

  moveItem(from: number, to: number): void {
    if (!areIndexes('moveItem', from, to)) return;
    stateOf(this).rows?.change((index) => {
      if (index === from) return to;
      const closed = index > from ? index - 1 : index;
      return closed >= to ? closed + 1 : closed;
    });
  }

  /** The nodes that exist, in order. */
  getAllAvailableItems(): FrameNode[] {
    return stateOf(this).rows?.items ?? [];
  }

  dispose(): void {
    const state = stateOf(this);
    state.disposed = true;
    if (state.rows) detach(state.rows);
  }

  isDisposed(): boolean {
    return stateOf(this).disposed;
  }
}
