type Decorator = (target: never, name: never, descriptor: never) => unknown;
type Members = Readonly<Record<string, readonly Decorator[]>>;

function decorateMembers(target: object, members: Members): void {
  for (const [name, decorators] of Object.entries(members)) {
    const own = Object.getOwnPropertyDescriptor(target, name);
    // A static field is an own property already, but a field's decorator is given no descriptor.
    const original = own?.enumerable ? undefined : own;
    let descriptor = original;
    for (const decorator of decorators.toReversed()) {
      descriptor = Reflect.apply(decorator, undefined, [target, name, descriptor]) || descriptor;
    }
    if (descriptor) Object.defineProperty(target, name, descriptor);
  }
}

/** Applies decorators as TypeScript's legacy ones are applied. Returns the class or its replacement. */
export function decorate<Class extends { prototype: object }>(
  target: Class,
  decorators: readonly Decorator[],
  members: Members = {},
  staticMembers: Members = {},
): Class {
  decorateMembers(target.prototype, members ?? {});
  decorateMembers(target, staticMembers ?? {});
  return decorators.reduceRight<Class>(
    (decorated, decorator) => Reflect.apply(decorator, undefined, [decorated]) || decorated,
    target,
  );
}
