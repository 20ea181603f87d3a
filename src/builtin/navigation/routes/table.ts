// An app's routes and their pages: which stack an address stands for.
import { AraratError, warnUnsupported } from '../../../values/report.ts';
import { splitAddress } from '../../../view/history/addresses.ts';
import { badRoute, noRoute } from './messages.ts';
import { Pattern } from './pattern.ts';
import { Place } from './place.ts';
import type { PageBuilder, Params, RoutePage, RouteTable } from './types.ts';

type AnyPage = RoutePage<Params>;

export class Table {
  private readonly patterns = new Map<string, Pattern>();
  private readonly ranked: Pattern[];
  private readonly pages = new Map<string | undefined, AnyPage>();
  private readonly loads = new WeakMap<AnyPage, Promise<void>>();
  private readonly loaded = new WeakMap<AnyPage, PageBuilder<Params>>();

  constructor(routes: RouteTable) {
    for (const [name, route] of Object.entries(routes))
      this.patterns.set(name, new Pattern(name, typeof route === 'string' ? { path: route } : route));
    this.ranked = [...this.patterns.values()].sort(
      (a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank),
    );
    for (const pattern of this.ranked) this.checkParents(pattern);
  }

  private checkParents(pattern: Pattern): void {
    const seen = [pattern];
    for (let parent = this.parentOf(pattern); parent; parent = this.parentOf(parent)) {
      if (seen.includes(parent)) throw new AraratError(badRoute(parent.name, 'is among its own parents'));
      const lacking = parent.names.find((name) => !pattern.names.includes(name));
      if (lacking) throw new AraratError(badRoute(pattern.name, `lacks the '${lacking}' of its parent`));
      seen.push(parent);
    }
  }

  find(name: string): Pattern | undefined {
    return this.patterns.get(name);
  }

  named(name: string): Pattern {
    const pattern = this.find(name);
    if (!pattern) throw new AraratError(noRoute(name, this.patterns.keys()));
    return pattern;
  }

  setPage(name: string, page: AnyPage | PageBuilder<Params>): void {
    this.named(name);
    this.pages.set(name, typeof page === 'function' ? { build: page } : page);
    for (const key of typeof page === 'function' ? [] : Object.keys(page))
      if (!/^(build|load|title|guard|redirect)$/.test(key)) warnUnsupported(`A page's '${key}'`, name);
  }

  pageOf({ pattern }: Place): AnyPage {
    return this.pages.get(pattern?.name) ?? {};
  }

  builderOf(place: Place): PageBuilder<Params> | undefined {
    const page = this.pageOf(place);
    return this.loaded.get(page) ?? page.build;
  }

  /** Undefined if there is nothing to wait for. After a failure, the next call tries again. */
  load(place: Place): Promise<void> | undefined {
    const page = this.pageOf(place);
    const { load } = page;
    if (!load || this.loaded.has(page)) return undefined;
    const fetch = async (): Promise<void> => {
      const found = await load();
      const build = typeof found === 'function' ? found : found?.default;
      if (typeof build !== 'function')
        throw new AraratError(
          badRoute(String(place.pattern?.name), 'loads no function and no default export'),
        );
      this.loaded.set(page, build);
    };
    if (!this.loads.has(page))
      this.loads.set(
        page,
        fetch().finally(() => this.loads.delete(page)),
      );
    return this.loads.get(page);
  }

  placeAt(address: string): Place {
    const [path, query] = splitAddress(address);
    for (const pattern of this.ranked) {
      const texts = pattern.match(path);
      const isHome = /^\/*$/.test(path);
      if (texts && !(isHome && pattern.isCatchAll))
        return new Place(pattern, pattern.pathFor(texts), query, texts);
    }
    return new Place(undefined, path.replace(/^\/+/, '/'), query);
  }

  /** Whether the place is the Navigation's own content: `/`, unless that has a page. */
  isHome(place: Place): boolean {
    const { build, load, redirect } = this.pageOf(place);
    return place.path === '/' && !place.standIn && !build && !load && !redirect;
  }

  get hasHome(): boolean {
    return this.isHome(this.placeAt('/'));
  }

  private parentOf(pattern: Pattern): Pattern | undefined {
    const { parent } = pattern.route;
    if (parent !== undefined) return parent === null ? undefined : this.named(parent);
    const starts = this.ranked.filter((other) => other.leadsTo(pattern));
    return starts.sort((a, b) => b.segments.length - a.segments.length)[0];
  }

  /** The stack that a link to the address opens, from the bottom up. */
  stackAt(address: string): Place[] {
    const top = this.placeAt(address);
    const places = [top];
    if (!top.pattern && top.path !== '/') places.unshift(this.placeAt('/'));
    for (let parent = top.pattern; parent && (parent = this.parentOf(parent));) {
      if (parent.accepts(top.texts))
        places.unshift(new Place(parent, parent.pathFor(top.texts), '', top.texts));
    }
    return places.filter((place) => place === top || !this.pageOf(place).redirect);
  }
}
