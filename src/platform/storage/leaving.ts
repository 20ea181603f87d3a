import { flushUpdates } from '../../state/queue.ts';

/** Changes are saved with the next frame, which a page that is being hidden or closed never gets. */
export function saveBeforeLeaving(): void {
  document.addEventListener('visibilitychange', flushUpdates);
  addEventListener('pagehide', flushUpdates);
}
