import { inEffect } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { theme } from '../../node/stylesheet.ts';
import { writeRunStyle } from '../../text/style.ts';
import { toVp } from '../../values/length.ts';
import { paintBarBackground } from '../shared/bar-background.ts';
import { addElement } from '../shared/inner-elements.ts';
import { IndexerAlign, type IndexerProps } from './attributes.ts';

const WIDTH = 56;
const LINGER_MS = 2000;

export const POPUP_CSS = `
.ark-indexer-popup{position:absolute;z-index:1;box-sizing:border-box;width:${WIDTH}px;padding:4px;font-size:24px;font-weight:500;
  box-shadow:0 2px 16px #0003}
.ark-indexer-popup>div{max-height:240px;overflow:hidden auto;scrollbar-width:none;overscroll-behavior:contain}
.ark-indexer-popup :is(span,button){all:unset;display:block;height:48px;line-height:48px;text-align:center;white-space:pre;overflow:clip;
  text-overflow:ellipsis;border-radius:var(--item-radius)}
.ark-indexer-popup button{width:100%;cursor:pointer;outline:revert;outline-offset:-2px}
.ark-indexer-popup button:is(:hover,[aria-pressed=true]){background:${theme.field}}`;

/** The chosen letter beside the bar, and its items below it. It leaves by itself. */
export class Popup {
  readonly element: HTMLElement;
  private readonly title: HTMLElement;
  private readonly list: HTMLElement;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly node: ArkNode<IndexerProps>,
    parent: HTMLElement,
  ) {
    this.element = addElement(parent, 'div', 'indexer-popup');
    this.title = addElement(this.element, 'span', 'indexer-title');
    this.list = addElement(this.element, 'div', 'indexer-items');
    this.element.hidden = true;
    this.list.addEventListener('scroll', () => this.linger(), { passive: true });
    node.onDispose(() => clearTimeout(this.timer));
  }

  show(letter: string, items: readonly string[]): void {
    this.element.hidden = false;
    this.title.textContent = letter;
    this.list.replaceChildren();
    items.forEach((item, index) => {
      const button = addElement(this.list, 'button', 'indexer-item');
      button.textContent = item;
      button.onclick = () => {
        for (const each of this.list.children) each.ariaPressed = String(each === button);
        this.paint();
        this.linger();
        this.node.emit('onPopupSelect', index);
      };
    });
    this.paint();
    this.linger();
  }

  private linger(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      const inUse =
        this.node.element?.matches(':active') || this.element.matches(':hover,:has(:focus-visible)');
      if (inUse) this.linger();
      else this.element.hidden = true;
    }, LINGER_MS);
  }

  paint(): void {
    const { element, title, list } = this;
    const { props, box } = this.node;
    const look = inEffect(this.node);
    const { side, gap } = look.alignStyle;
    const { x = 60, y = 48 } = look.popupPosition;
    const isRight =
      side < IndexerAlign.START ? side === IndexerAlign.Left : (side === IndexerAlign.START) !== box.rtl;
    const distance = gap === undefined ? toVp(x, box.width) : gap + box.width / 2;
    const left = box.width / 2 + (isRight ? distance : -distance - WIDTH);
    const radius = look.popupItemBorderRadius;
    element.hidden ||= !props.usingPopup;
    element.style.cssText = `left:${left}px;top:${toVp(y, box.height)}px;border-radius:${radius + 4}px;--item-radius:${radius}px`;
    paintBarBackground(element, props.popupBackground, look.popupBackgroundBlurStyle);
    element.style.backgroundColor ||= theme.surface;
    title.style.cssText = `color:${look.popupColor};background:${props.popupTitleBackground ?? 'none'}`;
    writeRunStyle(title.style, { ...props.popupFont });
    list.style.cssText = `border-radius:${radius}px;background:${props.popupItemBackgroundColor ?? 'none'}`;
    for (const { style, ariaPressed } of list.children as HTMLCollectionOf<HTMLElement>) {
      style.cssText = `color:${ariaPressed === 'true' ? look.popupSelectedColor : look.popupUnselectedColor}`;
      writeRunStyle(style, { ...props.popupItemFont });
    }
  }
}
