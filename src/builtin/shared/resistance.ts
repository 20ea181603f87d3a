/** How fast content stops following the finger, for each of its own lengths that it is pulled. */
const RESISTANCE = 1.848;

/** How far content of some `length` goes past its edge when the finger goes `pull` past it. */
export function resisted(pull: number, length: number): number {
  const room = Math.max(1, length) / RESISTANCE;
  return Math.sign(pull) * room * Math.log1p(Math.abs(pull) / room);
}

/** The inverse of `resisted`. */
export function pullFor(stretch: number, length: number): number {
  const room = Math.max(1, length) / RESISTANCE;
  return Math.sign(stretch) * room * Math.expm1(Math.abs(stretch) / room);
}
