import { isAbsolute, relative } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { formatDiagnostic, type Diagnostic } from '../compiler/index.ts';
import { Failure } from './failure.ts';
import { isFile, readText } from './files.ts';

/** Relative to the working folder when it is inside it, so that terminals can link it either way. */
export function displayPath(file: string): string {
  const path = relative(process.cwd(), file);
  return path.startsWith('..') || isAbsolute(path) ? file : path;
}

export function codeFrame(file: string, line: number, column: number): string {
  let text: string | undefined;
  try {
    text = isFile(file) ? readText(file).split('\n')[line - 1] : undefined;
  } catch {
    return ''; // The file's encoding is the very thing being reported.
  }
  if (text === undefined) return '';
  const indent = text
    .slice(0, column - 1)
    .replace(/[^\t\u2e80-\uffff]/g, ' ')
    .replace(/[\u2e80-\uffff]/g, '  ');
  return `  ${line} | ${text}\n  ${' '.repeat(String(line).length)} | ${indent}^`;
}

/** Where the first of `spellings` that the source has begins, or else its start. */
export function positionOf(source: string, ...spellings: string[]): { line: number; column: number } {
  const offset = spellings.map((text) => source.indexOf(text)).find((index) => index >= 0) ?? 0;
  const before = source.slice(0, offset).split('\n');
  return { line: before.length, column: before[before.length - 1].length + 1 };
}

type Facts = Omit<Diagnostic, 'frame' | 'line' | 'column'> & { line?: number; column?: number };

/** A diagnostic of the tooling's own, in the compiler's form. */
export function diagnostic({ file, line, column = 1, ...facts }: Facts): Diagnostic {
  const frame = line ? codeFrame(file, line, column) : '';
  return { ...facts, file: displayPath(file), line: line ?? 1, column, frame };
}

interface BundlerError extends Error {
  code?: string;
  id?: string;
  loc?: { file?: string; line: number; column: number };
  errors?: BundlerError[];
}

/** Whatever stopped a build. `fallbackFile` stands in when the error names no place. */
export function diagnosticsOf(error: unknown, fallbackFile: string): Diagnostic[] {
  if (error instanceof Failure) {
    const { code, reason: cause, remedy, place } = error;
    return [diagnostic({ severity: 'error', code, cause, remedy, file: fallbackFile, ...place })];
  }
  const { errors, message, id, loc, code = 'build_failed' } = error as BundlerError;
  if (errors?.[0] instanceof Error) return errors.flatMap((inner) => diagnosticsOf(inner, fallbackFile));
  const [cause] = stripVTControlCharacters(message)
    .replace(/^\[\w+\] (Error: )?/, '')
    .trim()
    .split(/\n\s*╭/);
  const place = { file: loc?.file ?? id ?? fallbackFile, line: loc?.line, column: loc && loc.column + 1 };
  // The bundler's position is in the compiled code, so the name is looked up in the source.
  const name = code === 'MISSING_EXPORT' && /^"(.+?)"/.exec(cause)?.[1];
  if (name && isFile(place.file)) {
    const spellings = [`${name},`, `${name} }`, `${name}}`, `${name} as `, name, 'import '];
    Object.assign(place, positionOf(readText(place.file), ...spellings));
  }
  const remedy = name ? 'Export it there, or correct the import.' : 'Correct it and build again.';
  return [diagnostic({ severity: 'error', code: code.toLowerCase(), cause, remedy, ...place })];
}

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Warnings first, so that the errors are what is left on the screen. */
export function formatAll(diagnostics: readonly Diagnostic[]): string {
  const ordered = [...diagnostics.filter((found) => !isError(found)), ...diagnostics.filter(isError)];
  return ordered.map((found) => formatDiagnostic(found)).join('\n\n');
}
