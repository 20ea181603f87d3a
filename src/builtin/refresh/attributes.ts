import type { BuiltContent } from '../../custom-node/content.ts';
import { attribute, CONTENT, event, MEASURE, storedAs, takingFunction } from '../../node/attribute.ts';
import { UNSET } from '../../node/initial.ts';
import { ArkNode } from '../../node/node.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { clamp, parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { keep } from '../../values/takes.ts';

export enum RefreshStatus {
  Inactive = 0,
  Drag = 1,
  OverDrag = 2,
  Refresh = 3,
  Done = 4,
}

function parseShare(input: number | string | undefined, whole: number): number | undefined {
  const value = parseNumber(input);
  return value === undefined ? undefined : clamp(value / whole, 0, 1);
}

export const options = {
  /** Whether a refresh is under way. A pull sets it, and the app clears it. */
  refreshing: attribute(parseBoolean, false),
  /** Text below the default indicator. */
  promptText: attribute(parseText, UNSET, MEASURE),
  /** Builds what shows in place of the default indicator. */
  builder: takingFunction(attribute(keep<() => void>, UNSET)),
  /** Shows in place of the default indicator, and of `builder`. */
  refreshingContent: attribute(keep<BuiltContent>, UNSET),
  /** The distance of the default indicator from the top. */
  offset: storedAs('indicatorOffset', attribute(parseNonNegativeVp, UNSET, CONTENT)),
  /** The older form of `pullDownRatio`, from 0 to 100. */
  friction: attribute((friction: number | string | undefined) => parseShare(friction, 100), UNSET),
};

export const attributes = {
  /** How far a pull must go to refresh. 64 by default, or 96 with `promptText`. */
  refreshOffset: attribute(parseNonNegativeVp, ({ props }: ArkNode<{ promptText?: string }>) =>
    props.promptText ? 96 : 64,
  ),
  /** Whether letting go beyond `refreshOffset` refreshes. */
  pullToRefresh: attribute(parseBoolean, true),
  /** Whether pushing the content back up ends a refresh. */
  pullUpToCancelRefresh: attribute(parseBoolean, true),
  /** How closely the content follows the finger, from 0 to 1. By default it follows less the further it is. */
  pullDownRatio: attribute((ratio: number | undefined) => parseShare(ratio, 1), UNSET),
  /** The furthest that the content can be pulled. */
  maxPullDownDistance: attribute(parseNonNegativeVp, UNSET),
  /** The status changed. */
  onStateChange: event<(state: RefreshStatus) => void>(),
  /** A refresh began. */
  onRefreshing: event<() => void>(),
  /** The content's distance from the top changed. */
  onOffsetChange: event<(offset: number) => void>(),
};
