import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { limits, within, X, Y, type Constraint } from '../../layout/constraint.ts';
import type { ArkNode } from '../../node/node.ts';
import { SlotNode } from '../../node/slot.ts';
import { theme } from '../../node/stylesheet.ts';
import { DEFAULT_FAMILY } from '../../text/style.ts';
import { target } from '../../values/environment.ts';
import { paintBarBackground } from '../shared/bar-background.ts';
import { addButton, ICON_BUTTON_CSS, setIcon } from '../shared/icon-button.ts';
import { addElement, placeElement } from '../shared/inner-elements.ts';
import { InnerNode } from '../shared/inner-nodes.ts';
import { fillRoom } from '../shared/placing.ts';
import { SHORT_BAR, type BarItem, type BarProps } from './attributes.ts';
import { paintItems } from './bar-items.ts';

export const BARS_CSS = `${ICON_BUTTON_CSS}
.ark-title-bar,.ark-tool-bar{z-index:1;font-family:${DEFAULT_FAMILY};line-height:1.172}
.ark-nav-content{isolation:isolate}
.ark-titles{display:flex;flex-direction:column;justify-content:center;gap:2px;color:${theme.text};text-align:start}
.ark-titles>*{overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.ark-titles>:empty{display:none}
.ark-subtitle{font-size:14px;color:${theme.hint}}
.ark-back,.ark-menus>.ark-bar-item{min-width:40px;height:40px;border-radius:20px;font-size:14px}
[data-round]>.ark-back,[data-round]>.ark-menus>.ark-bar-item{background:${theme.field}}
.ark-back:dir(rtl) svg{scale:-1 1}
.ark-menus{display:flex;align-items:center;justify-content:end;gap:8px}
.ark-menus>.ark-bar-item{width:40px}
.ark-bar-label{max-width:100%;overflow:hidden;text-overflow:ellipsis;white-space:nowrap}
.ark-tools{position:absolute;inset:0;display:flex;padding:0 4px}
.ark-tools>.ark-bar-item{flex:1;min-width:0;flex-direction:column;gap:2px;font-size:10px;font-weight:500}
.ark-bar-item[aria-pressed=true]{color:${theme.brand}}
.ark-bar-menu{margin:4px 0;padding:4px;border:0;border-radius:20px;background:${theme.surface};
  box-shadow:0 4px 24px #0003}
.ark-bar-menu>.ark-bar-item{width:100%;min-width:144px;height:48px;padding:0 12px;gap:8px;
  justify-content:start;border-radius:16px;font-size:16px}
.ark-bar-menu>.ark-bar-item:hover{background:${theme.field}}`;

const BACK = { path: 'M15.5 4l-8 8 8 8' };
const OLD_BACK = { path: 'M21 12H3.5M11 4.5L3.5 12l7.5 7.5' };
const BUTTON = 40;
const GAP = 8;
const MENU_ROOM = 3;
const TOOL_ROOM = 5;
const NO_ITEMS: readonly BarItem[] = [];

type Source = ArkNode<BarProps>;

export class TitleBar extends InnerNode implements LayoutAlgorithm {
  /** From 0 for a short bar to 1 for a tall one, whose title stands under the buttons. */
  tallness = 0;
  hasBack = false;
  private readonly title = new SlotNode(this);
  private readonly menus = new SlotNode(this);
  private parts: Record<'back' | 'titles' | 'main' | 'sub' | 'menus', HTMLElement> | undefined;
  private paintedItems: readonly BarItem[] | undefined;
  /** Where the title starts and how wide it may be, from the start edge. */
  private span = { start: 0, width: 0 };

  constructor(
    parent: ArkNode,
    private readonly source: Source,
    private readonly goBack: () => void,
  ) {
    super(parent, 'title-bar');
  }

  private get margins(): [start: number, end: number] {
    const { paddingStart = 16, paddingEnd = 16 } = this.source.props.title ?? {};
    return [paddingStart, paddingEnd];
  }

  private get itemsWidth(): number {
    return Math.min(MENU_ROOM, this.source.props.menus?.items.length ?? 0) * (BUTTON + GAP);
  }

  /** The left edge of something that is `start` from the bar's start. */
  private leftOf(start: number, width: number): number {
    return this.source.box.rtl ? this.box.width - start - width : start;
  }

  measure(box: Box, own: Constraint): void {
    const { title, menus } = this.source.props;
    const [width, height] = fillRoom(box, own);
    const [before, after] = this.margins;
    this.title.show(title?.builder);
    this.menus.show(menus?.builder);
    this.menus.box.measure([limits(0, width, width), within(Math.min(height, SHORT_BAR))], box);
    const taken = menus?.builder ? this.menus.box.width : this.itemsWidth && this.itemsWidth + after;
    // A builder brings its own margins.
    const plainStart = title?.builder
      ? (title.paddingStart ?? 0)
      : (title?.paddingStart ?? (target.api < 12 ? 24 : 16));
    const start = this.hasBack ? before + BUTTON + GAP : plainStart;
    const end = Math.max(this.tallness < 1 ? taken : 0, title?.builder ? (title.paddingEnd ?? 0) : after);
    this.span = { start, width: Math.max(0, width - start - end) };
    this.title.box.measure([within(this.span.width), within(height - (taken > 0 ? this.titleTop : 0))], box);
    box.shown = [this.title, this.menus].filter((slot) => !slot.isEmpty).map((slot) => slot.box);
  }

