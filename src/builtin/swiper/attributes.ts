import { attribute, CONTENT, event, MEASURE, type PropsOf } from '../../node/attribute.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import type { ScrollState } from '../../values/enums/scroll.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, warnUnknownFields } from '../../values/parse.ts';
import { warnUnsupported } from '../../values/report.ts';
import { enumOf } from '../../values/takes.ts';
import { parseArrows } from './controls.ts';
import { parseIndicator, parseIndicatorStyle } from './indicator.ts';
import { indexAttribute, pagerAttributes, parsePagerEdge } from './pager.ts';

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

function parseDisplayCount(value: number | string | { minSize: Length } | undefined, swipeByGroup?: boolean) {
  const fill = typeof value === 'object' ? value : undefined;
  warnUnknownFields('displayCount', fill, ['minSize']);
  return {
    count: Math.max(1, Math.floor(Number(value)) || 1),
    ownSizes: value === 'auto',
    minSize: parseNonNegativeVp(fill?.minSize),
    byGroup: swipeByGroup === true,
  };
}

function parseMargin(value: Length | undefined, ignoreBlank?: boolean) {
  return { length: parseNonNegativeVp(value) ?? 0, ignoreBlank: ignoreBlank === true };
}

function parseAutoPlay(plays: boolean | undefined, options?: { stopWhenTouched: boolean }) {
  return plays === true ? { stopWhenTouched: options?.stopWhenTouched !== false } : undefined;
}

function parseCachedCount(count: number | undefined, options?: boolean | object): number | undefined {
  if (options) warnUnsupported('The second argument of Swiper.cachedCount');
  return parseNonNegativeNumber(count);
}

export const attributes = {
  ...pagerAttributes,
  /** The page in view. It takes `$$`. */
  index: indexAttribute,
  /** Turns the pages by itself, except while it is pressed, has the keyboard's focus or is out of sight. */
  autoPlay: attribute(parseAutoPlay, CONTENT),
  /** How long a page rests under `autoPlay`. 3000 ms by default. */
  interval: attribute(parseNonNegativeNumber, CONTENT),
  /** Whether the first page follows the last. On by default. */
  loop: attribute(parseBoolean, MEASURE),
  /** How long a turn takes. 400 ms by default. */
  duration: attribute(parseNonNegativeNumber),
  /** The curve of a turn. */
  curve: attribute((curve: CurveInput | undefined) => parseCurve(curve, Curve.Friction)),
  /** Dots, digits, or false for neither. */
  indicator: attribute(parseIndicator, CONTENT),
  /** The older way to style the dots. */
  indicatorStyle: attribute(parseIndicatorStyle, CONTENT),
  /** Whether a click on a dot shows its page. On by default. */
  indicatorInteractive: attribute(parseBoolean, CONTENT),
  /** Buttons for the previous and the next page. */
  displayArrow: attribute(parseArrows, CONTENT),
  /** The gap between pages. */
  itemSpace: attribute(parseNonNegativeVp, MEASURE),
  /** How many pages are in view: a number, `'auto'` for their own sizes, or `{ minSize }`. */
  displayCount: attribute(parseDisplayCount, MEASURE),
  /** AUTO_LINEAR leaves each page its own size. */
  displayMode: attribute(enumOf(SwiperDisplayMode), MEASURE),
  /** How much of the previous page shows. */
  prevMargin: attribute(parseMargin, MEASURE),
  /** How much of the next page shows. */
  nextMargin: attribute(parseMargin, MEASURE),
  /** How many lazy pages are kept on each side. 1 by default. */
  cachedCount: attribute(parseCachedCount, MEASURE),
  /** Whether the pages stretch past an end. */
  effectMode: attribute(parsePagerEdge),
  /** Stops the user from dragging the pages. */
  disableSwipe: attribute(parseBoolean),
  /** With SELF_FIRST, a drag past an end goes to the container around it. */
  nestedScroll: attribute(enumOf(SwiperNestedScrollMode)),
  /** Keeps the page in view when pages before it come or go. */
  maintainVisibleContentPosition: attribute(parseBoolean),
  /** It began to be dragged or to glide, or came to rest. */
  onScrollStateChanged: event<(state: ScrollState) => void>(),
  /** Returns false to refuse a step of a drag. */
  onContentWillScroll: event<(result: SwiperContentWillScrollResult) => boolean>(),
};

export type SwiperProps = PropsOf<typeof attributes>;
