export * from '../../values/enums/overlay.ts';
export { ActionSheet, AlertDialog, type ActionSheetOptions, type AlertDialogParam } from './alert.ts';
export { CustomDialog, CustomDialogController, type CustomDialogControllerOptions } from './custom-dialog.ts';
export type { MenuElement, MenuOptions } from './menu.ts';
export type { PopupOptions } from './popup.ts';
export type { ContentCoverOptions, SheetOptions } from './sheet.ts';
