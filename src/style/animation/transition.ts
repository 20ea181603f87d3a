// Plays transitions. A node that leaves is disposed at once; only its element stays for the animation.
import { parseRotate, parseScale, parseTranslate } from '../../node/attributes/effects.ts';
import { inDraw, observeFrames, requestFrame, type TreeObserver } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { rootOf } from '../../node/screen.ts';
import { cssLength, type Extent } from '../../values/length.ts';
import type { Motion } from '../../values/motion.ts';
import { clamp } from '../../values/parse.ts';
import { holdElement } from './leaving.ts';
import { mix } from './mix.ts';
import { prefersReducedMotion, type AnimateParam } from './playback.ts';
import { EFFECT, effectFor, transitionOf, type Part, type Place } from './transition-attribute.ts';
import { startTween } from './tween.ts';

/** A part in progress. `away` runs from 0, where the node is as laid out, to 1. */
interface Playing {
  readonly part: Part;
  away: number;
  disposed: boolean;
}

interface Crossing {
  readonly playing: readonly Playing[];
  stop(): void;
}

const SMALLEST_DIP = 0.8;

/** Whether each node with a TransitionEffect is there. Those need no `animateTo`, so each frame checks them. */
const watched = /* @__PURE__ */ new Map<ArkNode, boolean>();
const everWatched = /* @__PURE__ */ new WeakSet<ArkNode>();
const crossings = /* @__PURE__ */ new WeakMap<ArkNode, Crossing>();
let pendingMotion: Motion | null = null;

/** By the boxes, since a node that has left is no longer in the tree. */
function placeOf({ box }: ArkNode): Place {
  let [x, y, page] = [0, 0, box];
  for (; page.parent; page = page.parent) {
    const [scrollX, scrollY] = nodeOfBox(page.parent).scrollOffset ?? [0, 0];
    x += page.x - scrollX;
    y += page.y - scrollY;
  }
  return { x, y, width: box.width, height: box.height, page, rtl: box.rtl };
}

function partsOf(node: ArkNode, entering: boolean): Part[] {
  const effect = effectFor(node, entering);
  if (!effect) return [];
  if (effect[EFFECT]) return effect[EFFECT].parts(entering, placeOf(node));
  const { opacity, translate, scale, rotate } = effect;
  return [{ look: (opacity ?? translate ?? scale ?? rotate) === undefined ? { opacity: 0 } : { ...effect } }];
}

function keyframeOf(node: ArkNode, element: HTMLElement, playing: readonly Playing[]): Keyframe {
  const frame: Keyframe = {};
  const moves: string[] = [];
  const turns: string[] = [];
  let opacity = node.props.opacity ?? 1;
  for (const { part, away } of playing) {
    const towards = (there: number): number => 1 + (there - 1) * away;
    const length = (there: Extent): string => cssLength(mix(0, there, away) as Extent);
    const translate = parseTranslate(part.look.translate);
    const scale = parseScale(part.look.scale);
    const rotate = parseRotate(part.look.rotate);
    opacity *= towards(clamp(part.look.opacity ?? 1, 0, 1));
    if (translate) moves.push(`translate(${length(translate.x)},${length(translate.y)})`);
    if (rotate) {
      const { camera, x, y, z, angle } = rotate;
      turns.push(`perspective(${camera}px) rotate3d(${x},${y},${z},${angle * away}deg)`);
    }
    if (scale) turns.push(`scale(${towards(scale.x)},${towards(scale.y)})`);
    if (part.dips) turns.push(`scale(${1 - (1 - SMALLEST_DIP) * Math.sin(Math.PI * away)})`);
    const pivot = [rotate?.centerX ?? scale?.centerX, rotate?.centerY ?? scale?.centerY];
    if (pivot.some((at) => at !== undefined)) {
      frame.transformOrigin = pivot.map((at) => (at === undefined ? '50%' : cssLength(at))).join(' ');
    }
  }
  const transform = [...moves, ...turns, element.style.transform].join(' ').trim() || 'none';
  return { ...frame, opacity, transform, visibility: 'visible' };
}

function play(
  node: ArkNode,
  entering: boolean,
  parts: Part[],
  motion: Motion | null,
  release?: () => void,
): void {
  const { element } = node;
  const interrupted = crossings.get(node);
  if (!element?.isConnected) return release?.();
  // A held animation overrides the element's style without touching what the attributes wrote there.
  const override = element.animate(null, { fill: 'both' });
  const playing = parts.map((part, index) => ({
    part,
    away: interrupted?.playing[index]?.away ?? Number(entering),
    disposed: false,
  }));
  const stop = (): void => {
    for (const each of playing) each.disposed = true;
    crossings.delete(node);
    override.cancel();
    release?.();
  };
  interrupted?.stop();
  crossings.set(node, { playing, stop });

  const tweens = new Map<AnimateParam | undefined, Motion | null>([[undefined, motion]]);
  let left = playing.length;
  for (const each of playing) {
    const { animation } = each.part;
    if (animation && !tweens.has(animation)) tweens.set(animation, startTween(animation));
    // An array, so that the last write can be told by its identity from one that only passes the end.
    const end = [Number(!entering)];
    tweens.get(animation)?.animate(each, 'a transition', [each.away], end, (value) => {
      each.away = value[0];
      const frame = keyframeOf(node, element, playing);
      (override.effect as KeyframeEffect).setKeyframes([frame, frame]);
      if (value !== end || --left > 0) return;
      stop();
      node.guard('the onFinish of a transition', () => transitionOf(node)?.onFinish?.(entering));
    });
  }
}

/** Starts the transition of a node that has just come or gone. The frame's DOM writes are still to come. */
export function cross(node: ArkNode, entering: boolean, motion: Motion | null): void {
  const animated = (): Part[] => partsOf(node, entering).filter(({ animation }) => animation ?? motion);
  const parts = animated();
  if (parts.length === 0 || node.type.spec.inline) return crossings.get(node)?.stop();
  // A node that enters has no place until it has been laid out.
  if (entering) return inDraw(() => node.disposed || play(node, true, animated(), motion));
  const hold = holdElement(node);
  // With reduced motion the element is at its far end from the start, and need not be seen there.
  if (hold)
    inDraw(() => play(node, false, prefersReducedMotion() ? parts.map(unseen) : parts, motion, hold()));
}

function unseen(part: Part): Part {
  return { ...part, look: { opacity: 0 } };
}

export function reviewTransitions(motion: Motion | null): void {
  for (const [node, was] of watched) {
    const present = !node.disposed && !node.props.visibility && (was || rootOf(node) !== undefined);
    if (node.disposed) watched.delete(node);
    else watched.set(node, present);
    if (present !== was && transitionOf(node)) cross(node, present, motion);
  }
}

/** The motion of an `animateTo` whose changes are still in the queue. */
export function setPendingMotion(motion: Motion | null): void {
  pendingMotion = motion;
}

const observer: TreeObserver = {
  beforeLayout: () => reviewTransitions(pendingMotion),
  afterPaint() {},
};

export function isWatched(node: ArkNode): boolean {
  return everWatched.has(node);
}

export function watchTransition(node: ArkNode): void {
  if (isWatched(node)) return;
  everWatched.add(node);
  watched.set(node, node.painting !== null && !node.props.visibility);
  observeFrames(observer);
  requestFrame();
}
