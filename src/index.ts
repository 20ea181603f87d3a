export { computed, type ReadonlySignal, type Signal } from '@preact/signals-core';
export { twoWay, type Reactive } from './state/live.ts';
export { signal } from './state/signal.ts';
export * from './builtin/custom-node/public.ts';
export * from './builtin/public.ts';
export * from './builtin/text/public.ts';
export * from './graphics/drawing/public.ts';
export * from './node/gesture/public.ts';
export * from './node/public.ts';
export * from './platform/public.ts';
export * from './state/public.ts';
export * from './style/public.ts';
export * from './values/public.ts';
export type { CommonAttribute, CommonMethod } from './view/common.ts';
export { mount, type App } from './view/mount.ts';
export * from './view/overlay/public.ts';
export * from './view/public.ts';
// This View takes the place of the bare one above.
export { UIContext, View } from './platform/complete.ts';
