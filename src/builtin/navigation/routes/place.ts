import { computed, type Signal } from '@preact/signals-core';
import { signal } from '../../../state/signal.ts';
import { joinAddress } from '../../../view/history/addresses.ts';
import type { Entry, NavPathInfo } from '../path-stack.ts';
import type { Pattern, Texts } from './pattern.ts';
import type { Params } from './types.ts';

/** One page of the stack, as the URL knows it. Its path is fixed, and its query may change. */
export class Place {
  /** What the page is given. Reading a key of the query follows it. */
  readonly params: Params = {};
  readonly query: Signal<string>;
  /** Undefined for the Navigation's own content. */
  entry: Entry | undefined;
  /** The entry's `info` when the query was taken from it. A singleton launch brings another. */
  info: NavPathInfo | undefined;
  /** Why its own page is not shown: a guard said no with nowhere to stay, or something failed. */
  standIn: 'refused' | { readonly error: unknown } | undefined;

  /** With no pattern, it is a page that no route has. If its path has no `/` either, it has no address. */
  constructor(
    readonly pattern: Pattern | undefined,
    readonly path: string,
    query = '',
    readonly texts: Texts = {},
  ) {
    this.query = signal(query, { name: 'the query' });
    if (!pattern) return;
    for (const name of pattern.names) Reflect.set(this.params, name, pattern.readParam(name, texts));
    for (const key of Object.keys(pattern.route.query ?? {})) {
      // Through text, so that a change to one key leaves the readers of the others alone.
      const given = computed(() => JSON.stringify(new URLSearchParams(this.query.value).getAll(key)));
      const value = computed(() => pattern.readQuery(key, JSON.parse(given.value) as string[]));
      Object.defineProperty(this.params, key, { enumerable: true, get: () => value.value });
    }
  }

  get hasAddress(): boolean {
    return this.path.startsWith('/');
  }

  get address(): string {
    return joinAddress(this.path, this.query.peek());
  }
}

/** The address of a stack is that of its highest page with one. */
export const topOf = (places: readonly Place[]): Place | undefined =>
  places.findLast((place) => place.hasAddress);
