import type { Point } from '../../../node/geometry.ts';
import * as missing from '../../../sdk/missing.generated.ts';
import { AraratError } from '../../../values/report.ts';
import { addStandIns } from '../../../values/stand-ins.ts';
import { lifetime } from '../../ability/context.ts';
import { centreOf, type Rect } from '../../inspector/nodes.ts';
import { BASE_DPI } from '../../device/screen.ts';
import { host } from '../host.ts';
import { countAssertion } from '../hypium/attempt.ts';
import { badArgument, componentMissing } from '../messages.ts';
import { findAll, type Component, type InputTextMode } from './component.ts';
import { DisplayRotation, UiDirection, type MouseButton } from './enums.ts';
import * as input from './input.ts';
import type { On } from './on.ts';
import { windowBounds } from './widgets.ts';
import { findWindow, UIEventObserver } from './window.ts';

const ASSERTION_FAILED = 17000003;
const KEY_BACK = 2;
const POLL_MS = 100;
/** The vp that one notch of a mouse wheel scrolls. */
const NOTCH = 40;

let rotation = DisplayRotation.ROTATION_0;

/** The points of several fingers, step by step. */
export class PointerMatrix {
  private constructor(readonly tracks: Point[][]) {}

  static create(fingers: number, steps: number): PointerMatrix {
    if (!(fingers >= 1 && fingers <= 10 && steps >= 1 && steps <= 1000)) {
      const reason = badArgument('PointerMatrix.create', '1 to 10 fingers and 1 to 1000 steps');
      throw new AraratError(reason, undefined, input.INVALID_ARGUMENT);
    }
    const track = (): Point[] => Array.from({ length: steps }, () => ({ x: 0, y: 0 }));
    return new PointerMatrix(Array.from({ length: fingers }, track));
  }

  setPoint(finger: number, step: number, { x, y }: Point): void {
    this.tracks[finger][step] = { x, y };
  }
}

/** A line across the middle of the window that brings in what lies in `direction`. */
function trackTowards(direction: UiDirection): Point[] {
  const { x, y } = centreOf(windowBounds());
  const way = direction === UiDirection.LEFT || direction === UiDirection.UP ? -1 : 1;
  const isVertical = direction >= UiDirection.UP;
  return [way, -way].map((side) =>
    isVertical ? { x, y: y + (side * y) / 2 } : { x: x + (side * x) / 2, y },
  );
}

/** Finds components and works the screen. Points are in px, and speeds in px a second. */
export class Driver {
  static {
    addStandIns(this.prototype, missing.UiTest_Driver);
  }

  static create(): Driver {
    host();
    return new Driver();
  }

  findWindow = findWindow;

  delayMs(duration: number): Promise<void> {
    return new Promise((resolve) => setTimeout(resolve, duration));
  }

  async waitForIdle(idleTime: number, timeout: number): Promise<boolean> {
    if (!(await input.rest(timeout))) return false;
    await host().pause(Math.min(idleTime, timeout));
    return true;
  }

  async findComponents(on: On): Promise<Component[] | null> {
    await input.rest();
    const found = findAll(on);
    return found.length > 0 ? found : null;
  }

  async findComponent(on: On): Promise<Component | null> {
    return (await this.findComponents(on))?.[0] ?? null;
  }

  async waitForComponent(on: On, time: number): Promise<Component | null> {
    const end = performance.now() + time;
    while (findAll(on).length === 0 && performance.now() < end) await host().pause(POLL_MS);
    return findAll(on)[0] ?? null;
  }

  async assertComponentExist(on: On): Promise<void> {
    countAssertion();
    if (await this.findComponent(on)) return;
    throw new AraratError(componentMissing(String(on)), undefined, ASSERTION_FAILED);
  }

  createUIEventObserver(): UIEventObserver {
    return new UIEventObserver();
  }

  click = (x: number, y: number) => input.tap({ x, y });
  doubleClick = (x: number, y: number) => input.tap({ x, y }, 2);
  longClick = (x: number, y: number) => this.longClickAt({ x, y });
  clickAt = (point: Point) => input.tap(point);
  doubleClickAt = (point: Point) => input.tap(point, 2);
  longClickAt = (point: Point, duration = input.LONG_PRESS_MS) => input.tap(point, 1, duration);
  swipeBetween = (from: Point, to: Point, speed?: number) => input.swipe([[from, to]], { speed });
  dragBetween = input.drag;

  swipe(startX: number, startY: number, endX: number, endY: number, speed?: number): Promise<void> {
    return this.swipeBetween({ x: startX, y: startY }, { x: endX, y: endY }, speed);
  }

