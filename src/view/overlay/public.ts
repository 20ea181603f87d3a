export * from '../../values/enums/overlay.ts';
export { ActionSheet, AlertDialog, type ActionSheetOptions, type AlertDialogParam } from './alert.ts';
export { CustomDialog, CustomDialogController, type CustomDialogControllerOptions } from './custom-dialog.ts';
export type { ContentCoverOptions, MenuElement, MenuOptions, PopupOptions, SheetOptions } from './options.ts';
