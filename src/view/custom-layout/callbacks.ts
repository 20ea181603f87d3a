// What every kind of user-written layout shares: components', FrameNodes' and native nodes'.
import type { Box } from '../../layout/box.ts';
import { afterPaint } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { reportingWrites } from '../../state/signal.ts';
import { AraratError, message, warn, type Message } from '../../values/report.ts';
import { runHook } from '../scope.ts';

/** How often in one frame a node's callbacks may undo their own layout. It is below the frame's pass limit. */
const MAX_UPSETS = 8;

const upsets = /* @__PURE__ */ new Map<ArkNode, number>();

const writeInLayout = (callback: string, state: string): Message =>
  message(
    'write_in_layout',
    `${callback} writes ${state}, which can start the layout again.`,
    'Keep what layout works out in a plain field, and change state in an event handler.',
  );

const layoutLoop = (callback: string): Message =>
  message(
    'layout_loop',
    `${callback} keeps changing what it lays out, so its last result stands.`,
    'Do not change state or attributes, or ask for layout, in a layout callback.',
  );

export const outsideCallback = (call: string, callback: string): Message =>
  message('outside_layout', `${call} was called outside ${callback}.`, 'Call it while that callback runs.');

/** Throws unless every field is a finite number. */
export function requireFinite(what: string, fields: Record<string, unknown>, place: string): void {
  for (const [name, value] of Object.entries(fields)) {
    if (Number.isFinite(value)) continue;
    const cause = `The ${name} of ${what} is ${String(value)}.`;
    throw new AraratError(message('not_finite', cause, 'Give a finite number.'), place, 401);
  }
}

function forgetUpsets(): void {
  upsets.clear();
}

/** With `looping` the callback was not run, and the caller repeats its last result, which ends the loop. */
export type Outcome = 'done' | 'threw' | 'looping';

export function runLayoutCallback(node: ArkNode, name: string, callback: () => void): Outcome {
  const count = upsets.get(node) ?? 0;
  if (count >= MAX_UPSETS) {
    warn(layoutLoop(name), node.path);
    return 'looping';
  }
  let wrote = false;
  const written = (state: string): void => {
    wrote = true;
    warn(writeInLayout(name, state), node.path);
  };
  const done = runHook(node, name, () => {
    reportingWrites(written, callback);
    return true;
  });
  if (wrote || node.box.isStale) {
    upsets.set(node, count + 1);
    afterPaint(forgetUpsets);
  }
  return done ? 'done' : 'threw';
}

/** A child that the callback left out keeps its last size. One that never had a size is not shown. */
export function showMeasuredChildren(box: Box): void {
  box.shown = box.visibleChildren().filter((child) => child.wasMeasured);
  for (const child of box.shown) child.measure(child.constraint, box);
}

/** Puts the children where they last were, for a callback that may not place them all. */
export function keepPlaces(box: Box): void {
  for (const child of box.shown) {
    child.x = child.placedX;
    child.y = child.placedY;
  }
}

const placed = /* @__PURE__ */ new WeakSet<Box>();

export function notePlaced(child: Box): void {
  placed.add(child);
}

/** After a placing callback: as on a device, a child that no callback has ever placed is not drawn. */
export function showPlacedChildren(box: Box, measured: readonly Box[]): void {
  box.shown = measured.filter((child) => placed.has(child));
}
