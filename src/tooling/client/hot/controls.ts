// What the user has done to built-in components: typed text, choices, the focus and how far each is scrolled.
import { focusedElement } from '../../../builtin/shared/inner-elements.ts';
import type { Values } from '../../../node/attribute.ts';
import { ArkNode } from '../../../node/node.ts';
import type { TreeNode } from '../../../node/tree.ts';
import { placeOf, type Place } from './holdings.ts';

interface Scrollable {
  bookmark(): number[];
  returnTo(bookmark: readonly number[]): boolean;
}

interface Memo {
  readonly place: Place;
  values?: Values;
  scroll?: readonly number[];
  /** The selection, in a text field. */
  focus?: readonly [start: number | null | undefined, end: number | null | undefined];
}

const committed = new WeakMap<ArkNode, Values>();

export function followCommits(): void {
  const { commit } = ArkNode.prototype as { commit: (name: string, value: unknown) => void };
  Reflect.set(ArkNode.prototype, 'commit', function (this: ArkNode, name: string, value: unknown) {
    committed.set(this, { ...committed.get(this), [name]: value });
    commit.call(this, name, value);
  });
}

function memoOf(node: ArkNode): Omit<Memo, 'place'> | undefined {
  const values = Object.entries(committed.get(node) ?? {}).filter(
    ([name, value]) => (node.props as Values)[name] === value,
  );
  const scroll = (node as Partial<Scrollable>).bookmark?.();
  const field = node.control === focusedElement() ? (node.control as HTMLInputElement | null) : null;
  if (values.length === 0 && !scroll?.some(Boolean) && !field) return undefined;
  return {
    values: Object.fromEntries(values),
    scroll: scroll?.some(Boolean) ? scroll : undefined,
    focus: field ? [field.selectionStart, field.selectionEnd] : undefined,
  };
}

export class Controls {
  private readonly memos = new Map<string, Memo>();

  constructor(private readonly boundary: TreeNode) {}

  /** A node is known by its id or its placeholder, and then by its turn among those like it. */
  private each(nodes: readonly ArkNode[], visit: (node: ArkNode, key: string, place: Place) => void): void {
    const turns = new Map<string, number>();
    for (const node of nodes) {
      const { id, placeholder } = node.props as Values;
      const place = placeOf(node, this.boundary);
      const kind = `${node.name} ${String(id ?? placeholder)}${place.key}`;
      turns.set(kind, (turns.get(kind) ?? 0) + 1);
      visit(node, `${kind} ${turns.get(kind)}`, place);
    }
  }

  save(nodes: readonly ArkNode[]): void {
    this.each(nodes, (node, key, place) => {
      const memo = memoOf(node);
      // One that is still waiting knows better than a node that never got it.
      if (memo && !this.memos.has(key)) this.memos.set(key, { ...memo, place });
    });
  }

  get isEmpty(): boolean {
    return this.memos.size === 0;
  }

  restore(nodes: readonly ArkNode[], isPainted: boolean): void {
    this.each(nodes, (node, key) => {
      const memo = this.memos.get(key);
      if (!memo) return;
      if (memo.values) committed.set(node, memo.values);
      for (const [name, value] of Object.entries(memo.values ?? {})) node.store(name, value);
      memo.values = undefined;
      if (!isPainted || !node.element) return;
      const [start, end] = memo.focus ?? [];
      if (memo.focus) node.control?.focus({ preventScroll: true });
      if (typeof start === 'number')
        (node.control as HTMLInputElement).setSelectionRange(start, end ?? start);
      memo.focus = undefined;
      if (!memo.scroll || (node as Partial<Scrollable>).returnTo?.(memo.scroll) !== false)
        this.memos.delete(key);
    });
  }

  /** Forgets the nodes that have come and could not be put back, and those that will not come. */
  sweep(): void {
    for (const [key, { values, place }] of this.memos)
      if (!values || !place.mayCome()) this.memos.delete(key);
  }
}
