// Works out the stack that an address, an entry of the history or the app's own change asks for.
import { reportError } from '../../../values/report.ts';
import { joinAddress, splitAddress } from '../../../view/history/addresses.ts';
import type { Entry, NavPathInfo } from '../path-stack.ts';
import { Place, topOf } from './place.ts';
import type { Table } from './table.ts';
import type { Params } from './types.ts';

/** A stack to go to. */
export class Plan {
  constructor(
    readonly places: readonly Place[],
    readonly fragment: string,
    /** The queries that places which are open already are to get. */
    readonly queries: ReadonlyMap<Place, string> = new Map(),
  ) {}

  queryOf(place: Place): string {
    return this.queries.get(place) ?? place.query.peek();
  }

  get address(): string {
    const top = topOf(this.places);
    return top ? joinAddress(top.path, this.queryOf(top), this.fragment) : '/';
  }

  /** What the history keeps of it. */
  get items(): string[] {
    return this.places.map((place) => joinAddress(place.path, this.queryOf(place)));
  }
}

export class Planner {
  /** The destinations with no route that have been opened, which Forward may open again. */
  private readonly unrouted = new Map<string, NavPathInfo>();

  constructor(
    private readonly table: Table,
    private readonly shown: () => Plan,
  ) {}

  private get home(): Place[] {
    const { table } = this;
    return table.hasHome
      ? [this.shown().places.find((place) => table.isHome(place)) ?? table.placeAt('/')]
      : [];
  }

  /** Pages that are open stay, as far up as the stacks agree. Those that `takes` picks get the new query. */
  private merge(wanted: Place[], address: string, takes: (place: Place) => boolean): Plan {
    const open = this.shown().places;
    const queries = new Map<Place, string>();
    if (!wanted.some((place) => this.table.isHome(place))) wanted.unshift(...this.home);
    let agrees = true;
    const places = wanted.map((place, at) => {
      agrees &&= open[at]?.path === place.path && !open[at].standIn;
      if (agrees && takes(place)) queries.set(open[at], place.query.peek());
      return agrees ? open[at] : place;
    });
    return new Plan(places, splitAddress(address)[2], queries);
  }

  forAddress(address: string): Plan {
    const wanted = this.table.stackAt(address);
    const top = wanted.at(-1);
    return this.merge(wanted, address, (place) => place === top);
  }

  forItems(address: string, items: readonly string[]): Plan {
    const places = items.flatMap((item) => {
      if (item.startsWith('/')) return this.table.placeAt(item);
      const info = this.unrouted.get(item);
      return info ? Object.assign(new Place(undefined, item), { info }) : [];
    });
    return this.merge(places, address, () => true);
  }

  forEntries(entries: readonly Entry[]): Plan {
    const { places: open, fragment } = this.shown();
    const queries = new Map<Place, string>();
    const places = entries.map((entry) => {
      const old = open.find((place) => place.entry === entry);
      if (old?.info === entry.info) return old;
      const place = Object.assign(this.placeFor(entry), { entry, info: entry.info });
      if (old?.path !== place.path) return place;
      queries.set(old, place.query.peek());
      return Object.assign(old, { info: entry.info });
    });
    places.unshift(...this.home);
    if (places.length === 0) return this.forAddress('/');
    return new Plan(places, topOf(places) === topOf(open) ? fragment : '', queries);
  }

  private placeFor({ info, id }: Entry): Place {
    const pattern = this.table.find(info.name);
    try {
      const [path, query] = splitAddress(pattern?.addressFor(Object(info.param) as Params, true) ?? '');
      if (pattern) return new Place(pattern, path, query, pattern.match(path));
    } catch (error) {
      reportError(error, `opening '${info.name}'`);
    }
    const item = `destination ${id} ${performance.timeOrigin}`;
    this.unrouted.set(item, info);
    return new Place(undefined, item);
  }

  /** The not-found page or the error page at a plan's address, with none of its pages under it. */
  instead({ address, fragment }: Plan, standIn: Place['standIn']): Plan {
    const [path, query] = splitAddress(address);
    return new Plan([...this.home, Object.assign(new Place(undefined, path, query), { standIn })], fragment);
  }
}
