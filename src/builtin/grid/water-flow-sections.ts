import type { Margin } from '../../node/attributes/layout.ts';
import { signal } from '../../state/signal.ts';
import type { Length } from '../../values/length.ts';

export interface SectionOptions {
  itemsCount: number;
  crossCount?: number;
  onGetItemMainSizeByIndex?: (index: number) => number;
  columnsGap?: Length;
  rowsGap?: Length;
  margin?: Margin | Length;
}

const isValid = (section: SectionOptions): boolean =>
  Number.isInteger(section?.itemsCount) && section.itemsCount >= 0;

/** Divides a WaterFlow's items into sections, each with columns of its own. The edits return whether they were valid. */
export class WaterFlowSections {
  private readonly sections = signal<readonly SectionOptions[]>([], { name: 'WaterFlowSections' });

  splice(start: number, deleteCount?: number, sections: SectionOptions[] = []): boolean {
    if (!sections.every(isValid)) return false;
    const edited = [...this.sections.peek()];
    edited.splice(start, deleteCount ?? edited.length, ...sections.map((section) => ({ ...section })));
    this.sections.value = edited;
    return true;
  }

  push(section: SectionOptions): boolean {
    return this.splice(Infinity, 0, [section]);
  }

  update(index: number, section: SectionOptions): boolean {
    return this.splice(index, 1, [section]);
  }

  values(): SectionOptions[] {
    return [...this.sections.value];
  }

  length(): number {
    return this.sections.value.length;
  }

  /** Keeps it from being wrapped or copied when it is held in state. */
  get [Symbol.toStringTag](): string {
    return 'WaterFlowSections';
  }
}
