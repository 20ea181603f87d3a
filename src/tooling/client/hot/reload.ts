const KEY = 'ararat:reload';

export function reloadBecause(reason: string): void {
  try {
    sessionStorage.setItem(KEY, reason);
  } catch {
    // The terminal has the reason too.
  }
  location.reload();
}

/** A reload clears the console, so its reason is given after it. */
export function explainReload(): void {
  try {
    const reason = sessionStorage.getItem(KEY);
    sessionStorage.removeItem(KEY);
    if (reason) console.info(`[ararat] Reloaded, because ${reason}.`);
  } catch {
    // A worker has no such storage, and a page may be refused it.
  }
}
