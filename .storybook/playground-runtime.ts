// A sandboxed frame has no origin, so it cannot fetch modules from a plain static host. It is given the
// whole runtime as the text of one script instead, which this plugin bundles.
import { build, type Plugin as EsbuildPlugin } from 'esbuild';
import type { Plugin } from 'vite';

import { ownEntry } from '../src/tooling/own-package.ts';
import { PLATFORM_MODULES } from '../src/tooling/platform-modules.ts';
import { Resources } from '../src/tooling/resources.ts';
import { systemModule } from '../src/tooling/system-modules.ts';

const ID = 'virtual:playground-runtime';
const OWN_ENTRIES = ['ararat', 'ararat/internal', 'ararat/native'];
const quote = JSON.stringify;

/** Each `@ohos.*` module and kit, but for those that need the test runner. */
const systemSpecifiers = new Set(
  Object.entries(PLATFORM_MODULES).flatMap(([specifier, module]) =>
    !module || module.file.startsWith('testing/')
      ? []
      : [specifier, ...(module.kit ? [`@kit.${module.kit}`] : [])],
  ),
).add('@ohos.arkui.node');

function entryModule(stories: string): string {
  const specifiers = [...OWN_ENTRIES, ...systemSpecifiers];
  return [
    new Resources([`${stories}/resources`]).toModule(),
    ...specifiers.map(
      (specifier, at) => `import * as module${at} from ${quote(ownEntry(specifier) ?? specifier)};`,
    ),
    `import { serve } from ${quote(`${stories}/playground/frame.ts`)};`,
    `serve({ ${specifiers.map((specifier, at) => `${quote(specifier)}: module${at}`)} });`,
  ].join('\n');
}

const systemModules = (resolveDir: string): EsbuildPlugin => ({
  name: 'system-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^@(ohos|kit|system|arkts)\./ }, ({ path }) => ({
      path,
      namespace: 'system',
    }));
    bundler.onLoad({ filter: /./, namespace: 'system' }, ({ path }) => ({
      contents: systemModule(path)?.code,
      resolveDir,
    }));
  },
});

export function playgroundRuntime(stories: string): Plugin {
  return {
    name: 'playground-runtime',
    resolveId: (specifier) => (specifier === ID ? `\0${ID}` : undefined),
    async load(id) {
      if (id !== `\0${ID}`) return undefined;
      const { outputFiles } = await build({
        stdin: { contents: entryModule(stories), resolveDir: stories },
        plugins: [systemModules(stories)],
        bundle: true,
        minify: true,
        write: false,
        format: 'iife',
        target: 'es2022',
      });
      const exports = [...systemSpecifiers].map((specifier) => [specifier, systemModule(specifier)?.exports]);
      return `export const script = ${quote(outputFiles[0].text)};
export const ownEntries = ${quote(OWN_ENTRIES)};
export const systemExports = new Map(${quote(exports)});`;
    },
  };
}
