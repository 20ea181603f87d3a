import { Column, settled, signal, Text } from 'ararat';
import { expect } from 'chai';
import { observeFrames, stopObservingFrames } from '../../src/node/frame.ts';
import { afterTest, byId, show, takeProblems } from '../support/page.js';

describe('the frame', () => {
  for (const hook of ['beforeLayout', 'afterPaint']) {
    it(`goes on when an observer throws in ${hook}`, async () => {
      const label = signal('a');
      await show(() => Text(label).id('label'));
      const observer = { beforeLayout() {}, afterPaint() {} };
      observer[hook] = () => {
        stopObservingFrames(observer);
        label.value = 'c';
        throw new Error('broken');
      };
      observeFrames(observer);
      label.value = 'b';
      await settled();
      expect(byId('label').textContent).to.equal('c');
      expect(takeProblems().join()).to.include('broken');
    });
  }

  it('comes although the tab is hidden after it was asked for', async () => {
    const label = signal('a');
    await show(() => Text(label).id('label'));
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    // The test's own tab cannot be hidden, so this does what a browser does then.
    const { requestAnimationFrame: real } = window;
    afterTest(() => {
      window.requestAnimationFrame = real;
      delete document.hidden;
    });
    window.requestAnimationFrame = () => 0;
    label.value = 'b';
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    await settled();
    expect(byId('label').textContent).to.equal('b');
  });
});

describe('a node that is updated by calls', () => {
  const CALLS = {
    'a shorthand with px': (chain, n) => chain.size({ width: `${n * devicePixelRatio}px` }),
    'a shorthand between constants': (chain, n) =>
      chain.size({ width: `${n * devicePixelRatio}px` }).opacity(1),
    'a followed shorthand': (chain, n) => chain.size(() => ({ width: n })),
    'a block': (chain, n) => chain.use((style) => style.width(n)),
    'a value and its animation': (chain, n) => chain.width(() => n).animation({ duration: 0 }),
  };

  for (const [name, call] of Object.entries(CALLS)) {
    it(`keeps few layers of ${name}, and what came before them`, async () => {
      const level = signal(1);
      let chain;
      await show(() =>
        Column(
          () =>
            (chain = Column()
              .id('box')
              .use((style) => style.zIndex(level.value))),
        ),
      );
      for (let n = 1; n <= 300; n++) call(chain, n);
      level.value = 2;
      await settled();
      expect(chain.$node.cascade.layers.length).to.be.below(24);
      expect([byId('box').offsetWidth, byId('box').style.zIndex]).to.eql([300, '2']);
    });
  }
});
