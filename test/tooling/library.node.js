// The runtime is complete for code that Ararat's tools did not build, whichever bundler takes it.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as esbuild from 'esbuild';
import { compile } from '../../src/compiler/index.ts';
import { ownEntry } from '../../src/tooling/own-package.ts';
import ararat from '../../src/tooling/vite.ts';
import { appWith, installed, viteBuild } from './bundling.js';
import { click, host, open, shows } from './support.js';

const LIBRARY = `
@Component
export struct Stairs {
  @State wide: number = 20
  @State status: string = 'waiting'
  @Builder steps() {
    Row().width(this.wide).height(10).id('first').backgroundColor($r('sys.color.ohos_id_color_warning'))
      .onClick(() => this.grow())
    Text(this.status).id('second')
  }
  grow() {
    const { keyframeAnimateTo } = this.getUIContext()
    const again = () => keyframeAnimateTo({ onFinish: () => { this.status = 'finished' } },
      [{ duration: 30, event: () => { this.wide = 60 } }])
    this.getUIContext().animateTo({ duration: 30, curve: 'spring(0,1,200,20)', onFinish: again }, () => { this.wide = 40 })
  }
  onMeasureSize(self: GeometryInfo, children: Measurable[], limits: ConstraintSizeOptions): SizeResult {
    children.forEach((child) => child.measure({}))
    return { width: 200, height: 100 }
  }
  onPlaceChildren(self: GeometryInfo, children: Layoutable[]) {
    children.forEach((child, index) => child.layout({ x: index * 70, y: index * 30 }))
  }
  build() { this.steps() }
}`;

/** It has no component class: a NodeController is its only way to a UIContext. */
const FUNCTION_FORM = `
import { $r, Column, mount, NodeContainer, NodeController, signal, Text } from 'ararat';
const status = signal('waiting');
class Empty extends NodeController {
  makeNode({ animateTo }) {
    setTimeout(() => animateTo({ duration: 30, onFinish: () => (status.value = 'finished') }, () => (status.value = 'moving')));
    return null;
  }
}
mount(document.body, () => Column(() => {
  Text(status).id('status').fontColor($r('sys.color.ohos_id_color_warning'));
  NodeContainer(new Empty());
}));`;

const BUNDLERS = {
  'Vite with the plugin': (root) => viteBuild(root, [ararat()]),
  'Vite alone': (root) => viteBuild(root, [installed]),
  async esbuild(root) {
    const alias = Object.fromEntries(['ararat', 'ararat/internal'].map((name) => [name, ownEntry(name)]));
    const [main, outdir] = [join(root, 'main.js'), join(root, 'dist')];
    await esbuild.build({ entryPoints: [main], outdir, alias, bundle: true, format: 'esm', splitting: true });
    copyFileSync(join(root, 'index.html'), join(outdir, 'index.html'));
  },
};

function lookOf(page, id) {
  return page.$eval(`[data-ark-id=${id}]`, (element) => {
    const { x, y, width } = element.getBoundingClientRect();
    const { color, backgroundColor } = getComputedStyle(element);
    return { x, y, width, color, backgroundColor };
  });
}

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`a compiled library has custom layout, animateTo and sys.color: ${name}`, async () => {
    const { code, diagnostics } = compile(LIBRARY, { filename: 'Stairs.ets' });
    assert.deepEqual(diagnostics, []);
    const root = appWith({
      'node_modules/stairs/package.json': { name: 'stairs', type: 'module', exports: './index.js' },
      'node_modules/stairs/index.js': (await esbuild.transform(code, { minify: true })).code,
      'main.js': `import { mount } from 'ararat'; import { Stairs } from 'stairs'; mount(document.body, Stairs);`,
    });
    await bundle(root);
    const page = await open(await host(join(root, 'dist')));
    await shows(page, 'waiting');
    const [first, second] = [await lookOf(page, 'first'), await lookOf(page, 'second')];
    assert.deepEqual([second.x - first.x, second.y - first.y], [70, 30]);
    assert.equal(first.backgroundColor, 'rgb(250, 42, 45)');
    await click(page, 'first');
    await shows(page, 'finished');
    assert.equal((await lookOf(page, 'first')).width, 60);
    assert.deepEqual(page.logs, []);
  });

  test(`with no class at all, the inspector prints a length in the unit that it was given: ${name}`, async () => {
    const root = appWith({
      'main.js': `import { getInspectorByKey, mount, Text } from 'ararat';
        mount(document.body, () => Text('a').id('a').width('30px'));
        document.title = JSON.parse(getInspectorByKey('a')).$attrs.width;`,
    });
    await bundle(root);
    assert.equal(await (await open(await host(join(root, 'dist')))).title(), '30.00px');
  });

  test(`the function form has UIContext's methods and sys.color: ${name}`, async () => {
    const root = appWith({ 'main.js': FUNCTION_FORM });
    await bundle(root);
    const page = await open(await host(join(root, 'dist')));
    await shows(page, 'finished');
    assert.equal((await lookOf(page, 'status')).color, 'rgb(250, 42, 45)');
    assert.deepEqual(page.logs, []);
  });
}
