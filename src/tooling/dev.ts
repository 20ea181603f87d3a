// `ararat dev` serves the same bundle that `build` writes, and builds it again on every save.
import { createHash } from 'node:crypto';
import { readFileSync, watch, type FSWatcher } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { dirname, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { transform } from 'esbuild';
import type { PageProblem } from './client/probe.ts';
import { diagnosticsOf, formatAll, isError } from './diagnostics.ts';
import { isFolder, ownFile } from './files.ts';
import { serve, type Server, type ServeOptions, type SiteFiles } from './serve.ts';
import { buildSite, type Site, type SiteOptions } from './site.ts';
import { describeProblem } from './stack.ts';

export interface DevOptions extends SiteOptions, Pick<ServeOptions, 'host' | 'port'> {
  readonly log: (text: string) => void;
}

/** Editors write a file in several steps. */
const SETTLE_MS = 40;
const EMPTY_PAGE =
  '<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head></html>';

interface Served {
  readonly site: Site;
  readonly files: SiteFiles;
  readonly version: string;
  readonly errors: string;
}

function withOverlay(site: Site, overlay: string): Served {
  const errors = formatAll(site.diagnostics.filter(isError));
  const hash = createHash('sha1').update(errors);
  for (const [path, content] of site.files) hash.update(path).update(content);
  const version = hash.digest('hex');

  const script = `<script type="module" src="/__ararat/overlay.js?version=${version}"></script>`;
  const html = Buffer.from(site.files.get('index.html') ?? EMPTY_PAGE).toString();
  const page = html.replace(/<script\b|<\/head>|$/i, (next) => script + next);
  const files = new Map(site.files).set('index.html', page).set('__ararat/overlay.js', overlay);
  return { site, files, version, errors };
}

export async function startDev(target: string, options: DevOptions): Promise<Server> {
  const overlaySource = readFileSync(ownFile('src/tooling/client/overlay'), 'utf8');
  const { code: overlay } = await transform(overlaySource, { loader: 'ts' });
  const build = (): Promise<Site> => buildSite(target, { ...options, inspect: true });
  let served = withOverlay(await build(), overlay);
  const pages = new Set<ServerResponse>();
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;
  let building = Promise.resolve();

  function announce(page: ServerResponse): void {
    page.write(`data: ${JSON.stringify({ version: served.version, errors: served.errors })}\n\n`);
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
    served = withOverlay(site, overlay);
    watchInputs();
    if (served.version === previous.version) return;
    options.log([formatAll(site.diagnostics), served.errors ? '' : 'Reloaded.'].filter(Boolean).join('\n\n'));
    pages.forEach(announce);
  }

  async function explain(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const text = describeProblem((await json(request)) as PageProblem, served.site);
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
