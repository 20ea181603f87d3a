import { attribute, CONTENT, css, event, MEASURE } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { sinceApi, UNSET } from '../../node/initial.ts';
import { theme } from '../../node/stylesheet.ts';
import { parseColor } from '../../values/color.ts';
import { BarState, EdgeEffect, NestedScrollMode, type ScrollState } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import type { Resource } from '../../values/resource.ts';
import {
  converted,
  enumOf,
  fields,
  only,
  orElse,
  partOfEnum,
  several,
  withCaveat,
} from '../../values/takes.ts';
import type { Scroller } from './scroller.ts';

const nestedMode = orElse(
  partOfEnum('NestedScrollMode', NestedScrollMode, { PARENT_FIRST: 'SELF_FIRST', PARALLEL: 'SELF_FIRST' }),
  NestedScrollMode.SELF_ONLY,
);

/** Whether scrolling goes on in the parent at an edge. The browser always scrolls the inner one first. */
const parseNesting = converted(fields({ scrollForward: nestedMode, scrollBackward: nestedMode }), (modes) =>
  Object.values(modes).some((mode) => mode !== NestedScrollMode.SELF_ONLY),
);

const parseFriction = withCaveat(
  (input: number | Resource | undefined) => parseNonNegativeNumber(input) || undefined,
  "It affects Scroller.fling, but not the user's own flings.",
);

export const parseEdge = partOfEnum('EdgeEffect', EdgeEffect, { Fade: 'None' });

const parseEdgeEffect = several(
  [parseEdge, fields({ alwaysEnabled: only<boolean>(false) })],
  (effect) => effect,
);

/** The second argument would show the items that are kept ready. */
export const parseCachedCount = several([parseNonNegativeNumber, only<boolean>(false)], (count) => count);

/** List and Grid had no bar of their own before API 10. */
export const ITEMS_BAR = sinceApi(10, BarState.Auto, BarState.Off);

export const scrollerOption = {
  /** Reads and sets the scroll position. */
  scroller: controllerOption<Scroller>(),
};

export const scrollableAttributes = {
  /** When the bar shows. Auto shows it while scrolling. */
  scrollBar: attribute(enumOf(BarState), BarState.Auto, CONTENT),
  /** The bar's colour. */
  scrollBarColor: attribute(parseColor, theme.hint, css('--bar-color')),
  /** The bar's thickness. */
  scrollBarWidth: attribute(parseNonNegativeVp, 4, css('--bar-width', 'px')),
  /** Spring keeps a pull past the edge here, with the browser's own effect. Otherwise it passes to the parent. */
  edgeEffect: attribute(parseEdgeEffect, EdgeEffect.None, CONTENT),
  /** Whether the parent scrolls on once this has reached its edge. */
  nestedScroll: attribute(parseNesting, UNSET, CONTENT),
  /** Whether the user can scroll. A Scroller always can. */
  enableScrollInteraction: attribute(parseBoolean, true, CONTENT),
  /** How soon `Scroller.fling` comes to rest.  */
  friction: attribute(parseFriction, 0.75),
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
  /** The content moved by this much. */
  onScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
  /** The content moved by this much. */
  onDidScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
};
