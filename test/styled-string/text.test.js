import { sendKeys } from '@web/test-runner-commands';
import * as ark from 'ararat';
import { expect } from 'chai';
import {
  afterTest,
  byId,
  centre,
  click,
  hover,
  mouse,
  pixels,
  press,
  rect,
  show,
  size,
  styleOf,
  takeProblems,
  touch,
  until,
} from '../support/page.js';

const {
  Color,
  Column,
  drawing,
  MutableStyledString,
  settled,
  Span,
  StyledString,
  StyledStringKey: Key,
  Text,
  TextController,
} = ark;
const { vp } = ark.LengthMetrics;

const over = (start, length, styledKey, styledValue) => ({ start, length, styledKey, styledValue });
const run = (text) =>
  [...byId('text').querySelectorAll('span')].findLast((span) => span.textContent === text);

function joined(...parts) {
  const string = new MutableStyledString('');
  for (const part of parts)
    string.appendStyledString(part instanceof StyledString ? part : new StyledString(part));
  return string;
}

function showString(string, style = () => {}) {
  return show(() =>
    Column(() => style(Text().styledString(string).id('text'))).alignItems(ark.HorizontalAlign.Start),
  );
}

function square(color, side = 20) {
  const context = new ark.OffscreenCanvas(side, side).getContext('2d');
  context.fillStyle = color;
  context.fillRect(0, 0, side, side);
  return context.getPixelMap(0, 0, side, side);
}

