import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { scriptsIn } from './bundling.js';
import { ararat, click, etsPage, folderWith, host, open, shows } from './support.js';

const HOOKS = [
  'WillForeground',
  'Foreground',
  'DidForeground',
  'WillBackground',
  'Background',
  'DidBackground',
];
const logging = (names) => names.map((name) => `on${name}() { console.log('${name}') }`).join('\n');
const button = (id, action) => `Button('${id}').id('${id}').onClick(() => { ${action} })`;

const files = {
  'AppScope/app.json5': { app: { bundleName: 'org.example.members' } },
  'entry/src/main/module.json5': {
    module: {
      name: 'entry',
      type: 'entry',
      pages: '$profile:main_pages',
      abilities: [{ name: 'Main', srcEntry: './ets/Main.ets' }],
    },
  },
  'entry/src/main/resources/base/profile/main_pages.json': { src: ['pages/Index', 'pages/Detail'] },
  'entry/src/main/ets/Main.ets': `import { UIAbility } from '@kit.AbilityKit'
    export default class Main extends UIAbility {
      onWindowStageCreate(stage) { stage.loadContent('pages/Index') }
      onNewWant(want) { super.onNewWant(want) }
      ${logging([...HOOKS, 'WindowStageWillDestroy', 'WindowStageDestroy', 'Destroy'])}
    }`,
  'entry/src/main/ets/pages/Index.ets': etsPage(
    [
      'Text(this.note)',
      button('detail', "router.pushUrl({ url: 'pages/Detail' })"),
      button('quit', 'getContext().terminateSelf()'),
      button(
        'missing',
        `this.getUIContext().getMagnifier().unbind()
        const found = [ImageFit.SOMETHING, getContext().filesDir, deviceInfo.serial, window.colour]
        window.createWindow({}).catch((error) => { this.note = found.map(String).join() + ' ' + error.code })`,
      ),
    ].join('\n'),
    {
      top: "import { router, window } from '@kit.ArkUI'\nimport deviceInfo from '@ohos.deviceInfo'",
      members: `@State note: string = ''
        where() { const { index, name, state } = this.queryRouterPageInfo(); return [index, name, state].join() }
        aboutToAppear() { this.note = 'at ' + this.where() }
        onNewParam(param) { this.note = 'again with ' + param.id + ' at ' + this.where() }
        onWillApplyTheme() {}`,
    },
  ),
  'entry/src/main/ets/pages/Detail.ets': etsPage(
    button('home', "router.pushUrl({ url: 'pages/Index', params: { id: 7 } }, router.RouterMode.Single)"),
    { top: "import { router } from '@kit.ArkUI'" },
  ),
};

let folder;
let site;
let url;
const warnings = (page) => page.logs.flatMap((line) => /^\[ararat\] (\S+)/.exec(line)?.[1] ?? []);

before(async () => {
  [folder, site] = [folderWith(files), folderWith({})];
  const { status, stderr } = await ararat(folder, 'build', '.', '--out', site);
  assert.equal(status, 0, stderr);
  url = await host(site);
});

test('check lists the missing members and hooks of a project', async () => {
  const { unsupported } = JSON.parse((await ararat(folder, 'check', '.', '--json')).stdout);
  assert.deepEqual(unsupported, [
    '@kit.ArkUI.window.colour',
    '@kit.ArkUI.window.createWindow',
    '@ohos.deviceInfo.serial',
    'Context.filesDir',
    'CustomComponent.onWillApplyTheme',
    'ImageFit.SOMETHING',
    'UIAbility.onNewWant',
    'UIContext.getMagnifier',
  ]);
});

test('a built app names them as it meets them, and runs on', async () => {
  const page = await open(url);
  await click(page, 'missing');
  await shows(page, 'undefined,undefined,undefined,undefined 801');
  assert.deepEqual(warnings(page), [
    'UIAbility.onNewWant',
    'CustomComponent.onWillApplyTheme',
    'UIContext.getMagnifier',
    'Magnifier.unbind',
    'ImageFit.SOMETHING',
    'Context.filesDir',
    '@ohos.deviceInfo.serial',
    '@ohos.window.createWindow',
  ]);
});

test('a site holds the names only of the types that it uses', () => {
  const code = scriptsIn(site);
  assert.ok(code.includes('setKeyboardAvoidMode'));
  for (const name of ['drawPixelMapMesh', 'getItemRectInGroup', 'rollAngle'])
    assert.ok(!code.includes(name), name);
});

test('a page knows its place in the router, and hears when it is asked for again', async () => {
  const page = await open(url);
  await shows(page, 'at 1,pages/Index,0');
  await click(page, 'detail');
  await click(page, 'home');
  await shows(page, 'again with 7 at 1,pages/Index,3');
});

test('an ability hears before and after each change of its state', async () => {
  const page = await open(url);
  await click(page, 'quit');
  await shows(page, 'The app has closed');
  assert.deepEqual(
    page.logs.filter((line) => !line.startsWith('[ararat]')),
    [...HOOKS, 'WindowStageWillDestroy', 'WindowStageDestroy', 'Destroy'],
  );
});
