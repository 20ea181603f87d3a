import { buildInto, buildScope } from '../../node/cursor.ts';
import { LazyFragment, TreeNode } from '../../node/tree.ts';

/** A lazy fragment that keeps its built rows by index. */
export abstract class LazyRows<Row extends TreeNode> extends LazyFragment {
  protected rows = new Map<number, Row>();
  private ordered: Row[] | null = null;

  protected abstract createRow(index: number): Row;

  override get children(): readonly TreeNode[] {
    return (this.ordered ??= [...this.rows].sort(([a], [b]) => a - b).map(([, row]) => row));
  }

  /** The rows that exist, by index. */
  get built(): ReadonlyMap<number, TreeNode> {
    return this.rows;
  }

  itemAt(index: number): TreeNode {
    let row = this.rows.get(index);
    if (!row) {
      row = this.createRow(index);
      // Attached only now, so that building it told no ancestor in the middle of layout.
      row.parent = this;
      this.rows.set(index, row);
      this.ordered = null;
    }
    return row;
  }

  has(index: number): boolean {
    return this.rows.has(index);
  }

  retain(from: number, to: number, keeps?: (index: number) => boolean): void {
    for (const [index, row] of this.rows) {
      if (index >= from && index < to && keeps?.(index) !== false) continue;
      this.rows.delete(index);
      this.ordered = null;
      discard(row);
    }
  }

  /** Takes the rows at their places after a change of data. */
  protected setRows(rows: Map<number, Row>): void {
    for (const row of rows.values()) row.parent = this;
    this.rows = rows;
    this.ordered = null;
    this.childrenChanged();
  }
}

/** Builds a row completely, components included, because its container measures it next. */
export function buildRow<Row extends TreeNode>(row: Row, build: () => void): Row {
  buildScope(() => buildInto(row, build));
  return row;
}

export function discard(row: TreeNode): void {
  row.parent = null;
  row.dispose();
}
