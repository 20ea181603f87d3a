import { currentParent } from '../../node/cursor.ts';
import type { FunctionDecorator } from '../../state/members.ts';

type BuildFunction = (this: unknown, ...args: unknown[]) => unknown;

function asBuilder(build: BuildFunction): BuildFunction {
  function builder(this: unknown, ...args: unknown[]): unknown {
    // Outside a build it is an argument, as in `.tabBar(this.tab(0))`, for the receiver to build later.
    // It shows what it calls, so that an argument which runs again can be found to be the same.
    return currentParent()
      ? build.apply(this, args)
      : Object.assign(() => builder.apply(this, args), { builder, args });
  }
  // ForEach looks at how many parameters its item function declares.
  return Object.defineProperties(builder, { name: { value: build.name }, length: { value: build.length } });
}

/** Marks a method, or wraps a function, that describes UI. */
export const Builder = ((target: unknown, _name?: unknown, descriptor?: PropertyDescriptor) =>
  descriptor
    ? { ...descriptor, value: asBuilder(descriptor.value) }
    : asBuilder(target as BuildFunction)) as FunctionDecorator &
  (<Build extends (...args: never[]) => void>(build: Build) => Build);

function bindTo(instance: object, name: PropertyKey, build: BuildFunction): BuildFunction {
  const value = asBuilder(build).bind(instance);
  Object.defineProperty(instance, name, { value, configurable: true, writable: true });
  return value;
}

/** A builder whose `this` stays the component that declares it, wherever it is passed. */
export const LocalBuilder = ((
  target: unknown,
  key: string | ClassMethodDecoratorContext<object>,
  descriptor?: PropertyDescriptor,
): PropertyDescriptor | void => {
  if (typeof key === 'object') {
    return key.addInitializer(function () {
      bindTo(this, key.name, target as BuildFunction);
    });
  }
  return {
    get(this: object) {
      return bindTo(this, key, descriptor?.value);
    },
    configurable: true,
  };
}) as FunctionDecorator;

/** A global builder as a value, to keep in a variable or pass to a `BuilderNode`. */
export class WrappedBuilder<Args extends unknown[] = []> {
  constructor(public builder: (...args: Args) => void) {}
}

export function wrapBuilder<Args extends unknown[]>(builder: (...args: Args) => void): WrappedBuilder<Args> {
  return new WrappedBuilder(builder);
}
