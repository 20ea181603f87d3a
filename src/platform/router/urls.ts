// `--urls`: gives a project's pages, and the destinations of their Navigations, addresses.
// A page is at `/pages/Detail?id=7`, and a destination in it at `/pages/Detail/-/name?id=7`.
import type { NavigationNode } from '../../builtin/navigation/navigation.ts';
import { NavPathInfo, STATE, type Entry } from '../../builtin/navigation/path-stack.ts';
import { navigations } from '../../builtin/navigation/registry.ts';
import { rootOf } from '../../node/screen.ts';
import type { TreeNode } from '../../node/tree.ts';
import { reportError } from '../../values/report.ts';
import { nodeOf } from '../../view/component/component-node.ts';
import {
  Addresses,
  decode,
  joinAddress,
  pathOf,
  splitAddress,
  type AddressOptions,
} from '../../view/history/addresses.ts';
import { Trail, type Move, type Traveller } from '../../view/history/trail.ts';
import { Page, type Destination } from '../../view/router/page.ts';
import { routes } from '../../view/router/routes.ts';
import { backTo, become, findNamedPage, inTurn, loadPage, pages, topPage } from '../../view/router/stack.ts';
import { fromQuery, toQuery } from './query-params.ts';

const DIVIDER = '/-/';
/** Servers turn down long URLs. Longer parameters are kept in the history alone. */
const LONGEST_QUERY = 1500;

const rootOfPage = ({ view }: Page): TreeNode | undefined => view && rootOf(nodeOf(view));

function navigationIn(page: Page): NavigationNode | undefined {
  const root = rootOfPage(page);
  return root && [...navigations].find((each) => rootOf(each) === root && !each.stack[STATE].keeper);
}

class ProjectUrls implements Traveller {
  private trail: Trail | undefined;
  private first: Destination | undefined;
  private items: readonly string[] = [];
  /** The destinations that a page is to have, until it has a Navigation. */
  private readonly waiting = new WeakMap<Page, { items: string[]; adds: boolean }>();
  /** Parameters as the app gave them, with their classes, for as long as the document lives. */
  private readonly infos = new Map<string, NavPathInfo>();
  private readonly itemOfInfo = new WeakMap<NavPathInfo, string>();
  private arriving = 0;
  private view: readonly TreeNode[] | undefined;
  private isRecording = false;

  constructor(private readonly addresses: Addresses) {}

  /** Takes the place of showing the ability's first page. */
  start(first: Destination): void {
    this.first = first;
    (this.trail = new Trail(this.addresses, this)).start();
  }

  private pathFor(url: string): string {
    return url === this.first?.url ? '' : `/${url.split('/').map(encodeURIComponent).join('/')}`;
  }

  private itemOf({ destination, params }: Page): string {
    return joinAddress(this.pathFor(destination.url) || '/', toQuery(params));
  }

  private itemOfEntry(page: Page, { info }: Entry): string {
    const path = this.pathFor(page.destination.url) + DIVIDER + encodeURIComponent(info.name);
    const item = this.itemOfInfo.get(info) ?? joinAddress(path, toQuery(info.param));
    this.itemOfInfo.set(info, item);
    this.infos.set(item, info);
    return item;
  }

  private giveDestinations(page: Page, navigation: NavigationNode): void {
    const state = navigation.stack[STATE];
    const { items, adds } = this.waiting.get(page) ?? {};
    if (!items || !this.waiting.delete(page)) return;
    const open = state.entries.map((entry) => this.itemOfEntry(page, entry));
    const wanted = adds ? [...open.filter((item) => !items.includes(item)), ...items] : items;
    let agrees = true;
    const entries = wanted.map((item, at) => {
      if ((agrees &&= open[at] === item)) return state.entries[at];
      const [path, query] = splitAddress(item);
      const name = decode(path.slice(path.indexOf(DIVIDER) + DIVIDER.length)) ?? '';
      return state.newEntry(this.infos.get(item) ?? new NavPathInfo(name, fromQuery(query)));
    });
    if (String(open) !== String(wanted)) state.set(entries, this.items.length > 0);
  }

  private readItems(): string[] {
    return pages.flatMap((page) => {
      const navigation = navigationIn(page);
      if (!navigation) return [this.itemOf(page), ...(this.waiting.get(page)?.items ?? [])];
      navigation.hasUrls = true;
      this.giveDestinations(page, navigation);
      return [
        this.itemOf(page),
        ...navigation.stack[STATE].entries.map((each) => this.itemOfEntry(page, each)),
      ];
    });
  }

