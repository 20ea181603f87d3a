import assert from 'node:assert/strict';
import { test } from 'node:test';
import ararat from '../../src/tooling/vite.ts';
import { appWith, viteBuild } from './bundling.js';
import { etsPage, folderWith, open, shows, startDev } from './support.js';

test('a build has the physics of scrolling only if it asks for them', async () => {
  const hasPhysics = async (attribute) => {
    const main = `import { List, ListItem, mount, Scroller } from 'ararat';
      mount(document.body, () => List({ scroller: new Scroller() }, () => ListItem())${attribute});`;
    const code = await viteBuild(appWith({ 'main.js': main }), [ararat()]);
    return code.includes('ScrollLink');
  };
  assert.deepEqual(
    [await hasPhysics('.onDidScroll(() => {})'), await hasPhysics('.edgeEffect(0)')],
    [false, true],
  );
});

test('dev --touch lets the mouse scroll a plain Scroll as a finger does, with no click', async () => {
  const content = `Column() {
    Text(this.log)
    Scroll() { Row().width(300).height(3000).onClick(() => { this.log += ' click' }) }
      .height(400)
      .onTouch((event) => { if (event.type === TouchType.Down) this.log += ' ' + SourceTool[event.sourceTool] })
  }`;
  const folder = folderWith({ 'Index.ets': etsPage(content, { members: "@State log: string = 'Heard'" }) });
  const page = await open(await startDev(folder, 'Index.ets', '--touch'));
  await shows(page, 'Heard');
  await page.mouse.move(150, 350);
  await page.mouse.down();
  await page.mouse.move(150, 150, { steps: 4 });
  assert.equal(await page.$eval('.ark-viewport', ({ scrollTop }) => scrollTop), 200);
  await page.mouse.up();
  await page.mouse.click(150, 150);
  await shows(page, 'Heard Finger Finger click');
});
