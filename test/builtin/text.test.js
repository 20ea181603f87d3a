import { expect } from 'chai';
import fc from 'fast-check';
import {
  Column,
  FontWeight,
  ImageSpan,
  settled,
  signal,
  Span,
  Text,
  TextAlign,
  TextCase,
  TextOverflow,
} from 'ararat';
import { renderFrame } from '../../src/node/frame.ts';
import { svg } from '../support/boxes.js';
import { afterTest, byId, click, rect, show, size, styleOf, takeProblems, until } from '../support/page.js';

/** Where the browser really put the glyphs. */
function ink(id) {
  const range = document.createRange();
  const texts = document.createTreeWalker(byId(id), NodeFilter.SHOW_TEXT);
  const rects = [];
  while (texts.nextNode()) {
    range.selectNodeContents(texts.currentNode);
    rects.push(...range.getClientRects());
  }
  const [left, right] = [
    Math.min(...rects.map((each) => each.left)),
    Math.max(...rects.map((each) => each.right)),
  ];
  return {
    lines: new Set(rects.map((each) => Math.round(each.top))).size,
    left,
    width: right - left,
    top: rects[0].top,
  };
}

describe('Text', () => {
  it('is 0 by 0 when empty', async () => {
    await show(() => Text('').id('a'));
    expect(size('a')).to.eql([0, 0]);
  });

  it("hugs one line of 16 fp in ArkUI's colour", async () => {
    await show(() => Text('Hello, world').id('a'));
    expect(size('a')).to.eql([Math.ceil(ink('a').width), 19]);
    expect(styleOf('a').color).to.equal('rgba(24, 36, 49, 0.9)');
  });

  it('wraps at the maximum, then shrinks to its longest line', async () => {
    await show(() =>
      Column(() => [Text('mmmmmmmmmmmmmmmm mmmmmmm').id('a'), Text('mmmmmmmmmmmmmmmm').id('line')]).width(
        300,
      ),
    );
    expect(size('a')).to.eql([size('line')[0], 38]);
  });

  it('has the height that the browser wraps it to, whatever the text', async () => {
    const [text, width, fontSize] = [signal('a'), signal(100), signal(16)];
    await show(() => Column(() => Text(text).id('a').fontSize(fontSize).lineHeight(30)).width(width), {
      height: 9000,
    });
    const word = fc.constantFrom(
      ...'a To AVAST, wave. (yes) it’s well-known 12.5 "Type" fjord office W 中文字符， https://a.example/b?c=d Привет! extraordinarily – / 🙂'.split(
        ' ',
      ),
    );
    const gap = fc.constantFrom(' ', ' ', ' ', ' ', ' ', ' ', ' ', ' ', '  ', '\n');
    const sentence = fc
      .array(fc.tuple(word, gap), { minLength: 1, maxLength: 25 })
      .map((parts) => parts.flat().join('').trim());
    const property = fc.property(
      sentence,
      fc.integer({ min: 400, max: 3400 }),
      fc.constantFrom(11, 14, 16, 21.5),
      (...values) => {
        [text.value, width.value, fontSize.value] = [values[0], values[1] / 10, values[2]];
        renderFrame();
        expect(size('a')[1]).to.equal(byId('a').firstElementChild?.offsetHeight ?? 30);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 1500, includeErrorInReport: true });
  });

  it('is centred in a taller box, and aligned by textAlign', async () => {
    await show(() => Text('Hi').id('a').size({ width: 200, height: 100 }).textAlign(TextAlign.End));
    const { left, width, top } = ink('a');
    expect(left + width).to.be.closeTo(200, 0.5);
    expect(top).to.be.closeTo(40.5, 1.5);
  });

  it('cuts off at maxLines, and keeps the whole text for screen readers', async () => {
    const long = 'many words '.repeat(30);
    await show(() =>
      Column(() => {
        Text(long).id('clip').maxLines(2);
        Text(long).id('one').maxLines(1).textOverflow({ overflow: TextOverflow.Ellipsis });
        Text('中文'.repeat(99)).id('three').maxLines(3).textOverflow({ overflow: TextOverflow.Ellipsis });
      }).width(200),
    );
    expect([size('clip')[1], size('one'), size('three')]).to.eql([38, [200, 19], [200, 57]]);
    expect([byId('one').textContent, styleOf(byId('one').firstElementChild).textOverflow]).to.eql([
      long,
      'ellipsis',
    ]);
  });

  it('shrinks between minFontSize and maxFontSize', async () => {
    await show(() => Text('A headline to fit').id('a').width(120).maxLines(1).minFontSize(8).maxFontSize(40));
    expect(ink('a').lines).to.equal(1);
    expect(ink('a').width).to.be.within(105, 120);
  });

  it('measures weight, spacing and case as they are drawn', async () => {
    await show(() =>
      Text('styled words').id('a').fontWeight(FontWeight.Bold).letterSpacing(2).textCase(TextCase.UpperCase),
    );
    expect(size('a')[0]).to.equal(Math.ceil(ink('a').width));
    expect(styleOf('a').fontWeight).to.equal('700');
  });

  it('is laid out again when its font arrives', async () => {
    await show(() => Text('iiiiiiii').id('a').fontFamily('Late'));
    const [before] = size('a');
    const sources = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas', 'Courier New'].map(
      (name) => `local("${name}")`,
    );
    const face = new FontFace('Late', sources.join());
    document.fonts.add(face);
    afterTest(() => document.fonts.delete(face));
    await face.load();
    await until(() => size('a')[0] !== before);
    expect(size('a')[0]).to.equal(Math.ceil(ink('a').width));
  });

  it('keeps markup as text, and a font name inside its value', async () => {
    await show(() =>
      Text('<img src=x>&amp;').id('a').fontFamily('x";color:red;"').fontColor('red;background:blue'),
    );
    expect([byId('a').textContent, byId('a').children.length]).to.eql(['<img src=x>&amp;', 0]);
    expect([styleOf('a').color, styleOf('a').backgroundColor]).to.eql([
      'rgba(24, 36, 49, 0.9)',
      'rgba(0, 0, 0, 0)',
    ]);
    expect(takeProblems().join()).to.contain('in fontColor cannot be read as a colour');
  });

  it("is not restyled by the host page's text rules", async () => {
    const { container } = await show(() => Text('plain words').id('a'));
    container.style.cssText += ';font:italic 30px serif;letter-spacing:4px;text-transform:uppercase';
    expect(size('a')[0]).to.equal(Math.ceil(ink('a').width));
  });
});

