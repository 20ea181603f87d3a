import { warnUnsupported } from '../values/report.ts';
import { Binding } from './binding.ts';
import { labelOf, memberDecorator, type FunctionDecorator } from './members.ts';
import type { Disposable, Owner } from './owner.ts';
import { watch } from './watch.ts';

export interface IMonitorValue<T> {
  before: T;
  now: T;
  path: string;
}

export interface IMonitor {
  /** The monitored paths whose value has changed. */
  dirty: string[];
  /** The change at `path`, or at the first dirty path. */
  value<T>(path?: string): IMonitorValue<T> | undefined;
}

export type MonitorCallback = (monitor: IMonitor) => void;

class MonitorBinding<T> extends Binding<T> {
  readonly early = true;
}

const UNREACHABLE = /* @__PURE__ */ Symbol();

function valueAt(target: object, path: string): unknown {
  let value: unknown = target;
  for (const key of path.split('.')) {
    if (value === null || value === undefined) return UNREACHABLE;
    value = (value as Record<string, unknown>)[key];
  }
  return value;
}

/**
 * Calls `callback` when the value at any of `paths` has changed: before the write returns if
 * `synchronous`, otherwise in a microtask, once for all writes until then. `paths` may shrink later.
 */
export function monitor(
  owner: Owner,
  target: object,
  paths: ReadonlySet<string>,
  callback: MonitorCallback,
  synchronous: boolean,
): Disposable {
  for (const path of paths) if (path.endsWith('*')) warnUnsupported(`The wildcard in '${path}'`, owner.path);
  const label = labelOf(target, [...paths].join(', '));
  const readAll = () => [...paths].map((path) => [path, valueAt(target, path)] as const);
  const known = new Map<string, unknown>();

  function compare(values: ReturnType<typeof readAll>): void {
    const changes = new Map<string, IMonitorValue<unknown>>();
    for (const [path, now] of values) {
      const before = known.get(path);
      if (now === UNREACHABLE) {
        known.set(path, before);
        continue;
      }
      if (known.has(path) && !Object.is(before, now)) changes.set(path, { before, now, path });
      known.set(path, now);
    }
    if (changes.size === 0) return;
    const dirty = [...changes.keys()];
    callback.call(target, { dirty, value: <T>(path = dirty[0]) => changes.get(path) as IMonitorValue<T> });
  }

  if (!synchronous) {
    const binding = owner.own(new MonitorBinding(owner, `the monitor of ${label}`, readAll, compare));
    binding.run();
    return binding;
  }
  owner.guard(`the monitor of ${label}`, () => compare(readAll()));
  return watch(owner, label, readAll, () => compare(readAll()));
}

function monitorDecorator(args: (string | object)[], synchronous: boolean): FunctionDecorator {
  const paths = new Set(args.filter((arg) => typeof arg === 'string'));
  return memberDecorator({
    start: (instance, { name }, owner) =>
      void monitor(owner, instance, paths, Reflect.get(instance, name), synchronous),
  });
}

/** Calls the method, with an `IMonitor`, in a microtask: once for all the changes at these paths until then. */
export function Monitor(path: string, ...paths: string[]): FunctionDecorator {
  return monitorDecorator([path, ...paths], false);
}

/** Like `@Monitor`, but the method is called before each write returns. */
export function SyncMonitor(path: string, ...paths: string[]): FunctionDecorator {
  return monitorDecorator([path, ...paths], true);
}
