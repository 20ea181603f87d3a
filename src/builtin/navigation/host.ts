import { warn } from '../../values/report.ts';
import { noRouter } from './messages.ts';

export type DestinationBuilder = (name: string, param: unknown) => void;

/** What Navigation and Navigator need of the app around them. The platform fills it in. */
export interface NavigationHost {
  open(url: string, params: object | undefined, replace: boolean): void;
  back(url?: string, params?: object): void;
  /** Undefined if no route map has the name. */
  loadRoute(name: string): Promise<DestinationBuilder> | undefined;
  /** The Navigations on all pages hold this many more destinations, or fewer. */
  addDepth(change: number): void;
}

export const host: NavigationHost = {
  open: () => warn(noRouter()),
  back: () => warn(noRouter()),
  loadRoute: () => undefined,
  addDepth() {},
};
