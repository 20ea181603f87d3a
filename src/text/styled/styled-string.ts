import { AraratError } from '../../values/report.ts';
import { TEXT_CONTENT, type TextContent, type TextSource } from '../content.ts';
import type { CustomSpan, ImageAttachment, UserDataSpan } from './attachments.ts';
import { sameStyle } from './css.ts';
import { writeHtml } from './html/write.ts';
import { isObjectKey, keyOf, StyledStringKey, type StyledStringValue } from './keys.ts';
import { marshal } from './marshal.ts';
import { mismatch, notMarshalled, outOfRange, parameterError, unknownKey, wrongType } from './messages.ts';
import { StyledText } from './runs.ts';
import { DecorationStyle, SeveralLines } from './styles.ts';
import { contentOf } from './view/view.ts';

export interface StyleOptions {
  /** 0 if it is left out or invalid. */
  start?: number;
  /** The rest of the string if it is left out or invalid. */
  length?: number;
  styledKey: StyledStringKey;
  styledValue: StyledStringValue;
}

export type SpanStyle = Required<StyleOptions>;

const DECODE_ERROR = 170002;
const STYLED = /* @__PURE__ */ Symbol('styled');

const isWithin = (value: unknown, max: number): value is number =>
  typeof value === 'number' && value >= 0 && value <= max;

function checkRange(
  api: string,
  { length: size }: StyledString,
  start: number,
  length: number,
): [start: number, end: number] {
  if (!isWithin(start, size) || !isWithin(length, size - Math.trunc(start)))
    throw parameterError(api, outOfRange(start, length, size));
  return [Math.trunc(start), Math.trunc(start) + Math.trunc(length)];
}

function checkKey(api: string, key: StyledStringKey | undefined): StyledStringKey {
  if (typeof key === 'number' && key in StyledStringKey) return key;
  throw parameterError(api, unknownKey(key));
}

function checkText(api: string, text: string): string {
  if (typeof text === 'string') return text;
  throw parameterError(api, wrongType('a string', text));
}

export function styledTextOf(api: string, value: StyledString): StyledText {
  if (value instanceof StyledString) return value[STYLED];
  throw parameterError(api, wrongType('a StyledString', value));
}

/** Sets a style. A decoration that allows several lines keeps those of any such that it covers. */
function putStyle(
  styled: StyledText,
  key: StyledStringKey,
  start: number,
  end: number,
  value: StyledStringValue,
): void {
  const allowsSeveral = (style: StyledStringValue): style is DecorationStyle =>
    style instanceof DecorationStyle && style.options?.enableMultiType === true && Boolean(style.type);
  const covered = allowsSeveral(value) ? styled.within(key, start, end) : [];
  styled.setStyle(key, start, end, value);
  for (const run of covered) {
    if (!allowsSeveral(run.value) || !allowsSeveral(value)) continue;
    const { type, color, style, thicknessScale, options } = value;
    const types = new Set([
      type,
      ...(run.value instanceof SeveralLines ? run.value.types : [run.value.type]),
    ]);
    styled.setStyle(
      key,
      run.start,
      run.end,
      new SeveralLines([...types], { color, style, thicknessScale }, options),
    );
  }
}

function wrap(styled: StyledText): MutableStyledString {
  const made = new MutableStyledString('');
  made[STYLED] = styled;
  return made;
}

/** Text with styles on ranges of it. Positions count UTF-16 units, and a picture or custom span counts one. */
export class StyledString implements TextSource {
  [STYLED]: StyledText;

  constructor(value: string | ImageAttachment | CustomSpan, styles?: readonly StyleOptions[]) {
    const key = keyOf(value);
    if (key !== undefined && isObjectKey(key)) {
      this[STYLED] = StyledText.uniform(' ', [[key, value as StyledStringValue]]);
      return;
    }
    const text = checkText('new StyledString', (value ?? '') as string);
    this[STYLED] = new StyledText(text);
    for (const style of styles ?? []) {
      const styledKey = keyOf(style?.styledValue);
      if (styledKey === undefined || styledKey !== style.styledKey || isObjectKey(styledKey)) continue;
      const start = isWithin(style.start, text.length - 1) ? Math.trunc(style.start) : 0;
      const end = isWithin(style.length, text.length - start)
        ? start + Math.trunc(style.length)
        : text.length;
      putStyle(this[STYLED], styledKey, start, end, style.styledValue);
    }
  }

  /** Reads HTML without running or loading anything. The parser is fetched on first use. */
  static async fromHtml(html: string): Promise<StyledString> {
    checkText('StyledString.fromHtml', html);
    const { readHtml } = await import('./html/read.ts');
    return wrap(readHtml(html));
  }

  static toHtml(styledString: StyledString): string {
    return writeHtml(styledTextOf('StyledString.toHtml', styledString));
  }

  /** Keeps all but what is code: gestures, custom spans and filters. User data is kept if `callback` makes bytes of it. */
  static marshalling(
    styledString: StyledString,
    callback?: (data: UserDataSpan) => ArrayBuffer,
  ): ArrayBuffer {
    return marshal(styledTextOf('StyledString.marshalling', styledString), callback);
  }

  static async unmarshalling(
    buffer: ArrayBuffer,
    callback?: (bytes: ArrayBuffer) => UserDataSpan,
  ): Promise<StyledString> {
    const api = 'StyledString.unmarshalling';
    if (!(buffer instanceof ArrayBuffer)) throw parameterError(api, wrongType('an ArrayBuffer', buffer));
    const { unmarshal } = await import('./unmarshal.ts');
    try {
      return wrap(await unmarshal(buffer, callback));
    } catch (error) {
      throw new AraratError(
        notMarshalled((error as Error).message),
        api,
        DECODE_ERROR,
        'Styled string decode error.',
      );
    }
  }

