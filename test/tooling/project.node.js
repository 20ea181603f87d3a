import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { ararat, click, etsPage, folderWith, host, open, shows } from './support.js';

const lifecycle = (name) =>
  ['aboutToAppear', 'onPageShow', 'onPageHide', 'aboutToDisappear']
    .map((hook) => `${hook}() { console.log('${name} ${hook}') }`)
    .join('\n');
const button = (id, action) => `Button('${id}').id('${id}').height(30).onClick(() => { ${action} })`;
const strings = (values) => ({ string: Object.entries(values).map(([name, value]) => ({ name, value })) });

const files = {
  'build-profile.json5':
    "{ modules: [{ name: 'shared', srcPath: './shared' }, { name: 'entry', srcPath: './entry' },] }",
  'AppScope/app.json5': { app: { bundleName: 'org.example.notes', label: '$string:app_name' } },
  'AppScope/resources/base/element/string.json': strings({ app_name: 'Notes <1>' }),
  'entry/oh-package.json5': { dependencies: { '@example/shared': 'file:../shared', tiny: '^1.0.0' } },
  'entry/src/main/module.json5': {
    module: {
      name: 'entry',
      type: 'entry',
      pages: '$profile:main_pages',
      srcEntry: './ets/Stage.ts',
      abilities: [{ name: 'Main', srcEntry: './ets/Main.ts' }],
    },
  },
  'entry/src/main/resources/base/profile/main_pages.json': {
    src: ['pages/Index', 'pages/Detail'],
    window: { designWidth: 180 },
  },
  'entry/src/main/resources/base/element/string.json': strings({ title: 'Home' }),
  'entry/src/main/resources/zh_CN/element/string.json': strings({ title: '首页' }),
  'entry/src/main/resources/dark/element/string.json': strings({ title: 'Night' }),
  'entry/src/main/ets/Stage.ts': `import { AbilityStage } from '@kit.AbilityKit'
    export default class Stage extends AbilityStage { onCreate() { console.log('stage') } }`,
  'entry/src/main/ets/Main.ts': `import { UIAbility, Want } from '@kit.AbilityKit'
    import window from '@ohos.window'
    export default class Main extends UIAbility {
      onCreate(want: Want) { console.log(want.bundleName, this.context.resourceManager.getStringSync($r('app.string.title').id)) }
      onWindowStageCreate(stage: window.WindowStage) { stage.loadContent('pages/Index', (err) => console.log('loaded', err.code)) }
    }`,
  'entry/src/main/ets/pages/Index.ets': etsPage(
    [
      "Text($r('app.string.title'))",
      "Text(`count ${this.count} ${double(2)} ${tiny} ${this.note}`).fontColor($r('sys.color.font_primary'))",
      "Text($r('app.string.from_library'))",
      button('add', 'this.count++'),
      button('detail', "router.pushUrl({ url: 'pages/Detail', params: { id: 7 } })"),
      button('named', "this.getUIContext().getRouter().pushNamedRoute({ name: 'about' })"),
      button('missing', "router.pushUrl({ url: 'pages/Gone' }).catch((error) => { this.note = error.code })"),
      button('device', 'try { sensor.on(1) } catch (error) { this.note = error.code }'),
      "Scroll() { Column().height(2000).width(100) }.height('50lpx').id('scroll')",
    ].join('\n'),
    {
      top: `import router from '@ohos.router'
        import sensor from '@ohos.sensor'
        import { double, Shape } from '@example/shared'
        import tiny from 'tiny'
        import './about'
        PersistentStorage.persistProp('count', 0)`,
      members: `@StorageLink('count') count: number = 0\n@State note: Shape | string = ''\n${lifecycle('Index')}`,
    },
  ),
  'entry/src/main/ets/pages/About.ets': etsPage("Text('About us')", {
    entry: "@Entry({ routeName: 'about' })",
  }),
  'entry/src/main/ets/pages/Detail.ets': etsPage(
    [
      'Text(`Detail ${this.params?.id} of ${router.getLength()}${this.refusals}`)',
      button('back', 'router.back()'),
      button('hold', 'this.holds = true'),
      button('again', "router.back(); router.pushUrl({ url: 'pages/Detail', params: { id: 8 } })"),
    ].join('\n'),
    {
      top: "import { router } from '@kit.ArkUI'",
      members: `params = router.getParams()\nholds = false\n@State refusals: string = ''\n${lifecycle('Detail')}
        onBackPress() { const held = this.holds; this.holds = false; this.refusals += ' held'; return held }`,
    },
  ),
  'shared/oh-package.json5': { name: '@example/shared', main: 'Index.ets' },
  'shared/Index.ets': "export { double, Shape } from './src/main/ets/maths'",
  'shared/src/main/module.json5': { module: { name: 'shared', type: 'har' } },
  'shared/src/main/ets/maths.ts': 'export interface Shape {}\nexport const double = (n: number) => n * 2',
  'shared/src/main/resources/base/element/string.json': strings({ from_library: 'Library', title: 'Loses' }),
  'oh_modules/tiny/oh-package.json5': { main: 'lib.js' },
  'oh_modules/tiny/lib.js': "export default 'tiny'",
};

