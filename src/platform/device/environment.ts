import { AppStorage } from '../../state/app-storage.ts';
import { bind } from '../../state/binding.ts';
import { Owner } from '../../state/owner.ts';
import { colorMode, isRightToLeft, locale } from '../../values/environment.ts';
import { followSystemLanguage } from './configuration.ts';

export enum ColorMode {
  LIGHT,
  DARK,
}

export enum LayoutDirection {
  LTR = 1,
  RTL = 0,
  Auto = 2,
}

/** A browser does not tell its text scale or whether a screen reader is on, so those keep their defaults. */
const SOURCES: Record<string, (() => unknown) | undefined> = {
  colorMode: () => (colorMode.value === 'dark' ? ColorMode.DARK : ColorMode.LIGHT),
  languageCode: () => locale.value.split('-')[0],
  layoutDirection: () => (isRightToLeft(locale.value) ? LayoutDirection.RTL : LayoutDirection.LTR),
};

const published = /* @__PURE__ */ new Set<string>();

/** Returns false, and changes nothing, where AppStorage has the key already. */
function envProp<T>(key: string, defaultValue: T): boolean {
  if (AppStorage.has(key)) return false;
  published.add(key);
  followSystemLanguage();
  const read = SOURCES[key] ?? (() => defaultValue);
  bind(new Owner('Environment', null), key, read, (value) => AppStorage.setOrCreate(key, value));
  return true;
}

function envProps(properties: readonly { key: string; defaultValue: unknown }[]): void {
  for (const { key, defaultValue } of properties) envProp(key, defaultValue);
}

const keys = (): string[] => [...published];

/** Puts facts about the device into AppStorage, and keeps them current. */
export const Environment = {
  envProp,
  envProps,
  keys,
  /** @deprecated Use `envProp`. */
  EnvProp: envProp,
  /** @deprecated Use `envProps`. */
  EnvProps: envProps,
  /** @deprecated Use `keys`. */
  Keys: keys,
};
