import { AraratError, message, type Message } from '../../values/report.ts';

const BAD_PARAMETER = 401;

export const parameterError = (api: string, reason: Message): AraratError =>
  new AraratError(reason, api, BAD_PARAMETER, `Parameter error. ${reason.cause} (at ${api})`);

export const outOfRange = (start: unknown, length: unknown, size: number): Message =>
  message(
    'styled_range',
    `Start ${String(start)} and length ${String(length)} are not a range in a string of length ${size}.`,
    'Give numbers of 0 or more whose sum is at most its length.',
  );

export const wrongType = (expected: string, given: unknown): Message =>
  message(
    'styled_type',
    `Expected ${expected}, not ${given === null ? 'null' : typeof given}.`,
    `Pass ${expected}.`,
  );

export const unknownKey = (key: unknown): Message =>
  message(
    'styled_key',
    `${String(key)} is not a StyledStringKey.`,
    'Use a member such as StyledStringKey.FONT.',
  );

export const mismatch = (key: string): Message =>
  message(
    'styled_value',
    `The styledValue does not belong to StyledStringKey.${key}.`,
    'Pair each key with its class, such as FONT with a TextStyle.',
  );

export const unsafeLink = (url: string): Message =>
  message(
    'styled_link',
    `The link '${url.slice(0, 80)}' is shown as plain text.`,
    'Use an http, https, mailto, tel, sms or relative address.',
  );

export const pictureFailed = (url: string): Message =>
  message(
    'image_failed',
    `The image '${url.slice(0, 200)}' in a styled string could not be loaded.`,
    'Check its address.',
  );

export const htmlTooLarge = (limit: number, of: string): Message =>
  message('html_limit', `The HTML has more than ${limit} ${of}.`, 'Simplify it, or convert it in parts.');

export const notMarshalled = (reason: string): Message =>
  message(
    'styled_decode',
    `The buffer is not a styled string: ${reason}.`,
    'Pass what StyledString.marshalling() gave.',
  );
