import { attribute, event, MEASURE, MEASURE_ANIMATED, type PropsOf } from '../../node/attribute.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { enumWithStandIns } from '../../values/approximate.ts';
import { parseColor } from '../../values/color.ts';
import { BlurStyle } from '../../values/enums/paint.ts';
import { parseNonNegativeVp, parseSize, type Length } from '../../values/length.ts';
import { parseBoolean, parseNonNegativeNumber, warnUnknownFields } from '../../values/parse.ts';
import { enumOf } from '../../values/takes.ts';
import { parseDividerStyle } from '../shared/divider-style.ts';
import { pagerAttributes, parsePagerEdge } from '../swiper/pager.ts';

export enum BarMode {
  Scrollable = 0,
  Fixed = 1,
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

export interface ScrollableBarModeOptions {
  /** Room at each end of the bar. */
  margin?: Length;
  /** How tabs that do not fill the bar are laid out. */
  nonScrollableLayoutStyle?: LayoutStyle;
}

function parseBarMode(mode: BarMode | undefined, options?: ScrollableBarModeOptions) {
  return {
    scrolls: mode === BarMode.Scrollable,
    margin: parseNonNegativeVp(options?.margin) ?? 0,
    style: options?.nonScrollableLayoutStyle ?? LayoutStyle.ALWAYS_CENTER,
  };
}

function parseBarBlur(style: BlurStyle | undefined, options?: object): BlurStyle | undefined {
  warnUnknownFields('barBackgroundBlurStyle', options, []);
  return enumOf(BlurStyle)(style);
}

export const barPosition = /* @__PURE__ */ attribute(/* @__PURE__ */ enumOf(BarPosition), MEASURE);

export const attributes = {
  ...pagerAttributes,
  /** Start puts the bar at the top, or at the start of vertical tabs. */
  barPosition,
  /** Whether the user can drag the pages. On by default. */
  scrollable: attribute(parseBoolean),
  /** Fixed tabs share the bar equally. Scrollable ones have their own sizes. */
  barMode: attribute(/* @__PURE__ */ withMembers(parseBarMode, BarMode), MEASURE),
  /** The bar's width: that of the Tabs by default, or 56 for vertical tabs. */
  barWidth: attribute(parseSize, MEASURE_ANIMATED),
  /** The bar's height: 56 by default, or that of the Tabs for vertical tabs. `'auto'` fits the tabs. */
  barHeight: attribute(parseSize, MEASURE_ANIMATED),
  /** Lays the bar over the pages, and blurs them behind it. */
  barOverlap: attribute(parseBoolean, MEASURE),
  /** The colour behind the tabs. */
  barBackgroundColor: attribute(parseColor, MEASURE_ANIMATED),
  /** Blurs what is behind the bar. */
  barBackgroundBlurStyle: attribute(/* @__PURE__ */ withMembers(parseBarBlur, BlurStyle), MEASURE),
  /** Fades tabs out at an end of the bar that has more. On by default. */
  fadingEdge: attribute(parseBoolean, MEASURE),
  /** A line between the bar and the pages. */
  divider: attribute(parseDividerStyle, MEASURE),
  /** How long a change of tab takes: 300 ms by default, or 0 with BottomTabBarStyle. */
  animationDuration: attribute(parseNonNegativeNumber),
  /** The curve of a change of tab. */
  animationCurve: attribute((curve: CurveInput | undefined) => parseCurve(curve, Curve.Friction)),
  /** NO_ANIMATION shows a tab at once. Otherwise it is built, and then slides in. */
  animationMode: attribute(
    enumWithStandIns('AnimationMode', AnimationMode, {
      ACTION_FIRST: 'CONTENT_FIRST',
      ACTION_FIRST_WITH_JUMP: 'CONTENT_FIRST_WITH_JUMP',
    }),
  ),
  /** Whether the pages stretch past an end. */
  edgeEffect: attribute(parsePagerEdge),
  /** With SELF_FIRST, a drag past an end goes to the container around it. */
  nestedScroll: attribute(enumOf(TabsNestedScrollMode)),
  /** A tab was clicked, even the selected one. */
  onTabBarClick: event<(index: number) => void>(),
  /** Returns false to stay on the current page. */
  onContentWillChange: event<(currentIndex: number, comingIndex: number) => boolean>(),
};

export type TabsProps = PropsOf<typeof attributes>;

/** Lets HTML name the members of an enum that is only the first of a parser's arguments. */
function withMembers<Parse extends object>(parse: Parse, members: object): Parse {
  return Object.assign(parse, { members });
}
