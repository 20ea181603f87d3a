// ArkUI's media queries look like CSS's, but have other units, features and operators.
import { warnUnsupported } from '../../values/report.ts';
import type { Viewport } from './screen.ts';

export interface Media extends Viewport {
  readonly dark: boolean;
}

function featureOf(name: string, media: Media): string | number | undefined {
  const { width, height, density } = media;
  const features: Record<string, string | number> = {
    width: width * density,
    height: height * density,
    resolution: density,
    orientation: width > height ? 'landscape' : 'portrait',
    'dark-mode': String(media.dark),
    'device-type': 'default',
    'round-screen': 'false',
  };
  return features[name.replace(/^device-(?=width|height)/, '')];
}

function operand(text: string, media: Media): string | number {
  const [, amount, unit] = /^([\d.]+)\s*([a-z]*)$/.exec(text) ?? [];
  if (amount === undefined) return featureOf(text, media) ?? text;
  const scales: Record<string, number> = { vp: media.density, dpi: 1 / 96, dpcm: 2.54 / 96 };
  return Number(amount) * (scales[unit] ?? 1);
}

function compare(left: string | number, operator: string, right: string | number): boolean {
  if (left === right) return operator.includes('=');
  if (typeof left !== 'number' || typeof right !== 'number') return false;
  return operator.includes(left < right ? '<' : '>');
}

/** `min-width: 600vp`, `orientation: landscape`, or a range such as `320vp <= width < 600vp`. */
function holds(test: string, media: Media): boolean {
  const [, bound, name, value] = /^(?:(min|max)-)?([a-z-]+)\s*:\s*(.+)$/.exec(test) ?? [];
  const operator = bound ? (bound === 'min' ? '>=' : '<=') : '=';
  const parts = name ? [name, operator, value] : test.split(/\s*([<>]=?|=)\s*/);
  if (!parts.some((part) => featureOf(part, media) !== undefined)) {
    warnUnsupported(`The media query '(${test})'`);
    return false;
  }
  const link = (index: number): boolean =>
    compare(operand(parts[index - 1], media), parts[index], operand(parts[index + 1], media));
  return parts.every((_, index) => index % 2 === 0 || link(index));
}

export function matchesCondition(condition: string, media: Media): boolean {
  return condition
    .toLowerCase()
    .split(/,|\bor\b/)
    .some((query) => {
      const tests = [...query.matchAll(/\(([^()]*)\)/g)].map(([, test]) => holds(test.trim(), media));
      const all = tests.length > 0 ? tests.every(Boolean) : /\bscreen\b/.test(query);
      return /^\s*not\b/.test(query) ? !all : all;
    });
}
