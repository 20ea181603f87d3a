import { expect } from 'chai';
import { animateTo, borderRadiuses, Column, Curve, edgeWidths, LengthMetricsUnit, mount } from 'ararat';
import { NodeContainer, RenderNode, settled, ShapeClip, Stack, typeNode } from 'ararat';
import { needing } from '../support/abilities.js';
import { afterTest, cdp, pixels, show, takeProblems, until } from '../support/page.js';
import { BLUE, box, GREEN, Holder, loseAndRestore, node, RED, showNodes, spy } from './support.js';

const GL = WebGL2RenderingContext.prototype;
const [WHITE_PIXEL, RED_PIXEL, GREEN_PIXEL, BLUE_PIXEL] = [
  [255, 255, 255],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

function fancy(size) {
  const shapeClip = new ShapeClip();
  shapeClip.setCircleShape({ centerX: size / 2, centerY: size / 2, radius: size / 2 });
  const draw = ({ canvas }) => canvas.drawRect(0, 0, size, 4);
  return box(0, 0, size, size, RED, {
    shapeClip,
    draw,
    borderWidth: edgeWidths(1),
    shadowAlpha: 1,
    shadowRadius: 2,
  });
}

describe('loading Pixi', () => {
  const loaded = () => performance.getEntriesByType('resource').some(({ name }) => name.includes('pixi'));

  it('waits for something to draw, and survives an unmount on the way', async () => {
    performance.clearResourceTimings();
    const { root, unmount } = await showNodes();
    expect(loaded()).to.equal(false);
    root.getRenderNode().appendChild(box(0, 0, 10, 10, RED));
    root.invalidateAttributes();
    unmount();
    await settled();
    expect(loaded()).to.equal(true);
    expect(document.querySelector('canvas')).to.equal(null);
  });
});

describe('the RenderNode tree', () => {
  it('edits and queries children', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((label) => node({ label }));
    const parent = node({}, a);
    parent.insertChildAfter(b, null);
    parent.insertChildAfter(c, b);
    parent.appendChild(c);
    expect([0, 1, 2, 3].map((index) => parent.getChild(index)?.label)).to.eql(['b', 'c', 'a', undefined]);
    expect(parent.getFirstChild()).to.equal(b);
    expect(c.getNextSibling()).to.equal(a);
    expect(c.getPreviousSibling()).to.equal(b);
    expect([b.getPreviousSibling(), a.getNextSibling(), parent.getNextSibling()]).to.eql([null, null, null]);
    parent.removeChild(c);
    expect(b.getNextSibling()).to.equal(a);
    parent.clearChildren();
    expect([parent.getFirstChild(), b.getNextSibling()]).to.eql([null, null]);
  });

  it('refuses a cycle, a second parent, a disposed node and what is no node', () => {
    const child = node();
    const parent = node({}, child);
    const gone = node();
    gone.dispose();
    expect(gone.isDisposed()).to.equal(true);
    expect(() => child.appendChild(parent)).to.throw('inside itself');
    expect(() => node().appendChild(child)).to.throw('already has a parent');
    const mounted = new Holder().root;
    new Holder().root.appendChild(mounted);
    expect(() => parent.appendChild(mounted.getRenderNode())).to.throw('already has a parent');
    expect(() => parent.appendChild(gone)).to.throw('disposed');
    expect(() => parent.appendChild({})).to.throw('Expected a RenderNode');
    expect(parent.getChild(1)).to.equal(null);
  });

  it('gives back what was set, and the default after an invalid value', () => {
    const edges = { left: 1, top: 0, right: 1, bottom: 2 };
    const values = {
      label: 'x',
      backgroundColor: RED,
      clipToFrame: false,
      opacity: 0.5,
      frame: { x: 1, y: 2, width: 3, height: 4 },
      pivot: { x: 0, y: 1 },
      scale: { x: 2, y: 3 },
      translation: { x: 4, y: 5 },
      rotation: { x: 1, y: 2, z: 3 },
      transform: Array.from({ length: 16 }, (_, index) => index),
      shadowColor: BLUE,
      shadowOffset: { x: 6, y: 7 },
      shadowAlpha: 0.25,
      shadowElevation: 8,
      shadowRadius: 9,
      borderStyle: edges,
      borderWidth: edges,
      borderColor: edges,
      borderRadius: borderRadiuses(5),
      markNodeGroup: true,
      lengthMetricsUnit: LengthMetricsUnit.PX,
    };
    for (const invalid of [undefined, null, NaN, {}]) {
      const made = node(values);
      for (const [name, value] of Object.entries(values)) {
        expect(made[name], name).to.eql(value).and.not.eql(new RenderNode()[name]);
        made[name] = invalid;
        expect(made[name], name).to.eql(new RenderNode()[name]);
      }
    }
    new ShapeClip().setCommandPath({ commands: 'M0 0 X' });
    expect(takeProblems().join()).to.include('not SVG path data');
  });
});

