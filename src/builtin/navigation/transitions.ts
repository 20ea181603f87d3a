// How a Navigation goes from one page to another: by itself, or as the app's own transitions say.
import type { ArkNode } from '../../node/node.ts';
import { animateTo } from '../../style/animation/animate-to.ts';
import { Curve, type CurveInput } from '../../style/animation/curve.ts';
import { Glide } from '../../style/animation/glide.ts';
import { holdPlaybacks, type Playback } from '../../style/animation/playback.ts';
import { clamp } from '../../values/parse.ts';
import type { NavDestinationMode } from './destination.ts';
import type { Page } from './page.ts';
import type { NavigationOperation } from './path-stack.ts';

/** Starts a motion, which calls `done` once, with false if the change is to be taken back. Gives the way to end it now. */
export type Mover = (done: (succeeded: boolean) => void) => () => void;

export interface NavContentInfo {
  name?: string;
  /** -1 for the Navigation's own content. */
  index: number;
  mode?: NavDestinationMode;
  param?: unknown;
  navDestinationId?: string;
}

export interface NavigationTransitionProxy {
  from: NavContentInfo;
  to: NavContentInfo;
  isInteractive?: boolean;
  finishTransition(): void;
  /** Takes an interactive transition back, and the change of the stack with it. */
  cancelTransition?(): void;
  /** Shows the animations that an interactive transition began, at a progress from 0 to 1. */
  updateTransition?(progress: number): void;
}

export interface NavigationAnimatedTransition {
  transition: (proxy: NavigationTransitionProxy) => void;
  /** When it ends without `finishTransition`, in ms. 1000 by default, and never for an interactive one. */
  timeout?: number;
  isInteractive?: boolean;
  onTransitionEnd?: (success: boolean) => void;
}

export interface NavDestinationTransition {
  /** Makes the changes that are animated. */
  event: () => void;
  duration?: number;
  curve?: CurveInput;
  delay?: number;
  onTransitionEnd?: () => void;
}

const RELEASE_MS = 300;

function infoOf(page: Page | undefined): NavContentInfo {
  if (!page) return { index: -1 };
  const { pathInfo, mode, navDestinationId } = page.context;
  return { name: pathInfo.name, index: page.shownIndex, mode, param: pathInfo.param, navDestinationId };
}

function playContent(
  node: ArkNode,
  custom: NavigationAnimatedTransition,
  from: NavContentInfo,
  to: NavContentInfo,
): Mover {
  const { isInteractive = false, timeout = isInteractive ? undefined : 1000 } = custom;
  return (done) => {
    const glide = new Glide(node);
    let held: Playback[] = [];
    let [progress, isOver] = [0, false];
    const end = (succeeded: boolean): void => {
      if (isOver) return;
      isOver = true;
      glide.stop();
      clearTimeout(timer);
      for (const playback of held) playback.seek(Infinity);
      if (node.disposed) return;
      node.guard('onTransitionEnd', () => custom.onTransitionEnd?.(succeeded));
      done(succeeded);
    };
    const show = (shown: number): void => {
      progress = shown;
      // Just short of its end, from which there would be no way back.
      for (const playback of held) playback.seek(Math.min(shown, 0.9999));
    };
    const release = (succeeded: boolean): void => {
      const start = progress;
      const step = (share: number): void => show(start + (Number(succeeded) - start) * share);
      if (!isOver) glide.start(held.length > 0 ? RELEASE_MS : 0, step, () => end(succeeded));
    };
    const timer = timeout === undefined || timeout < 0 ? undefined : setTimeout(() => end(true), timeout);
    const proxy: NavigationTransitionProxy = {
      from,
      to,
      isInteractive,
      finishTransition: () => release(true),
      cancelTransition: () => isInteractive && release(false),
      updateTransition: (given) => isOver || glide.isRunning || show(clamp(given || 0, 0, 1)),
    };
    const begin = (): void => void node.guard('customNavContentTransition', () => custom.transition(proxy));
    if (isInteractive) held = holdPlaybacks(begin);
    else begin();
    if (isOver) for (const playback of held) playback.seek(Infinity);
    return () => end(true);
  };
}

export type ContentDelegate = (
  from: NavContentInfo,
  to: NavContentInfo,
  operation: NavigationOperation,
) => NavigationAnimatedTransition | undefined;

/** What a Navigation stores for `customNavContentTransition`. */
export function contentMoverFor(delegate: ContentDelegate) {
  return (
    node: ArkNode,
    from: Page | undefined,
    to: Page | undefined,
    operation: NavigationOperation,
  ): Mover | undefined => {
    const ends = [infoOf(from), infoOf(to)] as const;
    const custom = node.guard('customNavContentTransition', () => delegate(...ends, operation));
    return custom ? playContent(node, custom, ...ends) : undefined;
  };
}

export type DestinationDelegate = (
  operation: NavigationOperation,
  isEnter: boolean,
) => NavDestinationTransition[] | undefined;

/** What a NavDestination stores for `customTransition`. */
export function destinationMoverFor(delegate: DestinationDelegate) {
  return (node: ArkNode, operation: NavigationOperation, enters: boolean): Mover | undefined => {
    const parts = node.guard('customTransition', () => delegate(operation, enters));
    if (!Array.isArray(parts)) return undefined;
    return (done) => {
      let left = parts.length + 1;
      const arrive = (): void => void (--left === 0 && done(true));
      for (const { event, duration = 1000, curve = Curve.EaseInOut, delay, onTransitionEnd } of parts) {
        const onFinish = (): void => {
          node.guard('onTransitionEnd', () => onTransitionEnd?.());
          arrive();
        };
        animateTo({ duration, curve, delay, onFinish }, () => void node.guard('customTransition', event));
      }
      arrive();
      return () => {
        if (left > 0) done(true);
        left = 0;
      };
    };
  };
}
