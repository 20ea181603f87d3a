// Picks among a resource's variants by their folder names, such as `zh_CN-dark` or `horizontal-xxldpi`.
import { density, locale } from '../../values/environment.ts';
import { colorModeHere } from '../../values/reading.ts';
import { BASE_DPI, viewport } from '../device/screen.ts';

const DPI: Record<string, number | undefined> = {
  sdpi: 120,
  mdpi: 160,
  ldpi: 240,
  xldpi: 320,
  xxldpi: 480,
  xxxldpi: 640,
};

// Each kind outranks all the kinds after it together.
const LANGUAGE = 64;
const REGION = 32;
const ORIENTATION = 16;
const DEVICE = 8;
const COLOR_MODE = 4;
const MISMATCH = -Infinity;

function localeScore(qualifier: string): number {
  const given = new Intl.Locale(qualifier.replaceAll('_', '-'));
  const [offered, wanted] = [given.maximize(), new Intl.Locale(locale.value).maximize()];
  if (offered.language !== wanted.language || offered.script !== wanted.script) return MISMATCH;
  if (!given.region) return LANGUAGE;
  return given.region === wanted.region ? LANGUAGE + REGION : LANGUAGE - 1;
}

/** Any density will do. The nearest one at or above the screen's is best, since shrinking looks better. */
function densityScore(dpi: number): number {
  const wanted = density.value * BASE_DPI;
  return dpi >= wanted ? 1 + wanted / dpi : dpi / wanted - 1;
}

function scoreOf(qualifier: string): number {
  if (qualifier === 'base') return 0;
  if (qualifier === 'phone') return DEVICE;
  if (qualifier === 'dark' || qualifier === 'light')
    return qualifier === colorModeHere() ? COLOR_MODE : MISMATCH;
  if (qualifier === 'horizontal' || qualifier === 'vertical') {
    const { width, height } = viewport().value;
    return width > height === (qualifier === 'horizontal') ? ORIENTATION : MISMATCH;
  }
  const dpi = DPI[qualifier];
  if (dpi) return densityScore(dpi);
  const isLocale = /^(?!tv$|car$)[a-z]{2,3}(_[A-Z][a-z]{3})?(_[A-Z]{2}|_\d{3})?$/.test(qualifier);
  return isLocale ? localeScore(qualifier) : MISMATCH;
}

/** Reads, and so follows, only the parts of the environment that the variants differ in. */
export function pickVariant<T>(variants: Readonly<Record<string, T>>): T {
  const folders = Object.keys(variants);
  const scores = folders.map((folder) => folder.split('-').reduce((sum, part) => sum + scoreOf(part), 0));
  return variants[folders[scores.indexOf(Math.max(...scores))]];
}
