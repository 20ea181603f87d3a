import { resolve, type Resource, type ResourceStr } from './resource.ts';

// Every parser gives undefined for an invalid value, which restores the default, as ArkUI does.

export function parseBoolean(input: boolean | undefined): boolean | undefined {
  return typeof input === 'boolean' ? input : undefined;
}

export function parseNumber(input: number | string | Resource | undefined): number | undefined {
  const value = resolve(input);
  const number = typeof value === 'string' ? Number.parseFloat(value) : value;
  return typeof number === 'number' && !Number.isNaN(number) ? number : undefined;
}

export function parseNonNegativeNumber(input: number | string | Resource | undefined): number | undefined {
  const number = parseNumber(input);
  return number !== undefined && number >= 0 ? number : undefined;
}

function readText(input: ResourceStr | number | undefined): string | undefined {
  const value = resolve(input);
  return value === undefined || value === null ? undefined : String(value);
}

export const parseText: typeof readText = /* @__PURE__ */ Object.assign(readText, { isText: true });

export function clamp(value: number, min: number, max: number): number {
  // The minimum outranks the maximum, as it does in ArkUI.
  return Math.max(min, Math.min(max, value));
}

/** A CSS string token that cannot end early, whatever the text holds. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (character) => `\\${character.charCodeAt(0).toString(16)} `)}"`;
}