  drag(startX: number, startY: number, endX: number, endY: number, speed?: number): Promise<void> {
    return input.drag({ x: startX, y: startY }, { x: endX, y: endY }, speed);
  }

  fling(direction: UiDirection, speed: number): Promise<void>;
  fling(from: Point, to: Point, stepLength: number, speed: number): Promise<void>;
  fling(from: Point | UiDirection, to: Point | number, _stepLength?: number, speed?: number): Promise<void> {
    if (typeof from === 'number') return input.swipe([trackTowards(from)], { speed: to as number });
    return this.swipeBetween(from, to as Point, speed);
  }

  async injectMultiPointerAction({ tracks }: PointerMatrix, speed?: number): Promise<boolean> {
    await input.swipe(tracks, { speed });
    return true;
  }

  isComponentPresentWhenLongClick(on: On, point: Point, hold = input.LONG_PRESS_MS): Promise<boolean> {
    return isPresentDuring(on, [point], { hold });
  }

  isComponentPresentWhenSwipe(on: On, from: Point, to: Point, speed?: number): Promise<boolean> {
    return isPresentDuring(on, [from, to], { speed });
  }

  isComponentPresentWhenDrag(on: On, from: Point, to: Point, speed?: number, hold = input.LONG_PRESS_MS) {
    return isPresentDuring(on, [from, to], { speed, hold });
  }

  inputText(point: Point, text: string, mode?: InputTextMode): Promise<void> {
    return input.typeAt(point, text, mode?.addition ?? true);
  }

  triggerKey = input.pressKey;
  triggerCombineKeys = (first: number, second: number, third?: number) =>
    input.holding([first, second, third]);
  pressBack = () => input.pressKey(KEY_BACK);
  pressHome = async (): Promise<void> => lifetime.moveTo?.(false);

  mouseClick(point: Point, button: MouseButton, ...keys: number[]): Promise<void> {
    return input.holding(keys, () => input.mouseClick(point, button));
  }

  mouseDoubleClick(point: Point, button: MouseButton, ...keys: number[]): Promise<void> {
    return input.holding(keys, () => input.mouseClick(point, button, 2));
  }

  mouseLongClick(
    point: Point,
    button: MouseButton,
    key1?: number,
    key2?: number,
    hold = input.LONG_PRESS_MS,
  ) {
    return input.holding([key1, key2], () => input.mouseClick(point, button, 1, hold));
  }

  async mouseMoveTo(point: Point): Promise<void> {
    await host().call('mouse', 'move', input.spotOf(point));
    await input.rest();
  }

  mouseMoveWithTrack = (from: Point, to: Point, speed?: number) => input.mouseTrack(from, to, speed);

  mouseDrag(from: Point, to: Point, speed?: number, hold = input.LONG_PRESS_MS): Promise<void> {
    return input.mouseTrack(from, to, speed, hold);
  }

  mouseScroll(point: Point, down: boolean, notches: number, key1?: number, key2?: number): Promise<void> {
    const distance = (down ? NOTCH : -NOTCH) * notches;
    return input.holding([key1, key2], () => host().call('wheel', input.spotOf(point), 0, distance));
  }

  screenCap(path: string): Promise<boolean> {
    return this.screenCapture(path);
  }

  screenCapture(path: string, { left, top, right, bottom }: Rect = windowBounds()): Promise<boolean> {
    const { x: width, y: height } = input.spotOf({ x: right - left, y: bottom - top });
    return host().call('capture', path, { ...input.spotOf({ x: left, y: top }), width, height });
  }

  async setDisplayRotation(wanted: DisplayRotation): Promise<void> {
    await host().call('rotate', (rotation = wanted) % 2 === 1);
    await input.rest();
  }

  getDisplayRotation = async (): Promise<DisplayRotation> => rotation;
  getDisplaySize = async (): Promise<Point> => ({ x: windowBounds().right, y: windowBounds().bottom });
  getDisplayDensity = async (): Promise<Point> => ({
    x: devicePixelRatio * BASE_DPI,
    y: devicePixelRatio * BASE_DPI,
  });

  // This display never sleeps, and has no sensor to turn it.
  wakeUpDisplay = async (): Promise<void> => {};
  setDisplayRotationEnabled = async (_enabled: boolean): Promise<void> => {};
}

async function isPresentDuring(on: On, track: Point[], stroke: input.Stroke): Promise<boolean> {
  let isPresent = false;
  await input.swipe([track], { ...stroke, beforeLift: () => (isPresent = findAll(on).length > 0) });
  return isPresent;
}
