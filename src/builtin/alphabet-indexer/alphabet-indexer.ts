import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import { addHandlePan } from '../../node/gesture/handle.ts';
import { inEffect } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { cssInsets } from '../../node/painting.ts';
import type { Reactive } from '../../state/live.ts';
import { TEXT_RESET, writeRunStyle } from '../../text/style.ts';
import { SourceTool } from '../../values/enums/input.ts';
import { clamp } from '../../values/parse.ts';
import type { ComponentMethods } from '../../view/common.ts';
import { defineComponent, type OptionsOf } from '../define.ts';
import { addElement } from '../shared/inner-elements.ts';
import { attributes, options, type IndexerProps } from './attributes.ts';
import { cellsFor, type Cell } from './collapse.ts';
import { Popup, POPUP_CSS } from './popup.ts';

/** Around the letters, where the app sets no padding. */
const ROOM = 4;
const VIBRATION_MS = 5;

class IndexerNode extends ArkNode<IndexerProps> implements LayoutAlgorithm {
  private cells: Cell[] = [];
  private cellSize = 0;
  private bar: HTMLElement | null = null;
  private popup: Popup | undefined;

  override get control(): HTMLElement | null {
    return this.bar;
  }

  override get takesTaps(): boolean {
    return true;
  }

  private get letters(): string[] {
    return this.props.arrayValue ?? [];
  }

  /** An index that names no letter stands for the first. */
  private get chosen(): number {
    const index = Math.floor(this.props.selected ?? 0);
    return index < this.letters.length ? index : 0;
  }

  protected override propChanged(name: string): void {
    if (name === 'enabled') this.invalidateContent();
  }

  measure(box: Box, own: Constraint): void {
    const { itemSize, autoCollapse } = inEffect(this);
    const room = this.props.padding ? 0 : 2 * ROOM;
    const around = insetSum(box.frame, Y) + room;
    const height = Math.max(0, (own[Y].selfIdeal ?? own[Y].max) - around);
    this.cells = cellsFor(this.letters, autoCollapse ? height / itemSize : Infinity);
    this.cellSize = Math.min(itemSize, height / (this.cells.length || 1));
    box.setSize(
      hug(own[X], itemSize + room + insetSum(box.frame, X)),
      hug(own[Y], this.cellSize * this.cells.length + around),
    );
  }

  private indexAt(clientY: number): number {
    const { cells, bar } = this;
    const [top, bottom] = [bar?.firstElementChild, bar?.lastElementChild].map((cell) =>
      cell?.getBoundingClientRect(),
    );
    if (!top || !bottom) return -1;
    const at = clamp((clientY - top.top) / (bottom.bottom - top.top || 1), 0, 0.9999) * cells.length;
    const { first, count } = cells[Math.floor(at)];
    return first + Math.floor((at % 1) * count);
  }

  private choose(index: number, byFinger = false): void {
    const { letters, props } = this;
    if (!this.isEnabled || !(index in letters)) return;
    if (byFinger && inEffect(this).enableHapticFeedback && navigator.userActivation?.hasBeenActive)
      navigator.vibrate?.(VIBRATION_MS);
    this.commit('selected', index);
    this.emit('onSelect', index);
    if (!props.usingPopup || this.disposed) return;
    const items = this.emit('onRequestPopupData', index);
    this.popup ??= new Popup(this, this.element as HTMLElement);
    this.popup.show(letters[index], Array.isArray(items) ? items.map(String) : []);
  }

  private onKey(event: KeyboardEvent): void {
    const { chosen, letters } = this;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const typed = letters.findIndex((letter) => letter.toLowerCase() === event.key.toLowerCase());
    const index = { ArrowUp: chosen - 1, ArrowDown: chosen + 1, Home: 0, End: letters.length - 1 }[event.key];
    if (index === undefined && typed < 0) return;
    event.preventDefault();
    this.choose(index ?? typed);
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const bar = (this.bar = addElement(element, 'div', 'indexer-bar'));
    Object.assign(bar, {
      role: 'slider',
      ariaOrientation: 'vertical',
      ariaLabel: 'Index',
      ariaValueMin: '0',
    });
    bar.addEventListener('keydown', (event) => this.onKey(event));
    bar.addEventListener('pointerdown', ({ button, clientY, pointerType }) => {
      if (button === 0) this.choose(this.indexAt(clientY), pointerType === 'touch');
    });
    addHandlePan(bar, this, () => ({ distance: 1 }), {
      onActionUpdate: ({ fingerList, sourceTool }) => {
        const index = this.indexAt(fingerList[0].displayY);
        if (index !== this.chosen) this.choose(index, sourceTool === SourceTool.Finger);
      },
    });
    return element;
  }

  override paintContent(): void {
    const { cells, letters, chosen, props } = this;
    const look = inEffect(this);
    const bar = this.bar as HTMLElement;
    bar.style.cssText = `inset:${cssInsets(this.box.padding)};--size:${this.cellSize}px`;
    Object.assign(bar, {
      tabIndex: this.isEnabled && props.focusable !== false ? 0 : -1,
      ariaValueMax: String(Math.max(0, letters.length - 1)),
      ariaValueNow: String(chosen),
      ariaValueText: letters[chosen] ?? '',
    });
    while (bar.children.length > cells.length) bar.lastChild?.remove();
    cells.forEach(({ first, count }, at) => {
      const cell = (bar.children[at] as HTMLElement | undefined) ?? addElement(bar, 'span', 'indexer-cell');
      const isChosen = chosen >= first && chosen < first + count;
      cell.textContent = count > 1 ? '•' : letters[first];
      cell.style.cssText = isChosen
        ? `color:${look.selectedColor};background:${look.selectedBackgroundColor};border-radius:${look.itemBorderRadius}px`
        : `color:${look.color}`;
      writeRunStyle(cell.style, { ...(isChosen ? props.selectedFont : props.font) });
    });
    this.popup?.paint();
  }
}

const CSS = `
.ark-alphabet-indexer{${TEXT_RESET}user-select:none}
.ark-indexer-bar{position:absolute;display:grid;place-content:center;font-size:10px;font-weight:500;touch-action:none;cursor:pointer;border-radius:12px}
.ark-indexer-cell{width:var(--size);height:var(--size);display:flex;align-items:center;justify-content:center;white-space:pre;pointer-events:none}
${POPUP_CSS}`;

export interface AlphabetIndexerAttribute extends ComponentMethods<
  typeof attributes,
  AlphabetIndexerAttribute
> {}

/** A bar of letters for jumping through a long list, by a tap, a drag or the keyboard. */
export const AlphabetIndexer = defineComponent<
  (value: Reactive<OptionsOf<typeof options>>) => AlphabetIndexerAttribute
>({
  name: 'AlphabetIndexer',
  options,
  attributes,
  initials: { padding: ROOM },
  node: IndexerNode,
  css: CSS,
});