needing('WebGL').describe('drawing RenderNodes', () => {
  it('draws once for several invalidations, not for a move, and never while idle', async () => {
    let draws = 0;
    const drawn = box(0, 0, 50, 50, 0, { draw: ({ canvas }) => canvas.drawColor(++draws > 1 ? GREEN : RED) });
    await showNodes(drawn);
    drawn.invalidate();
    drawn.invalidate();
    await settled();
    drawn.position = { x: 100, y: 0 };
    await settled();
    expect(draws).to.equal(2);
    expect(await pixels([10, 10], [110, 10])).to.eql([WHITE_PIXEL, GREEN_PIXEL]);
    let work = 0;
    spy(window, 'requestAnimationFrame', () => work++);
    spy(GL, 'drawElements', () => work++);
    drawn.position = { x: 100, y: 0 };
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(work).to.equal(0);
  });

  it('reports a draw() that throws, by label, and draws the rest', async () => {
    await showNodes(box(0, 0, 9, 9, 0, { label: 'dial', draw: () => JSON.parse('') }), box(20, 0, 9, 9, RED));
    expect(takeProblems().join()).to.include("draw() of 'dial'");
    expect(await pixels([24, 4])).to.eql([RED_PIXEL]);
  });

  it('draws 20,000 rectangles in one call, and like rounded ones in one more', async () => {
    let calls = 0;
    spy(GL, 'drawElements', () => calls++);
    const plain = Array.from({ length: 20_000 }, (_, index) =>
      box(index % 200, Math.floor(index / 200), 1, 1, index < 19_800 ? RED : BLUE),
    );
    const rounded = [GREEN, BLUE, RED].map((color, index) =>
      box(index * 30, 120, 20, 20, color, { borderRadius: borderRadiuses(5) }),
    );
    await showNodes(box(0, 0, 200, 200, 0, {}, ...plain, ...rounded));
    expect(calls).to.equal(2);
    expect(await pixels([5, 98], [199, 99], [10, 130], [40, 130])).to.eql([
      RED_PIXEL,
      BLUE_PIXEL,
      GREEN_PIXEL,
      BLUE_PIXEL,
    ]);
  });

  it('animates under animateTo, while the getters give the target', async () => {
    const widths = [];
    const moving = box(0, 0, 20, 20, RED, { draw: ({ size }) => widths.push(size.width) });
    await showNodes(moving);
    animateTo({ duration: 500, curve: Curve.Linear }, () => {
      moving.frame = { x: 100, y: 0, width: 80, height: 20 };
      moving.backgroundColor = BLUE;
    });
    expect([moving.position.x, moving.backgroundColor]).to.eql([100, BLUE]);
    await settled();
    expect(widths.filter((width) => width > 20 && width < 80)).to.not.eql([]);
    expect(await pixels([10, 10], [175, 10])).to.eql([WHITE_PIXEL, BLUE_PIXEL]);
  });

  it("lies between its DOM neighbours, and below its FrameNode's children", async () => {
    const holder = new Holder(box(0, 0, 80, 20, RED));
    const child = typeNode.createNode(undefined, 'Column');
    child.attribute.width(40).height(20).backgroundColor(GREEN);
    holder.root.appendChild(child);
    await show(() =>
      Stack({ alignContent: 0 }, () => {
        Column().width(100).height(20).backgroundColor(BLUE);
        NodeContainer(holder);
        Column().width(20).height(20).backgroundColor('#fff');
      }).width('100%'),
    );
    expect(await pixels([10, 10], [30, 10], [60, 10], [90, 10])).to.eql([
      WHITE_PIXEL,
      GREEN_PIXEL,
      RED_PIXEL,
      BLUE_PIXEL,
    ]);
  });

  it('keeps a picture that animated alone when another one is drawn', async () => {
    const [first, second] = [box(0, 0, 20, 20, RED), box(0, 0, 60, 30, GREEN)];
    await show(() =>
      Column(() =>
        [first, second].map((one) => NodeContainer(new Holder(one)).size({ width: 100, height: 50 })),
      ),
    );
    for (let x = 1; x <= 8; x++) {
      first.position = { x: x * 5, y: 0 };
      await settled();
    }
    expect(await pixels([10, 10], [50, 10])).to.eql([WHITE_PIXEL, RED_PIXEL]);
    second.backgroundColor = BLUE;
    await settled();
    expect(await pixels([10, 10], [50, 10], [50, 60])).to.eql([WHITE_PIXEL, RED_PIXEL, BLUE_PIXEL]);
  });

  it('serves 100 containers of unequal size from one context', async () => {
    const contexts = new Set();
    spy(GL, 'drawElements', (_, gl) => contexts.add(gl));
    const cells = Array.from({ length: 100 }, (_, index) => ({
      x: (index % 10) * 36,
      y: Math.floor(index / 10) * 50,
      width: 4 + ((index * 7) % 30),
      height: 4 + ((index * 13) % 43),
      blue: index * 2,
    }));
    await show(() =>
      Stack(() => {
        for (const { x, y, width, height, blue } of cells)
          NodeContainer(new Holder(box(0, 0, width, height, RED + blue))).position({ x, y });
      }),
    );
    const points = cells.flatMap(({ x, y, width, height }) => [
      [x, y],
      [x + width - 1, y + height - 1],
      [x + width, y + height],
    ]);
    expect(await pixels(...points)).to.eql(
      cells.flatMap(({ blue }) => [[255, 0, blue], [255, 0, blue], WHITE_PIXEL]),
    );
    expect(contexts.size).to.equal(1);
  });

  it('draws again after its context is lost, with what changed meanwhile', async () => {
    let gl;
    spy(GL, 'drawElements', (_, context) => (gl = context));
    const shown = fancy(60);
    await showNodes(shown);
    await loseAndRestore(gl, () => (shown.backgroundColor = GREEN));
    expect(await pixels([30, 30], [30, 2], [5, 54])).to.eql([GREEN_PIXEL, [0, 0, 0], WHITE_PIXEL]);
  });

  it('leaves no texture, buffer or context after 1,000 cycles', async function () {
    this.timeout(60_000);
    const live = new Set();
    let made = 0;
    for (const kind of ['Texture', 'Framebuffer', 'Buffer', 'Program']) {
      spy(GL, `create${kind}`, (object) => live.add(object) && made++);
      spy(GL, `delete${kind}`, (_, _gl, [object]) => live.delete(object));
    }
    spy(
      HTMLCanvasElement.prototype,
      'getContext',
      (context, _, [type]) => type !== '2d' && live.add(context),
    );
    const page = document.body.appendChild(document.createElement('div'));
    afterTest(() => page.remove());
    for (let round = 0; round < 50; round++) {
      const holders = Array.from({ length: 20 }, (_, index) => new Holder(fancy(8 + index)));
      const app = mount(page, () => Stack(() => holders.forEach((holder) => NodeContainer(holder))));
      await settled();
      app.unmount();
      // Half are disposed, and half are only forgotten.
      for (const { root } of holders.slice(10)) root.dispose();
    }
    await settled();
    expect(made).to.be.above(1000);
    expect(live.size).to.equal(0);
  });

  it('is sharp at another pixel ratio, and takes px where asked', async () => {
    await cdp('Emulation.setDeviceMetricsOverride', {
      width: 400,
      height: 300,
      deviceScaleFactor: 3,
      mobile: false,
    });
    afterTest(() => cdp('Emulation.clearDeviceMetricsOverride'));
    await until(() => devicePixelRatio === 3);
    let size;
    const draw = ({ canvas, sizeInPixel }) => [(size = sizeInPixel), canvas.drawRect(1, 0, 2, 30)];
    await showNodes(
      box(0, 0, 10, 10, RED, { draw }),
      box(31, 0, 1, 30, BLUE, { lengthMetricsUnit: LengthMetricsUnit.PX }),
      box(0, 20, 10, 10, RED, { shadowColor: GREEN, shadowOffset: { x: 10, y: 0 } }),
    );
    expect(await pixels([19, 25], [21, 25])).to.eql([GREEN_PIXEL, WHITE_PIXEL]);
    expect(size).to.eql({ width: 30, height: 30 });
    const row = await pixels(...[0, 1, 2, 29, 30, 31, 32].map((x) => [(x + 0.25) / 3, 5]));
    expect(row).to.eql([RED_PIXEL, [0, 0, 0], RED_PIXEL, RED_PIXEL, WHITE_PIXEL, BLUE_PIXEL, WHITE_PIXEL]);
  });
});
