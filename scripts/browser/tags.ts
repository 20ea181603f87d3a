// The tags that the autoloader knows, and which of them need the deferred attributes before they start.
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isFile, namesIn, ownRoot } from '../../src/tooling/files.ts';

export const elementFile = (name: string): string => join(ownRoot, 'components', name, 'index.ts');

/** Without `ark-`. */
export function elementNames(): string[] {
  return namesIn(join(ownRoot, 'components')).filter(
    (name) => isFile(elementFile(name)) && !['jsx', 'toast'].includes(name),
  );
}

const codeOf = (file: string): string => readFileSync(file, 'utf8').replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');

function reachedFrom(file: string, reached = new Set<string>()): Set<string> {
  if (reached.has(file)) return reached;
  reached.add(file);
  for (const [, path] of codeOf(file).matchAll(/^(?:import|export) (?!type )[^;']*from '(\.[^']+)';/gm))
    reachedFrom(resolve(dirname(file), path), reached);
  return reached;
}

/**
 * Whether a component's own code may set or read one of these attributes. What every element shares does
 * neither. It goes by the names alone, and a false alarm costs only the download.
 */
export function usesAny(attributes: readonly string[]): (name: string) => boolean {
  // Text and Image declare a `draggable` of their own.
  const names = attributes.filter((name) => name !== 'draggable').join('|');
  const mention = new RegExp(`'(${names})'|(?<!style|props)\\.(${names})\\b|\\b(${names})(: |,| })`);
  const shared = reachedFrom(elementFile('button'));
  return (name) =>
    [...reachedFrom(elementFile(name))].some(
      (file) => !shared.has(file) && !/view.overlay|generated/.test(file) && mention.test(codeOf(file)),
    );
}
