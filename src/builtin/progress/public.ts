export { LoadingProgress, type LoadingProgressAttribute } from './loading-progress.ts';
export { Progress, type ProgressAttribute } from './progress.ts';
