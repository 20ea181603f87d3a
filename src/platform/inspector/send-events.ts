// Input that an app sends to itself. Under `ararat test` it is the browser's real input.
import type { KeyEvent, MouseEvent, TouchObject } from '../../node/input/events.ts';
import { KeyType, MouseAction, MouseButton, TouchType } from '../../values/enums/input.ts';
import { reportError, warn } from '../../values/report.ts';
import { findHost, type TestHost } from '../testing/host.ts';
import { needsRunner } from '../testing/messages.ts';
import { touch, webKey } from '../testing/uitest/input.ts';
import { centreOf, nodeWithId, rectInWindow } from './nodes.ts';

const CLICK = 10;
const LONG_CLICK = 11;
const LONG_CLICK_MS = 1000;

let queue: Promise<unknown> | undefined;

/** Events arrive in the order they were sent, and after the call has returned. */
function send(api: string, deliver: (host: TestHost) => Promise<void>): boolean {
  const host = findHost();
  if (!host) warn(needsRunner(api));
  else
    queue = Promise.resolve(queue).then(() =>
      deliver(host).catch((error: unknown) => reportError(error, api)),
    );
  return host !== undefined;
}

/** Clicks (10) or long-presses (11) the middle of the node with this id. */
export function sendEventByKey(id: string, action: number, _params?: string): boolean {
  const node = nodeWithId(id);
  if (!node || (action !== CLICK && action !== LONG_CLICK)) return false;
  if (action === CLICK && !findHost()) {
    setTimeout(() => node.control?.click());
    return true;
  }
  const hold = action === CLICK ? 0 : LONG_CLICK_MS;
  return send('sendEventByKey', () => touch([[centreOf(rectInWindow(node))]], { hold }));
}

export function sendTouchEvent({ type, x, y }: Pick<TouchObject, 'type' | 'x' | 'y'>): boolean {
  const phase = type === TouchType.Down ? 'start' : type === TouchType.Move ? 'move' : 'end';
  return send('sendTouchEvent', ({ call }) => call('touch', phase, phase === 'end' ? [] : [{ x, y }], 0));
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
