import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { createServer } from 'vite';
import { buildSite } from '../../src/tooling/site.ts';
import plugin from '../../src/tooling/vite.ts';
import { click, folderWith, open, shows, startDev, write } from './support.js';

async function startVite(root) {
  const server = await createServer({
    root,
    logLevel: 'silent',
    plugins: [plugin()],
    server: { host: '127.0.0.1', port: 0 },
  });
  after(() => server.close());
  return (await server.listen()).resolvedUrls.local[0];
}

/** `edit` saves replacements in a file, and `isSame` tells whether the page has not reloaded. */
async function running(files, start) {
  const folder = folderWith(files);
  const page = await open(await start(folder));
  const edit = (path, ...pairs) => {
    let text = readFileSync(join(folder, path), 'utf8');
    for (const [before, now] of pairs) {
      assert.ok(text.includes(before), `${path} has no ${before}`);
      text = text.replace(before, now);
    }
    write(folder, { [path]: text });
  };
  const mark = () => page.evaluate(() => void (window.isSame = true));
  return { folder, page, edit, mark, isSame: () => page.evaluate(() => window.isSame === true) };
}

const element = (id) => `[data-ark-id="${id}"]`;
const logs = (page, pattern) => page.logs.filter((line) => pattern.test(line));
const showsError = (page, text) =>
  page.waitForFunction(
    (wanted) =>
      (
        document.querySelector('vite-error-overlay')?.shadowRoot ?? document.querySelector('#ararat-errors')
      )?.textContent.includes(wanted),
    {},
    text,
  );
const hasNoError = (page) =>
  page.waitForFunction(() => !document.querySelector('vite-error-overlay, #ararat-errors'));
const restsAt = (page, id, top) =>
  page.waitForFunction(
    (selector, wanted) =>
      [...document.querySelectorAll(`${selector}, ${selector} *`)].some((each) => each.scrollTop === wanted),
    {},
    element(id),
    top,
  );

async function scroll(page, id) {
  await page.hover(element(id));
  await page.mouse.wheel({ deltaY: 600 });
  await restsAt(page, id, 600);
}

async function logged(page, pattern) {
  const signal = AbortSignal.timeout(30_000);
  while (logs(page, pattern).length === 0) {
    assert.ok(!signal.aborted, `Nothing like ${pattern} in:\n${page.logs.join('\n')}`);
    await page.evaluate(() => new Promise(requestAnimationFrame)).catch(() => {});
  }
}

const ARKTS = {
  'Index.ets': `import { Stepper, caption } from './Parts'
import { Sizes } from './Sizes'
enum Mood { Calm }
let visits = 0

@Entry
@Component
struct Index {
  @State rows: number[] = []
  @State total: number = 0
  @Provide unit: string = 'kg'
  stack: NavPathStack = new NavPathStack()

  aboutToAppear() {
    console.log('appears')
    for (let row = 0; row < 100; row++) this.rows.push(row)
  }

  @Builder destination(name: string) {
    NavDestination() {
      Stepper({ name: name, total: $total })
      Button('Deeper').id('deeper' + name).onClick(() => this.stack.pushPathByName('second', null, false))
    }
  }

  build() {
    Navigation(this.stack) {
      caption('Home')
      Text(\`Total \${this.total} of \${Sizes.MOST} in \${this.rows.length} rows \${Mood.Calm}\`)
      Stepper({ name: 'apples', total: $total })
      Stepper({ name: 'pears', total: $total })
      TextInput({ placeholder: 'Note' }).id('note')
      Button('Open').id('open').onClick(() => { console.log('visit ' + ++visits); this.stack.pushPathByName('first', null, false) })
      List() {
        ForEach(this.rows, (row: number) => { ListItem() { Text('Row ' + row).height(40) } })
      }.id('list').contentStartOffset(4).height(200).width('100%')
    }.navDestination(this.destination).mode(NavigationMode.Stack)
  }
}
`,
  'Parts.ets': `@Builder
export function caption(text: string) { Text('Caption ' + text) }

@Component
export struct Stepper {
  @Prop name: string = ''
  @State @Watch('counted') count: number = 0
  @Link total: number
  @Consume unit: string
  private step: number = 1

  counted() { this.total += 1 }
  aboutToDisappear() { console.log('gone ' + this.name) }

  build() {
    Button(\`\${this.name} \${this.count} \${this.unit}\`).id(this.name).onClick(() => this.count += this.step)
  }
}
`,
  'Sizes.ets': 'export class Sizes { static readonly MOST: number = 9 }',
};

