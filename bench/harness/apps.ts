import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, type Rolldown } from 'vite';
import solid from 'vite-plugin-solid';
import { formatDiagnostic } from '../../src/compiler/index.ts';
import type { SiteFiles } from '../../src/tooling/serve.ts';
import { buildSite } from '../../src/tooling/site.ts';

const pathOf = (app: string): string => fileURLToPath(new URL(`../apps/${app}`, import.meta.url));

async function buildPeer(file: string): Promise<SiteFiles> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    mode: 'production',
    base: './',
    plugins: basename(file).startsWith('solid') ? [solid()] : [],
    build: { write: false, target: 'es2023', rolldownOptions: { input: file, tsconfig: false } },
  })) as Rolldown.RolldownOutput;
  const files = new Map(
    output.map((item) => [item.fileName, item.type === 'chunk' ? item.code : item.source]),
  );
  const styles = [...files.keys()]
    .filter((name) => name.endsWith('.css'))
    .map((name) => `<link rel="stylesheet" href="${name}">`);
  const head = `<link rel="icon" href="data:,">${styles.join('')}<script type="module" src="${output[0].fileName}"></script>`;
  return files.set('index.html', `<!doctype html><html><head>${head}</head><body></body></html>`);
}

/** A production build of a page in bench/apps: by `ararat build` for ArkTS, and by Vite for the rest. */
export async function buildApp(app: string, readable = false): Promise<SiteFiles> {
  if (!app.endsWith('.ets')) return buildPeer(pathOf(app));
  const { files, diagnostics } = await buildSite(pathOf(app), { inspect: readable });
  if (diagnostics.length > 0) throw new Error(diagnostics.map((each) => formatDiagnostic(each)).join('\n'));
  return files;
}
