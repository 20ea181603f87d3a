export { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { twoWay, type Reactive } from './state/live.ts';
export { signal } from './state/signal.ts';
