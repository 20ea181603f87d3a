// `geometryTransition`: under `animateTo`, a node that comes takes over from one with the same id that goes.
import type { Effects } from '../../node/attribute.ts';
import type { ArkNode } from '../../node/node.ts';
import { sceneWatchers, type Motion } from '../../values/motion.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { fromFields, only, orElse, several, type ValueOf } from '../../values/takes.ts';
import { isOnScreen, likenessOf, Morph, type Likeness } from './morph.ts';

export const parseGeometryTransition = several(
  [parseText, fromFields({ follow: orElse(parseBoolean, false), hierarchyStrategy: only<number>() })],
  (id, { follow }) => (id ? { id, follow } : undefined),
);

type Bound = ArkNode<{ geometryTransition?: ValueOf<typeof parseGeometryTransition> }>;

interface Sighting extends Likeness {
  readonly node: Bound;
  readonly id: string;
  readonly follow: boolean;
}

const bound = /* @__PURE__ */ new Set<Bound>();
const stops = /* @__PURE__ */ new WeakMap<Bound, () => void>();

function sightings(): Sighting[] {
  return [...bound].flatMap((node) => {
    const { element, props } = node;
    return props.geometryTransition && isOnScreen(element)
      ? { node, ...props.geometryTransition, ...likenessOf(element) }
      : [];
  });
}

/** Moves `node` from the look of `other` to its own, or the other way. */
function play(node: Bound, other: Likeness, arrives: boolean, motion: Motion): void {
  const { element } = node;
  if (!element?.isConnected) return;
  stops.get(node)?.();
  const morph = new Morph(element, element.getBoundingClientRect(), other);
  const owner = { disposed: false };
  const stop = (): void => {
    owner.disposed = true;
    morph.end();
  };
  stops.set(node, stop);
  // An array, so that the last write can be told by its identity from one that only passes the end.
  const end = [Number(arrives)];
  motion.animate(owner, 'a geometry transition', [Number(!arrives)], end, (value) =>
    value === end ? stop() : morph.show(value[0]),
  );
}

function watchChange(motion: Motion): () => void {
  const before = sightings();
  return () => {
    const after = sightings();
    const isIn = (all: Sighting[], { node, id }: Sighting): boolean =>
      all.some((each) => each.node === node && each.id === id);
    for (const coming of after.filter((each) => !isIn(before, each))) {
      const others = before.filter(({ id, node }) => id === coming.id && node !== coming.node);
      const from = others.find((each) => !isIn(after, each)) ?? others.at(-1);
      if (!from) continue;
      play(coming.node, from, true, motion);
      if (!isIn(after, from) || from.follow) play(from.node, coming, false, motion);
    }
    for (const going of before.filter((each) => !isIn(after, each))) {
      const staying = after.find((each) => each.id === going.id && isIn(before, each));
      if (!staying) continue;
      play(going.node, staying, false, motion);
      if (staying.follow) play(staying.node, going, true, motion);
    }
  };
}

export const GEOMETRY: Effects = {
  changed(node: Bound) {
    if (!bound.has(node)) node.onDispose(() => bound.delete(node));
    bound.add(node);
    sceneWatchers.add(watchChange);
  },
};