  /** Keeps a string that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'StyledString';
  }

  [TEXT_CONTENT](): TextContent {
    return contentOf(this[STYLED]);
  }

  get length(): number {
    return this[STYLED].text.length;
  }

  /** A picture or custom span is a space. */
  getString(): string {
    return this[STYLED].text;
  }

  /** The styles in a range, cut to it, by key and then by position. */
  getStyles(start: number, length: number, ...styledKey: [styledKey?: StyledStringKey]): SpanStyle[] {
    const range = checkRange('getStyles', this, start, length);
    const keys = styledKey.length > 0 ? [checkKey('getStyles', styledKey[0])] : this[STYLED].keys;
    return keys.flatMap((key) =>
      this[STYLED].within(key, ...range).map((run) => ({
        start: run.start,
        length: run.end - run.start,
        styledKey: key,
        styledValue: run.value,
      })),
    );
  }

  /** Whether text and styles are the same. Gestures are not compared. */
  equals(other: StyledString): boolean {
    if (!(other instanceof StyledString) || this.getString() !== other.getString()) return false;
    const [own, others] = [this, other].map((each) =>
      each.getStyles(0, each.length).filter(({ styledKey }) => styledKey !== StyledStringKey.GESTURE),
    );
    return (
      own.length === others.length &&
      own.every(({ start, length, styledKey, styledValue }, index) => {
        const match = others[index];
        return (
          start === match.start &&
          length === match.length &&
          styledKey === match.styledKey &&
          sameStyle(styledValue, match.styledValue)
        );
      })
    );
  }

  subStyledString(start: number, length = this.length - Math.trunc(start)): StyledString {
    return wrap(this[STYLED].slice(...checkRange('subStyledString', this, start, length)));
  }
}

/** The styles that text typed at a character takes from it. */
function inheritedAt(styled: StyledText, position: number): [StyledStringKey, StyledStringValue][] {
  return [...styled.stylesAt(position)].filter(([key]) => !isObjectKey(key));
}

function applyStyle(api: string, target: StyledString, style: SpanStyle, alone: boolean): void {
  const [start, end] = checkRange(api, target, style?.start, style?.length);
  const key = checkKey(api, style.styledKey);
  if (keyOf(style.styledValue) !== key) throw parameterError(api, mismatch(StyledStringKey[key]));
  const styled = target[STYLED];
  // A picture or custom span can only take the place of another.
  if (isObjectKey(key) && (end !== start + 1 || !styled.stylesAt(start).has(key))) return;
  if (alone) for (const other of styled.keys) if (!isObjectKey(other)) styled.setStyle(other, start, end);
  putStyle(styled, key, start, end, style.styledValue);
}

/** A picture or custom span that is removed takes its character with it. */
function removeKeys(styled: StyledText, keys: readonly StyledStringKey[], start: number, end: number): void {
  const objects = keys.filter(isObjectKey).flatMap((key) => styled.within(key, start, end));
  for (const key of keys) styled.setStyle(key, start, end);
  for (const run of objects.sort((a, b) => b.start - a.start))
    styled.replace(run.start, run.end, new StyledText());
}

/** A styled string that can be edited. A Text shows an edit once the string is set on it again. */
export class MutableStyledString extends StyledString {
  /** The new text takes the styles of the character at `start`. */
  replaceString(start: number, length: number, other: string): void {
    const [from, to] = checkRange('replaceString', this, start, length);
    this[STYLED].replace(
      from,
      to,
      StyledText.uniform(checkText('replaceString', other), inheritedAt(this[STYLED], from)),
    );
  }

  /** The new text takes the styles of the character before it or, if that has none, of the one after. */
  insertString(start: number, other: string): void {
    const [at] = checkRange('insertString', this, start, 0);
    const before = inheritedAt(this[STYLED], at - 1);
    const styles = before.length > 0 ? before : inheritedAt(this[STYLED], at);
    this[STYLED].replace(at, at, StyledText.uniform(checkText('insertString', other), styles));
  }

  removeString(start: number, length: number): void {
    this[STYLED].replace(...checkRange('removeString', this, start, length), new StyledText());
  }

  /** Sets a style, and takes the other keys off its range. */
  replaceStyle(spanStyle: SpanStyle): void {
    applyStyle('replaceStyle', this, spanStyle, true);
  }

  /** Sets a style. Other keys stay. */
  setStyle(spanStyle: SpanStyle): void {
    applyStyle('setStyle', this, spanStyle, false);
  }

  removeStyle(start: number, length: number, styledKey: StyledStringKey): void {
    removeKeys(
      this[STYLED],
      [checkKey('removeStyle', styledKey)],
      ...checkRange('removeStyle', this, start, length),
    );
  }

  removeStyles(start: number, length: number): void {
    removeKeys(this[STYLED], this[STYLED].keys, ...checkRange('removeStyles', this, start, length));
  }

  clearStyles(): void {
    this.removeStyles(0, this.length);
  }

  replaceStyledString(start: number, length: number, other: StyledString): void {
    this[STYLED].replace(
      ...checkRange('replaceStyledString', this, start, length),
      styledTextOf('replaceStyledString', other),
    );
  }

  insertStyledString(start: number, other: StyledString): void {
    this[STYLED].replace(
      ...checkRange('insertStyledString', this, start, 0),
      styledTextOf('insertStyledString', other),
    );
  }

  appendStyledString(other: StyledString): void {
    this[STYLED].replace(this.length, this.length, styledTextOf('appendStyledString', other));
  }
}
