// `ararat dev` builds the site again on every save, and the page swaps in what has changed.
import { readFileSync, watch, type FSWatcher } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { transform } from 'esbuild';
import type { PageProblem } from './client/probe.ts';
import { diagnosticsOf, formatAll, isError } from './diagnostics.ts';
import { isFolder, ownFile } from './files.ts';
import type { BuildFacts } from './hot/manifest.ts';
import { pathOf, serve, type Server, type ServeOptions, type SiteFiles } from './serve.ts';
import { buildSite, type Site, type SiteOptions } from './site.ts';
import { describeProblem } from './stack.ts';

export interface DevOptions extends SiteOptions, Pick<ServeOptions, 'host' | 'port'> {
  readonly log: (text: string) => void;
}

/** Editors write a file in several steps. */
const SETTLE_MS = 40;
const EMPTY_PAGE =
  '<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head></html>';

/** Old code may still throw, and its source map is what finds the line. */
const MOST_OLD_MAPS = 200;

interface Served {
  /** The latest build. */
  readonly site: Site;
  readonly errors: string;
  /** Those of the last build that had no error. */
  readonly files: SiteFiles;
  readonly facts: BuildFacts | undefined;
}

function withOverlay(site: Site, overlay: string, previous?: Served): Served {
  const errors = formatAll(site.diagnostics.filter(isError));
  if (errors && previous) return { ...previous, site, errors };
  const facts = errors ? undefined : site.facts;
  const loaded = encodeURIComponent(JSON.stringify({ version: facts?.version, fixed: facts?.fixed }));
  const script = `<script type="module" src="/__ararat/overlay.js?build=${loaded}"></script>`;
  const html = Buffer.from(site.files.get('index.html') ?? EMPTY_PAGE).toString();
  const page = html.replace(/<script\b|<\/head>|$/i, (next) => script + next);
  const maps = [...(previous?.files ?? [])].filter(([path]) => /-\d+\.js\.map$/.test(path));
  const files = new Map([...maps.slice(-MOST_OLD_MAPS), ...site.files]);
  return { site, errors, facts, files: files.set('index.html', page).set('__ararat/overlay.js', overlay) };
}

export async function startDev(target: string, options: DevOptions): Promise<Server> {
  const overlaySource = readFileSync(ownFile('src/tooling/client/overlay'), 'utf8');
  const { code: overlay } = await transform(overlaySource, { loader: 'ts' });
  const build = (): Promise<Site> => buildSite(target, { ...options, inspect: true, hot: true });
  let served = withOverlay(await build(), overlay);
  const pages = new Set<ServerResponse>();
  const watchers = new Map<string, FSWatcher>();
  /** For each file of an earlier build, a module that it had. */
  const replaced = new Map<string, string>();
  let timer: NodeJS.Timeout | undefined;
  let building = Promise.resolve();

  function announce(page: ServerResponse): void {
    page.write(`data: ${JSON.stringify({ facts: served.facts, errors: served.errors })}\n\n`);
  }

  function onChange(): void {
    clearTimeout(timer);
    timer = setTimeout(() => (building = building.then(rebuild)), SETTLE_MS);
  }

  // Folders, not files: a save often replaces the file, and a missing import may yet appear.
  // Each is opened afresh, since a folder that was deleted and made again keeps only its name.
  function watchInputs(): void {
    const folders = [...served.site.inputs].map((input) => (isFolder(input) ? input : dirname(input)));
    for (const folder of new Set([...watchers.keys(), ...folders])) {
      const old = watchers.get(folder);
      if (isFolder(folder)) watchers.set(folder, watch(folder, onChange).on('error', onChange));
      old?.close();
    }
  }

  async function rebuild(): Promise<void> {
    const previous = served;
    const site = await build().catch((error: unknown): Site => {
      return { ...previous.site, files: new Map(), diagnostics: diagnosticsOf(error, resolve(target)) };
    });
    served = withOverlay(site, overlay, previous);
    watchInputs();
    for (const [module, path] of Object.entries(previous.facts?.modules ?? {}))
      replaced.set(`/${path}`, module);
    const summary = ({ errors, facts }: Served): string =>
      JSON.stringify([errors, facts?.version, facts?.fixed]);
    if (summary(served) === summary(previous)) return;
    options.log([formatAll(site.diagnostics), served.errors ? '' : 'Built.'].filter(Boolean).join('\n\n'));
    pages.forEach(announce);
  }

  async function explain(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const sent = (await json(request)) as PageProblem | { reason: string };
    const text =
      'reason' in sent
        ? `Reloaded, because ${sent.reason}.`
        : describeProblem(sent, { ...served.site, files: served.files });
    options.log(text);
    response.writeHead(200, { 'content-type': 'text/plain; charset=utf-8' }).end(text);
  }

  function intercept(request: IncomingMessage, response: ServerResponse): boolean {
    if (request.url === '/__ararat/events') {
      pages.add(response.writeHead(200, { 'content-type': 'text/event-stream' }));
      response.on('close', () => pages.delete(response));
      announce(response);
      return true;
    }
    // A page that has been open since an earlier build asks for a lazy module by its old name.
    const path = `/${pathOf(request)}`;
    const moved = served.facts?.modules[replaced.get(path) ?? ''];
    if (moved && `/${moved}` !== path) {
      response.writeHead(307, { location: `/${encodeURI(moved)}` }).end();
      return true;
    }
    // Other sites cannot send this content type without a preflight, which we never grant.
    if (request.url !== '/__ararat/problem' || request.headers['content-type'] !== 'application/json')
      return false;
    explain(request, response).catch(() => response.writeHead(400).end());
    return true;
  }

  const server = await serve(() => served.files, { ...options, intercept, fallback: 'index.html' });
  watchInputs();
  if (served.site.diagnostics.length > 0) options.log(formatAll(served.site.diagnostics));
  return {
    url: server.url,
    async close() {
      clearTimeout(timer);
      await building;
      for (const watcher of watchers.values()) watcher.close();
      await server.close();
    },
  };
}