  private record(items: readonly string[], move: Move): void {
    const top = items.at(-1) ?? '/';
    this.items = items;
    this.isRecording = true;
    this.trail?.record(top.length > LONGEST_QUERY ? pathOf(top) : top, items, move);
    this.isRecording = false;
  }

  refresh(): void {
    if (this.arriving > 0 || pages.length === 0) return;
    const [items, old] = [this.readItems(), this.items];
    if (String(items) === String(old)) return;
    const isCut = items.length < old.length && items.every((item, at) => pathOf(item) === pathOf(old[at]));
    this.record(items, isCut ? 'pop' : items.length > old.length ? 'push' : 'replace');
  }

  private async pageFor(item: string, open: Page | undefined): Promise<Page> {
    if (open && pathOf(this.itemOf(open)) === pathOf(item)) return open;
    const [path, query] = splitAddress(item);
    const url = decode(path.slice(1).replace(/\/$/, '')) ?? path;
    let found = url ? undefined : this.first;
    try {
      found ??= findNamedPage(url);
    } catch {
      found = await loadPage(url);
    }
    const params = fromQuery(query);
    return new Page({ ...found, params: typeof params === 'object' && params ? params : undefined });
  }

  /** The items that a link to the address stands for: the first page, the page, and the destination. */
  private itemsAt(address: string): string[] {
    const [path, query] = splitAddress(address);
    const page = path.split(DIVIDER)[0].replace(`/${this.first?.url}`, '') || '/';
    if (path.includes(DIVIDER)) return [...new Set(['/', page]), joinAddress(path, query)];
    return [...(page === '/' ? [] : ['/']), joinAddress(page, query)];
  }

  private async show(items: readonly string[], isKnown: boolean, move: Move): Promise<void> {
    const next: Page[] = [];
    let agrees = true;
    for (const item of items) {
      if (pathOf(item).includes(DIVIDER)) {
        this.waiting.get(next[next.length - 1])?.items.push(item);
        continue;
      }
      const open: Page | undefined = agrees ? pages[next.length] : undefined;
      const page = await this.pageFor(item, open);
      agrees = page === open;
      next.push(page);
      // What a page pushes as it starts stays under a deep link.
      this.waiting.set(page, { items: [], adds: !isKnown && !agrees });
    }
    this.record(items, move);
    become(next);
    this.record(this.readItems(), 'replace');
  }

  private open(items: readonly string[], isKnown: boolean, move: Move): void {
    this.arriving++;
    const shown = inTurn(() =>
      this.show(items, isKnown, move).catch((error: unknown) => {
        reportError(error, `opening ${items.at(-1)}`);
        return pages.length > 0 ? this.trail?.stay() : this.show(['/'], false, 'replace');
      }),
    );
    void shown.finally(() => --this.arriving || this.refresh());
  }

  arrive(address: string, items: readonly string[] | undefined): void {
    this.open(items ?? this.itemsAt(address), items !== undefined, 'replace');
  }

  follow(address: string): boolean {
    const items = this.itemsAt(address);
    const url = pathOf(address).split(DIVIDER)[0].slice(1);
    if (url && !Object.hasOwn(routes.pages, url)) return false;
    this.open(items, false, String(items) === String(this.items) ? 'replace' : 'push');
    return true;
  }

  refusesBack(): boolean {
    const page = topPage();
    if (!page || navigationIn(page)?.stack.size()) return false;
    if (page.takesBack()) return true;
    if (!page.backAlert || pages.length < 2) return false;
    // It asks, and goes back itself if the user agrees.
    backTo(pages.length - 2);
    return true;
  }

  depth(): number {
    return Math.max(0, pages.length - 1);
  }

  pagesInView(): readonly TreeNode[] | undefined {
    // The app may have changed its pages already, and it is the old ones whose place is being saved.
    if (this.isRecording) return this.view;
    const page = topPage();
    const [root, navigation] = page ? [rootOfPage(page), navigationIn(page)] : [];
    const top = navigation?.openPages.top;
    if (!root || this.arriving > 0 || top?.entry !== navigation?.stack[STATE].entries.at(-1))
      return undefined;
    return (this.view = top ? navigation.openPages.inView : [root]);
  }
}

/** The entry module calls this before it starts the app. */
export function usePageUrls(options: AddressOptions): void {
  routes.start = (first) => new ProjectUrls(new Addresses(options)).start(first);
}
