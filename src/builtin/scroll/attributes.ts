import { attribute, CONTENT, css, event, MEASURE } from '../../node/attribute.ts';
import { controllerOption } from '../../node/controller.ts';
import { parseColor } from '../../values/color.ts';
import { BarState, EdgeEffect, NestedScrollMode, type ScrollState } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import type { Resource } from '../../values/resource.ts';
import { enumOf } from '../../values/takes.ts';
import type { Scroller } from './scroller.ts';

export interface NestedScrollOptions {
  scrollForward: NestedScrollMode;
  scrollBackward: NestedScrollMode;
}

/** Whether scrolling goes on in the parent at an edge. The browser always scrolls the inner one first. */
function parseNesting(options: NestedScrollOptions | undefined): boolean | undefined {
  if (!options) return undefined;
  const modes = [options.scrollForward, options.scrollBackward];
  for (const mode of modes) {
    if (mode > NestedScrollMode.SELF_FIRST) warnUnsupported(`NestedScrollMode.${NestedScrollMode[mode]}`);
  }
  return modes.some((mode) => mode !== NestedScrollMode.SELF_ONLY);
}

function parseFriction(input: number | Resource | undefined): number | undefined {
  if (input !== undefined) warnUnsupported("friction for the user's own flings");
  return parseNonNegativeNumber(input) || undefined;
}

export const scrollerOption = {
  /** Reads and sets the scroll position. */
  scroller: controllerOption<Scroller>(),
};

export const scrollableAttributes = {
  /** When the bar shows. Auto shows it while scrolling. */
  scrollBar: attribute(enumOf(BarState), CONTENT),
  /** The bar's colour. */
  scrollBarColor: attribute(parseColor, css('--bar-color')),
  /** The bar's thickness. */
  scrollBarWidth: attribute(parseNonNegativeVp, css('--bar-width', 'px')),
  /** Spring keeps a pull past the edge here, with the browser's own effect. Otherwise it passes to the parent. */
  edgeEffect: attribute(enumOf(EdgeEffect), CONTENT),
  /** Whether the parent scrolls on once this has reached its edge. */
  nestedScroll: attribute(parseNesting, CONTENT),
  /** Whether the user can scroll. A Scroller always can. */
  enableScrollInteraction: attribute(parseBoolean, CONTENT),
  /** How soon `Scroller.fling` comes to rest. 0.75 by default. */
  friction: attribute(parseFriction),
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
  cachedCount: attribute(parseNonNegativeNumber, MEASURE),
  /** The content moved by this much. */
  onScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
  /** The content moved by this much. */
  onDidScroll: event<(scrollOffset: number, state: ScrollState) => void>(),
};
