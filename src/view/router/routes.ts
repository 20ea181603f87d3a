import type { ViewClass } from '../component/view.ts';
import type { Destination } from './page.ts';

export type DestinationBuilder = (name: string, param: unknown) => void;

/** What a project's manifests say that it can go to. Each is loaded on first use. A single page has none. */
export interface Routes {
  /** main_pages.json: each page's module, by URL. */
  pages: Readonly<Record<string, (() => Promise<{ __entry: ViewClass }>) | undefined>>;
  /** The route maps: the builder of each Navigation destination, by name. */
  destinations: Readonly<Record<string, (() => Promise<DestinationBuilder>) | undefined>>;
}

/** With `--urls`, `start` takes the place of showing the ability's first page. */
export const routes: Routes & { start?: (first: Destination) => void } = { pages: {}, destinations: {} };

/** Undefined if no route map has the name. */
export function loadDestination(name: string): Promise<DestinationBuilder> | undefined {
  return Object.hasOwn(routes.destinations, name) ? routes.destinations[name]?.() : undefined;
}
