import type { Box } from '../../layout/box.ts';
import { addHandlePan } from '../../node/gesture/handle.ts';
import { theme } from '../../node/stylesheet.ts';
import { clamp } from '../../values/parse.ts';
import type { DividerLook } from './divider-style.ts';
import { addElement, placeElement } from './inner-elements.ts';

export const SPLITTER_CSS = `
.ark-splitter{z-index:2;pointer-events:none}
.ark-splitter[tabindex]{pointer-events:auto;cursor:col-resize;touch-action:none}
.ark-splitter[tabindex]::before{content:'';position:absolute;inset:0 -4px}
.ark-splitter:focus-visible{outline:2px solid ${theme.brand}}`;

const KEY_STEP = 16;

export interface Split {
  /** The line's left edge, in the container's border box. */
  readonly x: number;
  readonly thickness: number;
  readonly look: DividerLook | undefined;
  /** The pane's width, and its bounds. It can be resized if they differ. */
  readonly width: number;
  readonly min: number;
  readonly max: number;
  readonly paneIsLeft: boolean;
}

/** The line beside a side pane, which resizes the pane by pointer and by the arrow keys. */
export class Splitter {
  private readonly element: HTMLElement;
  private split: Split | undefined;

  /** `resize` gets the width within its bounds, and then the width that was asked for. */
  constructor(parent: HTMLElement, resize: (width: number, wanted: number) => void) {
    const element = (this.element = addElement(parent, 'div', 'splitter'));
    element.role = 'separator';
    element.ariaOrientation = 'vertical';
    const moveBy = ({ width, min, max, paneIsLeft }: Split, distance: number): void => {
      const wanted = width + (paneIsLeft ? distance : -distance);
      resize(clamp(wanted, min, max), wanted);
    };
    let pressed: Split;
    addHandlePan(element, {}, () => this.split && { distance: 1 }, {
      onActionStart: () => (pressed = this.split as Split),
      onActionUpdate: ({ offsetX }) => moveBy(pressed, offsetX),
    });
    element.addEventListener('keydown', (event) => {
      const distance = { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[event.key];
      if (!distance || !this.split || event.altKey) return;
      event.preventDefault();
      moveBy(this.split, distance);
    });
  }

  /** With no `split`, there is no line. */
  paint(box: Box, split: Split | undefined): void {
    const { element } = this;
    this.split = split;
    element.hidden = !split;
    if (!split) return;
    const { color = theme.divider, startMargin = 0, endMargin = 0 } = split.look ?? {};
    const height = box.inner(1) - startMargin - endMargin;
    placeElement(element, box, [split.x, box.frame.top + startMargin, split.thickness, height]);
    element.style.background = color;
    const resizes = split.max > split.min;
    if (resizes) element.tabIndex = 0;
    else element.removeAttribute('tabindex');
    const values = [split.width, split.min, split.max].map((vp) => (resizes ? String(Math.round(vp)) : null));
    [element.ariaValueNow, element.ariaValueMin, element.ariaValueMax] = values;
  }
}
