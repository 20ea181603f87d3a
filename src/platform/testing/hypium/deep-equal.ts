export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** What an object holds besides its fields. */
function contentsOf(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return [...new Uint8Array(value)];
  if (value instanceof RegExp || value instanceof Error) return String(value);
  const primitive: unknown = value.valueOf?.();
  return typeof primitive === 'object' ? undefined : primitive;
}

/** `open` holds the pairs that are being compared, so that a cycle ends. */
export function deepEqual(a: unknown, b: unknown, open: [object, object][] = []): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || tagOf(a) !== tagOf(b)) return false;
  if (open.some(([left, right]) => left === a && right === b)) return true;
  const same = (left: unknown, right: unknown): boolean => deepEqual(left, right, [...open, [a, b]]);
  if (Array.isArray(a) && a.length !== (b as unknown[]).length) return false;
  const [ours, theirs] = [contentsOf(a), contentsOf(b)];
  if (a instanceof Map || a instanceof Set) {
    const unmatched = theirs as unknown[];
    const takeMatch = (entry: unknown): boolean => {
      const index = unmatched.findIndex((other) => same(entry, other));
      return index >= 0 && unmatched.splice(index, 1).length > 0;
    };
    return (ours as unknown[]).every(takeMatch) && unmatched.length === 0;
  }
  const keys = Object.keys(a);
  return (
    same(ours, theirs) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && same(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
