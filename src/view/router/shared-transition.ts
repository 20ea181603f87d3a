// `sharedTransition`: as the router changes page, a node flies from its namesake on the other one.
import type { Effects } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { Curve, parseCurve, type CurveInput } from '../../style/animation/curve.ts';
import { Glide } from '../../style/animation/glide.ts';
import { heldLook, likenessOf, Morph } from '../../style/animation/morph.ts';
import { detourOf, parseMotionPath } from '../../style/animation/motion-path.ts';
import { parseNonNegativeNumber, parseNumber, parseText } from '../../values/parse.ts';
import { enumOf, fromFields, keep, orElse, several, type ValueOf } from '../../values/takes.ts';
import { delayed, passengers, type Passenger } from './passage.ts';

export enum SharedTransitionEffectType {
  /** It fades in where it is. */
  Static = 0,
  /** It moves from the other's place and size. */
  Exchange = 1,
}

export const parseSharedTransition = several(
  [
    parseText,
    fromFields({
      duration: orElse(parseNonNegativeNumber, 1000),
      curve: keep<CurveInput>,
      delay: orElse(parseNonNegativeNumber, 0),
      motionPath: parseMotionPath,
      /** The order of several that fly together. */
      zIndex: orElse(parseNumber, 0),
      type: orElse(enumOf(SharedTransitionEffectType), SharedTransitionEffectType.Exchange),
    }),
  ],
  (id, options) => (id ? { id, ...options } : undefined),
);

type Options = NonNullable<ValueOf<typeof parseSharedTransition>>;
type Bound = ArkNode<{ sharedTransition?: Options }>;

// In the top layer it is over both pages, and neither moves, clips nor fades it. The rest undoes a popover's look.
const CSS = `.ark.ark[data-shared]{position:fixed}
:where([data-shared]){right:auto;bottom:auto;overflow:visible;color:inherit;background-color:#0000}`;

const bound = /* @__PURE__ */ new Set<Bound>();

const optionsOf = (node: Bound): Options => node.props.sharedTransition as Options;

function boundIn(page: HTMLElement): Bound[] {
  return [...bound].filter(
    ({ element, props }) =>
      props.sharedTransition &&
      page.contains(element) &&
      !element?.closest('[data-parked]') &&
      !props.visibility,
  );
}

/** Lifts the node over the pages. With no `source` it only fades in. */
function lift(node: Bound, source: Bound | undefined): [step: (progress: number) => void, end: () => void] {
  const element = node.element as HTMLElement;
  const { motionPath } = optionsOf(node);
  const own = element.getBoundingClientRect();
  const other = source?.element && likenessOf(source.element);
  const morph = new Morph(element, own, other ?? { ...likenessOf(element), rect: own }, true);
  const fade = heldLook(element, [{ opacity: other?.opacity ?? 0, offset: 0 }]);
  const hidden = source?.element && heldLook(source.element, [{ opacity: 0 }, { opacity: 0 }]);
  const detour = other && motionPath && detourOf(motionPath, other.rect, own, node.path);
  const path = heldLook(element, null);
  addStyles(CSS);
  element.toggleAttribute('data-shared', true);
  element.popover = 'manual';
  element.showPopover();
  const step = (progress: number): void => {
    morph.show(progress);
    fade.currentTime = Math.max(0, Math.min(1, progress));
    if (detour) (path.effect as KeyframeEffect).setKeyframes([detour(progress), detour(progress)]);
  };
  const end = (): void => {
    for (const look of [fade, hidden, path]) look?.cancel();
    morph.end();
    element.popover = null;
    element.removeAttribute('data-shared');
  };
  return [step, end];
}

const flyShared: Passenger = (from, to, done) => {
  const sources = boundIn(from);
  const arriving = boundIn(to).sort((a, b) => optionsOf(a).zIndex - optionsOf(b).zIndex);
  return arriving.flatMap((node) => {
    const { id, type, duration, delay, curve: given } = optionsOf(node);
    const isStatic = type === SharedTransitionEffectType.Static;
    const source = isStatic ? undefined : sources.find((each) => optionsOf(each).id === id);
    if (!source && !isStatic) return [];
    const [step, end] = lift(node, source);
    const [length, curve] = delayed(delay, duration, parseCurve(given, Curve.Linear));
    const glide = new Glide({ disposed: false });
    glide.start(length, step, () => (end(), done()), curve);
    return glide;
  });
};

export const SHARED: Effects = {
  changed(node: Bound) {
    if (!bound.has(node)) node.onDispose(() => bound.delete(node));
    bound.add(node);
    passengers.add(flyShared);
  },
};
