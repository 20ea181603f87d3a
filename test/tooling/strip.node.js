// What the Vite plugin leaves out of a build, and what must keep it.
import assert from 'node:assert/strict';
import { EventEmitter, once } from 'node:events';
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build, createServer } from 'vite';
import { compileScript, parse } from 'vue/compiler-sfc';
import { ownRoot } from '../../src/tooling/files.ts';
import { mentionsIn } from '../../src/tooling/strip/mentions.ts';
import ararat from '../../src/tooling/vite.ts';
import { COMPUTED_CALL } from '../../src/values/strippable.ts';
import { appWith, scriptsIn, viteBuild, viteConfig } from './bundling.js';
import { folderWith, host, open, shows, write } from './support.js';

/** Text that only the code of each part has. */
const MARKS = {
  hoverEffect: 'data-ark-hover',
  responseRegion: 'data-ark-regions',
  createAnimator: 'Animator = class',
  onMeasureSize: 'lazy_in_custom_layout',
  'sys.color': 'ohos_id_color_handup',
};
const ATTRIBUTES = ['hoverEffect', 'responseRegion'];
const ALL = Object.keys(MARKS);

const partsIn = (code) => ALL.filter((name) => code.includes(MARKS[name]));

/** A page with one component, whose `build` has `text` and `this`. */
const page = (body, top = '') => `import { mount, Text, View } from 'ararat';
${top}
mount(document.body, class extends View { build() { const text = Text('shown'); ${body} } });`;

const DECORATED = `import { Component, mount, State, Text, View } from 'ararat';
@Component class Page extends View { /** How many. */ @State count: number = 1; build() { Text(() => String(this.count)); } }
mount(document.body, Page);`;

const library = (code) => ({
  'node_modules/lib/package.json': { name: 'lib', main: './index.js' },
  'node_modules/lib/index.js': code,
});

/** As much of a Vue plugin as turns a file's script into JavaScript. */
const vue = {
  name: 'vue',
  transform: (code, id) =>
    id.endsWith('.vue') ? compileScript(parse(code).descriptor, { id }).content : undefined,
};

