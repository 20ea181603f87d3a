// `motionPath`: a node that `animateTo` moves goes along a path, and not in a straight line.
import type { Effects, Values } from '../../node/attribute.ts';
import type { Point } from '../../node/geometry.ts';
import type { ArkNode } from '../../node/node.ts';
import { density } from '../../values/environment.ts';
import { toVp, type Extent } from '../../values/length.ts';
import { flights, sceneWatchers, type Motion } from '../../values/motion.ts';
import { clamp, parseBoolean, parseNumber, parseText } from '../../values/parse.ts';
import { message, warn } from '../../values/report.ts';
import { converted, fields, orElse, type InputOf, type ValueOf } from '../../values/takes.ts';
import { heldLook } from './morph.ts';

export const parseMotionPath = converted(
  fields({
    /** An SVG path in px. `start.x`, `start.y`, `end.x` and `end.y` stand for the two places. */
    path: parseText,
    /** The part of the path that is used, from 0 to 1. */
    from: orElse(parseNumber, 0),
    to: orElse(parseNumber, 1),
    /** Whether the node turns with the path. */
    rotatable: orElse(parseBoolean, false),
  }),
  ({ path, from, to, rotatable }) =>
    path ? { path, from: clamp(from, 0, 1), to: clamp(to, clamp(from, 0, 1), 1), rotatable } : undefined,
);

export interface MotionPathOptions extends InputOf<typeof parseMotionPath> {
  path: string;
}

type Route = NonNullable<ValueOf<typeof parseMotionPath>>;
type Bound = ArkNode<{ motionPath?: Route }>;

const badPath = (path: string) =>
  message('motion_path', `'${path}' is not a path with a length.`, "Write SVG's commands, beginning with M.");

/** Gives how far off the straight line the path is at each progress. Undefined, with a warning, for no path. */
export function detourOf(
  route: Route,
  start: Point,
  end: Point,
  place: string,
): ((progress: number) => Keyframe) | undefined {
  const scale = density.peek();
  const path = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  const ends = { start, end };
  const commands = route.path.replace(/(start|end)\.([xy])/g, (_, name: 'start' | 'end', axis: 'x' | 'y') =>
    (ends[name][axis] * scale).toFixed(2),
  );
  path.setAttribute('d', commands);
  const length = path.getTotalLength();
  if (!(length > 0)) return void warn(badPath(route.path), place);
  return (progress) => {
    const along = length * (route.from + (route.to - route.from) * clamp(progress, 0, 1));
    const [behind, here, ahead] = [-0.5, 0, 0.5].map((step) =>
      path.getPointAtLength(clamp(along + step, 0, length)),
    );
    const off = (axis: 'x' | 'y'): number =>
      here[axis] / scale - start[axis] - (end[axis] - start[axis]) * progress;
    const angle = route.rotatable ? Math.atan2(ahead.y - behind.y, ahead.x - behind.x) : 0;
    return { translate: `${off('x')}px ${off('y')}px`, rotate: `${angle}rad` };
  };
}

const bound = /* @__PURE__ */ new Set<Bound>();

/** Where the node is in its parent, or with `atRest` where the attributes that are in flight will put it. */
function placeOf(node: Bound, atRest: boolean): Point {
  const { box } = node;
  const along = (axis: 'x' | 'y'): number => {
    const side = axis === 'x' ? 'width' : 'height';
    let place = box[axis];
    for (const name of ['position', 'offset', 'translate']) {
      const whole = (name === 'translate' ? box : (box.parent ?? box))[side];
      const lengthIn = (value: unknown): number => {
        const parts = (value ?? {}) as Record<string, Extent | undefined>;
        const near = parts[axis] ?? parts[axis === 'x' ? 'left' : 'top'];
        return near === undefined
          ? -toVp(parts[axis === 'x' ? 'right' : 'bottom'] ?? 0, whole)
          : toVp(near, whole);
      };
      const shown = lengthIn((node.props as Values)[name]);
      const flight = atRest ? flights.get(node)?.get(name) : undefined;
      place += (name === 'translate' ? shown : 0) + (flight ? lengthIn(flight.target) - shown : 0);
    }
    return place;
  };
  return { x: along('x'), y: along('y') };
}

function watchChange(motion: Motion): () => void {
  const before = [...bound]
    .filter(({ element }) => element?.isConnected)
    .map((node) => ({ node, start: placeOf(node, false), aim: placeOf(node, true) }));
  return () => {
    for (const { node, start, aim } of before) {
      const end = placeOf(node, true);
      const route =
        !node.disposed && Math.hypot(end.x - aim.x, end.y - aim.y) > 0.01 && node.props.motionPath;
      const detour = route && detourOf(route, start, end, node.path);
      if (!detour) continue;
      const look = heldLook(node.element as HTMLElement, null);
      const arrived = [1];
      motion.animate({}, 'a motion path', [0], arrived, (value) => {
        if (value === arrived || value[0] === 1) return look.cancel();
        const frame = detour(value[0]);
        (look.effect as KeyframeEffect).setKeyframes([frame, frame]);
        look.pause();
      });
    }
  };
}

export const ON_PATH: Effects = {
  changed(node: Bound) {
    if (!bound.has(node)) node.onDispose(() => bound.delete(node));
    bound.add(node);
    sceneWatchers.add(watchChange);
  },
};
