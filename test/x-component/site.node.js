import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { ararat, click, etsPage, folderWith, host, open, shows } from '../tooling/support.js';

const PAGE = etsPage(
  `Button('Show').id('show').height(40).onClick(() => { this.step++ })
   if (this.step > 0) { NodeContainer(this.nodes).id('nodes').width(40).height(40) }
   if (this.step > 1) {
     XComponent({ id: 'chart', type: 'surface', libraryname: 'chart' }).id('chart').width(40).height(40)
       .onLoad(async (context) => { this.status = await context.drawn() })
   }
   Text(this.status)`,
  {
    members: `@State step: number = 0; @State status: string = 'waiting'; nodes: Nodes = new Nodes()`,
    top: `import { FrameNode, NodeController, RenderNode } from '@kit.ArkUI';
      class Nodes extends NodeController {
        makeNode(context: UIContext): FrameNode {
          const root = new FrameNode(context);
          const square = new RenderNode();
          square.size = { width: 40, height: 40 };
          square.backgroundColor = 0xffff0000;
          root.getRenderNode().appendChild(square);
          return root;
        }
      }`,
  },
);

const LIBRARY = `let surface;
export function onXComponent(component) {
  component.registerCallback({ onSurfaceCreated: (created) => (surface = created) });
}
export default {
  async drawn() {
    const { draw } = await import('./late.js');
    draw(await surface.getStage());
    surface.flush();
    return 'drawn';
  },
};`;

const LATE = `import { Graphics, Text } from 'pixi.js';
export const draw = (stage) =>
  stage.addChild(new Graphics().rect(0, 0, 40, 40).fill(0x00ff00), new Text({ text: '.' }));`;

async function expectColor(page, id, color) {
  const read = (id, color) => {
    const canvas = document.querySelector(`[data-ark-id="${id}"] canvas`);
    return String(canvas?.getContext('2d').getImageData(30, 5, 1, 1).data) === color;
  };
  await page
    .waitForFunction(read, { timeout: 10_000 }, id, color)
    .catch(() => assert.fail(page.logs.join('\n')));
}

test('a built site loads Pixi late, finds a library by name, and needs no eval', async () => {
  const folder = folderWith({ 'Index.ets': PAGE, 'native/chart.js': LIBRARY, 'native/late.js': LATE });
  const { status, stderr } = await ararat(folder, 'build', 'Index.ets', '--out', 'site');
  assert.equal(status, 0, stderr);
  const page = await open(await host(join(folder, 'site')));
  await shows(page, 'waiting');
  assert.doesNotMatch(page.requests.join(), /pixi/i);
  await click(page, 'show');
  await expectColor(page, 'nodes', '255,0,0,255');
  assert.match(page.requests.join(), /pixi/i);
  // Graphics and Text arrive after the renderer has started.
  await click(page, 'show');
  await shows(page, 'drawn');
  await expectColor(page, 'chart', '0,255,0,255');
  assert.deepEqual(
    page.logs.filter((log) => !/GPU stall|GL Driver/.test(log)),
    [],
  );
});