test('ararat dev swaps structs, builders and constants, and keeps state, the stack and the scroll position', async () => {
  const { page, edit, mark, isSame } = await running(ARKTS, (folder) => startDev(folder, 'Index.ets'));
  await click(page, 'pears');
  await shows(page, 'pears 1 kg');
  await mark();
  await scroll(page, 'list');
  await page.type(`${element('note')} input, input${element('note')}`, 'typed');

  edit(
    'Parts.ets',
    ['${this.count} ', 'x${this.count}${this.mark} '],
    ['step: number = 1', "step: number = 10\n@State mark: string = '!'"],
    ['total += 1', 'total += 2'],
    ["'Caption '", "'Heading '"],
  );
  await shows(page, 'pears x1! kg');
  await shows(page, 'apples x0! kg');
  await shows(page, 'Heading Home');
  await restsAt(page, 'list', 600);
  await page.waitForFunction(
    () => document.activeElement.value === 'typed' && document.activeElement.selectionStart === 5,
  );
  await click(page, 'pears');
  await shows(page, 'pears x11! kg');
  await shows(page, 'Total 3 of 9 in 100 rows');

  await click(page, 'open');
  await click(page, 'first');
  await click(page, 'deeperfirst');
  await shows(page, 'second x0');
  edit('Sizes.ets', ['9', '12']);
  edit(
    'Index.ets',
    ["Button('Deeper')", "Divider()\nButton('Further')"],
    ["      Stepper({ name: 'pears', total: $total })\n", ''],
  );
  await shows(page, 'Further');
  await shows(page, 'second x0');
  await logged(page, /gone pears/);
  await page.evaluate(() => history.back());
  await shows(page, 'first x10!');
  await page.evaluate(() => history.back());
  await shows(page, 'Total 5 of 12 in 100 rows');
  await restsAt(page, 'list', 600);

  edit('Index.ets', ["caption('Home')", "caption('Start' +)"]);
  await showsError(page, 'Index.ets:');
  edit('Index.ets', ["caption('Start' +)", "caption(JSON.parse('Start'))"]);
  await showsError(page, 'not valid JSON');
  await shows(page, 'Heading Home');
  await shows(page, 'Total 5');
  edit('Index.ets', ["JSON.parse('Start')", "'Start'"]);
  await shows(page, 'Heading Start');
  await hasNoError(page);
  edit('Index.ets', ["'Start'", "'Home'"]);
  await shows(page, 'Heading Home');
  await restsAt(page, 'list', 600);
  await click(page, 'open');
  await logged(page, /visit 2/);
  assert.ok(await isSame());
  assert.equal(logs(page, /appears/).length, 1);

  edit('Index.ets', ['row < 100', 'row < 50']);
  await shows(page, 'Total 0 of 12 in 50 rows');
  await logged(page, /Reloaded, because Index in Index.ets changed in aboutToAppear\(\)/);
});

const TYPESCRIPT = {
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.ts"></script>',
  'routes.ts': `import { defineRoutes } from 'ararat';
export const routes = defineRoutes({ home: '/', item: '/items/:id' });`,
  'words.ts': "export const GREETING = 'Hello';",
  'main.ts': `import { Button, Column, mount, Navigation, NavigationMode, signal, Text } from 'ararat';
import { Counter, Tally } from './counters.ts';
import { routes } from './routes.ts';
import { GREETING } from './words.ts';

const shared = signal(0);
routes.pages({ item: { load: () => import('./item.ts') } });

mount(document.body, () => {
  Navigation(routes.stack, () => {
    Text(() => \`\${GREETING}, shared \${shared.value}\`).id('shared').onClick(() => shared.value++);
    Counter('a');
    Column(() => Counter('b'));
    Tally.create({ label: 'Tally' });
    Button('Open').id('open').link(routes.href('item', { id: '7' }));
  }).mode(NavigationMode.Stack);
});
`,
  'counters.ts': `import { Button, Component, signal, State, View } from 'ararat';

export const Counter = (name: string): void => {
  const count = signal(0);
  Button(() => \`Counter \${name} \${count.value}\`).id(name).onClick(() => count.value++);
};

@Component
export class Tally extends View {
  label = '';
  @State count = 0;

  build(): void {
    Button(() => \`\${this.label} is \${this.count}\`).id(this.constructor.name.toLowerCase()).onClick(() => this.count++);
  }
}
`,
  'item.ts': `import { Column, createResource, If, NavDestination, Scroll, Text } from 'ararat';
import { Counter } from './counters.ts';

export default function ({ id }: { id: string }): void {
  const item = createResource(id, async (key) => (console.log('fetches'), 'Item ' + key));
  NavDestination(() => {
    Counter('c');
    If(() => item.loading, () => Text('Loading'), () => {
      Text(() => \`Name: \${item.value}\`);
      Scroll(() => Column().height(3000).width('100%')).id('body').height(300);
    });
  });
}
`,
};

