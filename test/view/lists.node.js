import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { signal } from '../../src/state/signal.ts';
import { ForEach, If, LazyForEach, Repeat, UIUtils } from '../../src/view/public.ts';
import { Label, problemsOf, render } from './harness.js';

const { deepEqual, equal, match } = assert;
const SEEDED = { seed: 20260101, numRuns: 300 };

test('If rebuilds only when the condition flips, and before the bindings it guards', (t) => {
  const problems = problemsOf(t);
  const user = signal({ name: 'a' });
  const app = render(() =>
    If(
      user,
      () => Label(() => user.value.name),
      () => Label('nobody'),
    ),
  );
  const [label] = app.labels();
  user.value = { name: 'b' };
  deepEqual([app.texts(), app.labels()[0] === label], [['b'], true]);
  user.value = null;
  deepEqual([app.texts(), label.disposed, problems], [['nobody'], true, []]);
});

test('ForEach keeps the row of each surviving key, in order, and disposes the others', () => {
  const lists = fc.array(fc.uniqueArray(fc.nat(15)), { minLength: 1 });
  const property = fc.property(lists, (steps) => {
    const items = signal([]);
    const app = render(() => ForEach(items, (n) => Label(n), String));
    let changes = 0;
    app.root.childrenChanged = () => changes++;
    let before = new Map();
    for (const step of steps) {
      changes = 0;
      items.value = step;
      deepEqual(app.texts(), step.map(String));
      equal(changes, String([...before.keys()]) === String(step) ? 0 : 1);
      const after = new Map(app.labels().map((label, at) => [step[at], label]));
      for (const [key, label] of before)
        equal(after.has(key) ? after.get(key) === label : label.disposed, true);
      for (const label of after.values()) deepEqual([label.runs, label.disposed], [1, false]);
      before = after;
    }
  });
  fc.assert(property, SEEDED);
});

test('ForEach follows ArkUI’s key rules', () => {
  const items = signal([{ id: 1, text: 'a' }]);
  const id = (item) => item.id;
  const app = render(() => {
    ForEach(items, (item) => Label(item.text), id);
    ForEach(items, (item) => Label(item.text));
    ForEach(items, (item, index) => Label(item.text + index), id);
  });
  items.value = [{ id: 1, text: 'b' }];
  deepEqual(app.texts(), ['a', 'b', 'a0']);
  items.value = [{ id: 2, text: 'c' }, ...items.value];
  deepEqual(app.texts(), ['c', 'a', 'c', 'b', 'c0', 'b1']);
});

test('ForEach names a duplicate key and bad data, and keeps its rows meanwhile', (t) => {
  const problems = problemsOf(t);
  const items = signal(['a', 'b', 'a']);
  const app = render(() => ForEach(items, (text) => Label(text), String));
  items.value = 5;
  deepEqual(app.texts(), ['a', 'b']);
  items.value = undefined;
  deepEqual(app.texts(), []);
  match(problems[0], /Two items have the key 'a'/);
  match(problems[1], /needs an array, but got number/);
});

function lazyList(data) {
  const listeners = new Set();
  const source = {
    totalCount: () => data.length,
    getData: (index) => data[index],
    registerDataChangeListener: (listener) => listeners.add(listener),
    unregisterDataChangeListener: (listener) => listeners.delete(listener),
  };
  const app = render(() => LazyForEach(source, (item) => Label(item), String));
  const [list] = app.root.children;
  return { ...app, list, listeners, listener: [...listeners][0], show: (from, to) => layOut(list, from, to) };
}

/** What a virtualising container does. */
function layOut(list, from, to) {
  const end = Math.min(to, list.count);
  for (let index = end - 1; index >= from; index--) list.itemAt(index);
  list.retain(from, end);
}

test('LazyForEach builds only what is asked for, silently, and unregisters at its end', () => {
  const app = lazyList(Array.from({ length: 1000 }, (_, index) => index));
  app.root.childrenChanged = () => assert.fail('told its parent during layout');
  deepEqual([app.list.count, app.texts()], [1000, []]);
  app.show(9, 12);
  const [first] = app.labels();
  app.show(10, 13);
  deepEqual([app.texts(), first.disposed], [['10', '11', '12'], true]);
  const [kept] = app.labels();
  app.root.dispose();
  deepEqual([app.listeners.size, kept.disposed], [0, true]);
});

