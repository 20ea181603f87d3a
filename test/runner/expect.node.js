import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect, Hypium } from '../../src/platform/testing/hypium/index.ts';

const thrower = () => {
  throw new RangeError('too far');
};
const loop = () => {
  const value = { n: 1 };
  return Object.assign(value, { self: value });
};
const rejected = (reason) => {
  const promise = Promise.reject(reason);
  promise.catch(() => {});
  return promise;
};

/** The assertion, its arguments, a value that it accepts, and one that it refuses. */
const CASES = [
  ['assertEqual', [1], 1, '1'],
  ['assertTrue', [], true, 1],
  ['assertFalse', [], false, 0],
  ['assertNull', [], null, undefined],
  ['assertUndefined', [], undefined, null],
  ['assertNaN', [], NaN, 'a'],
  ['assertPosUnlimited', [], Infinity, -Infinity],
  ['assertNegUnlimited', [], -Infinity, Infinity],
  ['assertLarger', [1], 2, 1],
  ['assertLess', [1], 0, 1],
  ['assertLargerOrEqual', [1], 1, 0],
  ['assertLessOrEqual', [1], 1, 2],
  ['assertClose', [99, 0.02], 100, 110],
  ['assertContain', ['b'], 'abc', ['abc']],
  ['assertInstanceOf', ['Array'], [], {}],
  ['assertThrowError', ['far'], thrower, () => {}],
  ['assertThrowError', [RangeError], thrower, () => null.name],
  ['assertDeepEquals', [{ a: [1, new Date(5)] }], { a: [1, new Date(5)] }, { a: [1, new Date(6)] }],
  ['assertDeepEquals', [new Set([1, {}])], new Set([{}, 1]), new Set([1])],
  ['assertDeepEquals', [new Map([[1, 2]])], new Map([[1, 2]]), new Map([[1, 3]])],
  ['assertDeepEquals', [loop()], loop(), { n: 1, self: {} }],
  ['assertPromiseIsPending', [], new Promise(() => {}), Promise.resolve()],
  ['assertPromiseIsResolved', [], Promise.resolve(), 'not a promise'],
  ['assertPromiseIsResolvedWith', [{ a: 1 }], Promise.resolve({ a: 1 }), Promise.resolve({ a: 2 })],
  ['assertPromiseIsRejected', [], rejected(1), Promise.resolve()],
  [
    'assertPromiseIsRejectedWithError',
    [TypeError, 'x'],
    rejected(new TypeError('x')),
    rejected(new Error('x')),
  ],
];

for (const [name, args, right, wrong] of CASES) {
  test(`${name} accepts and refuses, and not() turns that round`, async () => {
    await expect(right)[name](...args);
    const negated = expect(wrong).not();
    await negated[name](...args);
    for (const failing of [expect(wrong), expect(right).not()]) {
      await assert.rejects(async () => failing[name](...args), { name: 'AssertException' });
    }
  });
}

test('an assertion may be added, and a message replaced', () => {
  Hypium.registerAssert(function assertEven(actual) {
    return { pass: actual % 2 === 0, message: `${actual} is odd` };
  });
  expect(2).assertEven();
  assert.throws(() => expect(3).assertEven(), { message: '3 is odd' });
  assert.throws(() => expect(3).message('mine').assertFail(), { message: 'mine' });
});
