// A styled string as bytes: UTF-8 JSON, in which each style is the arguments that make it again.
import { PixelMap } from '../../graphics/pixel-map.ts';
import { PICTURE_URL } from '../../values/picture.ts';
import type { UserDataSpan } from './attachments.ts';
import { StyledStringKey as Key, type StyledStringValue } from './keys.ts';
import type { StyledText } from './runs.ts';

export const FORMAT = 'ararat-styled-string';
export const VERSION = 1;

export interface Marshalled {
  readonly format: string;
  readonly version: number;
  readonly text: string;
  /** `value` is a style's fields, or the bytes that the app made of its own data. */
  readonly runs: readonly (readonly [key: Key, start: number, end: number, value: object])[];
}

/** What is code cannot be stored. */
const CODE = ['leadingMarginSpan', 'colorFilter'];

function plain(this: Record<string, unknown>, name: string, value: unknown): unknown {
  const given = this[name];
  if (given instanceof PixelMap) return { $pixels: given[PICTURE_URL]() };
  // A ColorMetrics keeps its colour behind a getter.
  if (/color$/i.test(name) && given instanceof Object && 'color' in given) return given.color;
  return CODE.includes(name) ? undefined : value;
}

export function marshal(styled: StyledText, marshalData?: (data: UserDataSpan) => ArrayBuffer): ArrayBuffer {
  const stored = (key: Key, value: StyledStringValue): object =>
    key === Key.USER_DATA ? [...new Uint8Array(marshalData?.(value) ?? [])] : value;
  const runs = styled.keys
    .filter((key) => key !== Key.GESTURE && key !== Key.CUSTOM_SPAN && (key !== Key.USER_DATA || marshalData))
    .flatMap((key) =>
      (styled.runs.get(key) ?? []).map(
        ({ start, end, value }) => [key, start, end, stored(key, value)] as const,
      ),
    );
  const whole: Marshalled = { format: FORMAT, version: VERSION, text: styled.text, runs };
  return new TextEncoder().encode(JSON.stringify(whole, plain)).buffer;
}