describe('a build keeps', () => {
  const cases = {
    'nothing optional for a plain page, whatever its comments and variables are called': [
      { 'main.js': page('const hoverEffect = 1; text.width(hoverEffect); /* .responseRegion() */') },
      [],
    ],
    'a method that is called, and no other': [
      { 'main.js': page('text.hoverEffect(2); this.getUIContext().vp2px(1);') },
      ['hoverEffect'],
    ],
    'a name that is destructured or written as a string': [
      { 'main.js': page(`const { createAnimator } = this.getUIContext(); text['responseRegion']();`) },
      ['responseRegion', 'createAnimator'],
    ],
    'what a lazily imported module uses, in a library that does not import Ararat': [
      {
        'main.js': page(`import('./later.js').then((later) => later.style(text));`),
        'later.js': `export { style } from 'lib';`,
        ...library('exports.style = (chain) => chain.hoverEffect(2);'),
      },
      ['hoverEffect'],
    ],
    'what a file of another plugin uses': [
      {
        'main.js': page('Card.style(text);', `import Card from './Card.vue';`),
        'Card.vue': '<script>export default { style: (chain) => chain.responseRegion({}) };</script>',
      },
      ['responseRegion'],
    ],
    'a name in JSON, and no more for JSON, CSS or a picture': [
      {
        'main.js': page(
          'console.log(data, url);',
          `import data from './a.json'; import url from './a.svg'; import './a.css';`,
        ),
        'a.json': { hoverEffect: 2 },
        'a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
        'a.css': 'body { margin: 0 }',
      },
      ['hoverEffect'],
    ],
    'every attribute for a computed call': [
      { 'main.js': page('text[location.hash](1);') },
      [...ATTRIBUTES, 'onMeasureSize'],
    ],
    "UIContext's methods too, if the app has a context to call them on": [
      { 'main.js': page('this.getUIContext()[location.hash]();') },
      [...ATTRIBUTES, 'createAnimator', 'onMeasureSize'],
    ],
    'every attribute for an element, which HTML sets': [
      { 'main.js': `import 'ararat/elements/text';` },
      ATTRIBUTES,
    ],
    'every attribute for the inspector': [
      { 'main.js': page('console.log(getInspectorTree());', `import { getInspectorTree } from 'ararat';`) },
      ATTRIBUTES,
    ],
    'every attribute for a native node': [
      {
        'main.js': `import { createNode } from 'ararat/native'; createNode('Text').setAttribute(location.hash, 1);`,
      },
      ATTRIBUTES,
    ],
    "the system's values for a resource whose name is made at run time": [
      {
        'main.js': page(
          'text.fontColor(resource(location.hash));',
          `import { $r as resource } from 'ararat';`,
        ),
      },
      ['sys.color'],
    ],
    "the system's values for a resource file that refers to one": [
      {
        'main.js': page(`text.fontColor($r('app.color.a'));`, `import { $r } from 'ararat';`),
        'resources/base/element/color.json': {
          color: [{ name: 'a', value: '$ohos:color:ohos_id_color_alert' }],
        },
      },
      ['sys.color'],
    ],
    'only what is read of a namespace': [
      { 'main.js': `import * as ark from 'ararat'; ark.mount(document.body, () => ark.Text('a'));` },
      [],
    ],
    'all for an import that the bundler cannot follow': [
      { 'main.js': page('import(/* @vite-ignore */ location.hash);') },
      ALL,
    ],
    'all for an external module': [
      { 'main.js': page('style(text);', `import { style } from 'https://example.test/style.js';`) },
      ALL,
    ],
    'all for an external module that is required': [
      { 'main.js': page('', `import './style.cjs';`), 'style.cjs': `require('elsewhere');` },
      ALL,
      { build: { rolldownOptions: { external: ['elsewhere'] } } },
    ],
    'nothing more for decorators, whose lowered code calls by index': [
      { 'main.js': `import './page.ts';`, 'page.ts': DECORATED },
      [],
    ],
    'nor for legacy ones': [
      {
        'main.js': `import './page.ts';`,
        'page.ts': DECORATED,
        'tsconfig.json': { compilerOptions: { experimentalDecorators: true } },
      },
      [],
    ],
    'all in a library, whose users are unknown': [
      { 'main.js': page('') },
      ALL,
      { build: { lib: { entry: 'main.js', formats: ['es'] } } },
    ],
    'all for a server': [{ 'main.js': page('') }, ALL, { build: { ssr: 'main.js' } }],
    'what a second entry uses': [
      { 'main.js': page(''), 'second.js': page('text.hoverEffect(2);') },
      ['hoverEffect'],
      { inputs: ['index.html', 'second.js'] },
    ],
    'the names that it is told to': [
      { 'main.js': page('') },
      ['responseRegion', 'sys.color'],
      { keep: ['responseRegion', 'sys.color.brand'] },
    ],
    "all with keep: 'all'": [{ 'main.js': page('') }, ALL, { keep: 'all' }],
  };
  for (const [title, [files, expected, { keep, inputs, build } = {}]] of Object.entries(cases)) {
    test(title, async () => {
      const root = appWith(files);
      const options = inputs ? { rolldownOptions: { input: inputs.map((file) => join(root, file)) } } : build;
      assert.deepEqual(partsIn(await viteBuild(root, [ararat({ keep }), vue], options)), expected);
    });
  }
});

test('a call is computed where its key may be any text', () => {
  const isComputed = (code) => mentionsIn('a.js', code).names.has(COMPUTED_CALL);
  for (const code of [
    'a[name](1)',
    'a[`on${b}`]?.(1)',
    'a[name].apply(a, b)',
    'const method = a[name]; method.call(a)',
    'const { [name]: method } = a; method()',
    'Reflect.apply(a[name], a, [])',
    'Reflect.get(a, name).call(a)',
    'for (const name in b) a[name](b[name])',
    'let i = 0; function set(i) { a[i]() }',
    'new Function(text)',
  ])
    assert.equal(isComputed(code), true, code);
  for (const code of [
    'a.b(c[d])',
    'a[name].b()',
    'a[0]()',
    'for (let i = 0; i < a.length; i++) a[i]()',
    'a[a.length - 1]()',
    'a[Symbol.iterator]()',
    "a[b ? 'add' : 'delete'](c)",
  ])
    assert.equal(isComputed(code), false, code);
});

test('a shorthand brings the attributes that it sets, and a modifier those that are called on it', async () => {
  const body = `text.key('a').border({ width: 3, color: '#ff0000' }).attributeModifier(new TextModifier().opacity(0.5));`;
  const plain = `Text('b').key('b').border({ width: 3, color: '#ff0000' });`;
  for (const main of [page(body, `import { TextModifier } from 'ararat';`), page(plain)]) {
    const root = appWith({ 'main.js': main });
    await viteBuild(root, [ararat()]);
    const shown = await open(await host(join(root, 'dist')));
    const look = await shown.$eval('[data-ark-id]', (element) => {
      const { borderTop, opacity } = getComputedStyle(element);
      return [borderTop, opacity];
    });
    assert.deepEqual(look, ['3px solid rgb(255, 0, 0)', main.includes('Modifier') ? '0.5' : '1']);
    assert.deepEqual(shown.logs, []);
  }
});

