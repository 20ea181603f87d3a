import { signal, type ReadonlySignal } from '@preact/signals-core';

/** Device pixels in a vp. One vp is one CSS pixel. */
export const density = /* @__PURE__ */ signal(globalThis.devicePixelRatio ?? 1);
/** The window's width in vp, which `lpx` scales with. */
export const windowWidth = /* @__PURE__ */ signal(globalThis.innerWidth ?? 360);
/** The window's width in `lpx`. */
export const designWidth = /* @__PURE__ */ signal(720);
export const colorMode = /* @__PURE__ */ signal<'light' | 'dark'>('light');
/** A BCP 47 tag. */
export const locale = /* @__PURE__ */ signal('en-US');

let reads = 0;

/**
 * Counts the values that came from the environment. An attribute that looks constant, such as
 * `'1px'` or `$r('app.color.x')`, is found out by comparing the count, and becomes a binding.
 */
export function environmentReads(): number {
  return reads;
}

export function noteEnvironmentRead(): void {
  reads++;
}

export function fromEnvironment<T>(source: ReadonlySignal<T>): T {
  reads++;
  return source.value;
}

export function isRightToLeft(tag: string): boolean {
  return /^(ar|fa|he|iw|ug|ur)\b/.test(tag);
}

/** The API level that the app was written for. A few defaults, such as a Button's shape, changed over time. */
export const target = { api: 20 };
