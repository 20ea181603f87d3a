// An app's say in a contest: which recognisers take part, which may begin, and which run side by side.
import { GestureJudgeResult } from '../../values/enums/gesture.ts';
import { cancelTouches } from '../input/touch.ts';
import type { ArkNode } from '../node.ts';
import { listenForGestures, refereeWith, type Refereed } from './contest.ts';
import { gestureEvent, Leaf, type GestureEvent } from './leaf.ts';
import { Parallel, type Recognizer } from './recognizer.ts';
import { targetInfoOf, viewOf, type GestureRecognizer, type TouchRecognizer } from './views.ts';

/** Moves `one` to where `other` is in the tree, so that they win together. */
function runBeside(one: Recognizer, other: Recognizer): void {
  const place = other.parent;
  one.parent?.replace(one);
  place?.replace(other, new Parallel([other, one]));
}

class Referee {
  private readonly views = new Map<Recognizer, GestureRecognizer>();

  constructor(private readonly contest: Refereed) {
    for (const leaf of contest.leaves) {
      const view = viewOf(leaf);
      if (view) this.views.set(leaf, view);
    }
    for (const [leaf, view] of this.views)
      leaf.mayBegin = () => this.judge(leaf, view) && (leaf instanceof Leaf || view.isEnabled());
    for (const [leaf, view] of this.views) this.pair(leaf, view);
    for (const node of contest.nodes) {
      if (!node.props.onTouchTestDone) continue;
      node.emit('onTouchTestDone', this.eventFor(node), [...this.views.values()]);
    }
  }

  private eventFor(node: ArkNode, leaf?: Recognizer): GestureEvent {
    return leaf instanceof Leaf ? leaf.event : gestureEvent(node, this.contest.input);
  }

  private rivalsOf(view: GestureRecognizer): GestureRecognizer[] {
    return [...this.views.values()].filter((other) => other.getType() === view.getType());
  }

  private pair(leaf: Recognizer, view: GestureRecognizer): void {
    const { node } = leaf;
    if (!node?.props.shouldBuiltInRecognizerParallelWith || !(view.isBuiltIn() && leaf instanceof Leaf))
      return;
    const others = this.rivalsOf(view).filter((other) => other !== view);
    const chosen = node.dispatch('shouldBuiltInRecognizerParallelWith', [view, others]);
    for (const [other, each] of this.views) if (each === chosen) runBeside(leaf, other);
  }

  private get touches(): TouchRecognizer[] {
    return this.contest.nodes
      .filter((node) => node.props.onTouch)
      .map((node) => ({
        getEventTargetInfo: () => targetInfoOf(node),
        cancelTouch: () => cancelTouches(node),
      }));
  }

  private judge(leaf: Recognizer, view: GestureRecognizer): boolean {
    const node = leaf.node as ArkNode;
    const { onGestureJudgeBegin, onGestureRecognizerJudgeBegin: judge } = node.props;
    if (!judge && !onGestureJudgeBegin) return true;
    const event = this.eventFor(node, leaf);
    const info = { tag: view.getTag() || undefined, type: view.getType(), isSystemGesture: view.isBuiltIn() };
    const verdict = judge
      ? node.emit('onGestureRecognizerJudgeBegin', event, view, this.rivalsOf(view), this.touches)
      : node.emit('onGestureJudgeBegin', info, event);
    return verdict !== GestureJudgeResult.REJECT;
  }
}

export function attach(_node: ArkNode, element: HTMLElement): void {
  refereeWith((contest) => void new Referee(contest));
  listenForGestures(element);
}
