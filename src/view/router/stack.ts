import { untracked } from '@preact/signals-core';
import { isBuilding, withParent } from '../../node/cursor.ts';
import { trackLoad } from '../../node/frame.ts';
import { target } from '../../values/environment.ts';
import { AraratError } from '../../values/report.ts';
import { claimedDepth, type Claim } from '../history/claims.ts';
import { claimHistory, syncHistory } from '../history/depth.ts';
import { offerBack } from '../host/back.ts';
import { traitsOf } from '../component/component-decorators.ts';
import type { ViewClass } from '../component/view.ts';
import { pageUnknown, routeUnknown, tooManyPages } from './messages.ts';
import { Page, type Destination } from './page.ts';
import { finishPassage, RouteType, startPassage } from './passage.ts';
import { routes } from './routes.ts';

const MAX_PAGES = 32;
const PAGE_NOT_FOUND = 100002;
const TOO_MANY_PAGES = 100003;
const ROUTE_NOT_FOUND = 100004;

export const pages: Page[] = [];
/** The pages that the browser's Forward button would open again, the next one last. */
let ahead: Destination[] = [];
const namedPages = /* @__PURE__ */ new Map<string, ViewClass>();
/** What the Navigations had claimed of the history when a page was last left. If that changes, Forward is over. */
let depthBehind = 0;
let isForeground = true;
let hasClaimed = false;
let lastChange: Promise<unknown> | undefined;
let changesWaiting = 0;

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
export function inTurn<Result>(change: () => Result | Promise<Result>): Promise<Result> {
  const done = Promise.resolve(lastChange).then(change);
  const count = (): void => void changesWaiting--;
  changesWaiting++;
  lastChange = trackLoad(done).then(count, count);
  return done;
}

/** `inTurn`, but at once where nothing comes before it. */
export function nowOrInTurn(change: () => void): void {
  if (changesWaiting === 0 && !isBuilding()) change();
  else void inTurn(change);
}

function outsideUi(run: () => void): void {
  withParent(null, () => untracked(run));
}

/** A page that takes another's place comes with no motion, as on a device. */
function routeTypeOf(previous: readonly Page[], next: readonly Page[]): RouteType {
  const [from, to] = [previous.at(-1), next.at(-1)];
  if (!from?.view || !to || from === to) return RouteType.None;
  return next.includes(from) ? RouteType.Push : previous.includes(to) ? RouteType.Pop : RouteType.None;
}

/** Makes the stack `next`. From API 12 the new top is built before the old one hides. */
export function become(next: Page[]): void {
  outsideUi(finishPassage);
  const previous = pages.splice(0, pages.length, ...next);
  const [from, top] = [previous.at(-1), topPage()];
  const type = routeTypeOf(previous, next);
  const gone = previous.reverse().filter((page) => !next.includes(page));
  if (!hasClaimed) claimHistory(claim);
  hasClaimed = true;
  next.forEach((page, index) => (page.index = index));
  outsideUi(() => {
    if (target.api >= 12) top?.open();
    for (const page of previous) if (page !== top) page.setActive(false);
    top?.open();
    // The one that gives up the focus first.
    for (const page of [...previous, ...next]) if (page !== top) page.setCovered(true);
    top?.setCovered(false);
    top?.setActive(isForeground);
    for (const page of gone) if (page !== from || type === RouteType.None) page.close();
    if (!from || !top || type === RouteType.None) return;
    startPassage(from, top, type, () => {
      if (gone.includes(from)) outsideUi(() => from.close());
    });
  });
  syncHistory();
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
export function backTo(index: number, params?: object, isAgreed = false): void {
  const ask = isAgreed ? undefined : topPage()?.backAlert;
  if (index < 0 || index >= pages.length - 1) return;
  if (ask) return ask(() => void inTurn(() => backTo(index, params, true)));
  if (params) pages[index].params = params;
  ahead.push(
    ...pages
      .slice(index + 1)
      .map((page) => page.destination)
      .reverse(),
  );
  become(pages.slice(0, index + 1));
  depthBehind = claimedDepth() - pages.length;
}

/** Back, where no overlay or Navigation has taken it. Returns false if it leads out of the app. */
function leavePages(count: number): boolean {
  if (topPage()?.takesBack()) return true;
  if (pages.length < 2) return false;
  backTo(Math.max(0, pages.length - 1 - count));
  return true;
}

/** The device's Back key. */
export function pressBack(): void {
  if (!offerBack()) leavePages(1);
}

const claim: Claim = {
  depth: () => Math.max(0, pages.length - 1),
  mayRefuse: (top) => pages.at(top ? -1 : 0)?.view?.onBackPress !== undefined,
  back: (steps) => inTurn(() => leavePages(steps)),
  forward: () =>
    inTurn(() => {
      const destination = claimedDepth() - pages.length === depthBehind ? ahead.pop() : undefined;
      if (destination) become([...pages, new Page(destination)]);
    }),
};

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
