// The part of transitions that every page carries. The rest arrives with TransitionEffect or animateTo.
import { attribute, takingFunction } from '../../node/attribute.ts';
import type { RotateOptions, ScaleOptions, TranslateOptions } from '../../node/attributes/effects.ts';
import type { Point, Size } from '../../node/geometry.ts';
import type { ArkNode } from '../../node/node.ts';
import { read, type Reactive } from '../../state/live.ts';
import type { AnimateParam } from './playback.ts';

export enum TransitionType {
  All = 0,
  Insert = 1,
  Delete = 2,
}

/** How the node looks when it is away. */
export interface Look {
  opacity?: number;
  translate?: TranslateOptions;
  scale?: ScaleOptions;
  rotate?: RotateOptions;
}

/** The older form, which plays only under `animateTo`. */
export interface TransitionOptions extends Look {
  type?: TransitionType;
}

/** One effect of a transition. With no animation of its own, it takes that of `animateTo`. */
export interface Part {
  readonly look: Look;
  readonly animation?: AnimateParam;
  /** It passes through a smaller size on its way, as SLIDE_SWITCH does. */
  readonly dips?: boolean;
}

/** Where a node is in its page. */
export interface Place extends Point, Size {
  readonly page: Size;
  readonly rtl: boolean;
}

export const EFFECT = /* @__PURE__ */ Symbol();

export interface Effect {
  watch(node: ArkNode): void;
  parts(entering: boolean, place: Place): Part[];
}

export interface Transition {
  readonly effect: TransitionOptions & { readonly [EFFECT]?: Effect };
  readonly onFinish?: (transitionIn: boolean) => void;
}

function parseTransition(
  source: Reactive<Transition['effect'] | undefined>,
  onFinish?: Transition['onFinish'],
): Transition | undefined {
  const effect = read(source);
  return effect ? { effect, onFinish } : undefined;
}

export function transitionOf(node: ArkNode): Transition | undefined {
  return (node.props as { transition?: Transition }).transition;
}

function transitionChanged(node: ArkNode, transition: Transition | undefined): void {
  transition?.effect[EFFECT]?.watch(node);
}

export const transitionAttribute = /* @__PURE__ */ takingFunction(
  /* @__PURE__ */ attribute(parseTransition, { changed: transitionChanged }),
);