for (const [server, start] of [
  ['ararat dev', (folder) => startDev(folder, '.')],
  ['the Vite plugin', startVite],
]) {
  test(`${server} swaps TypeScript components, and keeps signals, routes and resources`, async () => {
    const { folder, page, edit, mark, isSame } = await running(TYPESCRIPT, start);
    for (const id of ['shared', 'b', 'b', 'tally']) await click(page, id);
    await shows(page, 'Tally is 1');
    await mark();

    edit(
      'counters.ts',
      ['is ${this.count}', '${this.verb} ${this.count}'],
      ['@State count', "@State verb = 'has';\n@State count"],
    );
    await shows(page, 'Tally has 1');
    edit('words.ts', ['Hello', 'Welcome']);
    await shows(page, 'Welcome, shared 1');
    write(folder, {
      'Note.ets':
        "@Component export struct Note { @State n: number = 0\nbuild() { Text('Note ' + this.n).id('n').onClick(() => this.n++) } }",
    });
    edit(
      'main.ts',
      ["label: 'Tally' });", "label: 'Score' });\nNote.create();\nDivider();"],
      ['import { Button,', "import { Note } from './Note.ets';\nimport { Divider, Button,"],
    );
    await shows(page, 'Score has 1');
    await click(page, 'n');
    edit('Note.ets', ["'Note '", "'Memo '"]);
    await shows(page, 'Memo 1');

    await click(page, 'open');
    await shows(page, 'Name: Item 7');
    await click(page, 'c');
    await scroll(page, 'body');
    edit('item.ts', ['Name:', 'Title:']);
    await shows(page, 'Title: Item 7');
    edit('counters.ts', ['`Counter ', '`Clicks of ']);
    await shows(page, 'Clicks of c 1');
    await restsAt(page, 'body', 600);
    assert.equal(logs(page, /fetches/).length, 1);
    assert.equal(new URL(page.url()).pathname, '/items/7');

    // The first test has broken saves under ararat dev.
    if (start === startVite) {
      edit('item.ts', ["Counter('c');", "Counter('c';"]);
      await showsError(page, 'item.ts');
      edit('item.ts', ["Counter('c';", "Countr('c');"]);
      await showsError(page, 'Countr is not defined');
      await shows(page, 'Clicks of c 1');
      edit('item.ts', ['Countr', 'Counter'], ['Title:', 'Label:']);
      await shows(page, 'Label: Item 7');
      await hasNoError(page);
      await restsAt(page, 'body', 600);
    }
    await page.evaluate(() => history.back());
    await shows(page, 'Clicks of a 0');
    await shows(page, 'Clicks of b 2');
    assert.ok(await isSame());

    edit('main.ts', ['signal(0)', 'signal(40)']);
    await shows(page, 'shared 40');
    await logged(page, /Reloaded, because 'shared' in main.ts changed, and ran when the app started/);
  });
}

