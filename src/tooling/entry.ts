// The page and the start-up module that Ararat writes for a target that has none.
import { basename, parse } from 'node:path';
import { Failure } from './failure.ts';
import { ownFile, toId } from './files.ts';
import type { Project } from './project.ts';
import type { Resources } from './resources.ts';
import type { SiteOptions } from './site.ts';
import type { Target } from './target.ts';

export const ENTRY_URL = '/@ararat/entry';

const quote = JSON.stringify;
const lazy = (file: string): string => `() => import(${quote(toId(file))})`;
const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function names(target: Target, resources: Resources): { title: string; bundleName: string } {
  if (target.kind !== 'project') {
    const { name } = parse(target.file);
    return { title: name, bundleName: `${basename(target.folder)}.${name}` };
  }
  const { app, ability } = target.project;
  const title = resources.label(app.label ?? ability?.label ?? app.bundleName) ?? app.bundleName;
  return { title, bundleName: app.bundleName };
}

export function entryHtml(target: Target, resources: Resources): string {
  const { title, bundleName } = names(target, resources);
  return `<!doctype html>
<html>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="ararat-bundle" content="${escapeHtml(bundleName)}" />
    <title>${escapeHtml(title)}</title>
    <link rel="icon" href="data:," />
    <script type="module" src="${ENTRY_URL}"></script>
  </head>
  <body></body>
</html>
`;
}

/** Gives a page a `<base>`, before anything that has a URL, in place of any that it has. */
export function withBase(html: string, base: string): string {
  const first = /<(?:link|script|style|body)\b|<\/head>|$/i;
  return html.replace(/<base\b[^>]*>/i, '').replace(first, (next) => `<base href="${base}" />${next}`);
}

function projectEntry(project: Project, { page: startPage, urls }: SiteOptions): string {
  const { app, moduleName, ability, stageFile, pages, routes } = project;
  if (startPage !== undefined && !Object.hasOwn(pages, startPage)) {
    const remedy = `Choose one of: ${Object.keys(pages).join(', ')}.`;
    throw new Failure('page_unknown', `The project has no page '${startPage}'.`, remedy);
  }
  const { versionCode, versionName, label } = app;
  const info = { moduleName, versionCode, versionName, label, abilityName: ability?.name };
  const route = (file: string, builder: string): string =>
    `${lazy(file)}.then((module) => module[${quote(builder)}])`;
  const useUrls = `import { usePageUrls } from ${quote(ownFile('src/platform/router/urls'))};
usePageUrls({ mode: ${quote(urls)} });
`;
  return `${urls ? useUrls : ''}import { startApp } from ${quote(ownFile('src/platform/ability/start'))};
startApp({
  info: ${quote(info)},
  startPage: ${quote(startPage)},
  targetApi: ${quote(project.targetApi)},
  window: ${quote(project.window)},
  stage: ${stageFile && lazy(stageFile)},
  ability: ${ability && lazy(ability.file)},
  pages: { ${Object.entries(pages).map(([url, file]) => `${quote(url)}: ${lazy(file)}`)} },
  destinations: { ${routes.map(({ name, file, buildFunction }) => `${quote(name)}: ${route(file, buildFunction)}`)} },
});`;
}

export function entryModule(target: Target, options: SiteOptions): string {
  if (target.kind === 'project') return projectEntry(target.project, options);
  if (options.page !== undefined) {
    throw new Failure('page_unknown', '--page needs a DevEco project.', 'Name the project folder instead.');
  }
  if (options.urls) {
    const remedy = 'Name the project folder, or give this app URLs with defineRoutes().';
    throw new Failure('urls_need_project', '--urls needs a DevEco project.', remedy);
  }
  const file = quote(toId(target.file));
  if (target.kind !== 'page') return `import ${file};`;
  return `import { mountPage } from 'ararat/internal';
import { __entry } from ${file};
mountPage(__entry);`;
}
