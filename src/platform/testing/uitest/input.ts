// Fingers, the mouse and keys, as the browser's real input. Points are in px.
import { isIdle } from '../../../node/frame.ts';
import type { Point } from '../../../node/geometry.ts';
import { keyOf } from '../../../node/input/key-codes.ts';
import { AraratError } from '../../../values/report.ts';
import { pressBack } from '../../../view/router/stack.ts';
import { host, type MouseButtonName, type Spot } from '../host.ts';
import { badArgument } from '../messages.ts';

export const LONG_PRESS_MS = 1500;
export const INVALID_ARGUMENT = 401;
const TAP_MS = 40;
const FRAME_MS = 16;
const REST_STEP_MS = 100;
const REST_LIMIT_MS = 3000;
/** In px a second. */
const SPEED = { least: 200, usual: 600, most: 40_000 };
const KEY_BACK = 2;

export const spotOf = ({ x, y }: Point): Spot => ({ x: x / devicePixelRatio, y: y / devicePixelRatio });

const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

/** Waits for the page to stop changing. One that never does is taken as it is. */
export async function rest(limit = REST_LIMIT_MS): Promise<boolean> {
  for (let waited = 0; waited < limit; waited += REST_STEP_MS) {
    await host().pause(REST_STEP_MS);
    if (isIdle()) return true;
  }
  return false;
}

/** Where every finger is, and how many ms after they went down. */
interface Pose {
  readonly time: number;
  readonly fingers: Point[];
}

/** Each move costs a real frame, so there are few. The last are close together, as they give the velocity. */
function posesAlong(tracks: Point[][], speed = SPEED.usual, start = 0): Pose[] {
  const pace = speed >= SPEED.least && speed <= SPEED.most ? speed : SPEED.usual;
  const poses: Pose[] = [];
  for (let leg = 1; leg < tracks[0].length; leg++) {
    const lengths = tracks.map((track) =>
      Math.hypot(track[leg].x - track[leg - 1].x, track[leg].y - track[leg - 1].y),
    );
    const duration = Math.max(1, (1000 * Math.max(...lengths)) / pace);
    const fine = Math.min(FRAME_MS / duration, 1 / 8);
    const shares =
      tracks[0].length > 8 ? [1] : [2 * fine, 0.3, 0.55, 1 - 3 * fine, 1 - 2 * fine, 1 - fine, 1];
    for (const share of shares) {
      const fingers = tracks.map((track) => between(track[leg - 1], track[leg], share));
      poses.push({ time: start + share * duration, fingers });
    }
    start += duration;
  }
  return poses;
}

export interface Stroke {
  /** In px a second. */
  readonly speed?: number;
  /** How long the fingers rest before they move, in ms. */
  readonly hold?: number;
  /** How long they rest before they lift. With a rest, nothing is flung. */
  readonly linger?: number;
  /** Runs while the fingers are still down. */
  readonly beforeLift?: () => void;
}

/** Puts a finger down at the start of each track, moves them together, and lifts them. */
export async function touch(tracks: Point[][], stroke: Stroke = {}): Promise<void> {
  const { call, pause } = host();
  const { speed, hold = 0, linger = 0 } = stroke;
  const poses = posesAlong(tracks, speed, hold);
  const end = (poses.at(-1)?.time ?? hold) + linger;
  let now = 0;
  await call(
    'touch',
    'start',
    tracks.map(([first]) => spotOf(first)),
    end,
  );
  for (const { time, fingers } of poses) {
    await pause(time - now);
    await call('touch', 'move', fingers.map(spotOf), end - (now = time));
  }
  await pause(end - now);
  stroke.beforeLift?.();
  await call('touch', 'end', [], 0);
}

export async function tap(point: Point, times = 1, hold = TAP_MS): Promise<void> {
  for (let done = 0; done < times; done++) {
    if (done > 0) await host().pause(TAP_MS);
    await touch([[point]], { hold });
  }
  await rest();
}

export async function swipe(tracks: Point[][], stroke?: Stroke): Promise<void> {
  await touch(tracks, stroke);
  await rest();
}

export function drag(from: Point, to: Point, speed?: number, hold = LONG_PRESS_MS): Promise<void> {
  return swipe([[from, to]], { speed, hold, linger: REST_STEP_MS * 2 });
}

const NAMED_KEYS = `ArrowUp ArrowDown ArrowLeft ArrowRight Comma Period AltLeft AltRight ShiftLeft ShiftRight Tab
  Space Enter Backspace Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Slash ContextMenu
  PageUp PageDown Escape Delete ControlLeft ControlRight CapsLock ScrollLock MetaLeft MetaRight Home End Insert
  NumpadDivide NumpadMultiply NumpadSubtract NumpadAdd NumpadDecimal NumpadEnter`;

/** The browser's name for one of OpenHarmony's key codes. */
export function webKey(keyCode: number): string {
  const numbered = Array.from({ length: 26 }, (_, index) => [
    `Key${String.fromCharCode(65 + index)}`,
    ...(index < 10 ? [`Digit${index}`, `Numpad${index}`] : []),
    `F${index + 1}`,
  ]);
  const code = [...NAMED_KEYS.split(/\s+/), ...numbered.flat()].find((each) => keyOf(each)[0] === keyCode);
  if (code && keyCode > 0) return code;
  throw new AraratError(
    badArgument(`The key ${keyCode}`, 'the code of a keyboard key'),
    undefined,
    INVALID_ARGUMENT,
  );
}

/** Runs `action` with the keys held down. 0 stands for no key. */
export async function holding(keyCodes: (number | undefined)[], action?: () => Promise<void>): Promise<void> {
  const codes = keyCodes.flatMap((keyCode) => (keyCode ? webKey(keyCode) : []));
  for (const code of codes) await host().call('key', 'down', code);
  await action?.();
  for (const code of codes.reverse()) await host().call('key', 'up', code);
  await rest();
}

export async function pressKey(keyCode: number): Promise<void> {
  if (keyCode !== KEY_BACK) return holding([keyCode]);
  pressBack();
  await rest();
}

const BUTTONS: MouseButtonName[] = ['left', 'right', 'middle'];

export async function mouseClick(point: Point, button: number, times = 1, hold = TAP_MS): Promise<void> {
  const { call, pause } = host();
  await call('mouse', 'move', spotOf(point));
  for (let count = 1; count <= times; count++) {
    await call('mouse', 'down', spotOf(point), BUTTONS[button], count);
    await pause(hold);
    await call('mouse', 'up', spotOf(point), BUTTONS[button], count);
  }
}

/** With `hold`, the left button is down all the way, and rests that long first. */
export async function mouseTrack(from: Point, to: Point, speed?: number, hold?: number): Promise<void> {
  const { call, pause } = host();
  await call('mouse', 'move', spotOf(from));
  if (hold !== undefined) await call('mouse', 'down', spotOf(from), 'left', 1);
  let now = 0;
  for (const { time, fingers } of posesAlong([[from, to]], speed, hold)) {
    await pause(time - now);
    now = time;
    await call('mouse', 'move', spotOf(fingers[0]));
  }
  if (hold !== undefined) await call('mouse', 'up', spotOf(to), 'left', 1);
  await rest();
}

/** Types into the field at `point`, in place of its text or after it. */
export async function typeAt(point: Point, text: string, append: boolean): Promise<void> {
  const { call } = host();
  await tap(point);
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) return;
  field.select();
  if (field.value !== '' && (append || text === '')) {
    for (const phase of ['down', 'up'] as const)
      await call('key', phase, append ? 'ArrowRight' : 'Backspace');
  }
  if (text !== '') await call('insertText', text);
  await rest();
}
