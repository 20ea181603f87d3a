import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { test } from 'node:test';
import { filesUnder } from '../../src/tooling/files.ts';
import {
  ararat,
  click,
  etsPage,
  folderWith,
  host,
  open,
  PICTURE,
  shows,
  startDev,
  write,
} from './support.js';

const counter = (label) =>
  etsPage(`Text('${label} ' + this.次数)\nButton('+').id('add').onClick(() => { this.次数++ })`, {
    members: '@State 次数: number = 0',
  });

async function buildAndOpen(folder, target, ...flags) {
  const out = folderWith({});
  const { status, stderr } = await ararat(folder, 'build', target, '--out', out, ...flags);
  assert.equal(status, 0, stderr);
  return { out, page: await open(await host(out)) };
}

test('mistakes in the command line are named, with exit code 2', async () => {
  const folder = folderWith({});
  const cases = [
    [['serve'], /no command 'serve'/],
    [['build'], /needs a target/],
    [['build', 'a.ets'], /needs --out DIR/],
    [['build', 'a.ets', '--out'], /--out needs a value/],
    [['check', 'a.ets', '--jsn'], /no option --jsn/],
    [['shot', 'a.ets', '--size', '360'], /--size takes a size such as 360x780, not '360'/],
  ];
  for (const [args, expected] of cases) {
    const { status, stderr } = await ararat(folder, ...args);
    assert.match(stderr, expected);
    assert.equal(status, 2);
  }
  assert.match((await ararat(folder, 'shot', '--help')).stdout, /--density N/);
  const missing = await ararat(folder, 'check', 'gone.ets');
  assert.match(missing.stderr, /gone\.ets does not exist/);
  assert.equal(missing.status, 1);
});

test('a UTF-16 page builds to a site that fills the window under any path and a strict policy', async () => {
  const folder = folderWith({ '首 页.ets': Buffer.from(`\uFEFF${counter('计数')}`, 'utf16le') });
  const { out, page } = await buildAndOpen(folder, '首 页.ets');
  await click(page, 'add');
  await shows(page, '计数 1');
  assert.deepEqual(await (await page.$('[data-ark-id=page]')).boundingBox(), {
    x: 0,
    y: 0,
    width: 360,
    height: 640,
  });
  assert.deepEqual(page.logs, []);
  assert.deepEqual(filesUnder(folder), ['首 页.ets']);

  const code = filesUnder(out)
    .map((path) => readFileSync(join(out, path), 'utf8'))
    .join('');
  for (const unused of ['localStorage', 'pushState', 'PluralRules', 'WebGL', folder])
    assert.ok(!code.includes(unused), unused);
});

test('a page finds the nearest resources and its native module', async () => {
  const folder = folderWith({
    'ets/Index.ets': etsPage(
      "Text($r('app.string.sum', 'Sum', maths.add(2, 3)))\nImage($r('app.media.dot')).width(8)\nImage($rawfile('a b/dot.svg')).width(8)",
      { top: "import maths from 'libmaths.so'" },
    ),
    'resources/base/element/string.json': { string: [{ name: 'sum', value: '%s is %d' }] },
    'resources/base/media/dot.svg': PICTURE,
    'resources/rawfile/a b/dot.svg': PICTURE.replace('red', 'blue'),
    'stand-ins/maths.ts': 'export default { add: (a: number, b: number) => a + b };',
  });
  const { page } = await buildAndOpen(folder, 'ets/Index.ets', '--native', 'stand-ins');
  await shows(page, 'Sum is 5');
  await page.waitForFunction(
    () => [...document.images].filter((image) => image.naturalWidth === 8).length === 2,
  );
});

test('check follows imports and lists errors and unsupported APIs with their places', async () => {
  const folder = folderWith({
    'Index.ets': etsPage("Text($r('app.string.gone')).onClick(() => { use() })", {
      top: "import { use } from './device'",
    }),
    'device.ts': [
      "import sensor from '@ohos.sensor'",
      "import { window } from '@kit.ArkUI'",
      'export function use(stage?: window.WindowStage) { sensor.on(1); window.createWindow() }',
    ].join('\n'),
  });
  const clean = await ararat(folder, 'check', 'Index.ets', '--json');
  const { unsupported, diagnostics } = JSON.parse(clean.stdout);
  assert.equal(clean.status, 0);
  assert.deepEqual(unsupported, ['@kit.ArkUI.window.createWindow', '@ohos.sensor']);
  assert.deepEqual(
    diagnostics.map(({ file, line }) => `${file}:${line}`),
    ['device.ts:1', 'device.ts:3', 'Index.ets:8'],
  );

  write(folder, {
    'device.ts': "import './gone'\nimport './broken'\nexport function use() {}",
    'broken.ets': 'let a = (',
  });
  const broken = await ararat(folder, 'build', 'Index.ets', '--out', 'site');
  assert.equal(broken.status, 1);
  assert.match(broken.stderr, /device\.ts:1:8 error import_missing/);
  assert.match(broken.stderr, /broken\.ets:1:\d+ error/);
  assert.match(broken.stderr, /app\.string\.gone/);
  assert.ok(!existsSync(join(folder, 'site')));
});