test('LazyForEach shows the data after any notification, and keeps the rows that stay', () => {
  const kinds = ['Add', 'Added', 'Delete', 'Deleted', 'Change', 'Changed', 'Move', 'Moved', 'Reloaded'];
  const step = fc.tuple(fc.constantFrom(...kinds), fc.nat(), fc.nat(), fc.nat(4));
  const property = fc.property(fc.array(step, { maxLength: 9 }), (steps) => {
    let next = 0;
    const data = Array.from({ length: 10 }, () => next++);
    const app = lazyList(data);
    app.show(0, 6);
    for (const [kind, first, second, from] of steps) {
      const before = new Map(app.labels().map((label) => [label.text, label]));
      const [a, b] = [first % data.length, second % data.length];
      if (kind.startsWith('Add')) data.splice(a, 0, next++);
      else if (kind.startsWith('Delete')) data.splice(a, 1);
      else if (kind.startsWith('Change')) data[a] = b % 2 ? next++ : data[a];
      else if (kind.startsWith('Move')) [data[a], data[b]] = [data[b], data[a]];
      else data.reverse();
      app.listener[`onData${kind}`](a, b);
      app.show(from, from + 6);
      deepEqual(app.texts(), data.slice(from, from + 6).map(String));
      for (const label of app.labels()) equal(label === (before.get(label.text) ?? label), true);
      for (const label of before.values()) equal(label.disposed, !app.labels().includes(label));
    }
  });
  fc.assert(property, SEEDED);
});

test('onDatasetChange reads every index as one from before the batch', () => {
  const places = fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 });
  const kinds = fc.array(fc.constantFrom('add', 'delete', 'change', 'move', 'exchange'), { maxLength: 6 });
  const property = fc.property(places, kinds, (free, types) => {
    const data = [...Array(12).keys()];
    const app = lazyList(data);
    app.show(0, 99);
    const before = new Map(app.labels().map((label) => [label.text, label]));
    const slots = data.map((item) => [item]);
    const operations = types.map((type, at) => {
      const [a, b] = free.slice(at * 2);
      if (type === 'add') slots[a].unshift(`new${at}`, `next${at}`);
      if (type === 'delete' || type === 'move') slots[a] = [];
      if (type === 'change') slots[a] = [`changed${at}`];
      if (type === 'move') slots[b] = a < b ? [b, a] : [a, b];
      if (type === 'exchange') [slots[a], slots[b]] = [[b], [a]];
      const index = { move: { from: a, to: b }, exchange: { start: a, end: b } }[type] ?? a;
      return { type, index, count: type === 'add' ? 2 : undefined };
    });
    data.splice(0, 12, ...slots.flat());
    app.listener.onDatasetChange(operations);
    app.show(0, 99);
    deepEqual(app.texts(), data.map(String));
    for (const label of app.labels()) equal(label === (before.get(label.text) ?? label), true);
  });
  fc.assert(property, SEEDED);
});

test('a key given in a batch decides whether a row is rebuilt, and a bad index reloads', (t) => {
  const problems = problemsOf(t);
  const data = ['a', 'b'];
  const app = lazyList(data);
  app.show(0, 2);
  data.splice(0, 2, 'x', 'y');
  app.listener.onDatasetChange([
    { type: 'change', index: 0, key: 'a' },
    { type: 'change', index: 1, key: 'other' },
  ]);
  app.show(0, 2);
  deepEqual(app.texts(), ['a', 'y']);
  app.listener.onDataAdd(-1);
  app.show(0, 2);
  deepEqual(app.texts(), ['x', 'y']);
  match(problems[0], /names the index -1/);
});

test('Repeat moves rows by key, updates item and index, and reuses what is left over', () => {
  const items = signal(['a', 'b', 'C']);
  const app = render(() =>
    Repeat(items)
      .each((row) => Label(() => row.item + row.index))
      .template('upper', (row) => Label(() => `[${row.item}]`))
      .templateId((item) => (item < 'a' ? 'upper' : ''))
      .key(String),
  );
  deepEqual(app.texts(), ['a0', 'b1', '[C]']);
  const before = app.labels();
  items.value = ['b', 'x', 'y'];
  deepEqual(app.texts(), ['b0', 'x1', 'y2']);
  deepEqual([app.labels().map((label) => before.indexOf(label)), before[2].disposed], [[1, 0, -1], true]);
});

test('Repeat with virtualScroll builds on demand, follows the array and loads lazily', () => {
  const items = UIUtils.makeObserved(['a', 'b', 'c']);
  const app = render(() =>
    Repeat(() => items)
      .virtualScroll({ onTotalCount: () => 50, onLazyLoading: (index) => (items[index] = `late`) })
      .each((row) => Label(() => row.item + row.index)),
  );
  deepEqual(app.texts(), []);
  const [list] = app.root.children[0].children;
  layOut(list, 1, 4);
  deepEqual([list.count, app.texts()], [50, ['b1', 'c2', 'late3']]);
  const [b] = app.labels();
  items.unshift('z');
  deepEqual([app.texts(), app.labels()[1] === b], [['a1', 'b2', 'c3'], true]);
});
