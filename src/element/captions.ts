// A control's label, help and error. They stand in its margin, so every attribute still means the control itself.
import { ownLimits } from '../layout/box-model.ts';
import type { Box, LayoutAlgorithm } from '../layout/box.ts';
import { insetSum, limits, X, Y, type Constraint, type Dim, type Limits } from '../layout/constraint.ts';
import { inDraw } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { addStyles, theme } from '../node/stylesheet.ts';
import { DEFAULT_FAMILY } from '../text/style.ts';

export interface CaptionContent {
  /** Text, or the element's own children. */
  readonly label: string | readonly (Element | Text)[];
  readonly help: string;
  readonly error: string;
  /** The label follows the control in its line, as a checkbox's does. */
  readonly beside?: boolean;
  /** The browser's font-size setting, as a multiple of the usual. */
  readonly fontScale?: number;
}

const GAP = 8;
const INTERACTIVE = 'a[href],button,input,select,textarea,summary,label,[tabindex]';

const CSS = `
.ark-caption{position:absolute;width:max-content;pointer-events:auto;overflow-wrap:anywhere;white-space:normal;text-align:start;color:${theme.text};
  font:calc(var(--ark-font-size,16px*var(--scale))*.875)/1.4 var(--ark-font-family,${DEFAULT_FAMILY})}
.ark-caption[part=label]{padding-bottom:6px;font-weight:500;cursor:default}
.ark-caption[part=label][data-beside]{padding:0;font-size:var(--ark-font-size,calc(16px*var(--scale)));font-weight:400;line-height:1.25;cursor:pointer}
.ark-caption>div:not(:empty){padding-top:4px}
[data-count]~.ark-caption>div{padding-inline-end:64px}
.ark-caption [part=help-text]{color:${theme.hint}}
.ark-caption [part=error-text]{color:${theme.danger}}
:has(>[part~=box]:disabled,>[part~=box] :is(input,textarea,select):disabled)>.ark-caption,:host(:disabled) .ark-caption{opacity:.4;cursor:default}
div:not(:has(>[part~=box]))>.ark-caption{display:none}`;

interface Block {
  readonly element: HTMLElement;
  /** Its width in one line, and its height as it was last wrapped. */
  width: number;
  height: number;
}

const unmeasured = /* @__PURE__ */ new Set<Captions>();

/** Only the browser can measure markup. All are done together, so that the page is laid out twice in all. */
function measureAll(): void {
  const all = [...unmeasured];
  unmeasured.clear();
  const blocks = all.flatMap((captions) => captions.attach());
  const length = (element: HTMLElement, name: 'width' | 'height'): number =>
    Math.ceil(Number.parseFloat(getComputedStyle(element)[name]) || 0);
  for (const { element } of blocks) element.style.maxWidth = '';
  const widths = blocks.map(({ element }) => length(element, 'width'));
  for (const captions of all) captions.position();
  const changed = new Set<Block>();
  blocks.forEach((block, index) => {
    const [width, height] = [widths[index], block.element.offsetHeight];
    if (!block.element.checkVisibility() || (width === block.width && height === block.height)) return;
    changed.add(Object.assign(block, { width, height }));
  });
  for (const captions of all) if (captions.blocks.some((block) => changed.has(block))) captions.layOutAgain();
}

function make(part?: string): HTMLElement {
  const element = document.createElement('div');
  if (part) element.part.add(part);
  return element;
}

/** Wraps a control's own layout, and keeps room around it. */
export class Captions implements LayoutAlgorithm {
  readonly placesItself = true;
  readonly blocks: readonly [label: Block, notes: Block];
  private readonly parts = { label: make('label'), help: make('help-text'), error: make('error-text') };
  private readonly slot = document.createElement('slot');
  private readonly inner: LayoutAlgorithm;
  private readonly sizes = new ResizeObserver(() => this.measureSoon());
  /** The painter moves, hides and fades the control by its style. */
  private readonly moves = new MutationObserver(() => this.position());
  private content: CaptionContent = { label: '', help: '', error: '' };
  private written = '';
  /** The width that the text may take. */
  private room = Infinity;

  constructor(
    private readonly node: ArkNode,
    labelClicked: () => void,
  ) {
    const { label, help, error } = this.parts;
    const notes = make();
    notes.append(error, help);
    error.ariaLive = 'polite';
    this.blocks = [
      { element: label, width: 0, height: 0 },
      { element: notes, width: 0, height: 0 },
    ];
    addStyles(CSS);
    for (const { element } of this.blocks) {
      element.className = 'ark-caption';
      this.sizes.observe(element);
    }
    label.addEventListener('click', (event) => {
      const path = event.composedPath() as Element[];
      const isOwn = (step: Element): boolean => step.matches?.(INTERACTIVE);
      if (event.defaultPrevented || path.slice(0, path.indexOf(label)).some(isOwn)) return;
      // The control's click takes the place of this one, and a label around the element must not add a third.
      event.stopPropagation();
      event.preventDefault();
      labelClicked();
    });
    this.moves.observe(node.element as HTMLElement, { attributeFilter: ['style'] });
    this.inner = node.box.algorithm;
    node.box.algorithm = this;
    this.layOutAgain();
  }

