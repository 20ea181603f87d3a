import { requireParent } from '../../node/cursor.ts';
import { afterPaint } from '../../node/frame.ts';
import { TreeNode } from '../../node/tree.ts';
import { bind } from '../../state/binding.ts';
import type { Reactive } from '../../state/live.ts';
import { AraratError, warn } from '../../values/report.ts';
import { checkArguments } from '../../values/takes.ts';
import {
  batchListener,
  indexAfter,
  indexesOf,
  keysAfter,
  type DataOperation,
  type IDataSource,
} from './data-source.ts';
import { DynamicNode, type ItemBuilder, type KeyGenerator } from './for-each.ts';
import { buildRow, discard, LazyRows } from './lazy-rows.ts';
import { badDataIndex, notADataSource } from '../messages.ts';
import { readArgument, readValue, runHook } from '../scope.ts';

class Row extends TreeNode {
  key = '';
}

class LazyForEachNode<T> extends LazyRows<Row> {
  private source: IDataSource<T> | null = null;
  private readonly listener = batchListener((operations) => this.applyChanges(operations));
  /** Rows whose place is in doubt after a change. The next layout takes back those whose key it meets. */
  private readonly unplaced = new Map<string, Row>();
  /** Whether layout has asked for items since the last change. */
  private asked = false;
  private givenKeys = new Map<number, string>();

  constructor(
    owner: TreeNode,
    private readonly build: ItemBuilder<T>,
    private readonly keyOf: KeyGenerator<T> = (_, index) => index,
  ) {
    super('LazyForEach', owner);
    this.onDispose(() => {
      this.unregister();
      this.discardUnplaced();
    });
  }

  get count(): number {
    const count = runHook(this, 'totalCount()', () => this.source?.totalCount()) ?? 0;
    return Number.isFinite(count) && count > 0 ? Math.floor(count) : 0;
  }

  setSource(source: IDataSource<T> | null): void {
    if (source === this.source) return;
    if (source && typeof source.totalCount !== 'function') throw new AraratError(notADataSource());
    this.unregister();
    this.source = source;
    this.retain(0, 0);
    this.setRows(new Map());
    runHook(this, 'registerDataChangeListener()', () => source?.registerDataChangeListener(this.listener));
  }

  override itemAt(index: number): TreeNode {
    this.asked = true;
    return super.itemAt(index);
  }

  override retain(from: number, to: number, keeps?: (index: number) => boolean): void {
    super.retain(from, to, keeps);
    if (this.asked || from >= to) this.discardUnplaced();
  }

  protected createRow(index: number): Row {
    const entry = runHook(this, `reading item ${index}`, () => {
      const item = this.source?.getData(index) as T;
      return { item, key: this.givenKeys.get(index) ?? String(this.keyOf(item, index)) };
    });
    if (!entry) return new Row('', this);
    const kept = this.unplaced.get(entry.key);
    this.unplaced.delete(entry.key);
    if (kept) return kept;
    const row = new Row('', this);
    row.key = entry.key;
    return buildRow(row, () => this.build(entry.item, index));
  }

  private applyChanges(operations: DataOperation[]): void {
    if (this.disposed) return;
    const invalid = operations.flatMap(indexesOf).filter((index) => !Number.isInteger(index) || index < 0);
    if (invalid.length > 0) warn(badDataIndex(invalid[0]), this.path);
    const reload = invalid.length > 0 || operations.some(({ type }) => type === 'reload');
    const changed = new Set(operations.filter(({ type }) => type === 'change').flatMap(indexesOf));
    this.givenKeys = reload ? new Map() : keysAfter(operations);
    const rows = new Map<number, Row>();
    const deleted: Row[] = [];
    for (const [index, row] of this.rows) {
      const place = reload ? index : indexAfter(index, operations);
      if (place < 0) deleted.push(row);
      else if (reload || changed.has(index) || rows.has(place)) {
        if (this.unplaced.has(row.key)) deleted.push(row);
        else this.unplace(row);
      } else {
        row.key = this.givenKeys.get(place) ?? row.key;
        rows.set(place, row);
      }
    }
    this.asked = false;
    this.setRows(rows);
    // Last, because an `aboutToDisappear` may change the data again.
    deleted.forEach(discard);
  }

  private unplace(row: Row): void {
    if (this.unplaced.size === 0) afterPaint(() => this.discardUnplaced());
    row.parent = null;
    this.unplaced.set(row.key, row);
  }

  private discardUnplaced(): void {
    const rows = [...this.unplaced.values()];
    this.unplaced.clear();
    rows.forEach(discard);
  }

  private unregister(): void {
    runHook(this, 'unregisterDataChangeListener()', () =>
      this.source?.unregisterDataChangeListener(this.listener),
    );
  }
}

/** Builds the items of a data source as a list asks for them. With no key function, the key is the index. */
export function LazyForEach<T>(
  dataSource: Reactive<IDataSource<T> | null | undefined>,
  itemGenerator: ItemBuilder<T>,
  keyGenerator?: KeyGenerator<T>,
  options?: object,
): DynamicNode {
  const parent = requireParent('LazyForEach');
  const node = new LazyForEachNode(
    parent,
    readValue<ItemBuilder<T>>(itemGenerator),
    readValue<KeyGenerator<T> | undefined>(keyGenerator),
  );
  parent.insert(node);
  checkArguments('LazyForEach', { fields: {} }, [readValue(options)]);
  bind(
    node,
    'the data source',
    () => readArgument(dataSource) ?? null,
    (source) => node.setSource(source),
  );
  return new DynamicNode(node);
}
