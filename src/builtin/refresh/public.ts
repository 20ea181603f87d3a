export { RefreshStatus } from './attributes.ts';
export { Refresh, type RefreshAttribute } from './refresh.ts';
