import { clamp } from '../../values/parse.ts';
import type { ICurve, TimedCurve } from './curve.ts';

/** Shares of the distance within which a spring is at rest, and within which it looks so. */
const AT_REST = 0.001;
const NEARLY_THERE = 0.02;
const LONGEST_MS = 60_000;

const positive = (value: number | undefined, fallback: number): number =>
  value !== undefined && value > 0 && value < Infinity ? value : fallback;

/** The distance left after some seconds, for a damped oscillator that starts 1 away. */
function oscillator(frequency: number, ratio: number, velocity: number): (seconds: number) => number {
  const decay = ratio * frequency;
  const push = decay - velocity;
  const swing = frequency * Math.sqrt(Math.abs(1 - ratio ** 2));
  if (swing < 1e-6) return (t) => Math.exp(-decay * t) * (1 + push * t);
  if (ratio < 1)
    return (t) => Math.exp(-decay * t) * (Math.cos(swing * t) + (push / swing) * Math.sin(swing * t));
  return (t) =>
    ((1 + push / swing) * Math.exp((swing - decay) * t) +
      (1 - push / swing) * Math.exp(-(swing + decay) * t)) /
    2;
}

function spring(frequency: number, ratio: number, velocity: number): Required<TimedCurve> {
  const left = oscillator(frequency, ratio, velocity);
  const step = clamp(100 / frequency, 1, 16);
  let duration = step;
  let logicalDuration = step;
  // It has settled once it has stayed at rest for a whole swing.
  const swingMs = (2000 * Math.PI) / frequency;
  for (let ms = 0; ms < Math.min(LONGEST_MS, duration + swingMs); ms += step) {
    const distance = Math.abs(left(ms / 1000));
    if (distance > AT_REST) duration = ms + step;
    if (distance > NEARLY_THERE) logicalDuration = ms + step;
  }
  const interpolate = (fraction: number): number =>
    fraction >= 1 ? 1 : 1 - left((Math.max(0, fraction) * duration) / 1000);
  return { interpolate, duration, logicalDuration };
}

/** A spring that takes its own time. `velocity` is in distances a second. */
export function interpolatingSpring(
  velocity: number,
  mass: number,
  stiffness: number,
  damping: number,
): ICurve {
  const [m, k, c] = [mass, stiffness, damping].map((value) => positive(value, 1));
  return spring(Math.sqrt(k / m), c / (2 * Math.sqrt(k * m)), velocity || 0);
}

/** A spring's shape, stretched over the animation's duration. */
export function springCurve(velocity: number, mass: number, stiffness: number, damping: number): ICurve {
  return { interpolate: interpolatingSpring(velocity, mass, stiffness, damping).interpolate };
}

/** `response` is the length of one undamped swing, in seconds. */
export function springMotion(response = 0.55, dampingFraction = 0.825): ICurve {
  return spring((2 * Math.PI) / positive(response, 0.55), dampingFraction >= 0 ? dampingFraction : 0.825, 0);
}

/** A quick spring, for following a finger. */
export function responsiveSpringMotion(response = 0.15, dampingFraction = 0.86): ICurve {
  return springMotion(positive(response, 0.15), dampingFraction >= 0 ? dampingFraction : 0.86);
}
