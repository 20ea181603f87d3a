import { countAssertion, failAssertion } from './attempt.ts';
import { deepEqual, tagOf } from './deep-equal.ts';

/** Whether it holds, what was wanted, and what was found where that is not the actual value itself. */
type Verdict = [pass: boolean, wanted: string, found?: string];
type Class = abstract new (...args: never[]) => unknown;

const LONGEST = 300;

export function show(value: unknown): string {
  let text: string;
  try {
    const isData = typeof value === 'string' || (typeof value === 'object' && !(value instanceof Error));
    text = isData
      ? JSON.stringify(value instanceof Map || value instanceof Set ? [...value] : value)
      : String(value);
  } catch {
    text = `[${tagOf(value)}]`;
  }
  return text.length > LONGEST ? `${text.slice(0, LONGEST)}…` : text;
}

/** Each of `wanted` is the error's class or its message. */
function isErrorLike(error: unknown, wanted: (Class | string)[]): boolean {
  return wanted.every((each) =>
    typeof each === 'function' ? error instanceof each : (error as Error | undefined)?.message === each,
  );
}

const nameOf = (wanted: Class | string): string =>
  typeof wanted === 'function' ? wanted.name : show(wanted);

function throwing(actual: () => unknown, matches: (error: unknown) => boolean, wanted: string): Verdict {
  if (typeof actual !== 'function') return [false, 'be a function'];
  try {
    actual();
  } catch (error) {
    return [matches(error), `throw ${wanted}`, `a function that threw ${show(error)}`];
  }
  return [false, `throw ${wanted}`, 'a function that returned'];
}

const MATCHERS = {
  assertEqual: (actual: unknown, other: unknown): Verdict => [actual === other, `equal ${show(other)}`],
  assertDeepEquals: (actual: unknown, other: unknown): Verdict => [
    deepEqual(actual, other),
    `deeply equal ${show(other)}`,
  ],
  assertMatchObj: (actual: object, part: object): Verdict => [
    Object.entries(part).every(([key, value]) => deepEqual(Reflect.get(Object(actual), key), value)),
    `have the fields ${show(part)}`,
  ],
  assertTrue: (actual: unknown): Verdict => [actual === true, 'be true'],
  assertFalse: (actual: unknown): Verdict => [actual === false, 'be false'],
  assertNull: (actual: unknown): Verdict => [actual === null, 'be null'],
  assertUndefined: (actual: unknown): Verdict => [actual === undefined, 'be undefined'],
  assertNaN: (actual: unknown): Verdict => [Number.isNaN(actual), 'be NaN'],
  assertPosUnlimited: (actual: unknown): Verdict => [actual === Infinity, 'be Infinity'],
  assertNegUnlimited: (actual: unknown): Verdict => [actual === -Infinity, 'be -Infinity'],
  assertFail: (): Verdict => [false, 'be reached', 'assertFail() not'],
  assertLarger: (actual: number, bound: number): Verdict => [actual > bound, `be above ${bound}`],
  assertLess: (actual: number, bound: number): Verdict => [actual < bound, `be below ${bound}`],
  assertLargerOrEqual: (actual: number, bound: number): Verdict => [actual >= bound, `be at least ${bound}`],
  assertLessOrEqual: (actual: number, bound: number): Verdict => [actual <= bound, `be at most ${bound}`],
  /** `precision` is a share of the actual value. */
  assertClose: (actual: number, other: number, precision: number): Verdict => [
    actual === other || Math.abs(other - actual) / actual < precision,
    `be within a share of ${precision} of ${other}`,
  ],
  assertContain: (actual: unknown, part: unknown): Verdict => [
    Array.isArray(actual)
      ? // eslint-disable-next-line eqeqeq -- Hypium compares an array's items loosely
        actual.some((item) => item == part)
      : typeof actual === 'string' && actual.includes(part as string),
    `contain ${show(part)}`,
  ],
  assertInstanceOf: (actual: unknown, type: string): Verdict => [
    tagOf(actual) === type,
    `be of type ${type}`,
  ],
  assertThrow: (actual: () => unknown, text: string): Verdict =>
    throwing(actual, (error) => isErrorLike(error, [text]), show(text)),
  assertThrowError: (actual: () => unknown, wanted: Class | string): Verdict =>
    throwing(
      actual,
      (error) =>
        typeof wanted === 'string'
          ? String((error as Error)?.message).includes(wanted)
          : error instanceof wanted,
      nameOf(wanted),
    ),
};

