import { Propagation } from '../../node/input/events.ts';
import { clicks } from '../../node/input/pointer.ts';

export interface Pullable {
  /** Whether a drag that has come to move this way may start a pull. */
  canPull(downwards: boolean): boolean;
  /** Returns false once the content is back at the top, which hands the drag back to scrolling. */
  pullBy(distance: number): boolean;
  letGo(cancelled: boolean): void;
}

/** How far a press may move and still be a click. */
const SLOP = 5;

/** Of two nested Refreshes, the inner one takes the pull. */
const pulls = /* @__PURE__ */ new Propagation();

function isScrolledDown(from: EventTarget | null, upTo: Element): boolean {
  for (let step = from as Element | null; step && step !== upTo; step = step.parentElement) {
    if (step.scrollTop >= 1) return true;
  }
  return false;
}

/** One finger's or the mouse's way from going down to coming up. */
class Drag {
  pulling = false;
  pulled = false;
  private vertical: boolean | undefined;

  constructor(
    private readonly target: Pullable,
    private readonly element: HTMLElement,
    private readonly origin: EventTarget | null,
    private readonly x: number,
    private y: number,
  ) {}

  moveTo(event: Event, x: number, y: number): void {
    const distance = y - this.y;
    if (this.vertical === undefined) {
      if (Math.hypot(x - this.x, distance) < SLOP) return;
      this.vertical = Math.abs(distance) > Math.abs(x - this.x);
    }
    this.y = y;
    if (!this.vertical || distance === 0 || pulls.isStopped(event)) return;
    this.pulling ||= this.target.canPull(distance > 0) && !isScrolledDown(this.origin, this.element);
    if (!this.pulling) return;
    this.pulled = true;
    pulls.stop(event);
    this.pulling = this.target.pullBy(distance);
  }

  end(cancelled: boolean): void {
    if (this.pulled) this.target.letGo(cancelled);
  }
}

/** Touch events, because pointer events end when the browser starts to scroll, and a pull may follow a scroll. */
function followFinger(target: Pullable, element: HTMLElement, start: TouchEvent): void {
  if (start.touches.length > 1) return;
  const [{ identifier, clientX, clientY }] = start.changedTouches;
  const drag = new Drag(target, element, start.target, clientX, clientY);
  const stop = new AbortController();
  const follow = (event: TouchEvent): void => {
    const finger = [...event.changedTouches].find((touch) => touch.identifier === identifier);
    if (!finger) return;
    if (event.type === 'touchmove') drag.moveTo(event, finger.clientX, finger.clientY);
    else {
      stop.abort();
      drag.end(event.type === 'touchcancel');
    }
    if (drag.pulling && event.cancelable) event.preventDefault();
  };
  // On the target itself, which goes on getting the events if a list drops it from the document.
  for (const type of ['touchmove', 'touchend', 'touchcancel'] as const) {
    (start.target as HTMLElement).addEventListener(type, follow, { passive: false, signal: stop.signal });
  }
}

function followMouse(target: Pullable, element: HTMLElement, start: PointerEvent): void {
  if (start.pointerType !== 'mouse' || start.button !== 0) return;
  if ((start.target as Element).closest('input,textarea,[contenteditable]')) return;
  const drag = new Drag(target, element, start.target, start.clientX, start.clientY);
  const stop = new AbortController();
  const options = { capture: true, signal: stop.signal };
  const move = (event: PointerEvent): void => {
    drag.moveTo(event, event.clientX, event.clientY);
    if (drag.pulled) getSelection()?.removeAllRanges();
  };
  const end = (event: PointerEvent): void => {
    removeEventListener('pointermove', move, true);
    // The click that the release causes comes in this same task.
    if (drag.pulled) addEventListener('click', (click) => clicks.stop(click), options);
    setTimeout(() => stop.abort());
    drag.end(event.type === 'pointercancel');
  };
  addEventListener('pointermove', move, options);
  addEventListener('pointerup', end, options);
  addEventListener('pointercancel', end, options);
  // The browser's own dragging of an image would cancel the pointer.
  element.addEventListener('dragstart', (event) => event.preventDefault(), options);
}

export function listenForPulls(target: Pullable, element: HTMLElement): void {
  // Not passive, or the browser would start to scroll before the move listener could refuse.
  element.addEventListener('touchstart', (event) => followFinger(target, element, event), { passive: false });
  element.addEventListener('pointerdown', (event) => followMouse(target, element, event));
}
