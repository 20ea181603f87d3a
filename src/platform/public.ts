// The parts of the platform that ArkTS has as globals, or that `ararat` exports for TypeScript.
export { getContext } from './ability/context.ts';
export { ColorMode, Environment, LayoutDirection } from './environment.ts';
export { PersistenceV2 } from './storage/persistence-v2.ts';
export { PersistentStorage } from './storage/persistent-storage.ts';
export { UIContext } from './complete.ts';
export * from '../builtin/custom-node/public.ts';
