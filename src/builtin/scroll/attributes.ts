import { attribute, CONTENT, css, event, MEASURE } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { sinceApi, UNSET } from '../../node/initial.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import {
  BarState,
  EdgeEffect,
  EffectEdge,
  NestedScrollMode,
  type ScrollSource,
  type ScrollState,
} from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import type { Resource } from '../../values/resource.ts';
import { enumOf, fields, fromFields, only, orElse, several } from '../../values/takes.ts';
import { ifCalled } from '../../values/strippable.ts';
import { FADING, parseFadingEdge } from './fading-edge.ts';
import { USUAL_FRICTION } from './momentum.ts';
import { parallelAttribute } from './physics/in-parallel.ts';
import { DRIVEN } from './physics/scroll-link.ts';
import type { Scroller } from './scroller.ts';

const nestedMode = orElse(enumOf(NestedScrollMode), NestedScrollMode.SELF_ONLY);

const parsePositive = (input: number | Resource | undefined): number | undefined =>
  parseNonNegativeNumber(input) || undefined;

const parseEdgeEffect = several(
  [
    enumOf(EdgeEffect),
    fromFields({
      /** Whether content that fits has the effect too. By default it has in a Scroll, and not in the others. */
      alwaysEnabled: parseBoolean,
      effectEdge: orElse(parseNonNegativeNumber, EffectEdge.START | EffectEdge.END),
    }),
  ],
  (effect, options) => (effect === undefined ? undefined : { effect, ...options }),
);

/** What `onScrollFrameBegin` and `onWillScroll` return: the distance to scroll in place of the one that they got. */
export interface ScrollResult {
  offsetRemain: number;
}

/** The second argument would show the items that are kept ready. */
export const parseCachedCount = several([parseNonNegativeNumber, only<boolean>(false)], (count) => count);

/** List and Grid had no bar of their own before API 10. */
export const ITEMS_BAR = sinceApi(10, BarState.Auto, BarState.Off);

export const scrollerOption = {
  /** Reads and sets the scroll position. */
  scroller: controllerOption<Scroller>(),
};

export const scrollableAttributes = {
  /** Returns which of the other pans in a press is to run beside its own scrolling. */
  shouldBuiltInRecognizerParallelWith: parallelAttribute,
  /** When the bar shows. Auto shows it while scrolling. */
  scrollBar: attribute(enumOf(BarState), BarState.Auto, CONTENT),
  /** The bar's colour. */
  scrollBarColor: attribute(parseColor, theme.hint, css('--bar-color')),
  /** The bar's thickness. */
  scrollBarWidth: attribute(parseNonNegativeVp, 4, css('--bar-width', 'px')),
  /** Room before and after the bar's track. */
  scrollBarMargin: attribute(fields({ start: parseNonNegativeVp, end: parseNonNegativeVp }), UNSET, CONTENT),
  /** What a pull past the edge does: Spring moves the content, and Fade shades the edge. */
  edgeEffect: ifCalled(attribute(parseEdgeEffect, EdgeEffect.None, DRIVEN)),
  /** Fades the content out towards an edge that hides more of it. */
  fadingEdge: attribute(parseFadingEdge, false, FADING),
  /** How a movement is shared with the scrollable around it, in each direction. */
  nestedScroll: attribute(fields({ scrollForward: nestedMode, scrollBackward: nestedMode }), UNSET, DRIVEN),
  /** Lets the mouse drag the content, as a finger does. */
  enableScrollWithMouse: attribute(parseBoolean, false, DRIVEN),
  /** Whether the user can scroll. A Scroller always can. */
  enableScrollInteraction: attribute(parseBoolean, true, CONTENT),
  /** How soon a fling comes to rest. */
  friction: ifCalled(attribute(parsePositive, USUAL_FRICTION, DRIVEN)),
  /** The fastest that a fling starts, in vp a second. */
  flingSpeedLimit: attribute(parsePositive, 9000, DRIVEN),
  /** The user or a fling is about to scroll it. What it holds back is offered to the parent under `nestedScroll`. */
  onScrollFrameBegin: event<(offset: number, state: ScrollState) => ScrollResult>(DRIVEN),
  /** A drag is beginning. */
  onWillStartDragging: event<() => void>(DRIVEN),
  /** The finger is lifting. The velocity is in vp a second, and positive towards the start. */
  onWillStopDragging: event<(velocity: number) => void>(DRIVEN),
  /** The drag is over. */
  onDidStopDragging: event<(willFling: boolean) => void>(DRIVEN),
  /** A fling is beginning. */
  onWillStartFling: event<() => void>(DRIVEN),
  /** The fling came to rest, or was stopped. */
  onDidStopFling: event<() => void>(DRIVEN),
  /** Scrolling began. */
  onScrollStart: event<() => void>(),
  /** Scrolling came to rest. */
  onScrollStop: event<() => void>(),
  /** The start is in view: at first, and on coming back to it. */
  onReachStart: event<() => void>(),
  /** The end came into view. */
  onReachEnd: event<() => void>(),
};

/** For List, Grid and WaterFlow. */
export const itemScrollAttributes = {
  ...scrollableAttributes,
  /** Rows kept ready on each side, beyond the half viewport that is unless this is 0. */
  cachedCount: attribute(parseCachedCount, 1, MEASURE),
  /** The content is about to move, for any reason. */
  onWillScroll:
    event<(scrollOffset: number, state: ScrollState, source: ScrollSource) => ScrollResult | void>(DRIVEN),
  /** The content moved by this much. */
  onScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
  /** The content moved by this much. */
  onDidScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
};
