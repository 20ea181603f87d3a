import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const resolveDir = fileURLToPath(new URL('../..', import.meta.url));

async function bundle(contents) {
  const options = {
    stdin: { contents, resolveDir },
    bundle: true,
    format: 'esm',
    write: false,
    minify: true,
  };
  return (await build(options)).outputFiles[0].text;
}

test('a page of plain components carries no custom nodes or custom layout', async () => {
  const code = await bundle(
    "import { mount, Text } from './src/index.ts'; mount(document.body, () => Text('a'));",
  );
  for (const mark of ['CustomFrameNode', 'BuilderProxyNode', 'onPlaceChildren', 'ark-refresh']) {
    assert.ok(!code.includes(mark), mark);
  }
});

test('with a bundler that lacks the plugin, View alone brings the whole UIContext', async () => {
  const code = await bundle(`import { View } from './src/index.ts';
    class Page extends View { build() {} }
    export const found = new Page().getUIContext().getFrameNodeById('none');`);
  const { found } = await import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);
  assert.equal(found, null);
});
