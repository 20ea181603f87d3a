import assert from 'node:assert/strict';
import { test } from 'node:test';
import { StateCell } from '../../src/state/cell.ts';
import { deepCopy } from '../../src/state/copy.ts';
import { isObserved, observe } from '../../src/state/observe.ts';
import { Owner } from '../../src/state/owner.ts';
import { watch } from '../../src/state/watch.ts';

const { deepEqual, equal, notEqual } = assert;

/** How many changes a state variable that holds `initial` reports for `change`. */
function changes(initial, change) {
  const cell = new StateCell('test', initial);
  let count = 0;
  watch(
    new Owner('', null),
    'test',
    () => cell.get(),
    () => count++,
  );
  change(cell.get(), cell);
  return count;
}

class Account {
  #pin = 1;
  name = 'a';
  get pin() {
    return this.#pin;
  }
}

class Temperature {
  kelvin = 0;
  set celsius(value) {
    this.kelvin = value + 273;
  }
}

const CASES = [
  ['a property', { a: 1 }, (o) => o.a++, 1],
  ['the same value', { a: NaN }, (o) => (o.a = NaN), 0],
  ['a new and a deleted property', {}, (o) => [(o.a = 1), delete o.a], 2],
  ['a nested property', { a: { b: 1 } }, (o) => o.a.b++, 0],
  ['a setter', new Temperature(), (o) => (o.celsius = 1), 1],
  ['splice', [1, 2, 3], (a) => a.splice(0, 1, 7, 8), 1],
  ['chained sort and reverse', [2, 1], (a) => a.sort().reverse(), 2],
  ['an element and the length', [1], (a) => [(a[0] = 2), (a.length = 0)], 2],
  ['reading an array', [1], (a) => [...a.map(String), a.includes(1)], 0],
  ['Map.set', new Map(), (m) => m.set(1, 1).set(1, 1).set(1, 2), 2],
  ['Map.delete and clear', new Map([[1, 1]]), (m) => [m.delete(2), m.delete(1), m.clear(), m.size], 1],
  ['Set.add', new Set([1]), (s) => [...s.add(1).add(2)], 1],
  ['a Date', new Date(0), (d) => [d.setFullYear(2000), d.getTime(), JSON.stringify(d), `${d}`], 1],
  ['a public field beside private ones', new Account(), (a) => (a.name += a.pin), 1],
  ['assigning the variable to itself', [], (a, cell) => cell.set(a), 0],
];

for (const [name, initial, change, expected] of CASES) {
  test(`${name} counts as ${expected}`, () => equal(changes(initial, change), expected));
}

test('assigning the bare object again refreshes', () => {
  const bare = [];
  const assign = (_, cell) => cell.set(bare);
  equal(changes(bare, assign), 1);
});

test('objects with internal slots, private fields or a tag keep their identity', () => {
  const tagged = { [Symbol.toStringTag]: 'Controller' };
  for (const value of [new Uint8Array(1), new URL('a:b'), /a/, Promise.resolve(), new Account(), tagged]) {
    equal(observe(value, ''), value);
    equal(deepCopy({ value }, '').value, value);
  }
});

test('a deep copy keeps classes, cycles, collections and observation', () => {
  class List extends Array {}
  const source = {
    list: List.of({ n: 1 }),
    map: new Map([[1, new Set([new Date(5)])]]),
    inner: observe({}, ''),
  };
  source.self = source;
  const copy = deepCopy(source, '');
  deepEqual(copy, source);
  equal(copy.self, copy);
  notEqual(copy.list[0], source.list[0]);
  notEqual(copy.map.get(1), source.map.get(1));
  deepEqual(
    [isObserved(copy.inner), copy.inner === source.inner, isObserved(copy.list)],
    [true, false, false],
  );
});
