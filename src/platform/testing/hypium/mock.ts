import { AraratError } from '../../../values/report.ts';
import { notMocked } from '../messages.ts';
import { countAssertion, failAssertion } from './attempt.ts';
import { show } from './expect.ts';

type Method = (...args: never[]) => unknown;

class Matcher {
  constructor(readonly accepts: (value: unknown) => boolean) {}
}

const ofType = (type: string): Matcher => new Matcher((value) => typeof value === type);

export class ArgumentMatchers {
  static readonly any = /* @__PURE__ */ new Matcher((value) => value !== undefined && value !== null);
  static readonly anyString = /* @__PURE__ */ ofType('string');
  static readonly anyBoolean = /* @__PURE__ */ ofType('boolean');
  static readonly anyNumber = /* @__PURE__ */ ofType('number');
  static readonly anyObj = /* @__PURE__ */ ofType('object');
  static readonly anyFunction = /* @__PURE__ */ ofType('function');

  static matchRegexs(pattern: RegExp): Matcher {
    return new Matcher((value) => typeof value === 'string' && value.search(pattern) >= 0);
  }
}

const matches = (wanted: unknown[], args: unknown[]): boolean =>
  wanted.every((each, index) => (each instanceof Matcher ? each.accepts(args[index]) : each === args[index]));

interface Replacement {
  readonly target: object;
  readonly name: string;
  /** Undefined where the member was inherited. */
  readonly original: PropertyDescriptor | undefined;
  readonly value: unknown;
}

type Stub = [wanted: unknown[], answer: (...args: unknown[]) => unknown];

const stubsOf = /* @__PURE__ */ new WeakMap<object, Stub[]>();

function memberNames(target: object | null): string[] {
  if (!target || target === Object.prototype || target === Function.prototype) return [];
  return [...Object.getOwnPropertyNames(target), ...memberNames(Object.getPrototypeOf(target))];
}

function nameIn(target: object, member: Method | string): string {
  if (typeof member === 'string') return member;
  return memberNames(target).find((name) => Reflect.get(target, name) === member) ?? member.name;
}

export function when(mock: Method) {
  const stubs = stubsOf.get(mock);
  if (!stubs) throw new AraratError(notMocked(mock?.name));
  return (...wanted: unknown[]) => {
    const afterAction = (answer: Stub[1]): void => void stubs.push([wanted, answer]);
    return {
      afterAction,
      afterReturn: (value: unknown) => afterAction(() => value),
      afterReturnNothing: () => afterAction(() => undefined),
      afterThrow: (error: unknown) =>
        afterAction(() => {
          throw error;
        }),
    };
  };
}

export class MockKit {
  private replacements: Replacement[] = [];
  private calls: { name: string; args: unknown[] }[] = [];

  /** Replaces the method with one that records its calls and answers as `when` says. */
  mockFunc(target: object, method: Method | string): Method {
    const name = nameIn(target, method);
    const stubs: Stub[] = [];
    const mock = (...args: unknown[]): unknown => {
      this.calls.push({ name, args });
      return stubs.findLast(([wanted]) => matches(wanted, args))?.[1](...args);
    };
    stubsOf.set(mock, stubs);
    this.mockProperty(target, name, mock);
    return mock;
  }

  mockPrivateFunc(target: object, name: string): Method {
    return this.mockFunc(target, name);
  }

  /** A copy of the object with every method mocked. */
  mockObject<T extends object>(target: T): T {
    const copy = Object.assign(Object.create(Object.getPrototypeOf(target)) as T, target);
    for (const name of new Set(memberNames(copy))) {
      if (name !== 'constructor' && typeof Reflect.get(copy, name) === 'function') this.mockFunc(copy, name);
    }
    return copy;
  }

  mockProperty(target: object, name: string, value: unknown): void {
    this.replacements.push({ target, name, value, original: Object.getOwnPropertyDescriptor(target, name) });
    Object.defineProperty(target, name, { value, writable: true, configurable: true, enumerable: true });
  }

  verify(name: string, wanted: unknown[] = []) {
    const count = this.calls.filter(
      (call) => call.name === name && call.args.length === wanted.length && matches(wanted, call.args),
    ).length;
    const check = (holds: boolean, times: string): void => {
      countAssertion();
      if (!holds) failAssertion(`Expected ${times} calls of ${name}(${wanted.map(show)}), not ${count}.`);
    };
    const times = (exactly: number): void => check(count === exactly, `${exactly}`);
    return {
      times,
      never: () => times(0),
      once: () => times(1),
      atLeast: (least: number) => check(count >= least, `at least ${least}`),
      atMost: (most: number) => check(count <= most, `at most ${most}`),
    };
  }

  ignoreMock(target: object, member: Method | string): void {
    const name = nameIn(target, member);
    this.restore((each) => each.target === target && each.name === name);
  }

  ignorePropertyMock(target: object, name: string): void {
    this.ignoreMock(target, name);
  }

  clear(target: object): void {
    this.restore((each) => each.target === target);
  }

  clearAll(): void {
    this.restore(() => true);
    this.calls = [];
  }

  private restore(chosen: (replacement: Replacement) => boolean): void {
    for (const { target, name, original } of this.replacements.filter(chosen).reverse()) {
      if (original) Object.defineProperty(target, name, original);
      else Reflect.deleteProperty(target, name);
    }
    this.replacements = this.replacements.filter((each) => !chosen(each));
  }
}
