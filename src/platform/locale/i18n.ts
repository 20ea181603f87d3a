import * as missing from '../../sdk/missing.generated.ts';
import { isRightToLeft, locale } from '../../values/environment.ts';
import { addStandIns } from '../../values/stand-ins.ts';

const system = (): Intl.Locale => new Intl.Locale(navigator.language).maximize();
const tagOf = (name: string): string => name.replaceAll('_', '-');

function displayName(
  type: 'language' | 'region',
  code: string,
  inLocale: string,
  sentenceCase = true,
): string {
  const name = new Intl.DisplayNames(tagOf(inLocale), { type }).of(code) ?? code;
  return sentenceCase ? name.charAt(0).toLocaleUpperCase(tagOf(inLocale)) + name.slice(1) : name;
}

export const isRTL = isRightToLeft;
export const getSystemLocale = (): string => navigator.language;
export const getSystemRegion = (): string => system().region ?? '';

/** A device names the script for Chinese alone: `zh-Hans`, but `en`. */
export function getSystemLanguage(): string {
  const { language, script } = system();
  return language === 'zh' ? `zh-${script}` : language;
}

export function is24HourClock(): boolean {
  return !new Intl.DateTimeFormat(navigator.language, { hour: 'numeric' }).resolvedOptions().hour12;
}

export const System = /* @__PURE__ */ addStandIns(
  {
    getSystemLocale,
    getSystemLanguage,
    getSystemRegion,
    is24HourClock,
    getPreferredLanguageList: (): string[] => [...navigator.languages],
    getFirstPreferredLanguage: getSystemLocale,
    getAppPreferredLanguage: (): string => locale.peek(),
    setAppPreferredLanguage(language: string): void {
      locale.value = language === 'default' ? navigator.language : new Intl.Locale(tagOf(language)).baseName;
    },
    getDisplayLanguage: (language: string, inLocale: string, sentenceCase?: boolean): string =>
      displayName('language', tagOf(language), inLocale, sentenceCase),
    getDisplayCountry: (country: string, inLocale: string, sentenceCase?: boolean): string =>
      displayName('region', tagOf(country).replace(/^.*-/, ''), inLocale, sentenceCase),
  },
  missing.i18n_System_static,
);
