import type { Attribute } from '../node/attribute.ts';
import { signaturesOf, type Signed } from '../signature/parameter.ts';
import { parseColor } from '../values/color.ts';
import { LayoutPolicy, parseSize } from '../values/length.ts';
import { parseBoolean, parseText } from '../values/parse.ts';
import { parsePicture } from '../values/picture.ts';
import { message, warn } from '../values/report.ts';
import { firstParameter } from '../values/takes.ts';

/** `space-between`, `SpaceBetween` and `SPACE_BETWEEN` are one name. */
const plain = (name: string): string => name.replace(/[-_\s]/g, '').toLowerCase();

export function kebabCase(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replaceAll('_', '-')
    .toLowerCase();
}

/** The names that an enum attribute takes in HTML, and their values. */
export function choicesOf(declared: Attribute): Record<string, unknown> | undefined {
  const { members } = firstParameter(declared.parse);
  const names = members && Object.keys(members).filter((name) => Number.isNaN(Number(name)));
  return names && Object.fromEntries(names.map((name) => [kebabCase(name), members[name]]));
}

function takesSeveral({ parse }: Attribute): boolean {
  return signaturesOf(parse as Signed)[0].length > 1;
}

/** A property has one value, so an array stands for several arguments, unless it is a list that the first takes. */
export function argumentsFrom(value: unknown, declared: Attribute): unknown[] {
  if (!Array.isArray(value) || !takesSeveral(declared)) return [value];
  const isList =
    firstParameter(declared.parse).items && !Array.isArray(value[0]) && typeof value[0] !== 'function';
  return isList && typeof value[0] !== 'boolean' ? [value] : value;
}

/** Vue writes `"false"` for a false property, so presence alone cannot mean true. */
export function booleanFromText(text: string): boolean {
  return text !== 'false';
}

/** What text means when nothing says what type it should be. */
export function guessFromText(text: string, place: string): unknown {
  if (text === '' || text === 'true' || text === 'false') return booleanFromText(text);
  if (!/^\s*[[{]/.test(text)) return Number.isFinite(Number(text)) ? Number(text) : text;
  try {
    return JSON.parse(text);
  } catch {
    warn(
      message('attribute_json', `${text} is not valid JSON.`, 'Put names and strings in double quotes.'),
      place,
    );
    return undefined;
  }
}

/** Turns an HTML attribute's text, or a string that a framework set as a property, into an argument. */
export function fromText(text: string, declared: Attribute, place: string): unknown {
  const parse = firstParameter(declared.parse);
  // An array gives an attribute several arguments.
  if (takesSeveral(declared) && /^\s*\[/.test(text)) return guessFromText(text, place);
  if (parse === parseText || parse === parsePicture) return text;
  if (parse === parseBoolean) return booleanFromText(text);
  if (parse === parseColor) return text;
  const policy =
    parse === parseSize && Object.values(LayoutPolicy).find(({ id }) => plain(id) === plain(text));
  if (policy) return policy;
  const choices = choicesOf(declared);
  if (!choices || /^\s*[\d{]/.test(text)) return guessFromText(text, place);
  const name = Object.keys(choices).find((choice) => plain(choice) === plain(text));
  if (name) return choices[name];
  if (!parse.choices) return guessFromText(text, place);
  const remedy = `Use one of: ${Object.keys(choices).join(', ')}.`;
  warn(message('attribute_choice', `'${text}' is not a known value.`, remedy), place);
  return undefined;
}
