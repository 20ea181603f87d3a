import type { eventAttributes } from '../node/attributes/events.ts';
import type { PropsOf } from '../node/attribute.ts';
import { visibleShare } from '../node/geometry.ts';
import { hasListener, hasOwnHandler, listen } from '../node/listeners.ts';
import type { ArkNode } from '../node/node.ts';
import { clamp } from '../values/parse.ts';
import { observeFrames, noteAreaChange, requestFrame, type TreeObserver } from '../node/frame.ts';

type Handlers = PropsOf<typeof eventAttributes>;
type VisibleAreaHandler = (isExpanding: boolean, currentRatio: number) => void;

const SETTERS = {
  setOnClick: 'onClick',
  setOnTouch: 'onTouch',
  setOnAppear: 'onAppear',
  setOnDisappear: 'onDisAppear',
  setOnKeyEvent: 'onKeyEvent',
  setOnFocus: 'onFocus',
  setOnBlur: 'onBlur',
  setOnHover: 'onHover',
  setOnMouse: 'onMouse',
  setOnSizeChange: 'onSizeChange',
} as const;

export interface VisibleAreaEventOptions {
  ratios: number[];
  /** The least time between two calls, in ms. 1000 by default. */
  expectedUpdateInterval?: number;
}

/** Handlers that run after the node's declarative ones, and do not replace them. Undefined removes one. */
export type UICommonEvent = {
  [Setter in keyof typeof SETTERS]: (callback: Handlers[(typeof SETTERS)[Setter]]) => void;
} & {
  setOnVisibleAreaApproximateChange(
    options: VisibleAreaEventOptions,
    event: VisibleAreaHandler | undefined,
  ): void;
};

export enum EventQueryType {
  ON_CLICK = 0,
}

export interface InteractionEventBindingInfo {
  baseEventRegistered: boolean;
  nodeEventRegistered: boolean;
  nativeEventRegistered: boolean;
  builtInEventRegistered: boolean;
}

/** The keys under which each door listens. */
export const FRAME_NODE = 'FrameNode';
export const NATIVE = 'native';

const areaChecks = /* @__PURE__ */ new Map<ArkNode, () => void>();
const areaObserver: TreeObserver = {
  beforeLayout() {},
  afterPaint(areasChanged) {
    if (areasChanged) for (const check of areaChecks.values()) check();
  },
};

function watchVisibleArea(
  node: ArkNode,
  options: VisibleAreaEventOptions,
  handler?: VisibleAreaHandler,
): void {
  if (!handler) return void areaChecks.delete(node);
  const ratios = options.ratios.map((ratio) => clamp(ratio, 0, 1));
  const interval = Math.max(100, options.expectedUpdateInterval ?? 1000);
  const reached = (share: number, ratio: number): boolean => (ratio === 0 ? share > 0 : share >= ratio);
  let reported = 0;
  let resting = false;
  function check(): void {
    if (resting || areaChecks.get(node) !== check) return;
    const [before, share] = [reported, visibleShare(node)];
    if (ratios.every((ratio) => reached(before, ratio) === reached(share, ratio))) return;
    reported = share;
    resting = true;
    setTimeout(() => {
      resting = false;
      check();
    }, interval);
    node.guard('onVisibleAreaApproximateChange', () => handler?.(share > before, share));
  }
  areaChecks.set(node, check);
  node.onDispose(() => areaChecks.delete(node));
  observeFrames(areaObserver);
  noteAreaChange();
  requestFrame();
}

/** A method for each entry of `setters`, which sets a listener for the event that the entry names. */
export function eventSetters(node: ArkNode, setters: Readonly<Record<string, string>>): object {
  return Object.fromEntries(
    Object.entries(setters).map(([setter, name]) => [
      setter,
      (callback?: () => void) => listen(node, name, FRAME_NODE, callback ?? undefined),
    ]),
  );
}

export function commonEventOf(node: ArkNode): UICommonEvent {
  return {
    ...(eventSetters(node, SETTERS) as UICommonEvent),
    setOnVisibleAreaApproximateChange: (options, handler) => watchVisibleArea(node, options, handler),
  };
}

export function clickBindingsOf(node: ArkNode): InteractionEventBindingInfo | undefined {
  const info = {
    baseEventRegistered: hasOwnHandler(node, 'onClick'),
    nodeEventRegistered: hasListener(node, 'onClick', FRAME_NODE),
    nativeEventRegistered: hasListener(node, 'onClick', NATIVE),
    builtInEventRegistered: node.isNativeControl,
  };
  return Object.values(info).includes(true) ? info : undefined;
}
