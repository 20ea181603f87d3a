import { isFollowed, live } from '../../state/live.ts';
import { isLocalStorage } from '../../state/page-storage.ts';
import { AraratError } from '../../values/report.ts';
import type { PropValues } from './component-node.ts';
import { useComponent } from './component.ts';
import { builderArgumentWritten, notCallable } from '../messages.ts';
import { readValue } from '../scope.ts';
import { View, type ViewClass } from './view.ts';

const SOURCES = /* @__PURE__ */ Symbol();

const referenceHandler: ProxyHandler<Record<PropertyKey, unknown>> = {
  get(fields, key) {
    if (key === SOURCES) return fields;
    const field = fields[key];
    return isFollowed(field) ? readValue(field) : field;
  },
  set(_, key) {
    throw new AraratError(builderArgumentWritten(String(key)));
  },
};

/** A builder's one object argument: each read evaluates the caller's expression again. */
export function byReference(fields: Record<string, unknown>): Record<string, unknown> {
  return new Proxy(fields, referenceHandler);
}

function propsFrom(argument: unknown): PropValues {
  if (typeof argument !== 'object' || argument === null) return {};
  const sources = Reflect.get(argument, SOURCES) as PropValues | undefined;
  // In ArkTS a function is a value, where `create` would take it for an expression to follow.
  const asProp = ([name, value]: [string, unknown]) => [
    name,
    typeof value === 'function' ? live(() => value) : value,
  ];
  return sources ?? Object.fromEntries(Object.entries(argument).map(asProp));
}

/** A call in UI whose callee the compiler cannot know: a component, a builder or a `@BuilderParam`. */
export function call(
  callee: unknown,
  thisArg: unknown,
  args: unknown[] = [],
  trailing?: () => void,
): unknown {
  if (typeof callee !== 'function') throw new AraratError(notCallable(callee));
  if (callee.prototype instanceof View) {
    const storage = readValue(args[1]);
    const ownStorage = isLocalStorage(storage) ? storage : undefined;
    const chain = useComponent(callee as ViewClass, propsFrom(args[0]), trailing, ownStorage);
    return Object.assign(chain, { $isArkTS: true });
  }
  return Reflect.apply(callee, thisArg, trailing ? [...args, trailing] : args);
}
