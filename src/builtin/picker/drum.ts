import { addHandlePan } from '../../node/gesture/handle.ts';
import { PanDirection } from '../../node/gesture/pan.ts';
import { clicks } from '../../node/input/pointer.ts';
import { writeRunStyle, type RunStyle } from '../../text/style.ts';
import { clamp } from '../../values/parse.ts';
import { Glide } from '../../style/animation/glide.ts';
import { addElement } from '../shared/inner-elements.ts';

/** What one drum of a picker offers. */
export interface Choices {
  /** For screen readers. */
  readonly name: string;
  readonly count: number;
  readonly index: number;
  readonly loops: boolean;
  label(index: number): string;
  choose(index: number): void;
}

export interface DrumLook {
  readonly chosenHeight: number;
  readonly rowHeight: number;
  /** For the chosen row, its neighbours, and the rest. */
  readonly styles: readonly (RunStyle | undefined)[];
}

interface Picker {
  readonly disposed: boolean;
  readonly isEnabled: boolean;
}

/** Rows on each side of the chosen one. The last is only seen in passing. */
const REACH = 3;
const SETTLE_MS = 300;
/** A drum that is let go travels as far as it would in this long at the same speed. */
const COAST_SECONDS = 0.2;
const WHEEL_STEP = 50;
const KEY_STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, PageUp: -5, PageDown: 5 };

/** A column of a picker. It has seven rows however many choices there are, so it can go round for ever. */
export class Drum {
  readonly element: HTMLElement;
  private readonly rows: HTMLElement[];
  private readonly glide: Glide;
  /** How many rows past the chosen one the middle of the drum is. */
  private shift = 0;
  private wheeled = 0;

  constructor(
    parent: HTMLElement,
    private readonly picker: Picker,
    private choices: Choices,
    private look: DrumLook,
  ) {
    const element = (this.element = addElement(parent, 'div', 'drum'));
    this.rows = Array.from({ length: 2 * REACH + 1 }, () => addElement(element, 'span', 'drum-row'));
    this.glide = new Glide(picker);
    element.role = 'spinbutton';
    this.allowDragging();
    element.addEventListener('click', (event) => this.onClick(event));
    element.addEventListener('keydown', (event) => this.onKey(event));
    element.addEventListener('wheel', (event) => this.onWheel(event));
  }

  update(choices: Choices, look: DrumLook): void {
    const { name, index, count } = (this.choices = choices);
    this.look = look;
    Object.assign(this.element, {
      tabIndex: this.picker.isEnabled ? 0 : -1,
      ariaLabel: name,
      ariaValueMin: '0',
      ariaValueMax: String(Math.max(0, count - 1)),
      ariaValueNow: String(index),
      ariaValueText: count > 0 ? choices.label(index) : '',
    });
    this.draw();
  }

  /** From the middle of the chosen row to the middle of the next. */
  private get firstStep(): number {
    return (this.look.chosenHeight + this.look.rowHeight) / 2;
  }

  private indexAt(steps: number): number {
    const { index, count, loops } = this.choices;
    return loops ? (((index + steps) % count) + count) % count : index + steps;
  }

  private withinEnds(steps: number): number {
    const { index, count, loops } = this.choices;
    return loops ? steps : clamp(steps, -index, count - 1 - index);
  }

  private draw(): void {
    const { choices, look, shift } = this;
    this.rows.forEach((row, at) => {
      const steps = Math.round(shift) + at - REACH;
      const index = this.indexAt(steps);
      const away = Math.abs(steps - shift);
      const rank = Math.min(2, Math.abs(at - REACH));
      const y = Math.min(away, 1) * this.firstStep + Math.max(away - 1, 0) * look.rowHeight;
      row.textContent = index >= 0 && index < choices.count ? choices.label(index) : '';
      row.dataset.rank = String(rank);
      row.style.cssText = `translate:0 ${Math.sign(steps - shift) * y}px;opacity:${clamp(REACH - away, 0, 1)}`;
      writeRunStyle(row.style, look.styles[rank] ?? {});
    });
  }

  /** The choice is made at once, so that a button pressed while the drum still turns gets the new value. */
  private turn(wanted: number): void {
    const steps = this.withinEnds(wanted);
    const index = this.indexAt(steps);
    const from = this.shift - steps;
    const { choices } = this;
    if (choices.count === 0) return;
    this.choices = { ...choices, index };
    this.glide.start(SETTLE_MS, (progress) => {
      this.shift = from * (1 - progress);
      this.draw();
    });
    if (index !== choices.index) choices.choose(index);
  }

  private allowDragging(): void {
    let from = 0;
    const settle = (velocity: number): void =>
      this.turn(Math.round(this.shift - (velocity * COAST_SECONDS) / this.firstStep));
    addHandlePan(this.element, this.picker, () => ({ direction: PanDirection.Vertical }), {
      onActionStart: () => {
        this.glide.stop();
        from = this.shift;
      },
      onActionUpdate: ({ offsetY }) => {
        this.shift = this.withinEnds(from - offsetY / this.firstStep);
        this.draw();
      },
      onActionEnd: ({ velocityY }) => settle(velocityY),
      onActionCancel: () => settle(0),
    });
  }

  private onClick(event: MouseEvent): void {
    // A click from the keyboard or from code has no count, and no place.
    if (event.detail === 0 || clicks.isStopped(event) || !this.picker.isEnabled) return;
    this.turn(Math.round(this.shift) + this.rowAt(event.clientY));
  }

  private rowAt(clientY: number): number {
    const { top, height } = this.element.getBoundingClientRect();
    const y = clientY - top - height / 2;
    const beyond = Math.max(0, Math.abs(y) - this.look.chosenHeight / 2);
    return Math.sign(y) * Math.min(REACH - 1, Math.ceil(beyond / this.look.rowHeight));
  }

  private onKey(event: KeyboardEvent): void {
    const { index, count } = this.choices;
    const steps = { ...KEY_STEPS, Home: -index, End: count - 1 - index }[event.key];
    if (steps === undefined || !this.picker.isEnabled) return;
    event.preventDefault();
    this.turn(steps);
  }

  private onWheel(event: WheelEvent): void {
    if (event.ctrlKey || !this.picker.isEnabled) return;
    event.preventDefault();
    this.wheeled += event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_STEP;
    if (Math.abs(this.wheeled) < WHEEL_STEP) return;
    this.turn(Math.sign(this.wheeled));
    this.wheeled = 0;
  }
}
