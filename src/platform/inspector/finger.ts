// A finger that the page plays itself. It needs no test runner, and so acts the same everywhere.
import type { Point } from '../../node/geometry.ts';

/** The mouse's id. A made-up one could not be captured. */
const POINTER_ID = 1;

function elementAt({ x, y }: Point): Element | null {
  let found = document.elementFromPoint(x, y);
  for (let inner; (inner = found?.shadowRoot?.elementFromPoint(x, y)) && inner !== found;) found = inner;
  return found;
}

/** Presses what is at a point of the viewport for `hold` ms. Beyond the viewport's edge that is `fallback`. */
export async function press(at: Point, hold: number, fallback: Element): Promise<void> {
  const target = elementAt(at) ?? fallback;
  const place = { clientX: at.x, clientY: at.y };
  const spread = { bubbles: true, cancelable: true, composed: true };
  const finger = { ...place, identifier: 0, target, force: 1 };
  const pointer = (type: string, more?: PointerEventInit): boolean =>
    target.dispatchEvent(
      new PointerEvent(type, {
        ...spread,
        ...place,
        pointerId: POINTER_ID,
        pointerType: 'touch',
        isPrimary: true,
        ...more,
      }),
    );
  // Browsers on a desktop may have no TouchEvent to construct.
  const touch = (type: string, touches: object[]): boolean =>
    target.dispatchEvent(
      Object.assign(new Event(type, spread), { touches, targetTouches: touches, changedTouches: [finger] }),
    );

  pointer('pointerdown', { buttons: 1 });
  const began = touch('touchstart', [finger]);
  if (hold > 0) await new Promise((resolve) => setTimeout(resolve, hold));
  pointer('pointerup');
  if (!touch('touchend', []) || !began || hold > 0) return;
  if (target.matches(':read-write')) (target as HTMLElement).focus();
  pointer('click', { detail: 1 });
}
