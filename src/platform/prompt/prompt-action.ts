// @ohos.promptAction, and its older names @ohos.prompt and @system.prompt.
export { showToast, type ShowToastOptions } from './toast.ts';
export {
  closeCustomDialog,
  openCustomDialog,
  showActionMenu,
  showDialog,
  type ShowDialogOptions,
} from './dialogs.ts';
