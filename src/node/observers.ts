import {
  noteAreaChange,
  noteStructureChange,
  observeFrames,
  requestFrame,
  type TreeObserver,
} from './frame.ts';
import { areaOf, isLaidOut, visibleShare, type Area } from './geometry.ts';
import type { ArkNode } from './node.ts';
import { rootOf } from './screen.ts';

interface Presence {
  attached: boolean;
  appeared: boolean;
}

interface Extent {
  area: Area;
  share: number;
}

// Only nodes with a handler are looked at, and only in frames where something came, went or moved.
const presences = new Map<ArkNode, Presence>();
const extents = new Map<ArkNode, Extent>();
let appearing: ArkNode[] = [];

function setAttached(node: ArkNode, presence: Presence, attached: boolean): void {
  if (presence.attached === attached) return;
  presence.attached = attached;
  node.emit(attached ? 'onAttach' : 'onDetach');
  if (attached) appearing.push(node);
  else if (presence.appeared) {
    presence.appeared = false;
    node.emit('onDisAppear');
  }
}

function reportExtent(node: ArkNode, extent: Extent): void {
  const old = extent.area;
  if (isLaidOut(node)) {
    const area = (extent.area = areaOf(node));
    const resized = area.width !== old.width || area.height !== old.height;
    if (resized) {
      node.emit(
        'onSizeChange',
        { width: old.width, height: old.height },
        { width: area.width, height: area.height },
      );
    }
    const moved = (name: 'position' | 'globalPosition'): boolean =>
      area[name].x !== old[name].x || area[name].y !== old[name].y;
    if (resized || moved('position') || moved('globalPosition')) node.emit('onAreaChange', old, area);
  }
  const watcher = node.props.onVisibleAreaChange;
  if (!watcher) return;
  const [before, share] = [extent.share, visibleShare(node)];
  extent.share = share;
  const reached = (value: number, ratio: number): boolean => (ratio === 0 ? value > 0 : value >= ratio);
  if (watcher.ratios.some((ratio) => reached(before, ratio) !== reached(share, ratio))) {
    node.guard('onVisibleAreaChange', () => watcher.handler(share > before, share));
  }
}

/** Runs `onAppear` if that is due, for a node whose own events must follow it. */
export function appearNow(node: ArkNode): void {
  const presence = presences.get(node);
  if (!presence?.attached || presence.appeared) return;
  presence.appeared = true;
  node.emit('onAppear');
}

/** Runs `onDisAppear` ahead of the node's end. */
export function disappearNow(node: ArkNode): void {
  const presence = presences.get(node);
  if (presence) setAttached(node, presence, false);
  presences.delete(node);
}

const observer: TreeObserver = {
  beforeLayout(structureChanged) {
    if (!structureChanged) return;
    for (const [node, presence] of presences) setAttached(node, presence, rootOf(node) !== undefined);
  },
  afterPaint(areasChanged) {
    const due = appearing;
    appearing = [];
    due.forEach(appearNow);
    if (areasChanged) for (const [node, extent] of extents) reportExtent(node, extent);
  },
};

function start(): void {
  observeFrames(observer);
  requestFrame();
}

/** Follows a node into and out of the trees on screen, for `onAttach`, `onAppear` and their opposites. */
export function watchPresence(node: ArkNode): void {
  if (presences.has(node)) return;
  const presence = { attached: false, appeared: false };
  presences.set(node, presence);
  node.onDispose(() => {
    presences.delete(node);
    setAttached(node, presence, false);
  });
  noteStructureChange();
  start();
}

/** Follows a node's size and place, for `onAreaChange` and its kind. */
export function watchExtent(node: ArkNode): void {
  if (extents.has(node)) return;
  const area = { width: 0, height: 0, position: { x: 0, y: 0 }, globalPosition: { x: 0, y: 0 } };
  extents.set(node, { area, share: 0 });
  node.onDispose(() => extents.delete(node));
  noteAreaChange();
  start();
}
