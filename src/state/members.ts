import { AraratError } from '../values/report.ts';
import type { Cell } from './cell.ts';
import { privateField } from './messages.ts';
import type { Owner } from './owner.ts';

/** What the decorators of one field or method have said about it. */
export interface Member {
  readonly name: string;
  /** Makes the cell behind the field from the value of its initialiser. */
  createCell?: (instance: object, member: Member, initial: unknown) => Cell;
  /** Runs once the instance is complete. */
  start?: (instance: object, member: Member, owner: Owner) => void;
  /** How a component takes the parent's value: it assigns it once, or the cell has it already. */
  input?: 'assigned' | 'followed' | 'builder' | 'none';
  required?: boolean;
  once?: boolean;
  /** The source gives it an initial value, though that may be undefined. Only the compiler can tell. */
  initialised?: boolean;
  tracked?: boolean;
  /** Goes back to its initial value when a `@ReusableV2` component is reused. */
  resets?: boolean;
  /** The class that `@Type` names. */
  type?: new () => unknown;
}

/** Works as a standard decorator, on a field or an `accessor`, and as a legacy one. */
export interface FieldDecorator {
  (value: undefined, context: ClassFieldDecoratorContext): void;
  <This, Value>(
    value: ClassAccessorDecoratorTarget<This, Value>,
    context: ClassAccessorDecoratorContext<This, Value>,
  ): void;
  (target: object, name: string | symbol): void;
  (target: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

/** Works as a standard and as a legacy decorator, on a method or a getter. */
export interface FunctionDecorator {
  (value: unknown, context: ClassMethodDecoratorContext | ClassGetterDecoratorContext): void;
  (target: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

export type AnyClass = abstract new (...args: never[]) => object;

/** Works as a standard and as a legacy decorator. */
export type TypeDecorator = <Class extends AnyClass>(target: Class, context?: ClassDecoratorContext) => Class;

type Fields = Record<string, unknown>;

const NONE: ReadonlyMap<string, Member> = /* @__PURE__ */ new Map();
/** By prototype, with what the class inherits. */
const declared = /* @__PURE__ */ new WeakMap<object, Map<string, Member>>();

export function membersOf(instance: object): ReadonlyMap<string, Member> {
  for (let above = Object.getPrototypeOf(instance); above; above = Object.getPrototypeOf(above)) {
    const members = declared.get(above);
    if (members) return members;
  }
  return NONE;
}

function declare(holder: object, name: string, facts: Partial<Member>): Member {
  let members = declared.get(holder);
  if (!members) declared.set(holder, (members = new Map(membersOf(holder))));
  const member = { ...members.get(name), ...facts, name };
  members.set(name, member);
  return member;
}

/** What messages call a field, such as `Counter.count`. */
export function labelOf(instance: object, name: string): string {
  return `${(typeof instance === 'function' ? instance : instance.constructor).name}.${name}`;
}

/** By field name. Instances that share their accessors also share a shape, and stay small and quick. */
const accessors = /* @__PURE__ */ new Map<string, PropertyDescriptor & { readonly slot: symbol }>();

function accessorFor(name: string): PropertyDescriptor & { readonly slot: symbol } {
  let accessor = accessors.get(name);
  if (!accessor) {
    const slot = Symbol(name);
    accessor = {
      slot,
      get(this: Record<symbol, Cell>) {
        return this[slot].get();
      },
      set(this: Record<symbol, Cell>, value: unknown) {
        this[slot].set(value);
      },
      enumerable: true,
      configurable: true,
    };
    accessors.set(name, accessor);
  }
  return accessor;
}

function install(instance: object, member: Member, initial: unknown): void {
  const cell = member.createCell?.(instance, member, initial);
  if (!cell) return;
  const accessor = accessorFor(member.name);
  Object.defineProperty(instance, accessor.slot, { value: cell, configurable: true });
  Object.defineProperty(instance, member.name, accessor);
}

/** Gives a field its cell if it has none: it was never assigned, or was defined over our accessor. */
export function ensureCell(instance: object, member: Member): void {
  if (!member.createCell) return;
  const value = (instance as Fields)[member.name];
  if (!Object.getOwnPropertyDescriptor(instance, member.name)?.get) install(instance, member, value);
}

function decorateStandard(context: ClassMemberDecoratorContext, facts: Partial<Member>): unknown {
  const name = String(context.name);
  if (context.private) throw new AraratError(privateField(name));
  // A standard decorator never sees its class, so the first instance of each class declares the member.
  const known = new WeakSet<object>();
  const holderOf = (instance: object): object =>
    context.static ? instance : Object.getPrototypeOf(instance);
  function init(this: object, value?: unknown): unknown {
    const holder = holderOf(this);
    if (!known.has(holder)) declare(holder, name, facts);
    known.add(holder);
    return value;
  }
  if (context.kind !== 'field' && context.kind !== 'accessor') {
    return context.addInitializer(function () {
      init.call(this as object);
    });
  }
  // Every decorator's `init` has run by now, so their order does not matter.
  context.addInitializer(function () {
    const member = declared.get(holderOf(this as object))?.get(name);
    if (member && facts.createCell) ensureCell(this as object, member);
  });
  return context.kind === 'field' ? init : { init };
}

function decorateLegacy(
  target: object,
  name: string,
  descriptor: PropertyDescriptor | undefined,
  facts: Partial<Member>,
): PropertyDescriptor | undefined {
  const member = declare(target, name, facts);
  if (!facts.createCell) return undefined;
  if (typeof target === 'function') return void ensureCell(target, member);
  const latest = (instance: object) => membersOf(instance).get(name) ?? member;
  // Each instance passes through here once, and has an accessor of its own from then on.
  const firstUse: PropertyDescriptor = {
    get(this: Fields) {
      if (Object.hasOwn(this, 'constructor')) return undefined;
      install(this, latest(this), descriptor?.get?.call(this));
      return this[name];
    },
    set(this: object, value: unknown) {
      install(this, latest(this), value);
    },
    configurable: true,
  };
  Object.defineProperty(target, name, firstUse);
  return descriptor && firstUse;
}

/** A decorator that records `facts` about the member it is put on. */
export function memberDecorator(facts: Partial<Member>): FieldDecorator & FunctionDecorator {
  return (target: unknown, key: unknown, descriptor?: PropertyDescriptor): unknown =>
    typeof key === 'object'
      ? decorateStandard(key as ClassMemberDecoratorContext, facts)
      : decorateLegacy(target as object, String(key), descriptor, facts);
}

/** A field decorator that is written both bare and with an argument. */
export function withOptionalArgument<Argument>(
  create: (argument?: Argument) => FieldDecorator,
): FieldDecorator & ((argument?: Argument) => FieldDecorator) {
  return ((...args: unknown[]) =>
    args.length > 1 ? Reflect.apply(create(), undefined, args) : create(args[0] as Argument)) as never;
}

/** A subclass under the same name whose instances pass through `finish` when they are constructed. */
export function afterConstruction<Class extends AnyClass>(
  target: Class,
  finish: (instance: object, constructed: AnyClass) => object,
): Class {
  const Base = target as unknown as new (...args: unknown[]) => object;
  class Finished extends Base {
    constructor(...args: unknown[]) {
      super(...args);
      return finish(this, new.target);
    }
  }
  return Object.defineProperty(Finished, 'name', { value: target.name }) as unknown as Class;
}
