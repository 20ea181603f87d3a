import { flushUpdates, hasPendingUpdates } from '../state/queue.ts';
import { reportError } from '../values/report.ts';
import { withParent } from './cursor.ts';

type Task = (time: number) => void;

/** Layout may build items that write state, which needs layout again. What is left waits a frame. */
const MAX_PASSES = 16;
const MAX_ROUNDS = 4;
/** A hidden tab gets no animation frames, but tests and screenshots still wait on it. */
const HIDDEN_FRAME_MS = 50;

const tasks = {
  start: new Set<Task>(),
  layout: new Set<Task>(),
  draw: new Set<Task>(),
  end: new Set<Task>(),
};
let paintings: { flush(): unknown }[] = [];
let requested = false;
let rendering = false;
let pendingLoads = 0;
let waiting: (() => void)[] = [];
let structureChanged = false;
let areasChanged = false;

/** Told each frame whether nodes came or went, and whether any moved. Installed on first use. */
export interface TreeObserver {
  beforeLayout(structureChanged: boolean): void;
  afterPaint(areasChanged: boolean): void;
}

const observers = new Set<TreeObserver>();

export function observeFrames(observer: TreeObserver): void {
  observers.add(observer);
}

export function stopObservingFrames(observer: TreeObserver): void {
  observers.delete(observer);
}

/** One part that throws must not cost the others their frame. */
function each<T>(items: Iterable<T>, phase: string, run: (item: T) => unknown): void {
  for (const item of items) {
    try {
      run(item);
    } catch (error) {
      reportError(error, `the frame's ${phase} phase`);
    }
  }
}

function runRequested(): void {
  if (!requested) return;
  requested = false;
  renderFrame();
}

/** Also for an animation frame that was asked for before the tab was hidden, and now will not come. */
function useTimerIfHidden(): void {
  if (requested && document.hidden) setTimeout(runRequested, HIDDEN_FRAME_MS);
}

export function requestFrame(): void {
  if (requested || rendering) return;
  requested = true;
  if (typeof document === 'undefined') return void setTimeout(runRequested);
  document.addEventListener('visibilitychange', useTimerIfHidden);
  if (document.hidden) useTimerIfHidden();
  else requestAnimationFrame(runRequested);
}

function later(phase: keyof typeof tasks): (task: Task) => void {
  return (task) => {
    tasks[phase].add(task);
    requestFrame();
  };
}

// Each runs its task once, however often it is added before then.
/** Before the bindings: animations and scrolling. */
export const atFrameStart = /* @__PURE__ */ later('start');
/** After the bindings: a root's layout. */
export const inLayout = /* @__PURE__ */ later('layout');
/** After the DOM writes: canvases, and DOM work that needs the elements to be in the document. */
export const inDraw = /* @__PURE__ */ later('draw');
/** Last: events that report on the frame, such as `onAreaChange`. */
export const afterPaint = /* @__PURE__ */ later('end');

export function queuePaint(painting: { flush(): unknown }): void {
  paintings.push(painting);
  requestFrame();
}

export function noteStructureChange(): void {
  structureChanged = true;
}

export function noteAreaChange(): void {
  areasChanged = true;
}

function run(phase: keyof typeof tasks, time: number): void {
  const due = tasks[phase];
  if (due.size === 0) return;
  tasks[phase] = new Set();
  each(due, phase, (task) => task(time));
}

function updateAndLayOut(time: number): void {
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    flushUpdates();
    const changed = structureChanged;
    structureChanged = false;
    each(observers, 'layout', (observer) => observer.beforeLayout(changed));
    run('layout', time);
    if (!hasPendingUpdates() && tasks.layout.size === 0 && !structureChanged) return;
  }
}

function hasWork(): boolean {
  return hasPendingUpdates() || paintings.length > 0 || Object.values(tasks).some((due) => due.size > 0);
}

/** Runs the pipeline now: bindings, layout, DOM writes, canvases, then the events that report on them. */
export function renderFrame(): void {
  if (rendering) return;
  rendering = true;
  const time = performance.now();
  try {
    withParent(null, () => {
      run('start', time);
      // What only the DOM can measure, such as an element's HTML children, is known after a first paint.
      for (let round = 0; round === 0 || (round < MAX_ROUNDS && tasks.layout.size > 0); round++) {
        updateAndLayOut(time);
        const due = paintings;
        paintings = [];
        each(due, 'paint', (painting) => painting.flush());
        run('draw', time);
      }
      const moved = areasChanged;
      areasChanged = false;
      each(observers, 'end', (observer) => observer.afterPaint(moved));
      run('end', time);
    });
  } finally {
    rendering = false;
  }
  if (hasWork()) requestFrame();
  else wakeIfIdle();
}

export function isIdle(): boolean {
  return !rendering && pendingLoads === 0 && !hasWork();
}

export function isLoading(): boolean {
  return pendingLoads > 0;
}

function wakeIfIdle(): void {
  if (!isIdle()) return;
  const woken = waiting;
  waiting = [];
  for (const wake of woken) wake();
}

/** Makes `settled` wait for something that will change the screen, such as an image. */
export function trackLoad<T>(load: Promise<T>): Promise<T> {
  pendingLoads++;
  const done = (): void => {
    pendingLoads--;
    requestFrame();
  };
  load.then(done, done);
  return load;
}

/** Resolves once state changes have reached the screen and no image, or animation, is under way. */
export async function settled(): Promise<void> {
  // Until something is mounted, updates run in a microtask, and only a frame wakes those who wait.
  if (hasPendingUpdates()) requestFrame();
  do await new Promise<void>((wake) => (isIdle() ? wake() : waiting.push(wake)));
  while (!isIdle());
}
