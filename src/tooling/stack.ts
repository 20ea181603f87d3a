import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, resolve } from 'node:path';
import type { PageProblem } from './client/probe.ts';
import { codeFrame, displayPath } from './diagnostics.ts';
import { toId } from './files.ts';
import type { Site } from './site.ts';

interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

function originalPosition(site: Site, path: string, line: number, column: number): Position | undefined {
  const map = site.files.get(`${path}.map`);
  if (!map) return undefined;
  const payload = JSON.parse(Buffer.from(map).toString()) as SourceMapPayload;
  const found = new SourceMap(payload).findEntry(line - 1, column - 1);
  if (!('originalSource' in found)) return undefined;
  const file = toId(resolve(site.outputFolder, dirname(path), found.originalSource));
  return { file, line: found.originalLine + 1, column: found.originalColumn + 1 };
}

/** A run-time problem, at the innermost line of the user's own source that its stack passes through. */
export function describeProblem({ severity, text, stack = '' }: PageProblem, site: Site): string {
  for (const [, path, line, column] of stack.matchAll(/\/\/[^/]+\/(\S+?\.js):(\d+):(\d+)/g)) {
    const place = originalPosition(site, decodeURIComponent(path), Number(line), Number(column));
    if (!place || !site.inputs.has(place.file)) continue;
    const heading = `${displayPath(place.file)}:${place.line}:${place.column} ${severity} at run time`;
    return `${heading}\n${text}\n${codeFrame(place.file, place.line, place.column)}`;
  }
  return `${severity} at run time\n${text}`;
}
