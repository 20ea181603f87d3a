// In an app with no URLs, keeps the browser's history as deep as there is something to go back from.
import { trackLoad } from '../../node/frame.ts';
import type { Disposable } from '../../state/owner.ts';
import { offerBack } from '../host/back.ts';
import { askPages, claimedDepth, claims, isAnyOpen, mayRefuse, onInteraction, type Claim } from './claims.ts';
import {
  currentDriver,
  entryDepth,
  isOwnEntry,
  leaveApp,
  setDriver,
  travelTo,
  whenStill,
  writeEntry,
  type Driver,
} from './entries.ts';

let hasInteracted = false;
/** The user's moves that the app has yet to answer. */
let unanswered = 0;
/** The entry that the user has just come back from. A refusal returns to it. */
let left = 0;
let isUnloading = false;
let isScheduled = false;

function wantedDepth(): number {
  return Math.max(claimedDepth() + Number(hasInteracted && mayRefuse(false)), Number(isAnyOpen()));
}

function noteUnloading(): void {
  isUnloading = true;
}

function sync(): void {
  if (unanswered > 0 || currentDriver() !== driver) return;
  const [wanted, depth] = [wantedDepth(), entryDepth()];
  // Going back would cancel a load that a dialog's button has begun, or undo another router's entry.
  const mayTravel = isOwnEntry() && (wanted < depth ? !isUnloading : wanted <= left);
  if (wanted !== depth && mayTravel && travelTo(wanted)) return whenStill(sync);
  left = 0;
  if (wanted < depth && !isUnloading) writeEntry('replace', wanted);
  if (wanted > depth && !isOwnEntry()) writeEntry('replace', depth);
  while (entryDepth() < wanted && writeEntry('push', entryDepth() + 1));
  if (wanted > 0) addEventListener('beforeunload', noteUnloading);
  else removeEventListener('beforeunload', noteUnloading);
}

/** Presses Back once for each step, until something stays. Gives false if nothing had a use for it. */
async function goBack(steps: number): Promise<boolean> {
  for (let step = 0; step < steps; step++) {
    const before = wantedDepth();
    const isPagesOnly = [...claims].every((claim) => claim.back ?? !claim.depth?.());
    if (!offerBack() && !(await askPages(isPagesOnly ? steps - step : 1))) return step > 0;
    if (wantedDepth() === before || wantedDepth() <= entryDepth()) break;
  }
  return true;
}

async function answer(from: number): Promise<void> {
  const steps = from - entryDepth();
  left = from;
  unanswered++;
  if (steps < 0) for (const claim of [...claims]) await claim.forward?.();
  const stays = await goBack(steps);
  unanswered--;
  if (stays) whenStill(sync);
  else leaveApp();
}

const driver: Driver = {
  moved(from, isNew) {
    if (!isNew) void trackLoad(answer(from));
    else if (from > 0) writeEntry('replace', from);
  },
  sync: () => whenStill(sync),
};

function noteInteraction(): void {
  [hasInteracted, isUnloading] = [true, false];
  syncHistory();
}

/** Call it when what a claim says may have changed. */
export function syncHistory(): void {
  if (isScheduled || !(claims.size > 0 || currentDriver())) return;
  isScheduled = true;
  queueMicrotask(() => {
    isScheduled = false;
    if (!currentDriver()) {
      setDriver(driver);
      onInteraction(noteInteraction);
      hasInteracted ||= navigator.userActivation?.hasBeenActive;
    }
    currentDriver()?.sync();
  });
}

export function claimHistory(claim: Claim): Disposable {
  claims.add(claim);
  syncHistory();
  return {
    dispose() {
      claims.delete(claim);
      syncHistory();
    },
  };
}
