import type { GestureJudgeResult, GestureKind } from '../../values/enums/gesture.ts';
import { callback, only, several } from '../../values/takes.ts';
import { attribute, event, takingFunction } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import { loadedOnUse } from '../on-use.ts';
import type { GestureEvent } from './leaf.ts';
import type { GestureRecognizer, TouchRecognizer } from './views.ts';

export interface GestureInfo {
  readonly tag?: string | undefined;
  readonly type: GestureKind;
  /** Whether it is a component's own, such as an `onClick` or a List's scrolling. */
  readonly isSystemGesture: boolean;
}

type RecognizerJudge = (
  event: GestureEvent,
  current: GestureRecognizer,
  recognizers: GestureRecognizer[],
  touchRecognizers: TouchRecognizer[],
) => GestureJudgeResult;

export type ParallelChooser = (
  current: GestureRecognizer,
  others: GestureRecognizer[],
) => GestureRecognizer | undefined;

export const JUDGED = /* @__PURE__ */ loadedOnUse(() => import('./judging.ts'));

export const judgeAttributes = {
  /** A gesture of this node, its click or its scrolling is about to begin. Return REJECT to leave the press to others. */
  onGestureJudgeBegin: event<(info: GestureInfo, event: GestureEvent) => GestureJudgeResult>(JUDGED),
  /** The same, with the recogniser and the others of its kind in this press. A component's own are always shown. */
  onGestureRecognizerJudgeBegin: takingFunction(
    attribute(
      several([callback<RecognizerJudge>, only<boolean>(true, false)], (judge) => judge),
      UNSET,
      JUDGED,
    ),
  ),
  /** Returns which of the other pans in a press is to run beside the component's own. */
  shouldBuiltInRecognizerParallelWith: event<ParallelChooser>(JUDGED),
  /** A press has gone down on the node, and these recognisers are to compete for it. */
  onTouchTestDone: event<(event: GestureEvent, recognizers: GestureRecognizer[]) => void>(JUDGED),
};
