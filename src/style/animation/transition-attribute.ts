// The part of transitions that every page carries. The rest arrives with TransitionEffect or animateTo.
import { attribute, takingFunction } from '../../node/attribute.ts';
import {
  parseRotate,
  parseScale,
  parseTranslate,
  type RotateOptions,
  type ScaleOptions,
  type TranslateOptions,
} from '../../node/attributes/effects.ts';
import type { Point, Size } from '../../node/geometry.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { read, type Reactive } from '../../state/live.ts';
import { parseNumber } from '../../values/parse.ts';
import { callback, checkArguments, enumOf, fields, keep, like, withSignatures } from '../../values/takes.ts';
import type { AnimateParam } from './playback.ts';

export enum TransitionType {
  All = 'All',
  Insert = 'Insert',
  Delete = 'Delete',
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

export const parseTransitionType = enumOf(TransitionType);

const options = fields({
  type: parseTransitionType,
  opacity: parseNumber,
  translate: parseTranslate,
  scale: parseScale,
  rotate: parseRotate,
});
const effectOrOptions = like([options, keep], keep<Transition['effect']>);

const parseTransition = withSignatures(
  (
    source: Reactive<Transition['effect'] | undefined>,
    onFinish?: Transition['onFinish'],
  ): Transition | undefined => {
    const effect = read(source);
    // `onFinish` keeps a function from being followed before it gets here.
    if (typeof source === 'function') checkArguments('transition', effectOrOptions, [effect]);
    return effect ? { effect, onFinish } : undefined;
  },
  [effectOrOptions, callback],
);

export function transitionOf(node: ArkNode): Transition | undefined {
  return (node.props as { transition?: Transition }).transition;
}

/** The last two values. A constant leaves no layer behind when another follows it. */
const replaced = /* @__PURE__ */ new WeakMap<ArkNode, (Transition | undefined)[]>();

/** The effect for one direction. In the older form, a call for Insert and one for Delete both hold. */
export function effectFor(node: ArkNode, entering: boolean): Transition['effect'] | undefined {
  const other = entering ? TransitionType.Delete : TransitionType.Insert;
  const applies = (each: Transition | undefined): boolean => parseTransitionType(each?.effect.type) !== other;
  const last = transitionOf(node);
  if (applies(last)) return last?.effect ?? {};
  const layered = node.cascade.layers.map(({ values }) => values.transition as Transition | undefined);
  return [replaced.get(node)?.[0], ...layered].findLast(
    (each) => each?.effect.type !== undefined && applies(each),
  )?.effect;
}

function transitionChanged(node: ArkNode, transition: Transition | undefined): void {
  replaced.set(node, [replaced.get(node)?.[1], transition]);
  transition?.effect[EFFECT]?.watch(node);
}

export const transitionAttribute = {
  .../* @__PURE__ */ takingFunction(
    /* @__PURE__ */ attribute(parseTransition, UNSET, { changed: transitionChanged }),
  ),
  addsUp: true,
};
