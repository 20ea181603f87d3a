import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { Curve, curveOrNone } from '../../style/animation/curve.ts';
import { EdgeEffect } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { either, enumOf, fields, fromFields, orElse, plain, several } from '../../values/takes.ts';
import { parseCachedCount } from '../scroll/attributes.ts';
import { parseContentTransition } from './content-transition.ts';
import { parseArrows } from './controls.ts';
import { parseIndicator, parseIndicatorStyle } from './indicator.ts';
import { indexAttribute, pagerAttributes, scrollStateEvent } from './pager.ts';

export enum SwiperDisplayMode {
  Stretch = 0,
  AutoLinear = 1,
  /* eslint-disable @typescript-eslint/no-duplicate-enum-values -- the SDK has both spellings */
  STRETCH = 0,
  AUTO_LINEAR = 1,
  /* eslint-enable @typescript-eslint/no-duplicate-enum-values */
}

export enum SwiperNestedScrollMode {
  SELF_ONLY = 0,
  SELF_FIRST = 1,
}

export enum SwiperAnimationMode {
  NO_ANIMATION = 0,
  DEFAULT_ANIMATION = 1,
  FAST_ANIMATION = 2,
}

export interface SwiperContentWillScrollResult {
  currentIndex: number;
  comingIndex: number;
  offset: number;
}

const parseDisplayCount = several(
  [either(fields({ minSize: parseNonNegativeVp }), plain<number | string>), parseBoolean],
  (value, byGroup = false) => ({
    count: Math.max(1, Math.floor(Number(value)) || 1),
    ownSizes: value === 'auto',
    minSize: typeof value === 'object' ? value.minSize : undefined,
    byGroup,
  }),
);

const parseMargin = several([parseNonNegativeVp, parseBoolean], (length = 0, ignoreBlank = false) => ({
  length,
  ignoreBlank,
}));

const parseAutoPlay = several(
  [parseBoolean, fromFields({ stopWhenTouched: orElse(parseBoolean, true) })],
  (plays, options) => (plays ? options : undefined),
);

export const attributes = {
  ...pagerAttributes,
  /** The page in view. It takes `$$`. */
  index: indexAttribute,
  /** Turns the pages by itself, except while it is pressed, has the keyboard's focus or is out of sight. */
  autoPlay: attribute(parseAutoPlay, false, CONTENT),
  /** How long a page rests under `autoPlay`, in ms. */
  interval: attribute(parseNonNegativeNumber, 3000, CONTENT),
  /** Whether the first page follows the last. */
  loop: attribute(parseBoolean, true, MEASURE),
  /** How long a turn takes, in ms. */
  duration: attribute(parseNonNegativeNumber, 400),
  /** The curve of a turn. */
  curve: attribute(curveOrNone, Curve.Friction),
  /** Dots, digits, or false for neither. */
  indicator: attribute(parseIndicator, true, CONTENT),
  /** The older way to style the dots. */
  indicatorStyle: attribute(parseIndicatorStyle, UNSET, CONTENT),
  /** Whether a click on a dot shows its page. */
  indicatorInteractive: attribute(parseBoolean, true, CONTENT),
  /** Buttons for the previous and the next page. */
  displayArrow: attribute(parseArrows, false, CONTENT),
  /** The gap between pages. */
  itemSpace: attribute(parseNonNegativeVp, 0, MEASURE),
  /** How many pages are in view: a number, `'auto'` for their own sizes, or `{ minSize }`. */
  displayCount: attribute(parseDisplayCount, 1, MEASURE),
  /** AUTO_LINEAR leaves each page its own size. */
  displayMode: attribute(enumOf(SwiperDisplayMode), SwiperDisplayMode.STRETCH, MEASURE),
  /** How much of the previous page shows. */
  prevMargin: attribute(parseMargin, 0, MEASURE),
  /** How much of the next page shows. */
  nextMargin: attribute(parseMargin, 0, MEASURE),
  /** How many lazy pages are kept on each side. */
  cachedCount: attribute(parseCachedCount, 1, MEASURE),
  /** What a pull past an end does. */
  effectMode: attribute(enumOf(EdgeEffect), EdgeEffect.Spring),
  /** Stops the user from dragging the pages. */
  disableSwipe: attribute(parseBoolean, false),
  /** With SELF_FIRST, a drag past an end goes to the container around it. */
  nestedScroll: attribute(enumOf(SwiperNestedScrollMode), SwiperNestedScrollMode.SELF_ONLY),
  /** Keeps the page in view when pages before it come or go. */
  maintainVisibleContentPosition: attribute(parseBoolean, false),
  /** It began to be dragged or to glide, or came to rest. */
  onScrollStateChanged: scrollStateEvent,
  /** Calls `transition` for each page as it moves, so that the app can style it. */
  customContentTransition: attribute(parseContentTransition, UNSET),
  /** Returns false to refuse a step of a drag. */
  onContentWillScroll: event<(result: SwiperContentWillScrollResult) => boolean>(),
};

export type SwiperProps = PropsOf<typeof attributes>;
