export {
  LoadingProgress,
  type LoadingProgressAttribute,
  type LoadingProgressConfiguration,
} from './loading-progress.ts';
export { Progress, type ProgressAttribute, type ProgressConfiguration } from './progress.ts';
