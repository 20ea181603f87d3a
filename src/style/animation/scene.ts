// What `animateTo` does to the layout: nodes glide to their new frames, and fade in and out.
import { inDraw, inLayout } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { Stale, type Painting } from '../../node/painting.ts';
import type { RootNode } from '../../node/root.ts';
import { roots, walk } from '../../node/screen.ts';
import { sceneWatchers, withMotion, type Motion } from '../../values/motion.ts';
import { cross, isWatched, reviewTransitions, setPendingMotion } from './transition.ts';
import { transitionOf } from './transition-attribute.ts';

interface Before {
  readonly frame: readonly number[];
  readonly parent: ArkNode | null;
  readonly hidden: boolean;
}

/** A node's glides add up, so one that starts in the middle of another makes no jump. */
const glides = /* @__PURE__ */ new WeakMap<Painting, Set<{ offset: readonly number[] }>>();

const frameOf = ({ box }: ArkNode): number[] => [box.x, box.y, box.width, box.height];

function layOut(): void {
  withMotion(null, () => {
    for (const root of roots) (root as RootNode).layOut();
  });
}

function glide(node: ArkNode, painting: Painting, offset: readonly number[], motion: Motion): void {
  const all = glides.get(painting) ?? new Set();
  const rest = [0, 0, 0, 0];
  const own = {
    offset,
    get disposed(): boolean {
      return node.disposed;
    },
  };
  glides.set(painting, all.add(own));
  motion.animate<readonly number[]>(own, 'the layout', offset, rest, (value) => {
    own.offset = value;
    if (value === rest) all.delete(own);
    painting.drift = rest.map((_, index) => [...all].reduce((sum, each) => sum + each.offset[index], 0));
    painting.invalidate(Stale.Frame);
  });
}

function snapshot(): Map<ArkNode, Before> {
  const scene = new Map<ArkNode, Before>();
  for (const root of roots) {
    walk(root, (node) => {
      scene.set(node, {
        frame: frameOf(node),
        parent: node.parentNode,
        hidden: Boolean(node.props.visibility),
      });
    });
  }
  return scene;
}

function animateDifferences(before: Map<ArkNode, Before>, motion: Motion): void {
  reviewTransitions(motion);
  // Nodes come and go before layout, which also builds and drops the rows that a List scrolls past.
  const after = snapshot();
  for (const [node, { parent, hidden }] of after) {
    const old = before.get(node);
    const changed = old ? old.hidden !== hidden : !hidden;
    const fades = !old && parent !== null && before.has(parent);
    if (changed && !isWatched(node) && (transitionOf(node) || fades)) cross(node, !hidden, motion);
  }
  for (const [node, { parent, hidden }] of before) {
    if (!node.disposed || hidden || isWatched(node)) continue;
    if (transitionOf(node) || !parent?.disposed) cross(node, false, motion);
  }
  layOut();
  for (const [node, { frame, parent }] of before) {
    if (!node.painting?.element.isConnected || after.get(node)?.parent !== parent) continue;
    const offset = frameOf(node).map((length, index) => frame[index] - length);
    if (offset.some((length) => Math.abs(length) > 0.01)) glide(node, node.painting, offset, motion);
  }
}

/** Makes a change, and animates what that does to the layout. `now` says whether it may lay out at once. */
export function animateScene(motion: Motion, change: () => void, now: boolean): void {
  if (now) {
    reviewTransitions(null);
    layOut();
  }
  const before = snapshot();
  const followers = [...sceneWatchers].map((watch) => watch(motion));
  const animate = (): void => {
    animateDifferences(before, motion);
    // After the transitions, which put back the elements of the nodes that are leaving.
    followers.forEach(inDraw);
  };
  change();
  if (now) return animate();
  setPendingMotion(motion);
  inLayout(() => {
    setPendingMotion(null);
    animate();
  });
}