  private get titleTop(): number {
    return SHORT_BAR * this.tallness;
  }

  place(box: Box): void {
    const [title, menus] = [this.title.box, this.menus.box];
    const top = Math.min(this.titleTop, box.height - title.height);
    title.moveTo(
      this.leftOf(this.span.start, title.width),
      Math.max(0, top + (box.height - top - title.height) / 2),
    );
    menus.moveTo(this.leftOf(box.width - menus.width, menus.width), (SHORT_BAR - menus.size(Y)) / 2);
  }

  private createParts(element: HTMLElement): NonNullable<typeof this.parts> {
    const back = addButton(element, 'back', this.goBack);
    const titles = addElement(element, 'div', 'titles');
    const main = Object.assign(addElement(titles, 'div', 'title'), { role: 'heading', ariaLevel: '1' });
    return {
      back,
      titles,
      main,
      sub: addElement(titles, 'div', 'subtitle'),
      menus: addElement(element, 'div', 'menus'),
    };
  }

  override paintContent(element: HTMLElement): void {
    const { box, source, span, tallness, itemsWidth, titleTop } = this;
    const { title, subTitle, menus, backButtonIcon } = source.props;
    const parts = (this.parts ??= this.createParts(element));
    const [before, after] = this.margins;
    const isModern = target.api >= 12;
    const row = tallness > 0 ? SHORT_BAR : box.height;
    element.dir = source.box.rtl ? 'rtl' : 'ltr';
    element.toggleAttribute('data-round', isModern);
    paintBarBackground(element, title?.color, title?.blur);

    parts.back.hidden = !this.hasBack;
    parts.back.ariaLabel = backButtonIcon?.label ?? 'Back';
    setIcon(parts.back, backButtonIcon?.icon ?? (isModern ? BACK : OLD_BACK));
    placeElement(parts.back, box, [this.leftOf(before, BUTTON), (row - BUTTON) / 2, BUTTON, BUTTON]);

    const texts = title?.builder ? [] : [title?.main, title?.sub ?? subTitle];
    [parts.main, parts.sub].forEach((line, at) => {
      if (line.textContent !== (texts[at] ?? '')) line.textContent = texts[at] ?? '';
    });
    parts.main.style.fontSize = `${20 + 10 * tallness}px`;
    parts.main.style.fontWeight = isModern ? '700' : '500';
    const titlesWidth = title?.builder ? 0 : span.width;
    placeElement(parts.titles, box, [
      this.leftOf(span.start, span.width),
      titleTop,
      titlesWidth,
      box.height - titleTop,
    ]);

    placeElement(parts.menus, box, [
      this.leftOf(box.size(X) - after - itemsWidth, itemsWidth),
      0,
      itemsWidth,
      row,
    ]);
    const items = menus?.items ?? NO_ITEMS;
    if (items !== this.paintedItems)
      paintItems(source, parts.menus, items, { room: MENU_ROOM, labelled: false });
    this.paintedItems = items;
  }
}

export class ToolBar extends InnerNode implements LayoutAlgorithm {
  private readonly custom = new SlotNode(this);
  private tools: HTMLElement | undefined;
  private painted: BarProps['toolbarConfiguration'];

  constructor(
    parent: ArkNode,
    private readonly source: Source,
  ) {
    super(parent, 'tool-bar');
  }

  measure(box: Box, own: Constraint): void {
    const [width, height] = fillRoom(box, own);
    this.custom.show(this.source.props.toolbarConfiguration?.builder);
    this.custom.box.measure([within(width), within(height)], box);
    box.shown = this.custom.isEmpty ? [] : [this.custom.box];
  }

  place(box: Box): void {
    const custom = this.custom.box;
    custom.moveTo((box.width - custom.width) / 2, (box.height - custom.height) / 2);
  }

  override paintContent(element: HTMLElement): void {
    const { source } = this;
    const bar = source.props.toolbarConfiguration;
    element.dir = source.box.rtl ? 'rtl' : 'ltr';
    if (!bar || bar === this.painted) return;
    this.painted = bar;
    paintBarBackground(element, bar.color, bar.blur);
    this.tools ??= addElement(element, 'div', 'tools');
    this.tools.style.display = bar.builder ? 'none' : '';
    paintItems(source, this.tools, bar.items, { room: TOOL_ROOM, labelled: !bar.hidesLabels });
  }
}
