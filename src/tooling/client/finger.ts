// Runs in the page under `ararat dev --touch`, and turns the left mouse button into a finger.
// A made-up touch scrolls nothing, so it also does the scrolling that the browser would.

/** How far a finger moves before it scrolls, and is no longer a tap. */
const SLOP = 10;
/** A fling goes as far as its speed would carry it in this many ms. */
const FLING_MS = 300;
const REST_MS = 80;

interface Stroke {
  readonly path: Element[];
  readonly down: PointerEvent;
  last: PointerEvent;
  /** In px a ms. */
  speed: number;
  hasMoved?: boolean;
  scrolled?: { element: Element; side: 'left' | 'top' };
}

let stroke: Stroke | undefined;
let stopsClick = false;

function sendPointer({ path }: Stroke, type: string, mouse: PointerEvent): void {
  const { clientX, clientY, pointerId, buttons, button } = mouse;
  const init = { clientX, clientY, pointerId, buttons, button, pointerType: 'touch', isPrimary: true };
  path[0].dispatchEvent(new PointerEvent(type, { ...init, bubbles: true, composed: true, cancelable: true }));
}

/** Not a TouchEvent, which some desktop browsers lack. Returns false if the page took the touch for itself. */
function sendTouch({ path: [target], scrolled }: Stroke, type: string, mouse: PointerEvent): boolean {
  const { clientX, clientY, ctrlKey, altKey, shiftKey } = mouse;
  const changedTouches = [{ identifier: 0, target, clientX, clientY, force: 1 }];
  const touches = type === 'touchend' || type === 'touchcancel' ? [] : changedTouches;
  const event = new Event(type, { bubbles: true, composed: true, cancelable: !scrolled });
  return target.dispatchEvent(
    Object.assign(event, { changedTouches, touches, targetTouches: touches, ctrlKey, altKey, shiftKey }),
  );
}

function scrollerFor({ path, down }: Stroke, move: PointerEvent): Stroke['scrolled'] {
  const [x, y] = [down.clientX - move.clientX, down.clientY - move.clientY];
  const isAcross = Math.abs(x) > Math.abs(y);
  for (const element of path) {
    const style = getComputedStyle(element);
    if (style.touchAction === 'none' || element.matches('[type=range]')) return undefined;
    const [overflow, position, room, distance] = isAcross
      ? [style.overflowX, element.scrollLeft, element.scrollWidth - element.clientWidth, x]
      : [style.overflowY, element.scrollTop, element.scrollHeight - element.clientHeight, y];
    const scrolls = /auto|scroll/.test(overflow) || element === document.scrollingElement;
    if (scrolls && (distance < 0 ? position > 0 : position < room - 1))
      return { element, side: isAcross ? 'left' : 'top' };
  }
  return undefined;
}

function follow(current: Stroke, move: PointerEvent): void {
  const { down, last } = current;
  if (!current.hasMoved && Math.hypot(move.clientX - down.clientX, move.clientY - down.clientY) < SLOP)
    return;
  if (!current.scrolled) sendPointer(current, 'pointermove', move);
  if (sendTouch(current, 'touchmove', move) && !current.hasMoved) {
    current.scrolled = scrollerFor(current, move);
    if (current.scrolled) sendPointer(current, 'pointercancel', move);
  }
  Object.assign(current, { hasMoved: true, last: move });
  if (!current.scrolled) return;
  const { element, side } = current.scrolled;
  const distance = side === 'left' ? last.clientX - move.clientX : last.clientY - move.clientY;
  current.speed = distance / Math.max(8, move.timeStamp - last.timeStamp);
  element.scrollBy({ [side]: distance, behavior: 'instant' });
}

function lift(current: Stroke, up: PointerEvent): void {
  const { scrolled, speed, last, hasMoved } = current;
  stroke = undefined;
  if (!scrolled) sendPointer(current, up.type, up);
  stopsClick =
    !sendTouch(current, up.type === 'pointerup' ? 'touchend' : 'touchcancel', up) || hasMoved === true;
  if (scrolled && up.timeStamp - last.timeStamp < REST_MS)
    scrolled.element.scrollBy({ [scrolled.side]: speed * FLING_MS, behavior: 'smooth' });
}

function onMouse(event: PointerEvent): void {
  if (event.pointerType !== 'mouse' || !event.isTrusted) return;
  // A finger does not hover, so the page hears nothing of the mouse at all.
  event.stopPropagation();
  if (event.type === 'pointerdown' && event.button === 0) {
    const path = event.composedPath().filter((step) => step instanceof Element);
    stroke = { path, down: event, last: event, speed: 0 };
    stopsClick = false;
    sendPointer(stroke, event.type, event);
    sendTouch(stroke, 'touchstart', event);
  } else if (stroke && event.type === 'pointermove') follow(stroke, event);
  else if (stroke && (event.type === 'pointerup' || event.type === 'pointercancel')) lift(stroke, event);
}

for (const type of ['down', 'move', 'up', 'cancel', 'over', 'out'] as const)
  addEventListener(`pointer${type}`, onMouse, true);

addEventListener(
  'click',
  (event) => {
    if (!stopsClick || event.detail === 0) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  },
  true,
);

for (const type of ['selectstart', 'dragstart']) {
  addEventListener(
    type,
    (event) => stroke && !stroke.path[0].matches(':read-write') && event.preventDefault(),
    true,
  );
}

const CIRCLE =
  "%3Csvg xmlns='http://www.w3.org/2000/svg' width='24' height='24'%3E%3Ccircle cx='12' cy='12' r='11' fill='%238888' stroke='%23fff'/%3E%3C/svg%3E";
const sheet = new CSSStyleSheet();
sheet.replaceSync(`*{cursor:url("data:image/svg+xml,${CIRCLE}") 12 12,pointer!important}`);
document.adoptedStyleSheets.push(sheet);

export {};
