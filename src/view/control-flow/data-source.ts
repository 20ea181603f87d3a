export enum DataOperationType {
  ADD = 'add',
  DELETE = 'delete',
  EXCHANGE = 'exchange',
  MOVE = 'move',
  CHANGE = 'change',
  RELOAD = 'reload',
}

/** One step of a batch. Its indexes are those from before the whole batch. */
export type DataOperation =
  | { type: `${DataOperationType.ADD}`; index: number; count?: number; key?: string | string[] }
  | { type: `${DataOperationType.DELETE}`; index: number; count?: number }
  | { type: `${DataOperationType.CHANGE}`; index: number; key?: string }
  | { type: `${DataOperationType.MOVE}`; index: { from: number; to: number }; key?: string }
  | {
      type: `${DataOperationType.EXCHANGE}`;
      index: { start: number; end: number };
      key?: { start: string; end: string };
    }
  | { type: `${DataOperationType.RELOAD}` };

/** What a data source tells after it has changed its data. */
export interface DataChangeListener {
  onDataReloaded(): void;
  onDataAdd(index: number): void;
  onDataDelete(index: number): void;
  /** The row is rebuilt if its key has changed. */
  onDataChange(index: number): void;
  /** The two items have changed places. */
  onDataMove(from: number, to: number): void;
  onDatasetChange(dataOperations: DataOperation[]): void;
  /** @deprecated Use `onDataAdd`. */
  onDataAdded(index: number): void;
  /** @deprecated Use `onDataDelete`. */
  onDataDeleted(index: number): void;
  /** @deprecated Use `onDataChange`. */
  onDataChanged(index: number): void;
  /** @deprecated Use `onDataMove`. */
  onDataMoved(from: number, to: number): void;
}

export interface IDataSource<T = unknown> {
  totalCount(): number;
  getData(index: number): T;
  registerDataChangeListener(listener: DataChangeListener): void;
  unregisterDataChangeListener(listener: DataChangeListener): void;
}

/** Every index that an operation names. */
export function indexesOf(operation: DataOperation): number[] {
  if (operation.type === 'reload') return [];
  const { index } = operation;
  return typeof index === 'object' && index !== null ? Object.values(index) : [index];
}

/** Where a place in the old list ends up, once items have come and gone before it. */
function shifted(place: number, operations: readonly DataOperation[]): number {
  let result = place;
  for (const operation of operations) {
    if (operation.type === 'add' && operation.index <= place) result += operation.count ?? 1;
    if (operation.type === 'delete' && operation.index < place) {
      result -= Math.min(operation.count ?? 1, place - operation.index);
    }
    if (operation.type === 'move') {
      const { from, to } = operation.index;
      if (from < place && place <= to) result--;
      if (to <= place && place < from) result++;
    }
  }
  return result;
}

/** The index after a batch of the item that was at `index`, or -1 if it was deleted. */
export function indexAfter(index: number, operations: readonly DataOperation[]): number {
  for (const operation of operations) {
    if (operation.type === 'delete') {
      if (index >= operation.index && index < operation.index + (operation.count ?? 1)) return -1;
    } else if (operation.type === 'move' && operation.index.from === index) {
      const { from, to } = operation.index;
      return shifted(to, operations) + Math.sign(to - from);
    } else if (operation.type === 'exchange') {
      const { start, end } = operation.index;
      if (index === start || index === end) return shifted(start + end - index, operations);
    }
  }
  return shifted(index, operations);
}

/** The keys that a batch gives, by the index of their item after it. */
export function keysAfter(operations: readonly DataOperation[]): Map<number, string> {
  const keys = new Map<number, string>();
  const give = (index: number, key?: string) => key && keys.set(indexAfter(index, operations), key);
  for (const operation of operations) {
    if (operation.type === 'change') give(operation.index, operation.key);
    else if (operation.type === 'move') give(operation.index.from, operation.key);
    else if (operation.type === 'exchange') {
      give(operation.index.start, operation.key?.start);
      give(operation.index.end, operation.key?.end);
    } else if (operation.type === 'add') {
      const first = shifted(operation.index, operations) - (operation.count ?? 1);
      [operation.key ?? []].flat().forEach((key, offset) => keys.set(first + offset, key));
    }
  }
  return keys;
}

/** A listener that turns every notification into a batch. */
export function batchListener(apply: (operations: DataOperation[]) => void): DataChangeListener {
  const add = (index: number) => apply([{ type: 'add', index }]);
  const remove = (index: number) => apply([{ type: 'delete', index }]);
  const change = (index: number) => apply([{ type: 'change', index }]);
  const exchange = (start: number, end: number) => apply([{ type: 'exchange', index: { start, end } }]);
  return {
    onDataReloaded: () => apply([{ type: 'reload' }]),
    onDatasetChange: apply,
    onDataAdd: add,
    onDataAdded: add,
    onDataDelete: remove,
    onDataDeleted: remove,
    onDataChange: change,
    onDataChanged: change,
    onDataMove: exchange,
    onDataMoved: exchange,
  };
}
