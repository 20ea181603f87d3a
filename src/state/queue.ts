import { currentMotion, withMotion, type Motion } from '../values/motion.ts';
import { AraratError, message, reportError } from '../values/report.ts';
import type { Owner } from './owner.ts';

export interface Update {
  readonly order: number;
  readonly owner: Owner;
  readonly label: string;
  queued: boolean;
  /** The `animateTo` under which it was queued. */
  motion?: Motion | null;
  run(): void;
}

/** How often one binding may run in one flush before it counts as a loop. */
const MAX_RUNS = 100;

// A min-heap by creation order. An `if` is older than what it guards, so it runs first and disposes
// the bindings that would otherwise read state that is gone, even when it is queued during the flush.
const heap: Update[] = [];
const frozen = /* @__PURE__ */ new Map<Owner, Set<Update>>();
let created = 0;
let flushing = false;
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
  return heap.length > 0;
}

export function isFlushing(): boolean {
  return flushing;
}

export function enqueue(update: Update): void {
  if (update.queued) return;
  update.queued = true;
  update.motion = currentMotion();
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
  oldest.queued = false;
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

export function flushUpdates(): void {
  if (flushing || heap.length === 0) return;
  flushing = true;
  const runs = new Map<Update, number>();
  try {
    while (heap.length > 0) {
      const update = takeOldest();
      if (holdIfFrozen(update)) continue;
      const count = (runs.get(update) ?? 0) + 1;
      runs.set(update, count);
      if (count === MAX_RUNS - 1) suspects ??= new Set();
      if (count <= MAX_RUNS) withMotion(update.motion ?? null, () => update.run());
      else if (count === MAX_RUNS + 1) stopLoop(update);
    }
  } finally {
    suspects = null;
    flushing = false;
  }
}
