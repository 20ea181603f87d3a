import { computed, type ReadonlySignal } from '@preact/signals-core';
import { colorMode } from '../../values/environment.ts';
import { guarded, type Callback } from '../callbacks.ts';
import { matchesCondition } from './media-condition.ts';
import { viewport } from './screen.ts';

export interface MediaQueryResult {
  readonly matches: boolean;
  readonly media: string;
}

class MediaQueryListener implements MediaQueryResult {
  private readonly result: ReadonlySignal<boolean>;
  private readonly stops = new Map<Callback<MediaQueryResult>, () => void>();

  constructor(readonly media: string) {
    this.result = computed(() =>
      matchesCondition(media, { ...viewport().value, dark: colorMode.value === 'dark' }),
    );
  }

  get matches(): boolean {
    return this.result.peek();
  }

  /** Also calls back once with the present result: apps set their first breakpoint from that. */
  on(_type: 'change', callback: Callback<MediaQueryResult>): void {
    if (this.stops.has(callback)) return;
    const stop = this.result.subscribe((matches) =>
      queueMicrotask(() => {
        if (this.stops.get(callback) !== stop) return;
        guarded(`the listener of '${this.media}'`, () => callback({ matches, media: this.media }));
      }),
    );
    this.stops.set(callback, stop);
  }

  off(_type: 'change', callback?: Callback<MediaQueryResult>): void {
    for (const each of callback ? [callback] : [...this.stops.keys()]) {
      this.stops.get(each)?.();
      this.stops.delete(each);
    }
  }
}

export function matchMediaSync(condition: string): MediaQueryListener {
  return new MediaQueryListener(condition);
}

export type { MediaQueryListener };
