import { build } from 'esbuild';

/** True for any file with a decorator, and for a few without. */
export function mayHaveDecorators(code: string): boolean {
  return /(^|[{};)]|\bexport)\s*@[\p{ID_Start}_$(]|\baccessor\s+[\p{ID_Start}_$#]/mu.test(code);
}

/**
 * Vite passes standard decorators through, and no browser runs them. esbuild lowers them, or the
 * legacy kind if the file's tsconfig.json asks for it; only its `build` looks that file up.
 */
export async function lowerDecorators(code: string, file: string): Promise<{ code: string; map: string }> {
  const { outputFiles } = await build({
    entryPoints: [file],
    outfile: `${file}.js`,
    write: false,
    target: 'es2022',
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
