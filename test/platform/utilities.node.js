import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createAtManager } from '../../src/platform/ability/access-control.ts';
import * as collections from '../../src/platform/util/collections.ts';
import * as json from '../../src/platform/util/json.ts';

test('only the network permission is granted', async () => {
  const wanted = ['ohos.permission.INTERNET', 'ohos.permission.LOCATION'];
  assert.deepEqual((await createAtManager().requestPermissionsFromUser({}, wanted)).authResults, [0, -1]);
});

test('collections.Array grows and shrinks', () => {
  const items = collections.Array.create(2, 'a');
  items.extendTo(4, 'b');
  items.shrinkTo(3);
  assert.deepEqual([...items], ['a', 'a', 'b']);
});

test('JSON has and removes keys', () => {
  const value = json.parse('{"a":1,"b":2}');
  json.remove(value, 'a');
  assert.deepEqual([json.has(value, 'a'), json.stringify(value)], [false, '{"b":2}']);
});