describe('a styled string in a Text', () => {
  it('waits in an unbound controller, replaces spans, and shows an edit once it is set again', async () => {
    const controller = new TextController();
    const string = new MutableStyledString('early');
    controller.setStyledString(string);
    string.insertString(5, ' bird');
    await show(() => Column(() => Text(undefined, { controller }, () => Span('child')).id('text')));
    expect(byId('text').textContent).to.equal('early');
    const [width] = size('text');
    controller.setStyledString(string);
    await settled();
    expect(byId('text').textContent).to.equal('early bird');
    expect(size('text')[0]).to.be.above(width);
  });

  it('takes the place of spans that were showing', async () => {
    const controller = new TextController();
    await show(() => Text(undefined, { controller }, () => Span('child')).id('text'));
    expect(byId('text').textContent).to.equal('child');
    controller.setStyledString(new StyledString('styled'));
    await settled();
    expect(byId('text').textContent).to.equal('styled');
  });

  it('measures as plain text does', async () => {
    const text = 'The quick brown fox jumps over the lazy dog\n\nagain\n';
    await show(() =>
      Column(() => {
        Text().styledString(new StyledString(text)).id('text');
        Text(text).id('plain');
      }).width(150),
    );
    size('text').forEach((length, axis) => expect(length).to.be.closeTo(size('plain')[axis], 1));
  });

  it("paints each style over the component's", async () => {
    await showString(
      new StyledString('one two', [
        over(0, 3, Key.FONT, new ark.TextStyle({ fontColor: Color.Red, fontSize: vp(10), fontWeight: 700 })),
        over(0, 3, Key.DECORATION, new ark.DecorationStyle({ type: ark.TextDecorationType.LineThrough })),
        over(0, 3, Key.LETTER_SPACING, new ark.LetterSpacingStyle(vp(3))),
        over(0, 3, Key.BASELINE_OFFSET, new ark.BaselineOffsetStyle(vp(4))),
        over(0, 3, Key.TEXT_SHADOW, new ark.TextShadowStyle({ radius: 2, offsetX: 1 })),
        over(0, 7, Key.LINE_HEIGHT, new ark.LineHeightStyle(vp(30))),
        over(3, 4, Key.BACKGROUND_COLOR, new ark.BackgroundColorStyle({ color: '#00ff00' })),
      ]),
      (text) =>
        text
          .fontSize(20)
          .fontColor(Color.Blue)
          .lineHeight(90)
          .decoration({ type: ark.TextDecorationType.Underline }),
    );
    const look = (text) =>
      ['color', 'fontSize', 'fontWeight', 'textDecorationLine', 'verticalAlign'].map(
        (name) => styleOf(run(text))[name],
      );
    expect(look('one')).to.eql(['rgb(255, 0, 0)', '10px', '700', 'line-through', '4px']);
    expect(look(' two')).to.eql(['rgb(0, 0, 255)', '20px', '400', 'underline', 'baseline']);
    expect([styleOf(run('one')).letterSpacing, styleOf(run('one')).textShadow]).to.eql([
      '3px',
      'rgb(0, 0, 0) 1px 0px 2px',
    ]);
    expect(size('text')[1]).to.be.closeTo(31, 2);
    const [x, y] = rect(run(' two'));
    expect(await pixels([x + 2, y + 4])).to.eql([[0, 255, 0]]);
  });

  it('keeps a selection through a new layout, and a surrogate pair whole', async () => {
    const width = ark.signal(300);
    await showString(
      new StyledString('a😀b\nc', [over(0, 2, Key.FONT, new ark.TextStyle({ fontColor: Color.Red }))]),
      (text) => text.width(width),
    );
    getSelection().selectAllChildren(byId('text'));
    width.value = 200;
    await settled();
    expect(getSelection().toString()).to.equal('a😀b\nc');
    expect(styleOf(run('a😀')).color).to.equal('rgb(255, 0, 0)');
  });

  it('aligns, indents and cuts each paragraph', async () => {
    const paragraph = (text, options) =>
      new StyledString(text, [over(0, 1, Key.PARAGRAPH_STYLE, new ark.ParagraphStyle(options))]);
    const string = joined(
      paragraph('end\n', { textAlign: ark.TextAlign.End }),
      paragraph('in\n', {
        textIndent: vp(15),
        leadingMargin: { pixelMap: square('#ff0000'), size: [10, 10] },
      }),
      paragraph('word '.repeat(50), { maxLines: 2, overflow: ark.TextOverflow.Ellipsis }),
    );
    await showString(string, (text) => text.width(200).lineHeight(20));
    const [x, , width] = rect(run('end\n'));
    expect([Math.round(x + width), rect(run('in\n'))[0], rect(byId('text').querySelector('img'))[0]]).to.eql([
      200, 25, 0,
    ]);
    expect(size('text')).to.eql([200, 80]);
    expect(size(byId('text').firstElementChild)).to.eql([200, 80]);
  });

  it("counts the component's maxLines across paragraphs", async () => {
    await showString(new StyledString('a\nb\nc'), (text) => text.lineHeight(20).maxLines(2));
    expect([size('text')[1], size(byId('text').firstElementChild)[1]]).to.eql([40, 40]);
  });

  it('shows pictures at their own size or the one given', async () => {
    const picture = (color, size) => new ark.ImageAttachment({ value: square(color), size });
    await showString(joined(picture('#ff0000'), picture('#0000ff', { height: 40 })));
    expect(size('text')[0]).to.be.closeTo(60, 1);
    expect(await pixels([10, 30], [10, 10], [40, 10])).to.eql([
      [255, 0, 0],
      [255, 255, 255],
      [0, 0, 255],
    ]);
  });

  it('measures and draws a custom span, and again when it is invalidated', async () => {
    class Bar extends ark.CustomSpan {
      width = 30;
      onMeasure() {
        return { width: this.width, height: 40 };
      }
      onDraw({ canvas }, info) {
        this.info = info;
        const brush = new drawing.Brush();
        brush.setColor(0xff00ff00);
        canvas.attachBrush(brush);
        canvas.drawRect(info.x, info.lineTop, info.x + this.width, info.lineBottom);
      }
    }
    const bar = new Bar();
    await showString(joined('a\n', bar), (text) => text.lineHeight(20).padding(5));
    expect(bar.info).to.include({ x: 5, lineTop: 25, lineBottom: 65 });
    expect(await pixels([20, 40], [50, 40])).to.eql([
      [0, 255, 0],
      [255, 255, 255],
    ]);
    bar.width = 60;
    bar.invalidate();
    await settled();
    expect(await pixels([50, 40])).to.eql([[0, 255, 0]]);
  });

  it('links only to safe addresses', async () => {
    await showString(
      new StyledString('ab', [
        over(0, 1, Key.URL, new ark.UrlStyle('/docs')),
        over(1, 1, Key.URL, new ark.UrlStyle('javascript:run()')),
      ]),
    );
    expect([...byId('text').querySelectorAll('a')].map((link) => link.pathname)).to.eql(['/docs']);
    expect(takeProblems().join()).to.include('shown as plain text');
  });

  it('reads HTML without loading its pictures', async () => {
    const string = await StyledString.fromHtml('<b style="color:teal">bold</b><img src="/never-asked.png">');
    await showString(string.subStyledString(0, 4));
    expect(styleOf(run('bold')).color).to.equal('rgb(0, 128, 128)');
    expect(
      performance.getEntriesByType('resource').filter(({ name }) => name.includes('never-asked')),
    ).to.eql([]);
  });
});

