// Arguments that were once accepted and dropped, and the initial values that animations start from.
import { expect } from 'chai';
import * as ark from 'ararat';
import { addResources } from '../../src/platform/resources/table.ts';
import { holdClock } from '../style/clock.js';
import { Box } from '../support/boxes.js';
import { byId, pixels, rect, show, size, styleOf, takeProblems } from '../support/page.js';
import { PICTURE } from './samples.js';

const { Column, ContainerSpan, Scroll, Scroller, settled, signal, Span, Text } = ark;

describe('an argument', () => {
  it('turns a node by angleX, angleY and angleZ, alone or together', async () => {
    await show(() =>
      Column(() => {
        Box('z', 60, 20).rotate({ angleZ: 90 });
        Box('y', 60, 20).rotate({ angleY: '0.5turn', angleZ: 0 });
        Box('both', 60, 20).rotate({ angleX: 40, angleZ: 70 });
      }),
    );
    expect([size('z'), size('y')]).to.eql([
      [20, 60],
      [60, 20],
    ]);
    const { m11, m12, m21, m22 } = new DOMMatrix(styleOf('both').transform);
    const wanted = new DOMMatrix('rotateX(40deg) rotateZ(70deg)');
    for (const [name, entry] of Object.entries({ m11, m12, m21, m22 }))
      expect(entry).to.be.closeTo(wanted[name], 1e-4);
  });

  it('repeats a background by its options', async () => {
    await show(() => Box('a', 60, 60).backgroundImage(PICTURE, { repeat: ark.ImageRepeat.X }));
    expect(styleOf('a').backgroundRepeat).to.equal('repeat-x');
  });

  it('starts a Scroll at a share of its size, tells where its child is, and goes to an edge at a speed', async () => {
    const scroller = new Scroller();
    await show(() =>
      Scroll(scroller, () => void Box('tall', 10, 1000))
        .height(100)
        .initialOffset({ yOffset: '50%' }),
    );
    expect(scroller.getItemRect(0)).to.eql({ x: 0, y: -50, width: 10, height: 1000 });
    const advance = holdClock();
    scroller.scrollEdge(ark.Edge.Bottom, { velocity: 1000 });
    advance(100);
    expect(scroller.currentOffset().yOffset).to.be.closeTo(150, 0.1);
  });

  it("takes a TextPicker's range from a string array", async () => {
    addResources({ 'app.strarray.cups': { base: ['Small, iced', 'Tall'] } });
    await show(() => ark.TextPicker({ range: ark.$r('app.strarray.cups') }).id('cups'));
    const rows = [...byId('cups').querySelectorAll('.ark-drum-row')].map((row) => row.textContent);
    expect([...new Set(rows.filter(Boolean))]).to.have.members(['Small, iced', 'Tall']);
  });

  it('warns where it is followed, is in a style or is an instance of a class', async () => {
    class Options {
      radius = 2;
      spread = 1;
    }
    const direction = signal(ark.ScrollDirection.Vertical);
    await show(() =>
      Column(() => {
        ark.Scroll().height(10).scrollable(direction);
        Text('a').use((style) => style.shadow(new Options()));
        ark.Row(
          () => ({ space: 1, gap: 2 }),
          () => {},
        );
      }),
    );
    direction.value = ark.ScrollDirection.FREE;
    await settled();
    expect(takeProblems().map((text) => text.split(' (at')[0])).to.eql([
      "The 'spread' option of Text.shadow is not supported.",
      "The 'gap' option of Row is not supported.",
      'ScrollDirection.FREE is not supported in Scroll.scrollable.',
    ]);
  });
});

describe('an animation of what is not set', () => {
  it('starts from the initial value of that component', async () => {
    const on = signal(false);
    await show(() =>
      Column(() => {
        ark
          .Rect({ width: 9, height: 9 })
          .id('shape')
          .use((style) => on.value && style.fillOpacity(0.2).strokeWidth(5));
        ark
          .Button('a')
          .id('button')
          .use((style) => on.value && style.borderRadius(0).fontColor('#000'));
        Text(
          undefined,
          () =>
            void Span('a')
              .id('span')
              .use((style) => on.value && style.fontSize(10)),
        ).fontSize(30);
        ark
          .Slider()
          .id('slider')
          .use((style) => on.value && style.trackThickness(10));
      }),
    );
    const advance = holdClock();
    ark.animateTo({ duration: 100, curve: ark.Curve.Linear }, () => (on.value = true));
    advance(50);
    expect(styleOf('shape')).to.include({ fillOpacity: '0.6', strokeWidth: '3px' });
    expect(styleOf('button')).to.include({ borderRadius: '10px', color: 'rgb(128, 128, 128)' });
    expect(styleOf('span').fontSize).to.equal('20px');
    expect(Number.parseFloat(styleOf('slider').getPropertyValue('--thickness'))).to.be.closeTo(7, 0.01);
  });
});

describe('ContainerSpan', () => {
  it('puts one background behind its spans, and follows their changes', async () => {
    const [word, more] = [signal('b'), signal(false)];
    await show(() =>
      Text(undefined, () => {
        Span('a ');
        ContainerSpan(() => {
          Span(word);
          ark.ImageSpan(PICTURE);
          ark.If(more, () => void Span(' and more'));
        })
          .id('group')
          .textBackgroundStyle({ color: '#ff0000' });
        Span(' c');
      })
        .id('text')
        .fontColor('#00000000'),
    );
    const [x, y] = rect('group');
    expect(await pixels([Math.round(x + 2), Math.round(y + 6)])).to.eql([[255, 0, 0]]);
    const widths = [size('text')[0]];
    for (const change of [() => (word.value = 'a longer word'), () => (more.value = true)]) {
      change();
      await settled();
      expect(size('text')[0]).to.be.above(widths.at(-1) + 20);
      widths.push(size('text')[0]);
    }
    expect(byId('text').textContent).to.equal('a a longer word and more c');
  });
});
