// A component reads declarations that the app never names, for their initial values above all.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { findComponents } from '../../scripts/lists/components.ts';
import ararat from '../../src/tooling/vite.ts';
import { appWith, viteBuild } from './bundling.js';
import { host, open } from './support.js';

const { components } = await findComponents();
const folders = [...new Set(components.map(({ folder }) => folder))];
// One family's names can hide another's lack, but a build for each takes minutes.
const count = process.env.ARARAT_EACH_FAMILY ? folders.length : 7;
const groups = Array.from({ length: count }, (_, at) => folders.filter((_, index) => index % count === at));

/** Shows each component of some folders with no attribute. */
function showing(group) {
  const family = components.filter((each) => group.includes(each.folder));
  const calls = family.map(({ name, spec }) => `() => ark.${name}(${spec.children ? 'children' : ''})`);
  return `if (location.hash === '#${group[0]}') {
    const children = () => { ark.Text('a'); ark.Text('b c'); };
    for (const build of [${calls}]) {
      const box = document.body.appendChild(document.createElement('div'));
      box.style.cssText = 'width:300px;height:200px';
      ark.mount(box, build);
    }
    ark.settled().then(() => (document.title = 'settled'));
  }`;
}

async function siteOf(shown, keep) {
  const root = appWith({ 'main.js': `import * as ark from 'ararat';\n${shown.map(showing).join('\n')}` });
  await viteBuild(root, [ararat({ keep })]);
  return host(join(root, 'dist'));
}

async function lookOf(url) {
  const page = await open(url);
  await page.waitForFunction(() => document.title === 'settled');
  // The time pickers and the clock show the present.
  const html = await page.evaluate(() => {
    for (const picker of document.querySelectorAll('.ark-time-picker,.ark-text-clock'))
      picker.replaceChildren();
    return document.body.innerHTML;
  });
  await page.close();
  return { html, logs: page.logs };
}

const complete = await siteOf(groups, 'all');

for (const group of groups) {
  test(`a stripped build shows the same as a complete one: ${group.join(', ')}`, async () => {
    const expected = await lookOf(`${complete}#${group[0]}`);
    assert.match(expected.html, /class="ark /);
    assert.deepEqual(await lookOf(`${await siteOf([group])}#${group[0]}`), expected);
  });
}