interface Settlement {
  readonly state: 'pending' | 'resolved' | 'rejected' | 'no promise';
  readonly value?: unknown;
}

/** How the promise stands now. It is not waited for. */
function settlementOf(actual: unknown): Promise<Settlement> {
  if (typeof (actual as Promise<unknown>)?.then !== 'function')
    return Promise.resolve({ state: 'no promise' });
  const pending = {};
  return Promise.race([actual, pending]).then(
    (value): Settlement => (value === pending ? { state: 'pending' } : { state: 'resolved', value }),
    (value: unknown) => ({ state: 'rejected', value }),
  );
}

const settledWith =
  (wanted: Settlement['state']) =>
  ({ state, value }: Settlement, other: unknown): Verdict => [
    state === wanted && JSON.stringify(value) === JSON.stringify(other),
    `be ${wanted} with ${show(other)}`,
  ];

const PROMISE_MATCHERS = {
  assertPromiseIsPending: ({ state }: Settlement): Verdict => [state === 'pending', 'be pending'],
  assertPromiseIsResolved: ({ state }: Settlement): Verdict => [state === 'resolved', 'be resolved'],
  assertPromiseIsRejected: ({ state }: Settlement): Verdict => [state === 'rejected', 'be rejected'],
  assertPromiseIsResolvedWith: /* @__PURE__ */ settledWith('resolved'),
  assertPromiseIsRejectedWith: /* @__PURE__ */ settledWith('rejected'),
  assertPromiseIsRejectedWithError: (
    { state, value }: Settlement,
    ...wanted: (Class | string)[]
  ): Verdict => [
    state === 'rejected' && isErrorLike(value, wanted),
    `be rejected with ${wanted.map(nameOf).join(' ')}`,
  ],
};

type Methods<Table, Result> = {
  [Name in keyof Table]: Table[Name] extends (actual: never, ...args: infer Args) => Verdict
    ? (...args: Args) => Result
    : never;
};

export interface Assert
  extends Methods<typeof MATCHERS, void>, Methods<typeof PROMISE_MATCHERS, Promise<void>> {
  not(): Assert;
  /** Replaces the wording of a failure. */
  message(text: string): Assert;
}

export type CustomAssertion = (actual: unknown, args: unknown[]) => { pass: boolean; message?: string };

export const customAssertions = /* @__PURE__ */ new Map<string, CustomAssertion>();

type Matcher = (...args: unknown[]) => Verdict;

export function expect(actual?: unknown): Assert {
  let isNegated = false;
  let wording: string | undefined;
  function judge([pass, wanted, found]: Verdict, own?: string): void {
    countAssertion();
    if (pass !== isNegated) return;
    failAssertion(
      wording ?? own ?? `Expected ${found ?? show(actual)}${isNegated ? ' not' : ''} to ${wanted}.`,
    );
  }
  const assert: Record<string, unknown> = {
    not: () => ((isNegated = true), assert),
    message: (text: string) => ((wording = text), assert),
  };
  for (const [name, matcher] of Object.entries(MATCHERS)) {
    assert[name] = (...args: unknown[]) => judge((matcher as Matcher)(actual, ...args));
  }
  for (const [name, matcher] of Object.entries(PROMISE_MATCHERS)) {
    assert[name] = async (...args: unknown[]) => {
      const settlement = await settlementOf(actual);
      const [pass, wanted] = (matcher as Matcher)(settlement, ...args);
      const value = 'value' in settlement ? ` with ${show(settlement.value)}` : '';
      judge([pass, wanted, `what is ${settlement.state}${value}`]);
    };
  }
  for (const [name, assertion] of customAssertions) {
    assert[name] = (...args: unknown[]) => {
      const { pass, message } = assertion(actual, args);
      judge([Boolean(pass), `satisfy ${name}`], message);
    };
  }
  return assert as unknown as Assert;
}
