/** Deeper than any attribute's own data, and an end for data that contains itself. */
const MAX_DEPTH = 6;

function isData(value: unknown): boolean {
  return Array.isArray(value) || Object.getPrototypeOf(value ?? 0) === Object.prototype;
}

/**
 * Whether two runs of one expression gave the same, though they made new objects. Builders are the
 * same if their code and their arguments are. A new handler always counts, since taking it costs nothing.
 */
export function isEquivalent(a: unknown, b: unknown, name: string, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return +a === +b;
  const comparable =
    typeof a === 'function'
      ? typeof b === 'function' && !/^on[A-Z]/.test(name) && a.name === b.name && String(a) === String(b)
      : isData(a) && isData(b);
  if (!comparable || depth === MAX_DEPTH) return false;
  const [these, those] = [a, b] as Record<string, unknown>[];
  const keys = Object.keys(these);
  return (
    keys.length === Object.keys(those).length &&
    keys.every((key) => key in those && isEquivalent(these[key], those[key], key, depth + 1))
  );
}
