import { computed, effect, untracked } from '@preact/signals-core';
import * as missing from '../../sdk/missing.generated.ts';
import { colorMode, density, locale } from '../../values/environment.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { ColorMode, Direction } from '../ability/configuration-constant.ts';
import { BASE_DPI, viewport } from './screen.ts';

let chosen: ColorMode | undefined;
let systemIsDark: MediaQueryList | undefined;

function applyColorMode(): void {
  const isDark =
    chosen === ColorMode.COLOR_MODE_NOT_SET ? systemIsDark?.matches : chosen === ColorMode.COLOR_MODE_DARK;
  colorMode.value = isDark ? 'dark' : 'light';
  // The components' own colours, and the page behind them, follow this.
  document.documentElement.style.colorScheme = colorMode.peek();
}

export function setColorMode(mode: ColorMode): void {
  chosen = mode;
  systemIsDark ??= matchMedia('(prefers-color-scheme: dark)');
  systemIsDark.addEventListener('change', applyColorMode);
  applyColorMode();
}

/** As on a device, an app with dark resources follows the system unless it has chosen a mode. */
export function offerDarkMode(): void {
  if (chosen === undefined) setColorMode(ColorMode.COLOR_MODE_NOT_SET);
}

let followsLanguage = false;

export function followSystemLanguage(): void {
  if (followsLanguage) return;
  followsLanguage = true;
  const read = (): void => {
    // Headless browsers report the process's locale, such as `en-US@posix` or `c`.
    locale.value = /^[a-z]{2,3}(-[A-Za-z]{4})?(-[A-Z]{2}|-\d{3})?/.exec(navigator.language)?.[0] ?? 'en-US';
  };
  read();
  addEventListener('languagechange', read);
}

export interface Configuration {
  readonly language: string;
  readonly colorMode: ColorMode;
  readonly direction: Direction;
  readonly screenDensity: number;
}

export function currentConfiguration(): Configuration {
  const { width, height } = viewport().value;
  const configuration: Configuration = {
    language: locale.value,
    colorMode: colorMode.value === 'dark' ? ColorMode.COLOR_MODE_DARK : ColorMode.COLOR_MODE_LIGHT,
    direction: width > height ? Direction.DIRECTION_HORIZONTAL : Direction.DIRECTION_VERTICAL,
    screenDensity: density.value * BASE_DPI,
  };
  return addStandIns(configuration, missing.ability_Configuration);
}

/** Returns the way to stop listening. */
export function onConfigurationChange(listener: (configuration: Configuration) => void): () => void {
  // Compared as text, so that a resize that changes none of it stays silent.
  const text = computed(() => JSON.stringify(currentConfiguration()));
  const first = text.peek();
  let hasChanged = false;
  return effect(() => {
    hasChanged = text.value !== first || hasChanged;
    if (hasChanged) untracked(() => listener(currentConfiguration()));
  });
}
