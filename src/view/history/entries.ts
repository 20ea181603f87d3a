// The browser's history, as entries that are numbered from the app's first. One driver at a time decides
// what they stand for: depth.ts in an app with no URLs, and trail.ts in one that has them.

export interface Driver {
  /** The user has come from the entry at `from`. A new entry is one that a link to a fragment has made. */
  moved(from: number, isNew: boolean): void;
  /** Brings the history in line with the app. */
  sync(): void;
}

interface Mark {
  readonly araratDepth?: number;
}

let driver: Driver | undefined;
let depth = 0;
/** A traversal is under way. History is not touched again until it has arrived. */
let isMoving = false;
const waiting: (() => void)[] = [];

const markedDepth = (): number | undefined => (history.state as Mark | null)?.araratDepth;

/** The number of the entry that the browser is on. */
export const entryDepth = (): number => depth;

/** False on an entry that other code has made. */
export const isOwnEntry = (): boolean => markedDepth() !== undefined;

export const currentDriver = (): Driver | undefined => driver;

function onArrival(): void {
  const [from, wasOurs] = [depth, isMoving];
  isMoving = false;
  depth = markedDepth() ?? depth;
  if (!wasOurs) driver?.moved(from, !isOwnEntry());
  while (!isMoving && waiting.length > 0) waiting.shift()?.();
}

export function setDriver(next: Driver | undefined): void {
  // A reload starts the app on whichever entry it had reached.
  if (!isMoving) depth = markedDepth() ?? 0;
  driver = next;
  addEventListener('popstate', onArrival);
}

/** Runs `task` now, or when the traversal that is under way has arrived. */
export function whenStill(task: () => void): void {
  if (!isMoving) task();
  else if (!waiting.includes(task)) waiting.push(task);
}

/** Returns false if the browser turned it down, as it does after a hundred or so in a few seconds. */
export function writeEntry(how: 'push' | 'replace', at: number, data?: object, url?: string): boolean {
  const kept: unknown = how === 'replace' ? history.state : undefined;
  try {
    history[`${how}State`]({ ...(kept as object), ...data, araratDepth: at }, '', url);
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
  }
  depth = markedDepth() ?? depth;
  return depth === at;
}

/** Returns false if there is no going there: a browser keeps about 50 entries, and a push drops those ahead. */
export function travelTo(target: number): boolean {
  const index = window.navigation?.currentEntry?.index;
  const [behind, ahead] =
    index === undefined ? [history.length - 1, Infinity] : [index, navigation.entries().length - 1 - index];
  const steps = Math.max(-behind, Math.min(ahead, target - depth));
  isMoving = steps !== 0;
  if (isMoving) history.go(steps);
  return isMoving;
}

/** Goes to the page that came before the app, if there is one. */
export function leaveApp(): void {
  history.go(-depth - 1);
}