test('what was left out and is reached all the same is named, with the remedy', async () => {
  // Passing the method on hides from the plugin that it is called.
  const top = `import { $r } from 'ararat';
    const run = (method, target) => method.call(target, 2);
    const [attribute, method, hook, color] = JSON.parse(atob('${btoa('["hoverEffect","getRouter","onMeasureSize","sys.color.brand"]')}'));
    class Inner extends View { [hook]() {} build() {} }`;
  const body = `run(text[attribute], text); run(this.getUIContext()[method]); Inner.create();
    text.fontColor({ ...$r('app.color.none'), params: [color] });`;
  const root = appWith({ 'main.js': page(body, top) });
  await viteBuild(root, [ararat()]);
  const shown = await open(await host(join(root, 'dist')));
  await shows(shown, 'shown');
  const named = shown.logs.map((text) => /left (?:it )?out.*`keep: \['(.*?)'\]`/.exec(text)?.[1] ?? text);
  assert.deepEqual(named.sort(), ['getRouter', 'hoverEffect', 'onMeasureSize', 'sys.color.brand']);
});

test("a watcher's next build has the attribute that a save first uses", async (t) => {
  const root = appWith({ 'main.js': page('') });
  const watcher = await build(viteConfig(root, [ararat()], { watch: {} }));
  t.after(() => watcher.close());
  const events = new EventEmitter();
  watcher.on('event', ({ code, error }) => void events.emit(error ? 'error' : code, error));
  const built = () => once(events, 'END');
  await built();
  assert.deepEqual(partsIn(scriptsIn(join(root, 'dist'))), []);
  const again = built();
  write(root, { 'main.js': page('text.hoverEffect(2);') });
  await again;
  assert.deepEqual(partsIn(scriptsIn(join(root, 'dist'))), ['hoverEffect']);
});

test('a file of another plugin gets its resources and icons, in a build and from the dev server', async (t) => {
  const root = appWith({
    'main.js': `import Card from './Card.vue'; Card.show();`,
    'Card.vue': `<script>import { $r, Column, Image, mount, Text } from 'ararat';
      export default { show: () => mount(document.body, () => Column(() => {
        Text($r('app.string.hi')); Image($r('sys.media.ohos_ic_public_ok')).width(20);
      })) };</script>`,
    'resources/base/element/string.json': { string: [{ name: 'hi', value: 'Hello' }] },
  });
  await viteBuild(root, [ararat(), vue]);
  const address = { host: '127.0.0.1', port: 0 };
  const server = await createServer({ ...viteConfig(root, [ararat(), vue]), base: '/app/', server: address });
  t.after(() => server.close());
  for (const url of [await host(join(root, 'dist')), (await server.listen()).resolvedUrls.local[0]]) {
    const shown = await open(url);
    await shows(shown, 'Hello');
    assert.match(await shown.$eval('img', (image) => image.src), /^data:image\/svg/);
  }
});

test('a new attribute costs nothing to a page that does not use it', async () => {
  const copy = folderWith({});
  for (const path of ['src', 'package.json'])
    cpSync(join(ownRoot, path), join(copy, path), { recursive: true });
  symlinkSync(join(ownRoot, 'node_modules'), join(copy, 'node_modules'));
  const { default: plugin } = await import(pathToFileURL(join(copy, 'src/tooling/vite.ts')));
  const [plain, using] = ['', 'text.sparkle(1);'].map((body) => appWith({ 'main.js': page(body) }));
  const before = await viteBuild(plain, [plugin()], { minify: true });

  const file = join(copy, 'src/node/attributes/decoration.ts');
  const declaration = `function paintSparkle(_node: ArkNode, element: HTMLElement): void {
      element.title = 'it sparkles';
    }
    $&
      sparkle: { ...attribute(parseOpacity), paint: paintSparkle },`;
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace('export const decorationAttributes = {', declaration),
  );
  assert.equal(await viteBuild(plain, [plugin()], { minify: true }), before);
  assert.match(await viteBuild(using, [plugin()]), /it sparkles/);
});
