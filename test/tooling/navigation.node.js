import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { ararat, click, etsPage, folderWith, host, open, PICTURE, shows, startDev } from './support.js';

const files = {
  'build-profile.json5': {
    app: { compileSdkVersion: 20, products: [{ name: 'default', targetSdkVersion: '4.1.0(11)' }] },
    modules: [{ name: 'entry', srcPath: './entry' }],
  },
  'AppScope/app.json5': { app: { bundleName: 'org.example.routes' } },
  'entry/src/main/module.json5': {
    module: { name: 'entry', type: 'entry', pages: '$profile:main_pages', routerMap: '$profile:routes' },
  },
  'entry/src/main/resources/base/profile/main_pages.json': { src: ['pages/Index', 'pages/Other'] },
  'entry/src/main/resources/base/profile/routes.json': {
    routerMap: [{ name: 'note', pageSourceFile: 'src/main/ets/Note.ets', buildFunction: 'buildNote' }],
  },
  'entry/src/main/resources/base/media/dot.svg': PICTURE,
  'entry/src/main/ets/common/dot.svg': PICTURE,
  'entry/src/main/ets/pages/Index.ets': etsPage(
    `Navigation(this.stack) {
      Button('Home').id('note').onClick(() => { this.stack.pushPathByName('note', 7) })
      Canvas(this.context).height(20).onReady(() => { this.widths = this.pictures.map((each) => each.width).join() })
      Button('Call').id('call').onClick(() => { getContext(this).startAbility({}).catch((error) => { this.widths = 'error ' + error.code }) })
      Button('Quit').id('quit').onClick(() => { getContext(this).terminateSelf() })
      Text('widths ' + this.widths)
    }`,
    {
      members: `stack: NavPathStack = new NavPathStack()
        context: CanvasRenderingContext2D = new CanvasRenderingContext2D(new RenderingContextSettings(true))
        pictures: ImageBitmap[] = [new ImageBitmap('/common/dot.svg'), new ImageBitmap('../../resources/base/media/dot.svg')]
        @State widths: string = ''`,
    },
  ),
  'entry/src/main/ets/pages/Other.ets': etsPage("Text('Other ' + JSON.stringify(router.getParams()))", {
    top: "import { router } from '@kit.ArkUI'",
  }),
  'entry/src/main/ets/Note.ets': `@Builder export function buildNote() { Note() }
    @Component struct Note {
      param: number = 0
      build() {
        NavDestination() {
          Navigator({ target: 'pages/Other' }) { Text('Note ' + this.param) }.params({ from: 'note' }).id('other')
        }.onReady((context) => { this.param = context.pathInfo.param as number })
        .onShown(() => { (globalThis.seen ??= []).push('shown') })
        .onHidden(() => { globalThis.seen.push('hidden') })
      }
    }`,
};

let url;

before(async () => {
  const folder = folderWith(files);
  const { status, stderr } = await ararat(folder, 'build', '.', '--out', 'site');
  assert.equal(status, 0, stderr);
  url = await host(join(folder, 'site'));
});

test("a route map's destination and a Navigator's page are both left by the browser's Back button", async () => {
  const page = await open(url);
  await click(page, 'note');
  await shows(page, 'Note 7');
  await click(page, 'other');
  await shows(page, 'Other {"from":"note"}');
  assert.equal(await page.evaluate(() => history.state.araratDepth), 2);
  for (const text of ['Note 7', 'Home']) {
    await page.evaluate(() => history.back());
    await shows(page, text);
  }
  assert.deepEqual(page.logs, []);
});

test("a destination is hidden and shown with the router's page", async () => {
  const page = await open(url);
  const seen = (events) => page.waitForFunction((text) => String(globalThis.seen) === text, {}, events);
  await click(page, 'note');
  await seen('shown');
  await click(page, 'other');
  await seen('shown,hidden');
  await page.evaluate(() => history.back());
  await seen('shown,hidden,shown');
});

test("defaults are those of the project's target API", async () => {
  const page = await open(url);
  await click(page, 'note');
  await shows(page, 'Note 7');
  // From API 12 on, a title bar's buttons are round.
  assert.equal(
    await page.$eval('.ark-nav-destination .ark-back', (back) => back.closest('[data-round]') !== null),
    false,
  );
});

test('starting another ability rejects, and does not throw', async () => {
  const page = await open(url);
  await shows(page, 'widths 8,8');
  await click(page, 'call');
  await shows(page, 'error 801');
});

test('an app that ends itself offers to start again', async () => {
  const page = await open(url);
  await click(page, 'quit');
  await shows(page, 'The app has closed');
  await Promise.all([page.waitForNavigation(), page.click('button')]);
  await shows(page, 'Home');
});

test('pictures are found by their paths in the ets and resources folders', async () => {
  await shows(await open(url), 'widths 8,8');
});

test('--urls gives pages and destinations addresses, which ararat dev serves', async () => {
  const root = await startDev(folderWith(files), '.', '--urls', 'history');
  const isAt = async (address, text) => {
    await page.waitForFunction((url) => location.href === url, {}, root + address);
    await shows(page, text);
  };
  const page = await open(`${root}pages/Other?id=7&name=%227%22`);
  await shows(page, 'Other {"id":7,"name":"7"}');
  await page.goto(root);
  await click(page, 'note');
  await isAt('-/note?_=7', 'Note 7');
  await click(page, 'other');
  await isAt('pages/Other?from=note', 'Other {"from":"note"}');
  await page.reload();
  await shows(page, 'Other {"from":"note"}');
  for (const [steps, address, text] of [
    [-1, '-/note?_=7', 'Note 7'],
    [-1, '', 'widths 8,8'],
    [2, 'pages/Other?from=note', 'Other'],
  ]) {
    await page.evaluate((steps) => history.go(steps), steps);
    await isAt(address, text);
  }
  await page.goto(`${root}-/note?_=9`);
  await page.locator('.ark-nav-destination .ark-back').click();
  await isAt('', 'Home');
  assert.deepEqual(page.logs, []);
});
