type Watcher = () => void;

const watchers = /* @__PURE__ */ new WeakMap<object, Set<Watcher>>();

/** Runs `watcher` whenever a scrollable is painted. `subject` is its node or its Scroller. Returns the way to stop. */
export function watchScrolling(subject: object, watcher: Watcher): () => void {
  const all = watchers.get(subject) ?? new Set();
  watchers.set(subject, all.add(watcher));
  return () => all.delete(watcher);
}

export function tellWatchers(subject: object | undefined): void {
  for (const watcher of (subject && watchers.get(subject)) ?? []) watcher();
}
