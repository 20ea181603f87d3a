import assert from 'node:assert/strict';
import { test } from 'node:test';
import { AppStorage, LocalStorage } from '../../src/state/public.ts';

const { deepEqual, equal } = assert;

test('set needs the key, and setOrCreate and setAndLink do not overwrite alike', () => {
  const storage = new LocalStorage({ a: 1 });
  deepEqual(
    [storage.set('b', 1), storage.has('b'), storage.link('b'), storage.ref('b')],
    [false, false, undefined, undefined],
  );
  storage.setOrCreate('a', 2);
  deepEqual([storage.setAndLink('a', 9).get(), storage.setAndRef('b', 3).get()], [2, 3]);
  deepEqual([[...storage.keys()], storage.size()], [['a', 'b'], 2]);
});

test('a link writes through, and a prop is a copy that the source overwrites', () => {
  const storage = new LocalStorage({ user: { name: 'a' } });
  const [link, prop] = [storage.link('user'), storage.prop('user')];
  prop.get().name = 'mine';
  equal(storage.get('user').name, 'a');
  link.get().name = 'b';
  deepEqual([prop.get().name, prop.info()], ['b', 'user']);
});

test('a key with subscribers cannot be deleted, and a ref is not one', () => {
  const storage = new LocalStorage({ a: 1, b: 2 });
  const link = storage.link('a');
  storage.ref('b');
  deepEqual(
    [storage.delete('a'), storage.clear(), storage.delete('b'), storage.delete('b')],
    [false, false, true, false],
  );
  link.aboutToBeDeleted();
  link.aboutToBeDeleted();
  equal(storage.delete('a'), true);
});

test('AppStorage answers to its deprecated names', () => {
  AppStorage.SetOrCreate('n', 1);
  const link = AppStorage.Link('n');
  link.set(2);
  deepEqual(
    [AppStorage.get('n'), AppStorage.Has('n'), AppStorage.Size(), AppStorage.Clear()],
    [2, true, 1, false],
  );
  link.aboutToBeDeleted();
  deepEqual([AppStorage.staticClear(), [...AppStorage.Keys()]], [true, []]);
});
