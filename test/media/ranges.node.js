import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve } from '../../src/tooling/serve.ts';

test('the server gives a part of a file, which seeking needs', async (context) => {
  const server = await serve(() => new Map([['a.webm', '0123456789']]));
  context.after(() => server.close());
  async function ask(range) {
    const response = await fetch(`${server.url}a.webm`, { headers: { range } });
    return [response.status, response.headers.get('content-range'), await response.text()];
  }
  assert.deepEqual(await ask('bytes=2-4'), [206, 'bytes 2-4/10', '234']);
  assert.deepEqual(await ask('bytes=8-'), [206, 'bytes 8-9/10', '89']);
  assert.deepEqual(await ask('bytes=10-'), [416, 'bytes */10', '']);
  assert.deepEqual(await ask('lines=1'), [200, null, '0123456789']);
});
