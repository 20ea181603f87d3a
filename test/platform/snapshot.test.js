import { expect } from 'chai';
import * as ark from 'ararat';
import { getComponentSnapshot } from '../../src/platform/snapshot/context-snapshot.ts';
import { surfaceOf } from '../../src/graphics/pixel-map.ts';
import { show, size, takeProblems, until } from '../support/page.js';

const { Column, Row, Scroll, signal, Text } = ark;
const snapshots = getComponentSnapshot();
const [RED, GREEN, BLUE, CLEAR] = ['255,0,0,255', '0,255,0,255', '0,0,255,255', '0,0,0,0'];
const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><path d="M0 0h8v8H0z" fill="#0f0"/></svg>')}`;

const block = (color) => Row().size({ width: 20, height: 20 }).backgroundColor(color);
const sizeOf = (picture) => Object.values(picture.getImageInfoSync().size);
const colours = (picture, ...points) =>
  points.map(([x, y]) => String(surfaceOf(picture).getImageData(x, y, 1, 1).data));
const codeOf = (promise) => promise.catch(({ code }) => code);

describe('componentSnapshot', function () {
  this.timeout(30_000);

  it('draws a component as it now is, without its place or its transform', async () => {
    const colour = signal('#000');
    const context = new ark.CanvasRenderingContext2D();
    await show(() =>
      Row(() => {
        block(colour);
        ark.Image(PICTURE).size({ width: 20, height: 20 });
        ark
          .Canvas(context)
          .size({ width: 20, height: 20 })
          .onReady(() => {
            context.fillStyle = '#00f';
            context.fillRect(0, 0, 20, 20);
          });
        Text('█').fontSize(16).fontColor('#f00').width(20);
      })
        .id('row')
        .width(100)
        .height(20)
        .margin(30)
        .rotate({ angle: 40 }),
    );
    colour.value = '#f00';
    const picture = await snapshots.get('row');
    expect(sizeOf(picture)).to.eql([100, 20]);
    expect(colours(picture, [1, 1], [30, 10], [50, 10], [64, 10], [95, 10])).to.eql([
      RED,
      GREEN,
      BLUE,
      RED,
      CLEAR,
    ]);

    const region = { left: 20, right: 60, top: 0, bottom: 20 };
    const part = await new Promise((resolve) =>
      snapshots.get('row', (_, made) => resolve(made), { scale: 0.5, region }),
    );
    expect([sizeOf(part), colours(part, [3, 5], [16, 5])]).to.eql([
      [20, 10],
      [GREEN, BLUE],
    ]);
    expect(await codeOf(snapshots.get('row', { region: { ...region, right: 101 } }))).to.equal(401);
    expect(await codeOf(snapshots.get('nothing', { colorMode: {} }))).to.equal(100001);
    expect(takeProblems()[0]).to.include('colorMode');
  });

  it("draws text in the app's own font", async () => {
    ark.font.registerFont({
      familyName: 'Bars',
      familySrc: new URL('../styled-string/bar.ttf', import.meta.url).href,
    });
    await show(() => Text('\ue600\ue600').id('icon').fontFamily('Bars').fontSize(10).fontColor('#f00'));
    await until(() => size('icon')[0] === 40);
    expect(colours(await snapshots.get('icon'), [35, 6])).to.eql([RED]);
  });

  it('draws all of a long column, and a Scroll where it stands', async () => {
    const scroller = new ark.Scroller();
    const rows = () =>
      Array.from({ length: 200 }, (_, row) => block(row === 199 ? '#00f' : row === 5 ? '#0f0' : '#f00'));
    await show(() =>
      Scroll(scroller, () => Column(rows).id('column'))
        .id('scroll')
        .size({ width: 20, height: 40 })
        .scrollBar(ark.BarState.Off),
    );
    scroller.scrollTo({ xOffset: 0, yOffset: 100 });
    const whole = await snapshots.get('column');
    expect([sizeOf(whole), colours(whole, [9, 9], [9, 3990])]).to.eql([
      [20, 4000],
      [RED, BLUE],
    ]);
    expect(colours(await snapshots.get('scroll'), [9, 9], [9, 30])).to.eql([GREEN, RED]);
  });

  it('draws a builder or a ComponentContent off screen, and leaves nothing behind', async () => {
    const before = document.querySelectorAll('.ark').length;
    const built = await snapshots.createFromBuilder(() => void block('#00f').width('50%'), 0);
    expect([sizeOf(built), colours(built, [5, 5])]).to.eql([[innerWidth / 2, 20], [BLUE]]);
    const content = new ark.ComponentContent(
      new ark.UIContext(),
      ark.wrapBuilder(() => void block('#0f0')),
    );
    for (let round = 0; round < 2; round++)
      expect(colours(await snapshots.createFromComponent(content, 0), [5, 5])).to.eql([GREEN]);
    content.dispose();
    expect(await codeOf(snapshots.createFromBuilder(() => {}, 0))).to.equal(100001);
    expect(
      await codeOf(
        snapshots.createFromBuilder(
          () => void ark.Image('data:image/png,').size({ width: 9, height: 9 }),
          0,
          true,
        ),
      ),
    ).to.equal(160001);
    takeProblems();
    expect(document.querySelectorAll('.ark')).to.have.length(before);
  });
});
