import * as missing from '../sdk/missing.generated.ts';
import { observeDeeply } from '../state/observe-v2.ts';
import { observe, trackReads } from '../state/observe.ts';
import { badMonitor } from '../state/messages.ts';
import { monitor, type MonitorCallback } from '../state/monitor.ts';
import { Owner, type Disposable } from '../state/owner.ts';
import { flushBindings, flushUpdates } from '../state/queue.ts';
import { targetOf } from '../state/shape.ts';
import { AraratError } from '../values/report.ts';
import { addStandIns } from '../values/stand-ins.ts';
import { nodeOf } from './component/component-node.ts';
import { View } from './component/view.ts';

/** A builder argument that stays up to date. */
export class Binding<T> {
  readonly #get: () => T;

  constructor(get: () => T) {
    this.#get = get;
  }

  get value(): T {
    return this.#get();
  }
}

/** A builder argument that stays up to date, and that the builder may assign. */
export class MutableBinding<T> extends Binding<T> {
  readonly #set: (value: T) => void;

  constructor(get: () => T, set: (value: T) => void) {
    super(get);
    this.#set = set;
  }

  override get value(): T {
    return super.value;
  }

  override set value(value: T) {
    this.#set(value);
  }
}

interface AddedMonitor {
  readonly paths: Set<string>;
  readonly callback: MonitorCallback;
  readonly stop: () => void;
}

const added = /* @__PURE__ */ new WeakMap<object, AddedMonitor[]>();

function pathsOf(target: unknown, path: string | string[]): string[] {
  if (typeof target !== 'object' || target === null)
    throw new AraratError(badMonitor('an object'), undefined, 130000);
  const paths = [path].flat();
  if (paths.some((one) => typeof one !== 'string'))
    throw new AraratError(badMonitor('paths'), undefined, 130001);
  return paths;
}

export class UIUtils {
  static {
    addStandIns(this, missing.UIUtils_static);
  }

  /** The object behind an observed one. Changes made through it update nothing. */
  static getTarget<T>(source: T): T {
    return targetOf(source);
  }

  /** Observes an object that cannot be decorated, such as parsed JSON, at every depth. */
  static makeObserved<T>(source: T): T {
    return observeDeeply(source, 'an object from makeObserved');
  }

  /** Makes one object behave as an instance of an `@Observed` class. */
  static makeV1Observed<T>(source: T): T {
    return observe(source, 'an object from makeV1Observed');
  }

  /** Lets V2 components follow a V1 object and the observed objects in it. */
  static enableV2Compatibility<T>(source: T): T {
    trackReads(source);
    return source;
  }

  static makeBinding<T>(getter: () => T): Binding<T>;
  static makeBinding<T>(getter: () => T, setter: (value: T) => void): MutableBinding<T>;
  static makeBinding<T>(getter: () => T, setter?: (value: T) => void): Binding<T> {
    return setter ? new MutableBinding(getter, setter) : new Binding(getter);
  }

  /** Does what `@Monitor` does, from now until `clearMonitor` or the end of the component. */
  static addMonitor(
    target: object,
    path: string | string[],
    callback: MonitorCallback,
    options?: { isSynchronous?: boolean },
  ): void {
    const monitors = added.get(target) ?? [];
    const isNew = (one: string) => !monitors.some((old) => old.callback === callback && old.paths.has(one));
    const paths = new Set(pathsOf(target, path).filter(isNew));
    if (typeof callback !== 'function') throw new AraratError(badMonitor('a callback'), undefined, 130002);
    const owner = target instanceof View ? nodeOf(target) : new Owner(target.constructor.name, null);
    const running: Disposable = monitor(owner, target, paths, callback, options?.isSynchronous === true);
    added.set(target, [...monitors, { paths, callback, stop: () => owner.disown(running) }]);
  }

  /** Ends what `addMonitor` began at these paths, for one callback or for all. */
  static clearMonitor(target: object, path: string | string[], callback?: MonitorCallback): void {
    const paths = pathsOf(target, path);
    const monitors = added.get(target) ?? [];
    for (const one of monitors) {
      if (callback && one.callback !== callback) continue;
      for (const cleared of paths) one.paths.delete(cleared);
      if (one.paths.size === 0) one.stop();
    }
    added.set(
      target,
      monitors.filter((one) => one.paths.size > 0),
    );
  }

  /** Runs `task`, then the pending monitors and bindings. */
  static applySync<T>(task: () => T): T {
    const result = task();
    flushUpdates();
    return result;
  }

  /** Runs the pending monitors and bindings now. */
  static flushUpdates(): void {
    flushUpdates();
  }

  /** Runs the pending bindings now. Monitors wait for their microtask. */
  static flushUIUpdates(): void {
    flushBindings();
  }

  /** @unsupported */
  declare static canBeObserved: () => void;

  /** @unsupported */
  declare static getLifecycle: () => void;

  /** @unsupported */
  declare static getCustomComponentContext: () => void;
}
