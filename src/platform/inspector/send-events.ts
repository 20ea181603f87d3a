// Input that an app sends to itself. Raw touches, keys and the mouse are real input, from `ararat test`.
import { afterPaint } from '../../node/frame.ts';
import type { KeyEvent, MouseEvent, TouchObject } from '../../node/input/events.ts';
import { KeyType, MouseAction, MouseButton, TouchType } from '../../values/enums/input.ts';
import { reportError, warn } from '../../values/report.ts';
import { findHost, type TestHost } from '../testing/host.ts';
import { needsRunner } from '../testing/messages.ts';
import { webKey } from '../testing/uitest/input.ts';
import { press } from './finger.ts';
import { nodeWithId } from './nodes.ts';

const CLICK = 10;
const LONG_CLICK = 11;
const LONG_CLICK_MS = 1000;

let queue: Promise<unknown> | undefined;

/** Events arrive in the order they were sent, and after the call has returned. */
function inTurn(api: string, deliver: () => Promise<void>): void {
  queue = Promise.resolve(queue).then(() => deliver().catch((error: unknown) => reportError(error, api)));
}

function send(api: string, deliver: (host: TestHost) => Promise<void>): boolean {
  const host = findHost();
  if (host) inTurn(api, () => deliver(host));
  else warn(needsRunner(api));
  return host !== undefined;
}

/** Taps (10) or long-presses (11) the middle of the node with this id, with a finger. */
export function sendEventByKey(id: string, action: number, _params?: string): boolean {
  const node = nodeWithId(id);
  if (!node || (action !== CLICK && action !== LONG_CLICK)) return false;
  inTurn('sendEventByKey', async () => {
    // What the caller has just changed is on screen by the next frame.
    await new Promise(afterPaint);
    if (node.disposed || !node.element) return;
    const { x, y, width, height } = node.element.getBoundingClientRect();
    await press(
      { x: x + width / 2, y: y + height / 2 },
      action === CLICK ? 0 : LONG_CLICK_MS,
      node.control ?? node.element,
    );
  });
  return true;
}

let isFingerDown = false;

export function sendTouchEvent({ type, x, y }: Pick<TouchObject, 'type' | 'x' | 'y'>): boolean {
  const phase = type === TouchType.Down ? 'start' : type === TouchType.Move ? 'move' : 'end';
  // A device drops a move or a lift of a finger that is not down.
  const isStray = phase !== 'start' && !isFingerDown;
  isFingerDown = phase !== 'end' && !isStray;
  return send('sendTouchEvent', async ({ call }) => {
    if (!isStray) await call('touch', phase, phase === 'end' ? [] : [{ x, y }], 0);
  });
}

export function sendKeyEvent({ type, keyCode }: Pick<KeyEvent, 'type' | 'keyCode'>): boolean {
  return send('sendKeyEvent', async ({ call }) =>
    call('key', type === KeyType.Down ? 'down' : 'up', webKey(keyCode)),
  );
}

export function sendMouseEvent({
  action,
  button,
  x,
  y,
}: Pick<MouseEvent, 'action' | 'button' | 'x' | 'y'>): boolean {
  const name = button === MouseButton.Right ? 'right' : button === MouseButton.Middle ? 'middle' : 'left';
  return send('sendMouseEvent', async ({ call }) => {
    await call('mouse', 'move', { x, y });
    if (action === MouseAction.Press) await call('mouse', 'down', { x, y }, name, 1);
    if (action === MouseAction.Release) await call('mouse', 'up', { x, y }, name, 1);
  });
}
