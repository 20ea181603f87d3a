import { build } from 'esbuild';
import { parseModule, walk } from './syntax.ts';

export function hasDecorators(code: string, file: string): boolean {
  const program = /@|\baccessor\b/.test(code) ? parseModule(file, code) : undefined;
  let found = false;
  if (program) walk(program, ({ type }) => (found ||= type === 'Decorator' || type === 'AccessorProperty'));
  return found;
}

/**
 * Vite passes standard decorators through, and no browser runs them. esbuild lowers them, or the
 * legacy kind if the file's tsconfig.json asks for it; only its `build` looks that file up.
 */
export async function lowerDecorators(
  code: string,
  file: string,
  keepNames = false,
): Promise<{ code: string; map: string }> {
  const { outputFiles } = await build({
    entryPoints: [file],
    outfile: `${file}.js`,
    write: false,
    target: 'es2022',
    keepNames,
    jsx: 'preserve',
    sourcemap: 'external',
    logLevel: 'silent',
    plugins: [
      {
        name: 'source',
        setup: (hooks) => hooks.onLoad({ filter: /./ }, () => ({ contents: code, loader: 'default' })),
      },
    ],
  });
  const [map, lowered] = outputFiles;
  return { code: lowered.text, map: map.text };
}
