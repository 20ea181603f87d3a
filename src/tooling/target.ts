import { realpathSync } from 'node:fs';
import { dirname, extname, join, resolve } from 'node:path';
import { Failure } from './failure.ts';
import { isFile, isFolder } from './files.ts';
import { readProject, type Project } from './project.ts';

/** What a command was pointed at. `folder` is the project's root, or holds the file. */
export type Target =
  | { readonly kind: 'page' | 'script' | 'html'; readonly folder: string; readonly file: string }
  | { readonly kind: 'project'; readonly folder: string; readonly project: Project };

const KINDS: Record<string, 'page' | 'script' | 'html' | undefined> = {
  '.ets': 'page',
  '.ts': 'script',
  '.js': 'script',
  '.html': 'html',
};

export function readTarget(given: string): Target {
  const remedy = 'Name an .ets page, a DevEco project folder, an index.html or a .ts entry.';
  if (!isFile(given) && !isFolder(given)) {
    throw new Failure('target_missing', `${resolve(given)} does not exist.`, remedy);
  }
  const path = realpathSync(given);
  if (isFolder(path)) {
    const html = join(path, 'index.html');
    if (isFile(html) && !isFile(join(path, 'build-profile.json5'))) return readTarget(html);
    const project = readProject(path);
    return { kind: 'project', folder: project.root, project };
  }
  const kind = KINDS[extname(path)];
  if (!kind) throw new Failure('target_unknown', `${path} is not a kind of file that can be run.`, remedy);
  return { kind, folder: dirname(path), file: path };
}
