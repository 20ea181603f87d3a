// What the form elements and FormField share of checking a value, and of showing what is wrong.
import { theme } from '../node/stylesheet.ts';
import { InputType } from '../values/enums/controls.ts';

/** The types of ArkUI's whose text HTML can check. */
export const CHECKED_AS: Partial<Record<InputType, string>> = {
  [InputType.Email]: 'email',
  [InputType.URL]: 'url',
};

/** Runs `show` now, or when a press ends: a message would move what is being pressed from under the pointer. */
export function afterPress(home: Document, show: () => void): void {
  if (!home.documentElement.matches(':active')) return show();
  const pressing = new AbortController();
  for (const type of ['pointerup', 'pointercancel', 'keyup'])
    home.addEventListener(type, () => (pressing.abort(), show()), { capture: true, signal: pressing.signal });
}

/** The look of the controls inside `wrong`. */
/* @__NO_SIDE_EFFECTS__ */
export function errorCss(wrong: string): string {
  const fields = `${wrong} :is(.ark-text-input,.ark-text-area,.ark-search,.ark-select).ark`;
  return `
${fields}{outline:1px solid ${theme.danger};outline-offset:-1px}
${fields}.ark:focus-within{outline:2px solid ${theme.danger}}
${wrong} [data-check]{--off:${theme.danger}}`;
}
