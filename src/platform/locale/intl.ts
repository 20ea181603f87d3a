// @ohos.intl follows ECMA-402, so the browser's classes serve.
export const { Collator, DateTimeFormat, NumberFormat, PluralRules, RelativeTimeFormat } = Intl;

export class Locale extends Intl.Locale {
  constructor(tag: string = navigator.language, options?: Intl.LocaleOptions) {
    super(tag, options);
  }
}