describe('Span and ImageSpan', () => {
  it('replace the content, inherit the style, and resize the Text', async () => {
    const fontSize = signal(16);
    await show(() =>
      Text('unused', () => [Span('one '), Span('two').id('two').fontSize(fontSize)])
        .id('a')
        .fontColor('#00f'),
    );
    expect([byId('a').textContent, styleOf('two').color, size('a')[1]]).to.eql([
      'one two',
      'rgb(0, 0, 255)',
      19,
    ]);
    fontSize.value = 40;
    await settled();
    expect(size('a')).to.eql([Math.ceil(ink('a').width), 47]);
  });

  it('take clicks', async () => {
    const clicked = [];
    await show(() =>
      Text(() =>
        ['a', 'b'].map((id) =>
          Span(`span ${id} `)
            .id(id)
            .onClick(() => clicked.push(id)),
        ),
      ),
    );
    await click('b');
    expect(clicked).to.eql(['b']);
  });

  it('put a picture in the line', async () => {
    await show(() =>
      Text(() => [Span('a').id('before'), ImageSpan(svg(30, 50)).id('picture'), Span('b')]).id('a'),
    );
    expect(rect('picture').slice(1)).to.eql([0, 30, 50]);
    expect(rect('picture')[0]).to.be.closeTo(size('before')[0], 0.1);
    expect(size('a')[1]).to.equal(50);
  });

  it('are the only children that a Text takes', async () => {
    await show(() => Text('kept', () => Column()).id('a'));
    expect([byId('a').textContent, takeProblems()[0]]).to.eql([
      'kept',
      'Column cannot be a child of Text. (at Text > Column) Use Span, ImageSpan or ContainerSpan.',
    ]);
  });
});