  /** That part, if it has anything to say. */
  named(name: keyof Captions['parts']): HTMLElement[] {
    return this.content[name].length > 0 ? [this.parts[name]] : [];
  }

  show(content: CaptionContent): void {
    const { label, help, error, beside = false, fontScale = 1 } = content;
    const isText = typeof label === 'string';
    if (content.beside !== this.content.beside) this.layOutAgain();
    this.content = content;
    const assigned = this.slot.assignedNodes();
    if (!isText && (label.length !== assigned.length || label.some((child, at) => child !== assigned[at])))
      this.slot.assign(...label);
    const written = JSON.stringify([isText && label, help, error, beside, fontScale]);
    if (written === this.written) return;
    this.written = written;
    this.parts.label.replaceChildren(isText ? label : this.slot);
    this.parts.label.toggleAttribute('data-beside', beside || label.length === 0);
    this.parts.help.textContent = help;
    // A screen reader would say it again.
    if (this.parts.error.textContent !== error) this.parts.error.textContent = error;
    for (const { element } of this.blocks) element.style.setProperty('--scale', String(fontScale));
    this.attach();
    this.measureSoon();
  }

  measure(box: Box, own: Constraint): void {
    const [label, notes] = this.blocks;
    const { margin, frame, constraint: given } = box;
    const { beside } = this.content;
    const width = Math.max(label.width, notes.width);
    /** The control's limits, with `selfIdeal` in place of the size that its parent imposes on the whole. */
    const within = (dim: Dim, selfIdeal?: number): Limits => {
      const { min, max, percentRef, parentIdeal } = given[dim];
      const offered = limits(beside ? 0 : min, max, percentRef, selfIdeal, parentIdeal);
      return ownLimits(box.props, dim, offered, insetSum(margin, dim), insetSum(frame, dim));
    };
    const imposed = given[X].selfIdeal;
    const whole = (imposed ?? given[X].max) - insetSum(margin, X);
    let [top, bottom] = [label.height, notes.height];
    let end: number;
    if (beside && width > 0) {
      this.inner.measure(box, [within(X), within(Y)]);
      this.room = Math.max(0, whole - box.width - GAP);
      end = GAP + (imposed === undefined ? Math.min(width, this.room) : this.room);
      top = Math.max(0, -this.labelTop(box) - margin.top);
      bottom = Math.max(0, this.labelTop(box) + label.height + notes.height - box.height - margin.bottom);
    } else {
      const height = given[Y].selfIdeal;
      this.inner.measure(box, [own[X], height === undefined ? own[Y] : within(Y, height - top - bottom)]);
      // A narrow control may have a wider label, but one whose width was asked for keeps it to that.
      this.room = own[X].selfIdeal === undefined ? Math.max(box.width, whole) : box.width;
      end = Math.max(0, Math.min(width, this.room) - box.width);
    }
    box.widenMargin({ top, bottom, left: box.rtl ? end : 0, right: box.rtl ? 0 : end });
  }

  place(box: Box): void {
    this.inner.place?.(box);
    this.measureSoon();
  }

  layOutAgain(): void {
    this.node.box.invalidate();
    this.node.box.parent?.invalidate();
  }

  /** Puts them next to the control, in reading order. */
  attach(): readonly Block[] {
    const control = this.node.element as HTMLElement;
    const [{ element: label }, { element: notes }] = this.blocks;
    if (this.node.disposed || !control.parentNode) return [];
    if (this.content.beside) {
      if (control.nextSibling !== label) control.after(label);
    } else if (control.previousSibling !== label) control.before(label);
    const last = this.content.beside ? label : control;
    if (last.nextSibling !== notes) last.after(notes);
    return this.blocks;
  }

  position(): void {
    const { box, element } = this.node;
    const { left, top, visibility, opacity } = (element as HTMLElement).style;
    const [x, y] = [left, top].map((length) => Number.parseFloat(length) || 0);
    const [label, notes] = this.blocks;
    const { beside } = this.content;
    const start = beside ? box.width + GAP : 0;
    const labelTop = beside ? this.labelTop(box) : -label.height;
    for (const [{ element: block }, offset] of [
      [label, labelTop],
      [notes, beside ? labelTop + label.height : box.height],
    ] as const) {
      block.dir = box.rtl ? 'rtl' : 'ltr';
      Object.assign(block.style, {
        left: `${box.rtl ? x + box.width - start : x + start}px`,
        top: `${y + offset}px`,
        translate: box.rtl ? '-100%' : '',
        maxWidth: this.room === Infinity ? '' : `${this.room}px`,
        visibility,
        opacity,
      });
    }
  }

  dispose(): void {
    unmeasured.delete(this);
    this.sizes.disconnect();
    this.moves.disconnect();
    for (const { element } of this.blocks) element.remove();
  }

  /** The first line of a label is level with the control. */
  private labelTop(box: Box): number {
    const line = Math.min(this.blocks[0].height || 20, 20 * (this.content.fontScale ?? 1));
    return Math.round((box.height - line) / 2);
  }

  private measureSoon(): void {
    unmeasured.add(this);
    inDraw(measureAll);
  }
}
