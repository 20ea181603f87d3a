// Stand-ins for what the browser does by itself, so that it competes with gestures under their rules.
import { nodeOfElement } from '../painting.ts';
import { Travel, type Input } from './input.ts';
import { Recognizer, Status } from './recognizer.ts';

export const SCROLL_DISTANCE = 5;

/** An `onClick` or a control. Whether the press is a click at all is for the browser to say. */
export class NativeClick extends Recognizer {
  constructor(
    readonly element: HTMLElement,
    private readonly onWin: () => void,
    override readonly node = nodeOfElement(element),
  ) {
    super();
  }

  handle({ staying }: Input): void {
    if (staying.length === 0) this.ask();
  }

  override win(): void {
    super.win();
    this.onWin();
  }
}

/** Whether a finger that moves by `x` and `y` would scroll the element. */
export function wouldScroll(element: Element, x: number, y: number): boolean {
  // Script scrolls it, with a pan of its own.
  return !element.hasAttribute('data-driven') && hasRoomFor(element, x, y);
}

export function hasRoomFor(element: Element, x: number, y: number): boolean {
  const style = getComputedStyle(element);
  const [overflow, position, room, delta] =
    Math.abs(x) > Math.abs(y)
      ? [style.overflowX, element.scrollLeft, element.scrollWidth - element.clientWidth, x]
      : [style.overflowY, element.scrollTop, element.scrollHeight - element.clientHeight, y];
  const scrolls = /auto|scroll/.test(overflow) || element === document.scrollingElement;
  return scrolls && (delta > 0 ? position > 0 : position < room - 1);
}

/** Scrolling by touch, a slider's thumb, or selecting in a text field with the mouse. */
export class NativeDrag extends Recognizer {
  private readonly travel = new Travel();
  /** The app has said no, so the browser must be kept from it. */
  isRefused = false;

  constructor(
    readonly element: Element,
    /** A pinch would never start if the first finger to move could begin a scroll. */
    private readonly mustWait: () => boolean,
    override readonly node = element.matches('.ark-viewport')
      ? nodeOfElement(element.parentElement)
      : undefined,
  ) {
    super();
  }

  static appliesTo(element: Element): boolean {
    if (element.matches('input,textarea')) return true;
    return element === document.scrollingElement || /auto|scroll/.test(getComputedStyle(element).overflow);
  }

  handle(input: Input): void {
    const { element, travel } = this;
    if (this.status === Status.Won) return;
    if (input.staying.length === 0) return this.lose();
    travel.follow(input);
    if (Math.hypot(travel.x, travel.y) < SCROLL_DISTANCE || this.mustWait()) return;
    const byTouch = input.fingers[0].tool === 'touch';
    const takesIt = byTouch
      ? element.matches('[type=range]') || wouldScroll(element, travel.x, travel.y)
      : element.matches('input,textarea');
    if (!takesIt) return;
    this.ask();
    this.isRefused = this.status === Status.Lost;
  }
}
