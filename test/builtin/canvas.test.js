import { expect } from 'chai';
import {
  Canvas,
  CanvasRenderingContext2D,
  ImageBitmap,
  OffscreenCanvas,
  Path2D,
  settled,
  signal,
} from 'ararat';
import { density } from '../../src/values/environment.ts';
import { afterTest, pixels, show, takeProblems } from '../support/page.js';

async function draw(paint, context = new CanvasRenderingContext2D()) {
  await show(() =>
    Canvas(context)
      .width(100)
      .height(100)
      .onReady(() => paint(context)),
  );
  return context;
}

function redSquare() {
  const context = new OffscreenCanvas(40, 40).getContext('2d');
  context.fillStyle = '#ff0000';
  context.fillRect(0, 0, 40, 40);
  return context.toDataURL();
}

describe('Canvas', () => {
  it("draws with ArkUI's colours, gradients and paths", async () => {
    await draw((context) => {
      context.fillStyle = 0x00ff00;
      context.fill(new Path2D('M0 0H50V50H0Z'));
      const gradient = context.createLinearGradient(0, 0, 100, 0);
      for (const stop of [0, 1]) gradient.addColorStop(stop, '#ff0000ff');
      context.fillStyle = gradient;
      context.fillRect(50, 0, 50, 50);
    });
    expect(await pixels([20, 20], [70, 20])).to.eql([
      [0, 255, 0],
      [0, 0, 255],
    ]);
  });

  it('is ready only after the promises that its page began with', async () => {
    const order = [];
    await show(() => {
      Promise.resolve().then(() => order.push('promise'));
      Canvas(new CanvasRenderingContext2D()).onReady(() => order.push('ready'));
    });
    expect(order).to.eql(['promise', 'ready']);
  });

  it('is ready again at a new size, and keeps its styles', async () => {
    const [context, width, seen] = [new CanvasRenderingContext2D(), signal(100), []];
    context.lineWidth = 3;
    await show(() =>
      Canvas(context)
        .width(width)
        .onReady(() => seen.push([context.width, context.height, context.lineWidth])),
    );
    width.value = 200;
    await settled();
    expect(seen).to.eql([
      [100, 560, 3],
      [200, 560, 3],
    ]);
  });

  it('has a pixel for each of the screen, with lengths in vp and fonts in either unit', async () => {
    const context = await draw((each) => each.fillRect(0, 0, 10, 10));
    afterTest(() => (density.value = devicePixelRatio));
    density.value = 3;
    await settled();
    const widthIn = (font) => Object.assign(context, { font }).measureText('Wide').width;
    expect([context.canvas.width, context.width, context.getImageData(9, 9, 1, 1).data[3]]).to.eql([
      300, 100, 255,
    ]);
    expect(widthIn('60px')).to.equal(widthIn('sans-serif normal 20vp'));
    expect(widthIn('30px')).to.be.closeTo(widthIn('20vp') / 2, 1);
  });

  it('waits for pictures, and keeps the order of what is drawn over them', async () => {
    const [early, url] = [new ImageBitmap(redSquare()), redSquare()];
    let width;
    await draw((context) => {
      width = early.width;
      context.drawImage(new ImageBitmap(url), 0, 0);
      context.fillStyle = '#0000ff';
      context.fillRect(20, 0, 20, 40);
    });
    expect([width, await pixels([10, 10], [30, 10])]).to.eql([
      40,
      [
        [255, 0, 0],
        [0, 0, 255],
      ],
    ]);
  });

  it('names a picture that cannot load, and draws the rest', async () => {
    await draw((context) => {
      context.drawImage(new ImageBitmap('data:image/png,broken'), 0, 0);
      context.fillRect(0, 0, 20, 20);
    });
    expect(takeProblems().join()).to.contain('could not be loaded');
    expect(await pixels([10, 10])).to.eql([[0, 0, 0]]);
  });
});
