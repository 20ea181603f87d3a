import { ArkNode, childNodes } from './node.ts';
import { SlotNode } from './slot.ts';
import { LazyFragment, type TreeNode } from './tree.ts';

interface Segment {
  readonly start: number;
  readonly source: ArkNode[] | LazyFragment;
}

/** A container's children by index, without building the lazy ones that nobody asks for. */
export class Items {
  readonly count: number;
  private readonly segments: Segment[] = [];

  constructor(container: TreeNode) {
    let count = 0;
    const visit = (parent: TreeNode): void => {
      for (const child of parent.children) {
        if (child instanceof LazyFragment) {
          this.segments.push({ start: count, source: child });
          count += child.count;
        } else if (child instanceof SlotNode) continue;
        else if (child instanceof ArkNode) {
          const last = this.segments.at(-1)?.source;
          if (Array.isArray(last)) last.push(child);
          else this.segments.push({ start: count, source: [child] });
          count++;
        } else visit(child);
      }
    };
    visit(container);
    this.count = count;
  }

  /** Undefined for a lazy item that built nothing. */
  at(index: number): ArkNode | undefined {
    const { start, source } = this.segments.findLast((segment) => segment.start <= index) as Segment;
    return Array.isArray(source) ? source[index - start] : childNodes(source.itemAt(index - start))[0];
  }

  /** The item if it exists already. A lazy one is not built for this. */
  built(index: number): ArkNode | undefined {
    const { start, source } = this.segments.findLast((segment) => segment.start <= index) as Segment;
    return Array.isArray(source) || source.has(index - start) ? this.at(index) : undefined;
  }

  /** Lets all other lazy items go. A loop keeps some from each end. */
  retainOnly(indexes: ReadonlySet<number>): void {
    for (const { start, source } of this.segments) {
      if (!Array.isArray(source)) source.retain(0, source.count, (index) => indexes.has(start + index));
    }
  }

  /** Lets the lazy items outside `from`..`to` (exclusive) go. */
  retain(from: number, to: number): void {
    for (const { start, source } of this.segments) {
      if (!Array.isArray(source)) source.retain(Math.max(0, from - start), Math.max(0, to - start));
    }
  }
}
