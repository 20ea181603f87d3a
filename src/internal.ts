/** Private: only code that Ararat's compiler and tools write may import this. It changes without notice. */
export { endChain } from './node/node-binding.ts';
export { argument, live } from './state/live.ts';
export { animatableExtend } from './style/animation/animatable-extend.ts';
export { onProblem } from './values/report.ts';
export * from './view/internal.ts';
export { dialogController } from './view/overlay/custom-dialog.ts';
export { mountPage } from './view/host/page-host.ts';
