import { runningOwner } from '../../state/owner.ts';
import type { ColorInput } from '../../values/color.ts';
import { DialogAlignment, DialogButtonDirection } from '../../values/enums/overlay.ts';
import { AraratError, message } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { checkArguments } from '../../values/takes.ts';
import { showAlert } from '../../view/overlay/alert.ts';
import { customDialogOptions, Dialog, type DialogOptions } from '../../view/overlay/dialog.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';

export interface PromptButton {
  text: ResourceStr;
  color?: ColorInput;
  primary?: boolean;
}

export interface ShowDialogOptions extends Omit<DialogOptions, 'customStyle' | 'cancel'> {
  title?: ResourceStr;
  message?: ResourceStr;
  buttons?: PromptButton[];
}

export interface Chosen {
  index: number;
}

function ask(
  api: string,
  { buttons = [], ...options }: ShowDialogOptions,
  callback: unknown,
  extra: object,
): Promise<Chosen> {
  const answer = promiseOrCallback(
    callback,
    () =>
      new Promise<Chosen>((resolve, reject) => {
        showAlert(api, {
          ...extra,
          ...options,
          buttons: buttons.map(({ text, color, primary }, index) => ({
            value: text,
            fontColor: color,
            primary,
            action: () => resolve({ index }),
          })),
          cancel: () => reject(new Error('cancel')),
        });
      }),
  );
  // Most apps do not catch a dismissal, and on a device that is no fault.
  answer.catch(() => {});
  return answer;
}

/** Resolves with the button that was pressed, and rejects if the dialog is dismissed. */
export function showDialog(options: ShowDialogOptions, callback?: AsyncCallback<Chosen>): Promise<Chosen> {
  return ask('showDialog', options, callback, {});
}

export function showActionMenu(
  options: ShowDialogOptions,
  callback?: AsyncCallback<Chosen>,
): Promise<Chosen> {
  return ask('showActionMenu', options, callback, {
    alignment: DialogAlignment.Bottom,
    buttonDirection: DialogButtonDirection.VERTICAL,
  });
}

const open = /* @__PURE__ */ new Map<unknown, Dialog>();
let lastId = 0;

/** Shows what `build` makes, under a key by which it can be closed. */
export function openDialog(key: unknown, options: DialogOptions, build: () => void): void {
  if (open.get(key)?.isOpen) {
    throw new AraratError(
      message('dialog_open', 'This content is in a dialog already.', 'Close that one first.'),
      'openCustomDialog',
      103302,
    );
  }
  const owner = runningOwner();
  checkArguments('openCustomDialog', customDialogOptions, [options]);
  const dialog = new Dialog('openCustomDialog', owner?.disposed ? null : owner, options);
  open.set(key, dialog);
  dialog.onDispose(() => open.get(key) === dialog && open.delete(key));
  dialog.show();
  dialog.host(build);
}

/** Resolves with the id that `closeCustomDialog` takes. */
export async function openCustomDialog(options: DialogOptions & { builder: () => void }): Promise<number> {
  const id = ++lastId;
  openDialog(id, options, options.builder);
  return id;
}

export function closeCustomDialog(id: unknown): void {
  open.get(id)?.close();
}
