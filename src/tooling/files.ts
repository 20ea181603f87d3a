import { readdirSync, readFileSync, statSync, type Stats } from 'node:fs';
import { dirname, extname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import JSON5 from 'json5';
import { decode } from './decode.ts';
import { Failure } from './failure.ts';

function stat(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => stat(path)?.isFile() ?? false;
export const isFolder = (path: string): boolean => stat(path)?.isDirectory() ?? false;

/** Vite's module ids use forward slashes on every system. */
export const toId = (path: string): string => path.split(sep).join('/');

export function readText(file: string): string {
  return decode(readFileSync(file), file);
}

/** Reads JSON or JSON5. The caller states the shape, with every field optional. */
export function readJson<T extends object>(file: string): T {
  if (!isFile(file)) throw new Failure('file_missing', 'The file does not exist.', 'Restore it.', { file });
  const text = readText(file);
  try {
    const value: unknown = JSON5.parse(text);
    if (typeof value !== 'object' || value === null) throw new Error('it does not hold an object');
    return value as T;
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & Record<string, number | undefined>;
    const detail = message.replace(/^JSON5: | at \d+:\d+$/g, '');
    const place = { file, line: lineNumber, column: columnNumber };
    throw new Failure('json_syntax', `This is not valid JSON: ${detail}.`, 'Correct the file.', place);
  }
}

/** Names in a folder, sorted, without hidden ones. A missing folder has none. */
export function namesIn(folder: string): string[] {
  const names = isFolder(folder) ? readdirSync(folder) : [];
  return names.filter((name) => !name.startsWith('.')).sort();
}

/** Every file under a folder, as paths relative to it with forward slashes. */
export function filesUnder(folder: string): string[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isFolder(path)) return filesUnder(path).map((inner) => `${name}/${inner}`);
    return isFile(path) ? [name] : [];
  });
}

/** The folder itself, then each one above it. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

const self = fileURLToPath(import.meta.url);

/** Holds Ararat's own src/ and components/: the checkout when run from source, otherwise dist/. */
export const ownRoot = toId(join(self, '../../..'));

/** One of Ararat's own modules, such as `src/index`, in the form this copy runs in: source or built. */
export function ownFile(path: string): string {
  return `${ownRoot}/${path}${extname(self)}`;
}

/** Matches the ids of Ararat's own modules. As a hook's filter, it spares the bundler a call for each. */
export const OWN_MODULES = new RegExp(`^${ownRoot.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')}/(src|components)/`);

export const isOwn = (id: string): boolean => OWN_MODULES.test(id);

/** A file of the app itself: not a library's, not Ararat's, and not one that a plugin makes up. */
export const isUsers = (id: string): boolean =>
  !id.startsWith('\0') && !isOwn(id) && !id.includes('/node_modules/');
