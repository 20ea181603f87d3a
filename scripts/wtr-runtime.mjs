// Serves the runtime to the browser tests as one file. Its hundreds of modules would take seconds for each page.
// A module's own address still works: it re-exports its share of that file, so nothing exists twice.
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const BUNDLE_URL = '/__bundled__/runtime.js';
const ENTRIES = ['src/index.ts', 'src/internal.ts'];

/** What the runtime loads on first use stays a request of its own, as it is in an app. */
const lazyStaysLazy = {
  name: 'lazy-stays-lazy',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
      if (kind !== 'dynamic-import') return undefined;
      return { path: `/${relative(root, join(resolveDir, path)).replaceAll(sep, '/')}`, external: true };
    });
  },
};

function bundle(lines, options) {
  return build({
    stdin: { contents: lines.join('\n'), resolveDir: root },
    absWorkingDir: root,
    outfile: `.${BUNDLE_URL}`,
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    packages: 'external',
    ignoreAnnotations: true,
    plugins: [lazyStaysLazy],
    ...options,
  });
}

/** The text to serve, by address. */
async function buildFiles() {
  const { exportsOf } = await import('../src/tooling/exports.ts');
  const lines = ENTRIES.map((entry) => `import './${entry}';`);
  const { metafile } = await bundle(lines, { metafile: true });
  const modules = Object.keys(metafile.inputs).filter((path) => path.startsWith('src/'));

  const files = new Map();
  for (const [index, path] of modules.entries()) {
    const names = [...new Set(exportsOf(join(root, path)))];
    lines.push(`export { ${names.map((name) => `${name} as m${index}_${name}`)} } from './${path}';`);
    files.set(
      `/${path}`,
      `export { ${names.map((name) => `m${index}_${name} as ${name}`)} } from '${BUNDLE_URL}';`,
    );
  }
  const [map, code] = (await bundle(lines, { sourcemap: 'linked' })).outputFiles;
  return files.set(BUNDLE_URL, code.text).set(`${BUNDLE_URL}.map`, map.text);
}

export function runtimePlugin() {
  let files;
  return {
    name: 'ararat-runtime',
    async serverStart({ config }) {
      // Watching follows the files that a page asks for.
      files = config.watch ? new Map() : await buildFiles();
    },
    serve: ({ path }) => files.get(path),
  };
}
