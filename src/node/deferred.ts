// In dist/browser, the rarely used universal attributes start as stand-ins, so that a page of plain elements
// does not download them. scripts/browser puts these in the tables. Everywhere else the tables are complete.
import { signal } from '@preact/signals-core';
import { reportError } from '../values/report.ts';
import type { Attribute, AttributeTable } from './attribute.ts';
import { trackLoad } from './frame.ts';

const arrived = signal(false);
let loading: Promise<void> | undefined;

/** Starts the download. A binding that calls it runs again when that has ended. */
export function loadDeferred(fetch: () => Promise<unknown>): Promise<void> {
  void arrived.value;
  return (loading ??= new Promise((resolve) => {
    trackLoad(fetch().then(() => resolve())).catch((error) => reportError(error, 'loading attributes'));
  }));
}

/** A table of stand-ins. `fetch` loads the module that calls `complete`. */
export function defer(names: string, kind: Attribute['kind'], fetch: () => Promise<unknown>): AttributeTable {
  const load = (): Promise<void> => loadDeferred(fetch);
  return Object.fromEntries(names.split(' ').map((name) => [name, { kind, load } as Attribute]));
}

/** Turns each stand-in into the real declaration, in place, since every component's table already holds it. */
export function complete(standIns: AttributeTable, real: AttributeTable): void {
  for (const name in real) Object.assign(standIns[name], real[name], { load: undefined });
  arrived.value = true;
}