let folder;
let url;

async function build(...flags) {
  const out = folderWith({});
  const { status, stderr } = await ararat(folder, 'build', '.', '--out', out, ...flags);
  assert.equal(status, 0, stderr);
  return host(out);
}

const browserBack = (page) => page.evaluate(() => history.back());
const atDepth = (page, depth) =>
  page.waitForFunction((n) => (history.state?.araratDepth ?? 0) === n, {}, depth);

before(async () => {
  folder = folderWith(files);
  url = await build();
});

test('the stage and ability start the first page, with local and installed packages', async () => {
  const page = await open(url);
  await shows(page, 'count 0 4 tiny');
  await shows(page, 'Library');
  assert.equal((await (await page.$('[data-ark-id=scroll]')).boundingBox()).height, 100);
  assert.equal(await page.title(), 'Notes <1>');
  assert.deepEqual(page.logs, [
    'stage',
    'org.example.notes Home',
    'Index aboutToAppear',
    'Index onPageShow',
    'loaded 0',
  ]);
  assert.ok(!page.requests.some((request) => request.includes('Detail')));
});

test('resources follow the language and the colour mode', async () => {
  await shows(await open(url, { locale: 'zh-CN' }), '首页');
  const page = await open(url, { dark: true });
  await shows(page, 'Night');
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  await shows(page, 'Home');
});

test("a covered page keeps its state and scroll, and the browser's buttons move between pages", async () => {
  const page = await open(url);
  await click(page, 'add');
  const scroller = await page.evaluateHandle(() =>
    [...document.querySelectorAll('[data-ark-id=scroll], [data-ark-id=scroll] *')].find(
      (e) => e.scrollHeight > e.clientHeight,
    ),
  );
  await scroller.evaluate((element) => element.scrollTo(0, 300));
  page.logs.length = 0;
  await click(page, 'detail');
  await shows(page, 'Detail 7 of 2');
  assert.ok(!(await page.evaluate(() => document.body.innerText)).includes('count'));

  await browserBack(page);
  await shows(page, 'count 1');
  assert.equal(await scroller.evaluate((element) => element.scrollTop), 300);
  assert.deepEqual(page.logs, [
    ...['Detail aboutToAppear', 'Index onPageHide', 'Detail onPageShow'],
    ...['Detail onPageHide', 'Index onPageShow', 'Detail aboutToDisappear'],
  ]);

  await page.evaluate(() => history.forward());
  await shows(page, 'Detail 7 of 2');
  await click(page, 'again');
  await shows(page, 'Detail 8 of 2');
  await click(page, 'back');
  await shows(page, 'count 1');
  await atDepth(page, 0);
});

test('onBackPress can keep a page open', async () => {
  const page = await open(url);
  await click(page, 'detail');
  await shows(page, 'Detail 7');
  await click(page, 'hold');
  await browserBack(page);
  await shows(page, 'Detail 7 of 2 held');
  await atDepth(page, 1);
  await browserBack(page);
  await shows(page, 'Home');
});

test('a missing page and a device-only module fail with their codes, and a named route opens', async () => {
  const page = await open(url);
  await click(page, 'missing');
  await shows(page, 'tiny 100002');
  await click(page, 'device');
  await shows(page, 'tiny 801');
  await click(page, 'named');
  await shows(page, 'About us');
});

test("persisted state survives a reload, under the bundle's name", async () => {
  const page = await open(url);
  await click(page, 'add');
  await click(page, 'detail');
  await shows(page, 'Detail 7');
  await page.reload();
  await shows(page, 'count 1');
  await atDepth(page, 0);
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), [
    'ararat:org.example.notes:persistent:count',
  ]);
});

test('--page starts at another page, and names the choices when it is wrong', async () => {
  await shows(await open(await build('--page', 'pages/Detail')), 'Detail undefined of 1');
  const { stderr } = await ararat(folder, 'build', '.', '--out', 'x', '--page', 'Gone');
  assert.match(stderr, /no page 'Gone'.\nChoose one of: pages\/Index, pages\/Detail/);
});

test('a broken manifest or resource file is named with its place', async () => {
  const cases = [
    ['entry/src/main/module.json5', '{\n  module: ]', /module\.json5:2:11 error json_syntax/],
    [
      'entry/src/main/resources/base/profile/main_pages.json',
      { src: ['pages/Gone'] },
      /main_pages\.json.*\n'pages\/Gone' is listed/,
    ],
    [
      'entry/src/main/resources/base/element/string.json',
      { string: [{}] },
      /string\.json.*\nEntry 1 of 'string'/,
    ],
  ];
  for (const [path, content, expected] of cases) {
    const { status, stdout } = await ararat(folderWith({ ...files, [path]: content }), 'check', '.');
    assert.match(stdout, expected);
    assert.equal(status, 1);
  }
});
