import { AraratError } from '../../../values/report.ts';
import { checkArguments, fields, keep } from '../../../values/takes.ts';
import { Addresses, joinAddress } from '../../../view/history/addresses.ts';
import { currentOwner } from '../../../view/scope.ts';
import { NavPathStack, STATE } from '../path-stack.ts';
import type { LeaveHandler } from './checks.ts';
import { Keeper } from './keeper.ts';
import { badMode, outsidePage } from './messages.ts';
import { topOf } from './place.ts';
import { Table } from './table.ts';
import type {
  CurrentRoute,
  Params,
  ParamsArgument,
  ParamsOf,
  QueryOf,
  RoutePage,
  RoutePages,
  RoutesOptions,
  RouteTable,
} from './types.ts';

interface GoOptions {
  /** Takes the place of the current entry in the browser's history. */
  readonly replace?: boolean;
}

/** An app's URLs. Its members may be taken off it, and those that tell of the current page are state. */
export interface Routes<Table> {
  /** For the Navigation. What is pushed on it or popped off it changes the URL too. */
  readonly stack: NavPathStack;
  /** The page on top. */
  readonly current: CurrentRoute<Table>;
  /** Whether a page is on its way, since a guard or its code has yet to arrive. */
  readonly pending: boolean;
  /** Says how each route is built, loaded, titled and guarded. A name left out goes to `navDestination`. */
  pages(this: void, pages: RoutePages<Table>): void;
  /** The URL of a page, for `link` or an `<a>`. */
  href<Name extends keyof Table>(this: void, name: Name, ...params: ParamsArgument<Table[Name]>): string;
  /** Does what a link would. Resolves to false if the app stayed, or another change came after it. */
  go<Name extends keyof Table>(
    this: void,
    name: Name,
    ...rest: ParamsArgument<Table[Name], [options: GoOptions]>
  ): Promise<boolean>;
  /** `go`, for a URL that `href` has made. */
  open(this: void, url: string, options?: GoOptions): Promise<boolean>;
  /** The parameters of the highest open page of that name. */
  paramsOf<Name extends keyof Table>(this: void, name: Name): ParamsOf<Table[Name]> | undefined;
  /** Changes these keys of an open page's query, at once and with no new entry. Undefined and '' take one out. */
  setQuery<Name extends keyof Table>(this: void, name: Name, query: QueryOf<Table[Name]>): void;
  /** Asks before the page that is being built is closed. Return false to stay. */
  beforeLeave(this: void, handler: LeaveHandler): void;
}

/** What a page of that name is given: `RouteParams<typeof routes, 'issue'>`. */
export type RouteParams<Given, Name extends (Given extends Routes<infer Table> ? keyof Table : never)> =
  Given extends Routes<infer Table> ? ParamsOf<Table[Name & keyof Table]> : never;

const knownOptions = /* @__PURE__ */ fields({ mode: keep, base: keep, title: keep, errorPage: keep });

/** Gives a Navigation's destinations URLs. Each name has a path, or a path with parsers and a query. */
export function defineRoutes<const Given extends RouteTable<keyof Given & string>>(
  routes: Given,
  options: RoutesOptions = {},
): Routes<Given> {
  checkArguments('defineRoutes', knownOptions, [options]);
  if (![undefined, 'history', 'hash'].includes(options.mode)) throw new AraratError(badMode(options.mode));
  const [stack, table, addresses] = [new NavPathStack(), new Table(routes), new Addresses(options)];
  const keeper = new Keeper(stack[STATE], table, addresses, options);
  const addressOf = (name: string, params: Params = {}): string => table.named(name).addressFor(params);
  const untyped = {
    [Symbol.toStringTag]: 'Routes',
    stack,
    get current() {
      const { places, fragment } = keeper.read();
      const top = topOf(places);
      return {
        name: top?.pattern?.name,
        params: top?.params ?? {},
        get url() {
          return addresses.toUrl(joinAddress(top?.path ?? '/', top?.query.value ?? '', fragment));
        },
      };
    },
    get pending() {
      return keeper.isPending.value;
    },
    pages(pages: Record<string, RoutePage<Params> | undefined>) {
      for (const [name, page] of Object.entries(pages)) table.setPage(name, page ?? {});
    },
    href: (name: string, params?: Params) => addresses.toUrl(addressOf(name, params)),
    go: (name: string, params?: Params, how?: GoOptions) => keeper.go(addressOf(name, params), how?.replace),
    open: (url: string, how?: GoOptions) => keeper.go(keeper.addressIn(url), how?.replace),
    paramsOf(name: string) {
      const pattern = table.named(name);
      return keeper.read().places.findLast((place) => place.pattern === pattern)?.params;
    },
    setQuery: (name: string, query: Params) => keeper.setQuery(name, query),
    beforeLeave(handler: LeaveHandler) {
      const owner = currentOwner();
      if (!owner) throw new AraratError(outsidePage());
      keeper.leaveHandlers.add(owner, handler);
    },
  };
  return untyped as unknown as Routes<Given>;
}
