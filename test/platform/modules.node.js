import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { Emitter, EventPriority } from '../../src/platform/services/emitter.ts';
import * as hilog from '../../src/platform/services/hilog.ts';
import { createHttp, HttpDataType } from '../../src/platform/net/http.ts';
import { matchesCondition } from '../../src/platform/device/media-condition.ts';
import ArrayList from '../../src/platform/util/array-list.ts';
import HashMap from '../../src/platform/util/hash-map.ts';
import HashSet from '../../src/platform/util/hash-set.ts';
import * as util from '../../src/platform/util/util.ts';
import { exportsOf } from '../../src/tooling/exports.ts';
import { ownFile } from '../../src/tooling/files.ts';
import { PLATFORM_MODULES } from '../../src/tooling/platform-modules.ts';

test('every module imports in Node, and the exports the tools read are the ones it has', async () => {
  for (const path of ['index', ...Object.values(PLATFORM_MODULES).map(({ file }) => `platform/${file}`)]) {
    const actual = Object.keys(await import(`../../src/${path}.ts`));
    assert.deepEqual([...new Set(exportsOf(ownFile(`src/${path}`)))].sort(), actual.sort(), path);
  }
});

test('media conditions', () => {
  const media = { width: 400, height: 800, density: 2, dark: true };
  const expected = {
    '(320vp<=width<600vp)': true,
    '(400vp<width)': false,
    '(width >= 800)': true,
    'screen and (min-width: 401vp)': false,
    '(orientation: landscape) or (dark-mode: true)': true,
    '(max-device-height: 1600px) and (resolution: 2)': true,
    'not screen and (orientation: portrait)': false,
  };
  for (const [condition, result] of Object.entries(expected))
    assert.equal(matchesCondition(condition, media), result, condition);
});

test('hilog hides what is not marked public', (context) => {
  const { mock } = context.mock.method(console, 'info', () => {});
  hilog.info(0, 'Tag', '%{public}s has %d%%', 'a', 5);
  assert.deepEqual(mock.calls[0].arguments, ['Tag: a has <private>%']);
});

test('the emitter delivers later, urgent events first, and once means once', async () => {
  const emitter = new Emitter();
  const seen = [];
  emitter.once({ eventId: 1 }, ({ data }) => seen.push(data));
  emitter.on('urgent', ({ data }) => seen.push(data));
  emitter.emit({ eventId: 1 }, { data: 'a' });
  emitter.emit({ eventId: 1 }, { data: 'b' });
  emitter.emit('urgent', { priority: EventPriority.HIGH }, { data: 'c' });
  assert.deepEqual(seen, []);
  await new Promise((resolve) => setTimeout(resolve));
  assert.deepEqual(seen, ['c', 'a']);
});

test('http sends queries and bodies, and times out', async (context) => {
  const server = createServer(async (request, response) => {
    if (request.url !== '/never')
      response.writeHead(201).end(JSON.stringify([request.url, await text(request)]));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  context.after(() => server.close().closeAllConnections());
  globalThis.location = { href: `http://127.0.0.1:${server.address().port}/` };

  const http = createHttp();
  const get = await http.request('a', { extraData: { q: '好' }, expectDataType: HttpDataType.OBJECT });
  assert.deepEqual([get.responseCode, get.result], [201, ['/a?q=%E5%A5%BD', '']]);
  const post = await new Promise((resolve) =>
    http.request('b', { method: 'POST', extraData: { n: 1 } }, (_, data) => resolve(data)),
  );
  assert.equal(post.result, '["/b","{\\"n\\":1}"]');
  await assert.rejects(http.request('never', { readTimeout: 1 }), { code: 2300028 });
});

test('util text and Base64', () => {
  const bytes = new util.TextEncoder().encodeInto('好?>');
  assert.equal(util.TextDecoder.create('utf-8').decodeToString(bytes), '好?>');
  const base64 = new util.Base64Helper();
  assert.equal(base64.encodeToStringSync(bytes), Buffer.from(bytes).toString('base64'));
  assert.deepEqual(base64.decodeSync(base64.encodeToStringSync(bytes, util.Type.BASIC_URL_SAFE)), bytes);
  assert.equal(util.format('%s=%i', 'a', 1.5, 'more'), 'a=1 more');
});

test('util containers', () => {
  const list = new ArrayList();
  for (const item of 'abc') list.add(item);
  list.insert('x', 1);
  list[0] = 'z';
  assert.deepEqual([list.removeByIndex(2), list[1], [...list]], ['b', 'x', ['z', 'x', 'c']]);
  assert.throws(() => list.removeByIndex(3), { code: 10200001 });

  const map = new HashMap().set('a', 1);
  assert.deepEqual([map.replace('b', 2), map.remove('a'), map.length], [false, 1, 0]);
  const set = new HashSet();
  assert.deepEqual([set.add(1), set.add(1)], [true, false]);
});
