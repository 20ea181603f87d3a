// Gives an object the members that the SDK has and Ararat lacks, so that using one is named and is no TypeError.
import type { Missing } from '../sdk/missing.ts';
import { AraratError, message, reportError, warn, warnUnsupported } from './report.ts';

const CAPABILITY_NOT_SUPPORTED = 801;

export const namesIn = (list: string | undefined): string[] => list?.split(' ') ?? [];

export const deviceOnly = (api: string) =>
  message('device_only', `${api} is not available in a browser.`, 'Catch error 801 to go on without it.');

/** Warns, and gives the error for a call that cannot go on. */
export function refuse(api: string, place?: string): AraratError {
  warn(deviceOnly(api), place);
  return new AraratError(deviceOnly(api), place, CAPABILITY_NOT_SUPPORTED);
}

/** The outcome goes to the callback among `args`, if the caller chose that form. */
function settle(args: unknown[], error?: Error): Promise<void> {
  const outcome = error ? Promise.reject(error) : Promise.resolve();
  const callback = args.findLast((arg): arg is (error: unknown) => void => typeof arg === 'function');
  // Apps read `err.code` unguarded, so success is an object too.
  const called = callback && outcome.then(() => callback({ code: 0 }), callback);
  called?.catch((thrown: unknown) => reportError(thrown, 'a callback'));
  return outcome;
}

/** What a service's base class has for a hook, since an app's override may call `super`. */
function uncalled(): void {}

function addTable(target: object, table: Missing): void {
  function define(name: string, descriptor: PropertyDescriptor): void {
    if (!(name in target)) Object.defineProperty(target, name, { ...descriptor, configurable: true });
  }
  function defineMethods(
    names: string | undefined,
    run: (api: string, self: object, args: unknown[]) => unknown,
  ) {
    for (const name of namesIn(names)) {
      function value(this: object, ...args: unknown[]): unknown {
        return run(`${table.owner}.${name}`, this, args);
      }
      define(name, { value, writable: true });
    }
  }
  const warnAndGive = (names: string | undefined, result: (self: object, args: unknown[]) => unknown) =>
    defineMethods(names, (api, self, args) => {
      if (table.isService) throw refuse(api);
      warnUnsupported(api);
      return result(self, args);
    });

  warnAndGive(table.methods, () => undefined);
  warnAndGive(table.chained, (self) => self);
  warnAndGive(table.lists, () => []);
  warnAndGive(table.records, () => ({}));
  warnAndGive(table.tasks, (_, args) => settle(args));
  for (const [name, result] of Object.entries(table.objects?.() ?? {})) {
    warnAndGive(name, () => addStandIns({}, result));
  }
  defineMethods(table.queries, (api, _, args) => settle(args, refuse(api)));

  if (table.isService)
    for (const name of namesIn(table.hooks)) define(name, { value: uncalled, writable: true });

  for (const name of namesIn(table.properties)) {
    const api = `${table.owner}.${name}`;
    define(name, {
      get: () => warn(message('unsupported', `${api} is not supported.`, 'It is undefined.')),
      set(value: unknown) {
        warnUnsupported(api);
        Object.defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
      },
    });
  }
}

/**
 * `target` is a prototype, a class or a plain object, and keeps whatever it has. Write each table as
 * `missing.Name`: from that, scripts/members learns which SDK type the target's type implements.
 */
export function addStandIns<Target extends object>(target: Target, ...tables: Missing[]): Target {
  for (const table of tables) addTable(target, table);
  return target;
}

/** The nearest of an object's prototypes that has `name`. */
function holderOf(object: object, name: string): object {
  const above: object | null = Object.getPrototypeOf(object);
  return !above || Object.hasOwn(above, name) ? (above ?? {}) : holderOf(above, name);
}

/** Names each hook that `instance`'s class defines in vain. A field of that name is the app's own callback. */
export function warnOfHooks(instance: object, table: Missing, place?: string): void {
  for (const hook of namesIn(table.hooks)) {
    const method: unknown = Object.getOwnPropertyDescriptor(holderOf(instance, hook), hook)?.value;
    if (typeof method !== 'function' || method === uncalled) continue;
    const cause = `${table.owner}.${hook} is not supported.`;
    warn(message('unsupported', cause, 'It is never called; the rest runs.'), place);
  }
}