const PROJECT = {
  'build-profile.json5': { modules: [{ name: 'entry', srcPath: './entry' }] },
  'AppScope/app.json5': { app: { bundleName: 'org.example.hot' } },
  'entry/src/main/module.json5': { module: { name: 'entry', type: 'entry', pages: '$profile:main_pages' } },
  'entry/src/main/resources/base/profile/main_pages.json': { src: ['pages/Index', 'pages/Late'] },
  'entry/src/main/ets/pages/Late.ets':
    "@Entry @Component struct Late { build() { Text('Late as first written') } }",
  'entry/src/main/ets/pages/Index.ets': `import { router } from '@kit.ArkUI'
@ObservedV2 class Basket {
  @Trace count: number = 0
  add() { this.count += 1 }
}
class Rows implements IDataSource {
  totalCount() { return 200 }
  getData(index: number) { return index }
  registerDataChangeListener() {}
  unregisterDataChangeListener() {}
}
@Styles function wide() { .width(100) }

@Reusable @Component struct Line {
  @Prop index: number = 0
  @State taps: number = 0
  build() { Text(\`Line \${this.index} taps \${this.taps}\`).height(50).id('line' + this.index).onClick(() => this.taps++) }
}

@ComponentV2 struct Panel {
  @Param name: string = ''
  @Event onAdd: () => void
  @Local taps: number = 0
  @BuilderParam content: () => void
  build() {
    Column() {
      Button(\`\${this.name} taps \${this.taps}\`).id(this.name).wide().onClick(() => { this.taps++; this.onAdd() })
      this.content()
    }
  }
}

@Entry @ComponentV2 struct Index {
  @Local basket: Basket = new Basket()
  @Local isOpen: boolean = false
  @Builder sheet() { Panel({ name: 'sheet' }) { Text('In a sheet') } }
  build() {
    Column() {
      Text('Basket ' + this.basket.count).id('basket').onClick(() => this.isOpen = true).bindSheet(this.isOpen, this.sheet())
      Text('Late').id('late').onClick(() => router.pushUrl({ url: 'pages/Late' }))
      Tabs() {
        TabContent() { Panel({ name: 'one', onAdd: () => this.basket.add() }) { Text('First') } }.tabBar('One')
        TabContent() {
          Panel({ name: 'two', onAdd: () => this.basket.add() }) {
            List() { LazyForEach(new Rows(), (index: number) => { ListItem() { Line({ index: index }) } }) }.id('lines').height(200).width(200)
          }
        }.tabBar('Two')
      }.animationDuration(0).height(400)
    }
  }
}
`,
};

test("a project's tabs, lazy rows, sheets, models and unopened pages follow a swap", async () => {
  const { page, edit, mark, isSame } = await running(PROJECT, (folder) => startDev(folder, '.'));
  const tab = (name) => page.locator(`[role=tab] ::-p-text(${name})`).click();
  await click(page, 'one');
  await mark();
  await tab('Two');
  await click(page, 'two');
  await click(page, 'two');
  await scroll(page, 'lines');
  await click(page, 'line13');
  await shows(page, 'Line 13 taps 1');

  edit('entry/src/main/ets/pages/Late.ets', ['first written', 'rewritten']);
  edit(
    'entry/src/main/ets/pages/Index.ets',
    ['`Line ', '`Entry '],
    ['count += 1', 'count += 100'],
    ['width(100)', 'width(150)'],
  );
  await shows(page, 'Entry 13 taps 1');
  await restsAt(page, 'lines', 600);
  await click(page, 'two');
  await shows(page, 'two taps 3');
  await shows(page, 'Basket 103');
  assert.equal(await page.$eval(element('two'), (node) => node.offsetWidth), 150);
  await tab('One');
  await shows(page, 'one taps 1');

  await click(page, 'basket');
  await page.locator(element('sheet')).click();
  await shows(page, 'sheet taps 1');
  edit('entry/src/main/ets/pages/Index.ets', ['In a sheet', 'On a sheet']);
  await shows(page, 'On a sheet');
  await shows(page, 'sheet taps 1');
  await page.keyboard.press('Escape');
  await page.waitForSelector(element('sheet'), { hidden: true });
  await click(page, 'late');
  await shows(page, 'Late as rewritten');
  assert.ok(await isSame());
  assert.deepEqual(logs(page, /ararat/), []);
});

test('a build has nothing of the swap', async () => {
  const { files } = await buildSite(folderWith(TYPESCRIPT));
  assert.ok(files.size > 1);
  for (const content of files.values())
    assert.doesNotMatch(String(content), /__araratHot|ararat:reload|__module/);
});
