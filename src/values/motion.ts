// The seam between what can be animated (attributes, RenderNode properties) and what animates it.

/** What has animatable properties. Its animations end once it is disposed. */
export type Animated = object & { readonly disposed?: boolean };

/** An animation that changes can join. */
export interface Motion {
  /** Calls `write` on each frame with a value between `shown` and `target`, and last with `target`. */
  animate<T>(owner: Animated, key: string, shown: T, target: T, write: (value: T) => void): void;
}

/** A property on its way to `target`. */
export interface Flight {
  readonly target: unknown;
  stop(): void;
}

export const flights = /* @__PURE__ */ new WeakMap<Animated, Map<string, Flight>>();

/** Each is called before the change of an `animateTo`. What it gives runs once that change is in the DOM. */
export const sceneWatchers = /* @__PURE__ */ new Set<(motion: Motion) => () => void>();

let current: Motion | null = null;

/** The `animateTo` whose changes are being made. */
export function currentMotion(): Motion | null {
  return current;
}

export function withMotion(motion: Motion | null, run: () => void): void {
  const outer = current;
  current = motion;
  try {
    run();
  } finally {
    current = outer;
  }
}

/** Animatable values are plain data, or an app's `AnimatableArithmetic`. */
export function sameData(a: unknown, b: unknown): boolean {
  const { equals } = Object(a) as { equals?(other: unknown): boolean };
  return equals && b ? equals.call(a, b) : JSON.stringify(a) === JSON.stringify(b);
}

/**
 * Sets a property: over time inside `animateTo`, and otherwise at once. Numbers, `#rrggbbaa` colours,
 * and arrays and plain objects of them interpolate. `write` stores what is to be shown.
 */
export function setAnimatable<T>(
  owner: Animated,
  key: string,
  shown: T,
  target: T,
  write: (value: T) => void,
  motion = current,
): void {
  const flight = flights.get(owner)?.get(key);
  if (flight && sameData(flight.target, target)) return;
  if (motion && (flight || !sameData(shown, target))) return motion.animate(owner, key, shown, target, write);
  flight?.stop();
  write(target);
}
