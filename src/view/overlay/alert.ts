import { addStyles, theme } from '../../node/stylesheet.ts';
import { runningOwner } from '../../state/owner.ts';
import { parseColor } from '../../values/color.ts';
import { DialogAlignment, DialogButtonDirection, DialogButtonStyle } from '../../values/enums/overlay.ts';
import { parseBoolean, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { checked, either, enumOf, fields, listOf, type InputOf } from '../../values/takes.ts';
import { Dialog, dialogOptions } from './dialog.ts';
import { html } from './layer.ts';
import { action } from './options.ts';

const button = fields({
  value: parseText,
  action,
  enabled: parseBoolean,
  /** Enter presses it. */
  defaultFocus: parseBoolean,
  primary: parseBoolean,
  style: enumOf(DialogButtonStyle),
  fontColor: parseColor,
  backgroundColor: parseColor,
});

const sheetInfo = fields({ title: parseText, icon: parsePicture, action });

const alertOptions = dialogOptions({
  title: parseText,
  subtitle: parseText,
  message: parseText,
  confirm: button,
  primaryButton: button,
  secondaryButton: button,
  buttons: listOf(button),
  buttonDirection: enumOf(DialogButtonDirection),
});

const actionSheetOptions = either(alertOptions, fields({ sheets: listOf(sheetInfo) }));

export interface AlertDialogButtonOptions extends InputOf<typeof button> {
  value: ResourceStr;
}

export interface SheetInfo extends InputOf<typeof sheetInfo> {
  title: ResourceStr;
}

export interface AlertDialogParam extends InputOf<typeof alertOptions> {
  buttons?: AlertDialogButtonOptions[];
}

export interface ActionSheetOptions extends AlertDialogParam {
  sheets: SheetInfo[];
}

const CSS = `
.ark-alert{padding:24px 16px 16px;gap:8px}
.ark-alert :is(h2,p){margin:0 8px;font:inherit;line-height:1.35;text-align:center;white-space:pre-wrap;overflow-wrap:anywhere}
.ark-alert h2{font-size:20px;font-weight:700}
.ark-alert .ark-subtitle{font-size:14px;color:${theme.hint}}
.ark-alert footer{display:flex;gap:8px;margin-top:8px}
.ark-alert footer>.ark-action{flex:1}
.ark-alert>.ark-action{display:flex;flex:none;align-items:center;gap:16px;min-height:48px;color:inherit;font-weight:400;text-align:start}
.ark-alert img{width:40px;height:40px;object-fit:contain}`;

/** A dialog of text, choices and buttons. Its parts are plain HTML, so it needs none of the components. */
export function showAlert(api: string, options: Partial<ActionSheetOptions>): void {
  const { confirm, primaryButton, secondaryButton, sheets = [], buttonDirection } = options;
  const owner = runningOwner();
  // It outlives the button that opened it, which may be gone by the time the user answers.
  const dialog = new Dialog(api, null, options);
  const choice = (
    action: (() => void) | undefined,
    ...content: (Node | string | undefined)[]
  ): HTMLButtonElement => {
    const onclick = (): void => {
      dialog.close();
      if (owner && action) owner.guard(api, action);
      else dialog.call(api, action);
    };
    return html('button', { className: 'ark-action', onclick }, ...content);
  };
  const buttons = (options.buttons ?? [confirm, primaryButton, secondaryButton]).flatMap((given) => {
    if (!given) return [];
    const button = choice(given.action, parseText(given.value));
    const highlighted = given.style === DialogButtonStyle.HIGHLIGHT;
    button.disabled = given.enabled === false;
    button.autofocus = given.defaultFocus === true || given.primary === true;
    button.style.color = parseColor(given.fontColor) ?? (highlighted ? theme.onBrand : '');
    button.style.backgroundColor = parseColor(given.backgroundColor) ?? (highlighted ? theme.brand : '');
    return button;
  });
  const [title, subtitle, text] = [options.title, options.subtitle, options.message].map(parseText);
  const footer = html('footer', {}, ...buttons);
  const stacked = buttonDirection ? buttonDirection === DialogButtonDirection.VERTICAL : buttons.length > 2;
  footer.style.flexDirection = stacked ? 'column' : 'row';

  addStyles(CSS);
  dialog.panel.classList.add('ark-alert');
  Object.assign(dialog.element, {
    role: 'alertdialog',
    ariaLabel: title || text || 'Dialog',
    ariaDescription: title ? text : null,
  });
  if (title) dialog.panel.append(html('h2', {}, title));
  if (subtitle) dialog.panel.append(html('p', { className: 'ark-subtitle' }, subtitle));
  if (text) dialog.panel.append(html('p', {}, text));
  for (const sheet of sheets) {
    const src = parsePicture(sheet.icon);
    dialog.panel.append(choice(sheet.action, src && html('img', { src, alt: '' }), parseText(sheet.title)));
  }
  if (buttons.length > 0) dialog.panel.append(footer);
  dialog.show();
}

export const AlertDialog = {
  show: checked('AlertDialog.show', [alertOptions], (options: AlertDialogParam): void =>
    showAlert('AlertDialog', options),
  ),
};

export const ActionSheet = {
  show: checked('ActionSheet.show', [actionSheetOptions], (options: ActionSheetOptions): void =>
    showAlert('ActionSheet', { alignment: DialogAlignment.Bottom, ...options }),
  ),
};
