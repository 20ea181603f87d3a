import { attribute, event, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { Curve, curveOrNone } from '../../style/animation/curve.ts';
import { parseColor } from '../../values/color.ts';
import { BlurStyle } from '../../values/enums/paint.ts';
import { EdgeEffect } from '../../values/enums/scroll.ts';
import { target } from '../../values/environment.ts';
import { parseNonNegativeVp, parseSize } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber } from '../../values/parse.ts';
import { enumOf, fields, fromFields, orElse, partOfEnum, several } from '../../values/takes.ts';
import { parseDividerStyle } from '../shared/divider-style.ts';
import { pagerAttributes } from '../swiper/pager.ts';

export enum BarMode {
  Scrollable = 'Scrollable',
  Fixed = 'Fixed',
}

export enum BarPosition {
  Start = 0,
  End = 1,
}

export enum AnimationMode {
  CONTENT_FIRST = 0,
  ACTION_FIRST = 1,
  NO_ANIMATION = 2,
  CONTENT_FIRST_WITH_JUMP = 3,
  ACTION_FIRST_WITH_JUMP = 4,
}

export enum LayoutStyle {
  ALWAYS_CENTER = 0,
  ALWAYS_AVERAGE_SPLIT = 1,
  SPACE_BETWEEN_OR_CENTER = 2,
}

export enum TabsNestedScrollMode {
  SELF_ONLY = 0,
  SELF_FIRST = 1,
}

export interface TabContentTransitionProxy {
  from: number;
  to: number;
  /** Takes the page that is leaving off the screen. */
  finishTransition(): void;
}

export interface TabContentAnimatedTransition {
  /** When it ends without `finishTransition`, in ms. 1000 by default. */
  timeout?: number;
  transition: (proxy: TabContentTransitionProxy) => void;
}

const scrollableBar = fromFields({
  /** Room at each end of the bar. */
  margin: orElse(parseNonNegativeVp, 0),
  /** How tabs that do not fill the bar are laid out. */
  nonScrollableLayoutStyle: orElse(enumOf(LayoutStyle), LayoutStyle.ALWAYS_CENTER),
});

const parseBarMode = several([enumOf(BarMode), scrollableBar], (mode, options) => ({
  scrolls: mode === BarMode.Scrollable,
  margin: options.margin,
  style: options.nonScrollableLayoutStyle,
}));

export const barPosition = /* @__PURE__ */ attribute(
  /* @__PURE__ */ enumOf(BarPosition),
  BarPosition.Start,
  MEASURE,
);

export const attributes = {
  ...pagerAttributes,
  /** Start puts the bar at the top, or at the start of vertical tabs. */
  barPosition,
  /** Whether the user can drag the pages. */
  scrollable: attribute(parseBoolean, true),
  /** Fixed tabs share the bar equally. Scrollable ones have their own sizes. */
  barMode: attribute(parseBarMode, BarMode.Fixed, MEASURE),
  /** The bar's width: that of the Tabs by default, or 56 for vertical tabs. */
  barWidth: attribute(parseSize, UNSET, MEASURE_ANIMATED),
  /** The bar's height: 56 by default, or that of the Tabs for vertical tabs. `'auto'` fits the tabs. */
  barHeight: attribute(parseSize, UNSET, MEASURE_ANIMATED),
  /** Lays the bar over the pages, and blurs them behind it. */
  barOverlap: attribute(parseBoolean, false, MEASURE),
  /** The colour behind the tabs. */
  barBackgroundColor: attribute(parseColor, UNSET, MEASURE_ANIMATED),
  /** Blurs what is behind the bar. */
  barBackgroundBlurStyle: attribute(
    several([enumOf(BlurStyle), fields({})], (style) => style),
    UNSET,
    MEASURE,
  ),
  /** Fades tabs out at an end of the bar that has more. */
  fadingEdge: attribute(parseBoolean, true, MEASURE),
  /** A line between the bar and the pages. */
  divider: attribute(parseDividerStyle, UNSET, MEASURE),
  /** How long a change of tab takes, in ms. With BottomTabBarStyle, or before API 11, it is 0 by default. */
  animationDuration: attribute(parseNonNegativeNumber, (node: { readonly hasBottomStyle: boolean }) =>
    node.hasBottomStyle || target.api < 11 ? 0 : 300,
  ),
  /** The curve of a change of tab. */
  animationCurve: attribute(curveOrNone, Curve.Friction),
  /** NO_ANIMATION shows a tab at once. Otherwise it is built, and then slides in. */
  animationMode: attribute(
    partOfEnum('AnimationMode', AnimationMode, {
      ACTION_FIRST: 'CONTENT_FIRST',
      ACTION_FIRST_WITH_JUMP: 'CONTENT_FIRST_WITH_JUMP',
    }),
    AnimationMode.CONTENT_FIRST,
  ),
  /** What a pull past an end does. */
  edgeEffect: attribute(enumOf(EdgeEffect), EdgeEffect.Spring),
  /** With SELF_FIRST, a drag past an end goes to the container around it. */
  nestedScroll: attribute(enumOf(TabsNestedScrollMode), TabsNestedScrollMode.SELF_ONLY),
  /** Gives the app's own animation for a change of tab, in which both pages show in the same place. It turns dragging off. */
  customContentTransition: event<(from: number, to: number) => TabContentAnimatedTransition | undefined>(),
  /** A tab was clicked, even the selected one. */
  onTabBarClick: event<(index: number) => void>(),
  /** Returns false to stay on the current page. */
  onContentWillChange: event<(currentIndex: number, comingIndex: number) => boolean>(),
};

export type TabsProps = PropsOf<typeof attributes>;
