// Keeps the browser's history as deep as the page stack, so that its Back and Forward buttons work.

/** The first page's entry is 0. */
let browserDepth = 0;
let wantedDepth = 0;
/** A traversal is under way. History is not touched again until it has arrived. */
let isMoving = false;

const depthOf = (state: unknown): number => (state as { araratDepth?: number } | null)?.araratDepth ?? 0;

export function setHistoryDepth(depth: number): void {
  wantedDepth = depth;
  if (isMoving) return;
  while (browserDepth < wantedDepth) history.pushState({ araratDepth: ++browserDepth }, '');
  if (browserDepth > wantedDepth) {
    isMoving = true;
    history.go(wantedDepth - browserDepth);
  }
}

/** `onMove` hears where the user has gone. It answers through `setHistoryDepth`. */
export function watchHistory(onMove: (depth: number) => void): void {
  // A reload starts the app afresh on whichever entry it had reached.
  browserDepth = depthOf(history.state);
  addEventListener('popstate', ({ state }) => {
    const wasOurs = isMoving;
    isMoving = false;
    browserDepth = depthOf(state);
    if (wasOurs) setHistoryDepth(wantedDepth);
    else onMove(browserDepth);
  });
}
