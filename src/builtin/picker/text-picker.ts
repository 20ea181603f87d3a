import { attribute, CONTENT, event, MEASURE, storedAs, type PropsOf } from '../../node/attribute.ts';
import { inEffect, UNSET } from '../../node/initial.ts';
import type { Reactive } from '../../state/live.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseNumber, parseText } from '../../values/parse.ts';
import { isResource, resolveList, type Resource, type ResourceStr } from '../../values/resource.ts';
import { either, fields, keep, like, listOf, type Parser } from '../../values/takes.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import type { Choices } from './drum.ts';
import { looping, PICKER_CSS, pickerAttributes, PickerNode } from './picker-node.ts';

export interface TextCascadePickerRangeContent {
  text: ResourceStr;
  children?: TextCascadePickerRangeContent[];
}

export interface TextPickerResult {
  value: string | string[];
  index: number | number[];
}

interface Item {
  readonly text: string;
  readonly children: Item[];
}

type Entry = ResourceStr | TextCascadePickerRangeContent;

function parseItem(entry: Entry): Item {
  if (typeof entry !== 'object' || !entry || isResource(entry))
    return { text: parseText(entry as ResourceStr) ?? '', children: [] };

  return { text: parseText(entry.text) ?? '', children: Array.from(entry.children ?? [], parseItem) };
}

/** The items of each drum that does not depend on another. */
function readRange(input: Entry[] | string[][] | Resource | undefined): Item[][] | undefined {
  const range: unknown = resolveList(input);
  if (!Array.isArray(range)) return undefined;
  const drums = (Array.isArray(range[0]) ? range : [range]) as Entry[][];
  return drums.map((entries) => Array.from(entries, parseItem));
}

/** The fields of an item are checked as deep as a picker has room for drums. */
/* @__NO_SIDE_EFFECTS__ */
function itemOfDepth(depth: number): Parser {
  return fields({ text: parseText, children: depth > 0 ? listOf(itemOfDepth(depth - 1)) : keep });
}

const parseRange = like([listOf(either(itemOfDepth(4), listOf(parseText)))], readRange);

const parseIndexes = like([listOf(parseNumber)], (input: number | number[] | undefined) =>
  [input].flat().map((each) => parseNumber(each)),
);
const parseTexts = like([listOf(parseText)], (input: ResourceStr | ResourceStr[] | undefined) =>
  [input].flat().map((each) => parseText(each)),
);

export const textPickerOptions = {
  /** The choices: a list, a list for each drum, or a tree of `{ text, children }`. */
  range: attribute(parseRange, UNSET, MEASURE),
  /** The index of the choice, or one for each drum. It takes `$$`. */
  selected: attribute(parseIndexes, UNSET, CONTENT),
  /** The choice by its text, where `selected` is not given. It takes `$$`. */
  value: attribute(parseTexts, UNSET, CONTENT),
};

const attributes = {
  ...pickerAttributes,
  canLoop: looping,
  /** The same as the `selected` option. */
  selectedIndex: storedAs('selected', textPickerOptions.selected),
  /** The height of every row. */
  defaultPickerItemHeight: attribute(parseNonNegativeVp, UNSET, MEASURE),
  /** The user chose. With several drums, both arguments are arrays. */
  onChange: event<(value: string | string[], index: number | number[]) => void>(),
};

const depthOf = (items: Item[]): number =>
  items.reduce((deepest, { children }) => Math.max(deepest, 1 + depthOf(children)), 0);

export class TextPickerNode extends PickerNode<PropsOf<typeof textPickerOptions & typeof attributes>> {
  private get depth(): number {
    return depthOf(this.props.range?.[0] ?? []);
  }

  private columns(): { items: Item[]; index: number }[] {
    const { range = [], selected = [], value = [] } = this.props;
    const columns: { items: Item[]; index: number }[] = [];
    for (let at = 0, count = Math.max(range.length, this.depth); at < count; at++) {
      const items = range[at] ?? columns[at - 1].items[columns[at - 1].index]?.children ?? [];
      const index = Math.trunc(selected[at] ?? items.findIndex(({ text }) => text === value[at]));
      columns.push({ items, index: index in items ? index : 0 });
    }
    return columns;
  }

  get result(): TextPickerResult {
    const columns = this.columns();
    const value = columns.map(({ items, index }) => items[index]?.text ?? '');
    const index = columns.map((column) => column.index);
    return columns.length > 1 ? { value, index } : { value: value[0] ?? '', index: index[0] ?? 0 };
  }

  private choose(drum: number, chosen: number): void {
    // In a tree, the drums after this one now offer something else.
    const resets = this.depth > 1;
    const indexes = this.columns().map(({ index }, at) =>
      at === drum ? chosen : resets && at > drum ? 0 : index,
    );
    this.setProp('selected', indexes);
    const { value, index } = this.result;
    this.writeBack('selected', index);
    this.writeBack('value', value);
    this.emit('onChange', value, index);
  }

  protected choices(): Choices[] {
    return this.columns().map(({ items, index }, at, { length }) => ({
      name: (this.props.accessibilityText ?? 'Choice') + (length > 1 ? ` ${at + 1}` : ''),
      count: items.length,
      index,
      loops: inEffect(this).canLoop && items.length > 1,
      label: (each) => items[each].text,
      choose: (each) => this.choose(at, each),
    }));
  }
}

export interface TextPickerAttribute extends ComponentMethods<typeof attributes, TextPickerAttribute> {}

/** Drums of text that the user turns to choose. */
export const TextPicker = defineComponent<
  (options?: Reactive<OptionsOf<typeof textPickerOptions>>) => TextPickerAttribute
>({
  name: 'TextPicker',
  options: textPickerOptions,
  attributes,
  node: TextPickerNode,
  role: 'group',
  css: PICKER_CSS,
});
