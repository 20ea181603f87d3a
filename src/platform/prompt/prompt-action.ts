// @ohos.promptAction, and its older names @ohos.prompt and @system.prompt.
export { showToast, type ShowToastOptions } from './toast.ts';
