// Who a colour or a length is being read for. TypeScript may write any CSS value; ArkTS keeps a device's reading.
import { colorMode, noteEnvironmentRead } from './environment.ts';
import { message, warn } from './report.ts';

/** The node whose attribute is being parsed. */
export interface Subject {
  readonly path: string;
  readonly isArkTS: boolean;
}

/** The part of a page that an app is shown in. Reading from it follows it. */
export interface Surroundings {
  /** What CSS makes of `text` there, as ArkUI would write it. */
  resolve(text: string): string | undefined;
  readonly isDark: boolean;
}

type Kind = 'colour' | 'length';

/** `attribute` is unset outside a node's attributes, as in a dialog's options. */
export const reading: { subject?: Subject; attribute?: string } = {};

let surroundingsOf: ((subject: Subject | undefined) => Surroundings) | undefined;
let isQuiet = false;

export function findSurroundingsWith(find: NonNullable<typeof surroundingsOf>): void {
  surroundingsOf = find;
}

/** For code that asks whether a device can read a value, and has its own use for a no. */
export function onDevice<T>(read: () => T): T {
  const was = isQuiet;
  isQuiet = true;
  try {
    return read();
  } finally {
    isQuiet = was;
  }
}

export function readsCss(): boolean {
  return surroundingsOf !== undefined && !isQuiet && !reading.subject?.isArkTS;
}

/** The mode that a resource is picked for: that of the components around it. */
export function colorModeHere(): 'light' | 'dark' {
  if (!surroundingsOf || !reading.subject) return colorMode.value;
  noteEnvironmentRead();
  return surroundingsOf(reading.subject).isDark ? 'dark' : 'light';
}

const DEVICE_READS: Record<Kind, string> = {
  colour: "A device reads '#AARRGGBB', rgb(), rgba() and the members of Color.",
  length: 'A device reads numbers, vp, fp, px, lpx, % and calc().',
};

/** For text that a device cannot read: what `parse` makes of it as CSS, or else a warning. */
export function readAsCss<T>(
  text: string,
  kind: Kind,
  parse: (plain: string) => T | undefined,
): T | undefined {
  const { subject, attribute } = reading;
  const isCss = readsCss();
  // On a device, `auto` is a length that sets nothing.
  if (isQuiet || text.trim() === '' || (text === 'auto' && !isCss)) return undefined;
  const plain = isCss ? surroundingsOf?.(subject).resolve(text) : undefined;
  const value = plain === undefined ? undefined : parse(plain);
  if (value !== undefined) return value;
  const remedy = subject?.isArkTS
    ? DEVICE_READS[kind]
    : text.includes('var(')
      ? 'Define the variable on the element that the app is in, or above it.'
      : 'It is ignored.';
  const cause = `${JSON.stringify(text)}${attribute ? ` in ${attribute}` : ''} cannot be read as a ${kind}.`;
  warn(message('unreadable', cause, remedy), subject?.path);
  return undefined;
}
