import { InputType, type SearchType, type TextAreaType } from '../../values/enums/controls.ts';

/** What a type of field lets in, and how the browser should help with it. */
export interface FieldKind {
  readonly mode?: string;
  readonly drop?: RegExp;
  readonly autocomplete?: string;
  readonly secret?: boolean;
}

const KINDS: Partial<Record<InputType, FieldKind>> = {
  [InputType.Number]: { mode: 'numeric', drop: /\D/g },
  [InputType.PhoneNumber]: { mode: 'tel', drop: /[^\d\s+*#()-]/g, autocomplete: 'tel' },
  [InputType.Email]: { mode: 'email', drop: /[^\w.@!#$%&'*+/=?^`{|}~-]/g, autocomplete: 'email' },
  [InputType.Password]: { secret: true, autocomplete: 'current-password' },
  [InputType.NUMBER_PASSWORD]: { secret: true, mode: 'numeric', drop: /\D/g },
  [InputType.SCREEN_LOCK_PASSWORD]: { secret: true },
  [InputType.USER_NAME]: { autocomplete: 'username' },
  [InputType.NEW_PASSWORD]: { secret: true, autocomplete: 'new-password' },
  [InputType.NUMBER_DECIMAL]: { mode: 'decimal', drop: /[^\d.]|(?<=\..*)\./g },
  [InputType.URL]: { mode: 'url', autocomplete: 'url' },
  [InputType.ONE_TIME_CODE]: { autocomplete: 'one-time-code' },
};

/** SearchType and TextAreaType number their kinds as InputType does. */
export function kindOfInput(type: InputType | SearchType | TextAreaType | undefined): FieldKind {
  return KINDS[(type ?? InputType.Normal) as InputType] ?? {};
}
