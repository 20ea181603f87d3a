import type { TextHost } from '../../content.ts';
import type { SpanHandlers } from '../attachments.ts';

const LONG_PRESS_MS = 500;
/** A press that moves further than this, in vp, is a selection or a scroll. */
const SLOP = 15;

const activates = ({ key }: KeyboardEvent): boolean => key === 'Enter' || key === ' ';

/** Makes a span a button. From the keyboard, Enter or Space clicks it, and holding either is a long press. */
export function listenForGestures(
  element: HTMLElement,
  { onClick, onLongPress, attach }: SpanHandlers,
  host: TextHost,
): void {
  attach?.(element, host.node);
  if (!onClick && !onLongPress) return;
  element.tabIndex = 0;
  element.setAttribute('role', 'button');
  element.style.cursor = 'pointer';
  let press: PointerEvent | KeyboardEvent | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let held = false;

  const end = (): void => {
    clearTimeout(timer);
    press = undefined;
  };
  const begin = (event: PointerEvent | KeyboardEvent): void => {
    end();
    press = event;
    held = false;
    if (!onLongPress) return;
    timer = setTimeout(() => {
      held = true;
      if (element.isConnected) host.deliver('onLongPress', onLongPress, event, { repeat: false });
    }, LONG_PRESS_MS);
  };

  element.addEventListener('pointerdown', (event) => event.button === 0 && begin(event));
  element.addEventListener('pointermove', ({ x, y }) => {
    if (press instanceof PointerEvent && Math.hypot(x - press.x, y - press.y) > SLOP) end();
  });
  for (const type of ['pointerup', 'pointercancel', 'pointerleave', 'blur'])
    element.addEventListener(type, end);
  // A finger that rests on text would also open the browser's menu.
  element.addEventListener('contextmenu', (event) => onLongPress && press && event.preventDefault());
  element.addEventListener('click', (event) => {
    // A click from assistive technology has no press before it.
    const afterLongPress = held && event.detail > 0;
    if (onClick || afterLongPress) host.consume(event);
    if (afterLongPress) event.preventDefault();
    else if (onClick)
      host.deliver('onClick', onClick, event, { preventDefault: () => event.preventDefault() });
  });
  element.addEventListener('keydown', (event) => {
    if (!activates(event)) return;
    event.preventDefault();
    if (!event.repeat) begin(event);
  });
  element.addEventListener('keyup', (event) => {
    if (!activates(event) || !press) return;
    end();
    if (!held) element.click();
  });
}
