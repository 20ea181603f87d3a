import { buildInto, requireParent } from '../../node/cursor.ts';
import { TreeNode } from '../../node/tree.ts';
import { bind } from '../../state/binding.ts';
import type { Followed, Reactive } from '../../state/live.ts';
import { AraratError, warn } from '../../values/report.ts';
import { checkArguments } from '../../values/takes.ts';
import { DynamicNode, readItems, showRows, type KeyGenerator } from './for-each.ts';
import { buildRow, LazyRows } from './lazy-rows.ts';
import { duplicateKey, repeatNeedsEach } from '../messages.ts';
import { matchRows, RepeatRow, type Entry, type RepeatItem } from './repeat-rows.ts';
import { afterChain, readArgument, readValue, runHook } from '../scope.ts';

export type { RepeatItem };

type RepeatItemBuilder<T> = (repeatItem: RepeatItem<T>) => void;
type TemplateChooser<T> = (item: T, index: number) => string;

export interface VirtualScrollOptions {
  /** The length of the list, where the array is shorter or longer. */
  totalCount?: number;
  /** Whether a row whose item has gone may be given another. True by default. */
  reusable?: boolean;
  /** Asks for an item that the array does not hold yet. Put it in the array before returning. */
  onLazyLoading?(index: number): void;
  onTotalCount?(): number;
}

type Items<T> = Reactive<readonly T[] | null | undefined>;
type EntryMaker<T> = (item: T, index: number) => Entry<T>;

class VirtualRepeat<T> extends LazyRows<RepeatRow<T>> {
  count = 0;
  private items: readonly T[] = [];
  private options: VirtualScrollOptions = {};

  constructor(
    owner: TreeNode,
    private readonly entryOf: EntryMaker<T>,
  ) {
    super('', owner);
  }

  follow(source: Items<T>, optionsSource: Reactive<VirtualScrollOptions | undefined>): void {
    const read = () => {
      const items = readItems('Repeat', source);
      const options = readArgument(optionsSource) ?? {};
      const { length } = items;
      const total = options.onTotalCount?.() ?? options.totalCount ?? length;
      const wanted = Number.isInteger(total) && total >= 0 ? total : length;
      const count = options.onLazyLoading ? wanted : Math.min(wanted, length);
      const built = [...this.rows.keys()].filter((index) => index < count && index in items);
      return { items, options, count, entries: built.map((index) => this.entryOf(items[index], index)) };
    };
    this.decider = bind(this, 'the items', read, ({ items, options, count, entries }) => {
      Object.assign(this, { items, options, count });
      const rows = new Map<number, RepeatRow<T>>();
      for (const row of matchRows(this.rows.values(), entries, options.reusable !== false)) {
        if (row) rows.set(row.entry.index, row);
      }
      this.setRows(rows);
    });
  }

  protected createRow(index: number): RepeatRow<T> {
    const entry = runHook(this, `reading item ${index}`, () => {
      if (!(index in this.items)) this.options.onLazyLoading?.(index);
      return index in this.items ? this.entryOf(this.items[index], index) : undefined;
    });
    // An item that failed to load gets an empty row, which the next change of the array replaces.
    const row = new RepeatRow(this, entry ?? { item: undefined as T, index, key: undefined, build() {} });
    return buildRow(row, () => row.entry.build(row.repeatItem));
  }
}

export class RepeatAttribute<T> extends DynamicNode {
  private buildItem?: RepeatItemBuilder<T>;
  private keyOf?: KeyGenerator<T>;
  private chooseTemplate?: TemplateChooser<T>;
  private readonly templates = new Map<string | undefined, RepeatItemBuilder<T>>();
  private virtual?: { options: Reactive<VirtualScrollOptions | undefined> };

  /** @internal */
  constructor(node: TreeNode, items: Items<T>) {
    super(node);
    afterChain(node, () => this.start(items));
  }

  /** Builds each item that no template takes. */
  each(itemGenerator: RepeatItemBuilder<T>): this {
    this.buildItem = readValue<RepeatItemBuilder<T>>(itemGenerator);
    return this;
  }

  /** With no key function, an item is its own key. */
  key(keyGenerator: KeyGenerator<T>): this {
    this.keyOf = readValue<KeyGenerator<T>>(keyGenerator);
    return this;
  }

  template(type: Followed<string>, itemBuilder: RepeatItemBuilder<T>, options?: object): this {
    checkArguments('a Repeat template', { fields: {} }, [readValue(options)]);
    this.templates.set(readValue(type), readValue<RepeatItemBuilder<T>>(itemBuilder));
    return this;
  }

  templateId(typedFunc: TemplateChooser<T>): this {
    this.chooseTemplate = readValue<TemplateChooser<T>>(typedFunc);
    return this;
  }

  /** Builds only the items that the list around it asks for. */
  virtualScroll(options?: Reactive<VirtualScrollOptions>): this {
    this.virtual = { options };
    return this;
  }

  private entryOf(item: T, index: number): Entry<T> {
    const build = this.templates.get(this.chooseTemplate?.(item, index)) ?? this.buildItem;
    if (!build) throw new AraratError(repeatNeedsEach());
    return { item, index, build, key: this.keyOf ? String(this.keyOf(item, index)) : item };
  }

  private readEntries(items: Items<T>): Entry<T>[] {
    const entries = Array.from(readItems('Repeat', items), (item, index) => this.entryOf(item, index));
    const keys = new Set<unknown>();
    const duplicate = this.keyOf && entries.find(({ key }) => keys.has(key) || !keys.add(key));
    if (duplicate) warn(duplicateKey(String(duplicate.key)), this.node.path);
    return entries;
  }

  private start(items: Items<T>): void {
    const { node } = this;
    if (this.virtual) {
      const list = new VirtualRepeat<T>(node, (item, index) => this.entryOf(item, index));
      node.insert(list);
      return list.follow(items, this.virtual.options);
    }
    let rows: RepeatRow<T>[] = [];
    const show = (entries: Entry<T>[]) => {
      rows = matchRows(rows, entries, true).map((kept, at) => {
        if (kept) return kept;
        const row = new RepeatRow(node, entries[at]);
        buildInto(row, () => row.entry.build(row.repeatItem));
        return row;
      });
      showRows(node, [...rows]);
    };
    node.decider = bind(node, 'the items', () => this.readEntries(items), show);
  }
}

/** Builds a row for each item. Unlike ForEach's, a row follows its item and its index. */
export function Repeat<T>(items: Items<T>): RepeatAttribute<T> {
  const parent = requireParent('Repeat');
  const node = new TreeNode('Repeat', parent);
  parent.insert(node);
  return new RepeatAttribute(node, items);
}
