import { message, type Message } from '../values/report.ts';

export const badArgument = (api: string, expected: string): Message =>
  message('bad_argument', `${api} needs ${expected}.`, 'Correct the call.');

export const noDefaultClass = (what: string): Message =>
  message('no_default_class', `The ${what}'s file has no default export.`, "Write 'export default class'.");

export const resourceMissing = (name: string): Message =>
  message(
    'resource_missing',
    `The resource '${name}' was not found.`,
    'Add it to the resources folder, or correct the name.',
  );

export const storageCorrupt = (key: string, detail: string): Message =>
  message(
    'storage_corrupt',
    `The stored entry '${key}' cannot be read: ${detail}.`,
    'It is left as it is, and nothing is saved over it until it is deleted.',
  );

export const storageRefused = (key: string, isFull: boolean): Message =>
  message(
    isFull ? 'storage_full' : 'storage_unavailable',
    `'${key}' was not saved: ${isFull ? "the site's storage is full" : 'the browser allows this page no storage'}.`,
    'What was saved before is unchanged.',
  );

export const notStorable = (what: string): Message =>
  message('not_storable', `${what} cannot be stored.`, 'Store plain data, arrays, Map, Set or Date.');

export const requestFailed = (url: string, detail: string): Message =>
  message(
    'request_failed',
    `The request to ${url} failed: ${detail}.`,
    'In a browser, a server on another origin must allow this one through CORS.',
  );

export const outOfRange = (index: number, length: number): Message =>
  message('out_of_range', `The index ${index} is outside a list of ${length}.`, 'Check it against length.');