test('a file without @Entry and an import of a missing name are errors', async () => {
  const folder = folderWith({
    'Part.ets': 'export const a = 1',
    'Index.ets': etsPage('Text(b)', { top: "import { b } from './Part'" }),
  });
  assert.match((await ararat(folder, 'check', 'Part.ets')).stdout, /error entry_missing/);
  assert.match(
    (await ararat(folder, 'check', 'Index.ets')).stdout,
    /Index\.ets:1:\d+ error missing_export\n.*"b"/,
  );
});

test('shot takes size and density, and fails at the line of a run-time error', async () => {
  const folder = folderWith({
    'Good.ets': counter('Count'),
    'Bad.ets': etsPage("Text('a')", { members: "aboutToAppear() { throw new Error('boom') }" }),
  });
  const good = await ararat(
    folder,
    'shot',
    'Good.ets',
    '--out',
    'out/a.png',
    '--size',
    '200x100',
    '--density',
    '1.5',
  );
  assert.equal(good.status, 0, good.stderr);
  const png = readFileSync(join(folder, 'out/a.png'));
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [300, 150]);

  const bad = await ararat(folder, 'shot', 'Bad.ets', '--out', 'b.png');
  assert.equal(bad.status, 1);
  assert.match(bad.stderr, /Bad\.ets:5:\d+ error at run time\n.*boom/);
});

test('dev follows each save, and shows compile and run-time errors at their line', async () => {
  const folder = folderWith({ 'Index.ets': counter('First') });
  const url = await startDev(folder, 'Index.ets');
  assert.match(url, /^http:\/\/127\.0\.0\.1:/);
  const page = await open(url);
  await shows(page, 'First 0');

  write(folder, { 'Index.ets': etsPage('Text(1 +)') });
  await shows(page, 'Index.ets:8:9 error');
  write(folder, {
    'Index.ets': etsPage("Button('Go').id('go').onClick(() => { throw new Error('<b>boom</b>') })"),
  });
  await click(page, 'go');
  await shows(page, '<b>boom</b>');
  await shows(page, 'Index.ets:8:');
  assert.deepEqual(filesUnder(folder), ['Index.ets']);

  const foreign = await new Promise((resolve) => get(url, { headers: { host: 'other.example' } }, resolve));
  assert.equal(foreign.resume().statusCode, 403);
});

const classForm = `import { Button, Component, State, View, mount } from 'ararat';
@Component class Counter extends View {
  @State count = 0;
  build() { Button(() => 'Count ' + this.count).id('add').onClick(() => this.count++); }
}
mount(document.body, Counter);`;

test('a TypeScript entry with standard decorators runs', async () => {
  const { page } = await buildAndOpen(folderWith({ 'main.ts': classForm }), 'main.ts');
  await click(page, 'add');
  await shows(page, 'Count 1');
});

test('an index.html with legacy decorators runs, and is never overwritten', async () => {
  const html = '<!doctype html><title>Mine</title><script type="module" src="./main.ts"></script>';
  const folder = folderWith({
    'index.html': html,
    'main.ts': classForm,
    'public/robots.txt': '',
    'tsconfig.json': { compilerOptions: { experimentalDecorators: true, useDefineForClassFields: false } },
  });
  const { out, page } = await buildAndOpen(folder, '.');
  await click(page, 'add');
  await shows(page, 'Count 1');
  assert.ok(existsSync(join(out, 'robots.txt')));

  assert.match(
    (await ararat(folder, 'build', '.', '--out', '.')).stderr,
    /would overwrite the source file index\.html/,
  );
  assert.equal(readFileSync(join(folder, 'index.html'), 'utf8'), html);
});

test("the plugin works in Vite's own dev server", async () => {
  const [{ createServer }, { default: plugin }] = await Promise.all([
    import('vite'),
    import('../../src/tooling/vite.ts'),
  ]);
  const root = folderWith({
    'index.html': '<!doctype html><script type="module" src="./main.ts"></script>',
    'main.ts':
      "import { mount } from 'ararat'; import { Card } from './Card.ets'; mount(document.body, Card);",
    'Card.ets': `import { hilog } from '@kit.PerformanceAnalysisKit'
      @Component export struct Card { build() { Text($r('app.string.hi')).onAppear(() => hilog.info(0, 'a', 'b')) } }`,
    'resources/base/element/string.json': { string: [{ name: 'hi', value: 'Hello' }] },
  });
  const server = await createServer({
    root,
    logLevel: 'error',
    plugins: [plugin()],
    server: { host: '127.0.0.1', port: 0 },
  });
  try {
    await shows(await open((await server.listen()).resolvedUrls.local[0]), 'Hello');
  } finally {
    await server.close();
  }
});