describe('<ark-text>', () => {
  it('shows its styledString property', async () => {
    await import('ararat/elements');
    const element = document.body.appendChild(document.createElement('ark-text'));
    afterTest(() => element.remove());
    element.styledString = new StyledString('red', [
      over(0, 3, Key.FONT, new ark.TextStyle({ fontColor: Color.Red })),
    ]);
    const shown = () =>
      [...(element.shadowRoot ?? element).querySelectorAll('span')].findLast(
        (span) => span.textContent === 'red',
      );
    await until(shown);
    expect(styleOf(shown()).color).to.equal('rgb(255, 0, 0)');
  });
});

describe('GestureStyle', () => {
  let log;
  const showButton = (enabled = true) => {
    log = [];
    const gestures = new ark.GestureStyle({
      onClick: () => log.push('click'),
      onLongPress: () => log.push('long'),
    });
    return showString(new StyledString('press rest', [over(0, 5, Key.GESTURE, gestures)]), (text) =>
      text.enabled(enabled).onClick(() => log.push('text')),
    );
  };

  it("takes clicks on its range, and leaves the rest to the Text's handler", async () => {
    await showButton();
    await click(run('press'));
    await click(run(' rest'));
    expect(log).to.eql(['click', 'text']);
  });

  it('takes a long press from a mouse or finger, with no click after it', async () => {
    await showButton();
    await hover(run('press'));
    await mouse('down');
    await until(() => log.length === 1);
    await mouse('up');
    await touch('touchStart', centre(run('press')));
    await until(() => log.length === 2);
    await touch('touchEnd');
    expect(log).to.eql(['long', 'long']);
  });

  it('works from the keyboard', async () => {
    await showButton();
    byId('text').focus();
    await press('Tab', 'Enter', 'Space');
    await sendKeys({ down: 'Enter' });
    await until(() => log.length === 3);
    await sendKeys({ up: 'Enter' });
    expect(log).to.eql(['click', 'click', 'long']);
  });

  it('does nothing in a disabled Text', async () => {
    await showButton(false);
    await click(run('press'));
    expect(log).to.eql([]);
  });
});

describe('showToast', () => {
  it('shows the latest message as text in a live region, and then goes', async () => {
    ark.promptAction.showToast({ message: 'first' });
    new ark.UIContext().getPromptAction().showToast({ message: '<b>second</b>' });
    const region = document.querySelector('[role=status]');
    await until(() => region.textContent === '<b>second</b>');
    expect(region.firstChild.getBoundingClientRect().bottom).to.equal(innerHeight - 80);
    region.firstChild.getAnimations()[0].finish();
    await until(() => region.textContent === '');
  });
});
