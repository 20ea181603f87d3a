import { display } from '../../layout/pixels.ts';
import { positionInParent, type Point, type Size } from '../../node/geometry.ts';
import type { KeyEvent, MouseEvent, TouchEvent } from '../../node/input/events.ts';
import { listen } from '../../node/listeners.ts';
import { runHook } from '../../view/scope.ts';
import { Code, fail } from '../../custom-node/messages.ts';
import { FrameClock, type ExpectedRateRange, type FrameCallback } from './frame-clock.ts';
import { badRateRange, destroyed } from './messages.ts';
import { nativeMouse, nativeTouch, type NativeMouseEvent, type NativeTouchEvent } from './native-events.ts';
import { SoftKeyboard } from './soft-keyboard.ts';
import type { SurfaceCallback, SurfaceNode } from './surface-node.ts';

export interface XComponentCallback extends SurfaceCallback {
  dispatchTouchEvent?(event: NativeTouchEvent): void;
}

export interface MouseEventCallback {
  dispatchMouseEvent?(event: NativeMouseEvent): void;
  dispatchHoverEvent?(isHover: boolean): void;
}

/** `OH_NativeXComponent`. Each `register` call replaces the last, and undefined removes it. Lengths are px. */
export class NativeXComponent {
  readonly #node: SurfaceNode;
  readonly #clock = new FrameClock();
  #callback: XComponentCallback | undefined;
  #keyboard: SoftKeyboard | undefined;
  #onText: ((text: string) => void) | undefined;

  /** Use `getNativeXComponent`. */
  constructor(node: SurfaceNode) {
    this.#node = node;
    node.onDispose(() => this.#clock.run(undefined));
  }

  get [Symbol.toStringTag](): string {
    return 'NativeXComponent';
  }

  get id(): string {
    const { props } = this.#live('id');
    return props.componentId ?? props.id ?? '';
  }

  /** The surface's size. */
  get size(): Size {
    const { surfaceWidth, surfaceHeight } = this.#live('size').surfaceRect;
    return { width: surfaceWidth, height: surfaceHeight };
  }

  /** The surface's corner, from the corner of the component's parent. */
  get offset(): Point {
    const node = this.#live('offset');
    const { x, y } = positionInParent(node);
    const { left, top } = node.box.frame;
    const { offsetX, offsetY } = node.surfaceRect;
    return { x: (x + left) * display.density + offsetX, y: (y + top) * display.density + offsetY };
  }

  registerCallback(callback: XComponentCallback | undefined): void {
    const node = this.#live('registerCallback()');
    if (this.#callback) node.callbacks.delete(this.#callback);
    if (callback) node.callbacks.add(callback);
    this.#callback = callback;
    const onTouch = (event: TouchEvent): void => callback?.dispatchTouchEvent?.(nativeTouch(node, event));
    listen(node, 'onTouch', this, callback?.dispatchTouchEvent && onTouch);
  }

  registerMouseEventCallback(callback: MouseEventCallback | undefined): void {
    const node = this.#live('registerMouseEventCallback()');
    const onMouse = (event: MouseEvent): void => callback?.dispatchMouseEvent?.(nativeMouse(node, event));
    const onHover = (isHover: boolean): void => callback?.dispatchHoverEvent?.(isHover);
    listen(node, 'onMouse', this, callback?.dispatchMouseEvent && onMouse);
    listen(node, 'onHover', this, callback?.dispatchHoverEvent && onHover);
  }

  /** The component must be `focusable`. Return true to consume the key. */
  registerKeyEventCallback(callback: ((event: KeyEvent) => boolean | void) | undefined): void {
    listen(this.#live('registerKeyEventCallback()'), 'onKeyEvent', this, callback);
  }

  registerFocusEventCallback(callback: (() => void) | undefined): void {
    listen(this.#live('registerFocusEventCallback()'), 'onFocus', this, callback);
  }

  registerBlurEventCallback(callback: (() => void) | undefined): void {
    listen(this.#live('registerBlurEventCallback()'), 'onBlur', this, callback);
  }

  /** Called for each frame in which the component has a surface. */
  registerOnFrameCallback(callback: FrameCallback): void {
    const node = this.#live('registerOnFrameCallback()');
    this.#clock.run((timestamp, target) => {
      if (node.surface) runHook(node, 'the frame callback', () => callback(timestamp, target));
    });
  }

  unregisterOnFrameCallback(): void {
    this.#clock.run(undefined);
  }

  setExpectedFrameRateRange(range: ExpectedRateRange): void {
    const call = 'setExpectedFrameRateRange()';
    this.#live(call);
    if (!(range?.min >= 0 && range.min <= range.expected && range.expected <= range.max))
      fail(badRateRange(range), call, Code.Parameter);
    this.#clock.rate = range.expected;
  }

  /** Whether a soft keyboard shows while the component has focus. `onText` gets what it types. */
  setNeedSoftKeyboard(needed: boolean, onText?: (text: string) => void): void {
    const node = this.#live('setNeedSoftKeyboard()');
    this.#onText = onText;
    this.#keyboard ??= new SoftKeyboard(node, (text) => runHook(node, 'onText', () => this.#onText?.(text)));
    this.#keyboard.set(needed);
  }

  #live(call: string): SurfaceNode {
    return this.#node.disposed ? fail(destroyed('The XComponent'), call, Code.Parameter) : this.#node;
  }
}

const components = /* @__PURE__ */ new WeakMap<SurfaceNode, NativeXComponent>();

export function nativeComponentOf(node: SurfaceNode): NativeXComponent {
  const component = components.get(node) ?? new NativeXComponent(node);
  components.set(node, component);
  return component;
}
