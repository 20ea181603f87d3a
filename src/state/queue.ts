import { currentMotion, withMotion, type Motion } from '../values/motion.ts';
import { AraratError, message, reportError } from '../values/report.ts';
import type { Owner } from './owner.ts';

export interface Update {
  readonly order: number;
  readonly owner: Owner;
  readonly label: string;
  queued: boolean;
  /** It runs in a microtask, as a monitor does, and does not wait for the frame. */
  readonly early?: boolean;
  /** The `animateTo` under which it was queued. */
  motion?: Motion | null;
  run(): void;
}

/** How often one binding may run in one flush before it counts as a loop. */
const MAX_RUNS = 100;

// A min-heap by creation order. An `if` is older than what it guards, so it runs first and disposes
// the bindings that would otherwise read state that is gone, even when it is queued during the flush.
const heap: Update[] = [];
/** The early updates, in the order of the writes that set them off. */
const early: Update[] = [];
const frozen = /* @__PURE__ */ new Map<Owner, Set<Update>>();
let created = 0;
let flushing: false | 'early' | 'all' = false;
/** The state written in the last rounds of what looks like a loop. */
let suspects: Set<string> | null = null;
let schedule = (): void => queueMicrotask(flushUpdates);

export function nextOrder(): number {
  return created++;
}

/** The frame pipeline takes over from the microtask that serves where there is no screen. */
export function setUpdateScheduler(scheduler: () => void): void {
  schedule = scheduler;
}

export function hasPendingUpdates(): boolean {
  return heap.length + early.length > 0;
}

export function isFlushing(): boolean {
  return flushing !== false;
}

export function enqueue(update: Update): void {
  if (update.queued) return;
  update.queued = true;
  update.motion = currentMotion();
  // Among bindings a monitor keeps its turn, so that it hears once of all the values that a parent passes.
  if (update.early && flushing !== 'all') {
    if (early.push(update) === 1 && !flushing) queueMicrotask(() => flush(true, false));
    return;
  }
  let index = heap.length;
  while (index > 0 && heap[(index - 1) >> 1].order > update.order) {
    heap[index] = heap[(index - 1) >> 1];
    index = (index - 1) >> 1;
  }
  heap[index] = update;
  if (!flushing && heap.length === 1) schedule();
}

function takeOldest(): Update {
  const oldest = heap[0];
  const last = heap.pop() as Update;
  if (last !== oldest) {
    let index = 0;
    for (let child = 1; child < heap.length; child = index * 2 + 1) {
      if (child + 1 < heap.length && heap[child + 1].order < heap[child].order) child++;
      if (heap[child].order > last.order) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
  }
  return oldest;
}

/** Holds back the updates of `owner` and of all it owns, until `thaw`. */
export function freeze(owner: Owner): void {
  if (!frozen.has(owner)) frozen.set(owner, new Set());
}

export function thaw(owner: Owner): void {
  const held = frozen.get(owner);
  frozen.delete(owner);
  if (held && !owner.disposed) for (const update of held) enqueue(update);
}

export function holdIfFrozen(update: Update): boolean {
  if (frozen.size === 0) return false;
  for (let owner: Owner | null = update.owner; owner; owner = owner.owner) {
    if (frozen.get(owner)?.add(update)) return true;
  }
  return false;
}

/** Tells the loop detector which state is being written. */
export function noteWrite(name: string): void {
  suspects?.add(name);
}

function stopLoop(update: Update): void {
  const names = [...(suspects ?? [])].join(', ') || 'the state it reads';
  const reason = message(
    'update_loop',
    `An update loop was stopped: it keeps writing ${names}.`,
    'Change state in an event handler, not while building.',
  );
  reportError(new AraratError(reason), update.label, update.owner.path);
}

function flush(monitors: boolean, bindings: boolean): void {
  if (flushing || !hasPendingUpdates()) return;
  const runs = new Map<Update, number>();
  function run(update: Update): void {
    update.queued = false;
    if (holdIfFrozen(update)) return;
    const count = (runs.get(update) ?? 0) + 1;
    runs.set(update, count);
    if (count === MAX_RUNS - 1) suspects ??= new Set();
    if (count <= MAX_RUNS) withMotion(update.motion ?? null, () => update.run());
    else if (count === MAX_RUNS + 1) stopLoop(update);
  }
  try {
    flushing = 'early';
    while (monitors && early.length > 0) for (const update of early.splice(0)) run(update);
    flushing = 'all';
    while (bindings && heap.length > 0) run(takeOldest());
  } finally {
    suspects = null;
    flushing = false;
  }
  if (heap.length > 0) schedule();
}

/** Runs the pending monitors, then the bindings. */
export function flushUpdates(): void {
  flush(true, true);
}

/** Runs the pending bindings, and leaves the monitors to their microtask. */
export function flushBindings(): void {
  flush(false, true);
}
