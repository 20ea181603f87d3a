import { Canvas, Column, DrawingRenderingContext, DrawModifier, Image, Row, Scroll, settled } from 'ararat';
import { Scroller, signal, Text } from 'ararat';
import { expect } from 'chai';
import { PICTURE } from '../declarations/samples.js';
import { pixels, show, takeProblems } from '../support/page.js';

const NAMES = {
  '255,0,0': 'red',
  '0,255,0': 'green',
  '0,0,255': 'blue',
  '0,0,0': 'black',
  '255,255,255': 'white',
};
const colors = async (...points) =>
  (await pixels(...points)).map((color) => NAMES[color] ?? String(color)).join(' ');
const flooding = (...methods) =>
  Object.assign(
    new DrawModifier(),
    ...methods.map((name) => ({ [name]: ({ canvas }) => canvas.drawColor(0xffff0000) })),
  );

describe('drawModifier', () => {
  it("puts each layer in its place among a node's background, content and children", async () => {
    const modifier = signal(undefined);
    await show(() =>
      Column(() => {
        Text('█')
          .fontSize(40)
          .fontColor('#000000')
          .width(100)
          .height(50)
          .backgroundColor('#00ff00')
          .drawModifier(modifier);
        Row(() => Row().width(30).height(50).backgroundColor('#0000ff'))
          .width(100)
          .drawModifier(modifier);
      }).width(100),
    );
    const [text, ground, child, outside] = [
      [10, 25],
      [90, 25],
      [10, 75],
      [150, 25],
    ];
    for (const [method, expected] of [
      ['drawBehind', 'black red blue white'],
      ['drawContent', 'red red blue white'],
      ['drawFront', 'red red blue white'],
      ['drawForeground', 'red red red white'],
      ['drawOverlay', 'red red red red'],
      ['nothing', 'black green blue white'],
    ]) {
      modifier.value = flooding(method);
      await settled();
      expect(await colors(text, ground, child, outside), method).to.equal(expected);
    }
  });

  it('hides the content that it replaces, stays still in a Scroll, and draws again when asked', async () => {
    const sizes = [];
    const blank = Object.assign(new DrawModifier(), { drawContent: ({ size }) => sizes.push(size.width) });
    const [scroller, width] = [new Scroller(), signal(100)];
    await show(() =>
      Column(() => {
        Text('█').fontSize(40).width(100).height(50).drawModifier(blank);
        Image(PICTURE).width(width).height(50).drawModifier(blank);
        Scroll(scroller, () => Row().height(500))
          .width(100)
          .height(50)
          .drawModifier(flooding('drawBehind'));
      }).width(100),
    );
    scroller.scrollTo({ xOffset: 0, yOffset: 200 });
    blank.invalidate();
    blank.invalidate();
    await settled();
    width.value = 90;
    await settled();
    expect(sizes).to.eql([100, 100, 100, 100, 90]);
    expect(await colors([10, 25], [50, 75], [50, 125])).to.equal('white white red');
  });

  it('names a method that throws, and an object of the wrong kind', async () => {
    const broken = Object.assign(new DrawModifier(), { drawFront: () => JSON.parse('') });
    await show(() => Column(() => void [Text('a').drawModifier(broken), Text('b').drawModifier({})]));
    expect(takeProblems().join()).to.include('drawFront()').and.include('does not extend DrawModifier');
  });
});

describe('DrawingRenderingContext', () => {
  it('draws on a Canvas of its size', async () => {
    const context = new DrawingRenderingContext();
    const draw = () => (context.canvas.drawRect(0, 0, context.size.width / 2, 20), context.invalidate());
    await show(() => Canvas(context).width(100).height(40).onReady(draw));
    expect(context.size).to.eql({ width: 100, height: 40 });
    expect(await colors([45, 10], [55, 10])).to.equal('black white');
  });
});
