import { signal, type ReadonlySignal, type Signal } from '@preact/signals-core';

/** The browser's window, in vp. It stands for both the app's window and the display. */
export interface Viewport {
  readonly width: number;
  readonly height: number;
  readonly density: number;
}

/** The dots per inch at which a vp is one pixel. */
export const BASE_DPI = 160;

const measure = (): Viewport => ({ width: innerWidth, height: innerHeight, density: devicePixelRatio });

let current: Signal<Viewport> | undefined;

export function viewport(): ReadonlySignal<Viewport> {
  if (!current) {
    const created = (current = signal(measure()));
    addEventListener('resize', () => (created.value = measure()));
  }
  return current;
}

export function sizeInPixels(): { width: number; height: number } {
  const { width, height, density } = measure();
  return { width: Math.round(width * density), height: Math.round(height * density) };
}
