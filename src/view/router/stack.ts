import { untracked } from '@preact/signals-core';
import { withParent } from '../../node/cursor.ts';
import { trackLoad } from '../../node/frame.ts';
import { AraratError } from '../../values/report.ts';
import { offerBack } from '../host/back.ts';
import { traitsOf } from '../component/component-decorators.ts';
import type { ViewClass } from '../component/view.ts';
import { pageUnknown, routeUnknown, tooManyPages } from './messages.ts';
import { setHistoryDepth, watchHistory } from './history.ts';
import { Page, type Destination } from './page.ts';
import { routes } from './routes.ts';

const MAX_PAGES = 32;
const PAGE_NOT_FOUND = 100002;
const TOO_MANY_PAGES = 100003;
const ROUTE_NOT_FOUND = 100004;

export const pages: Page[] = [];
/** The pages that the browser's Forward button would open again, the next one last. */
let ahead: Destination[] = [];
const namedPages = /* @__PURE__ */ new Map<string, ViewClass>();
/** The destinations in the pages' Navigations. Each has an entry in the browser's history too. */
let innerDepth = 0;
let isForeground = true;
let isWatching = false;
let lastChange: Promise<unknown> | undefined;

export const topPage = (): Page | undefined => pages.at(-1);

/** Compiled code calls this for a page whose `@Entry` may have a `routeName`. */
export function registerNamedPage(type: ViewClass): void {
  const name = traitsOf(type).entry?.routeName;
  if (name) namedPages.set(name, type);
}

export function findNamedPage(name: string): Pick<Destination, 'url' | 'type'> {
  const type = namedPages.get(name);
  if (!type) throw new AraratError(routeUnknown(name), undefined, ROUTE_NOT_FOUND);
  return { url: name, type };
}

/** The name that main_pages.json has for a URL. */
export function normalUrl(url: string): string {
  if (url === '/') return Object.keys(routes.pages)[0];
  if (Object.hasOwn(routes.pages, url)) return url;
  return String(url).replace(/^@bundle:[^/]+\/[^/]+\/ets\/|^\.?\//, '');
}

export async function loadPage(given: string): Promise<Pick<Destination, 'url' | 'type'>> {
  const url = normalUrl(given);
  const load = Object.hasOwn(routes.pages, url) ? routes.pages[url] : undefined;
  if (!load) throw new AraratError(pageUnknown(given, Object.keys(routes.pages)), undefined, PAGE_NOT_FOUND);
  return { url, type: (await load()).__entry };
}

/** Changes happen in the order they were asked for, however long each page takes to load. */
export function inTurn(change: () => void | Promise<void>): Promise<void> {
  const done = Promise.resolve(lastChange).then(change);
  lastChange = trackLoad(done).catch(() => {});
  return done;
}

/** Makes the stack `next`. The new top is built before the old one hides, which is ArkUI's order. */
function become(next: Page[]): void {
  const previous = pages.splice(0, pages.length, ...next);
  const top = topPage();
  if (!isWatching) watchHistory((depth) => void inTurn(() => followHistory(depth)));
  isWatching = true;
  withParent(null, () =>
    untracked(() => {
      if (top && !previous.includes(top)) top.open();
      for (const page of previous) if (page !== top) page.setActive(false);
      for (const page of next) page.setCovered(page !== top);
      top?.setActive(isForeground);
      for (const page of previous.reverse()) if (!next.includes(page)) page.close();
    }),
  );
  updateHistory();
}

function updateHistory(): void {
  // With no pages, the history belongs to the site that Ararat is a part of.
  if (pages.length > 0) setHistoryDepth(pages.length - 1 + innerDepth);
}

export function addInnerDepth(change: number): void {
  innerDepth += change;
  if (change > 0) ahead = [];
  if (change !== 0) updateHistory();
}

/** With `single`, an open page of the same URL moves to the top and no second one is made. */
export function go(destination: Destination, { replace = false, single = false } = {}): void {
  const existing = single ? pages.findLast((page) => page.destination.url === destination.url) : undefined;
  const kept = (replace ? pages.slice(0, -1) : pages).filter((page) => page !== existing);
  if (kept.length >= MAX_PAGES) throw new AraratError(tooManyPages(MAX_PAGES), undefined, TOO_MANY_PAGES);
  existing?.reuse(destination.params);
  ahead = [];
  become([...kept, existing ?? new Page(destination)]);
}

/** Closes the pages above `index`. */
export function backTo(index: number, params?: object): void {
  const question = topPage()?.backAlert;
  if (index < 0 || index >= pages.length - 1 || (question !== undefined && !confirm(question))) return;
  if (params) pages[index].params = params;
  ahead.push(
    ...pages
      .slice(index + 1)
      .map((page) => page.destination)
      .reverse(),
  );
  become(pages.slice(0, index + 1));
}

/** The device's Back key. */
export function pressBack(index = pages.length - 2): void {
  if (!offerBack() && !topPage()?.takesBack()) backTo(index);
}

function followHistory(depth: number): void {
  const steps = pages.length - 1 + innerDepth - depth;
  if (steps > 0 && innerDepth === 0) pressBack(depth);
  else for (let step = 0; step < steps; step++) pressBack();
  const destination = steps < 0 ? ahead.pop() : undefined;
  if (destination) become([...pages, new Page(destination)]);
  else updateHistory();
}

export function keepOnlyTop(): void {
  ahead = [];
  if (pages.length > 1) become(pages.slice(-1));
}

export function closeAll(): void {
  become([]);
}

export function setForeground(foreground: boolean): void {
  isForeground = foreground;
  topPage()?.setActive(foreground);
}
