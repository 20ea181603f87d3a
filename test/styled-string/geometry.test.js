import { sendKeys } from '@web/test-runner-commands';
import text from '@ohos.graphics.text';
import * as ark from 'ararat';
import 'ararat/elements';
import { expect } from 'chai';
import { $, calm, markup } from '../support/markup.js';
import {
  afterTest,
  hover,
  mouse,
  pixels,
  rect,
  show,
  size,
  takeProblems,
  touch,
  until,
} from '../support/page.js';

const { Column, font, MeasureText, MutableStyledString, settled, signal, Span, StyledString, Text } = ark;
const { StyledStringKey: Key, TextController } = ark;
const { vp } = ark.LengthMetrics;

/** Its only glyph, for `a` and U+E600, is a bar two ems wide and one high. */
const BAR = { familyName: 'Bar Icons', familySrc: new URL('bar.ttf', import.meta.url).href };
const over = (start, length, styledKey, styledValue) => ({ start, length, styledKey, styledValue });
const rounded = (object, ...names) => names.map((name) => Math.round(object[name]));
const inColumn = (build) => show(() => Column(build).alignItems(ark.HorizontalAlign.Start));

/** Each `a` is 20 wide, and each line 20 high. */
async function showText(content, style = () => {}) {
  font.registerFont(BAR);
  const controller = new TextController();
  if (content instanceof StyledString) controller.setStyledString(content);
  const given =
    typeof content === 'function'
      ? [undefined, { controller }, content]
      : [typeof content === 'string' ? content : '', { controller }];
  await inColumn(() =>
    style(
      Text(...given)
        .id('text')
        .font({ family: BAR.familyName, size: 10 })
        .lineHeight(20),
    ),
  );
  return { controller, manager: controller.getLayoutManager() };
}

describe('fonts and measuring', () => {
  it('lays text out again when a font arrives, and names one that does not', async () => {
    await inColumn(() => Text('\ue600\ue600').id('icon').fontFamily('Late').fontSize(10).fontColor('#f00'));
    expect(size('icon')[0]).to.be.below(30);
    new ark.UIContext().getFont().registerFont({ ...BAR, familyName: 'Late' });
    await until(() => size('icon')[0] === 40);
    expect(await pixels([35, 6])).to.eql([[255, 0, 0]]);
    expect(MeasureText.measureText({ textContent: 'aaa', fontFamily: 'Late', fontSize: '10px' })).to.equal(
      60,
    );
    font.registerFont({ familyName: 'Broken', familySrc: 'data:font/ttf,nothing' });
    await settled();
    expect(takeProblems().join()).to.include("The font 'Broken' could not be loaded");
  });

  it('measures what a Text lays out', async () => {
    const textContent = 'The path climbs through beech woods, 然后到达山顶。\nRest there.';
    const cases = [
      {},
      { fontSize: 23, fontWeight: 700, letterSpacing: 2, textCase: 2 },
      { constraintWidth: 120, lineHeight: 30, textIndent: 40 },
      { constraintWidth: 90, maxLines: 2, wordBreak: 1 },
    ];
    const each = ({ constraintWidth, ...attributes }, index) => {
      const chain = Text(textContent).id(`t${index}`).width(constraintWidth);
      for (const [name, value] of Object.entries(attributes)) chain[name](value);
    };
    await show(() => Column(() => cases.forEach(each)), { width: 2000 });
    const utils = new ark.UIContext().getMeasureUtils();
    const measured = cases.map((options) =>
      Object.values(utils.measureTextSize({ textContent, ...options })),
    );
    expect(measured).to.eql(cases.map((_, index) => size(`t${index}`)));
    expect(utils.measureText({ textContent, constraintWidth: 10 })).to.equal(size('t0')[0]);
  });
});

describe('a LayoutManager', () => {
  const CONTENT = 'aaa aa\n\na';
  for (const [kind, content] of Object.entries({
    text: CONTENT,
    spans: () => void [Span('aa'), Span('a aa\n\na')],
    'a styled string': new StyledString(CONTENT, [
      over(1, 4, Key.FONT, new ark.TextStyle({ fontColor: '#f00' })),
    ]),
  })) {
    it(`finds the lines and characters of ${kind}, in a Text that is turned`, async () => {
      const { manager } = await showText(content, (chain) =>
        chain.width(90).padding(4).borderWidth(1).rotate({ angle: 30 }),
      );
      const lines = [0, 1, 2, 3].map((line) =>
        rounded(
          manager.getLineMetrics(line),
          'startIndex',
          'endIndex',
          'left',
          'width',
          'topHeight',
          'height',
          'baseline',
        ),
      );
      expect([manager.getLineCount(), ...lines]).to.eql([
        4,
        [0, 4, 5, 60, 5, 20, 18],
        [4, 6, 5, 40, 25, 20, 38],
        [7, 7, 5, 0, 45, 20, 58],
        [8, 9, 5, 20, 65, 20, 78],
      ]);
      const at = (x, y) => Object.values(manager.getGlyphPositionAtCoordinate(x, y));
      expect([at(28, 30), at(500, 30), at(30, 50), at(-9, 500)]).to.eql([
        [5, 1],
        [6, 0],
        [7, 1],
        [8, 1],
      ]);
      const boxes = (style) =>
        manager
          .getRectsForRange({ start: 2, end: 3 }, text.RectWidthStyle.TIGHT, style)
          .map((box) => rounded(box.rect, 'left', 'top', 'right', 'bottom'));
      expect([boxes(text.RectHeightStyle.TIGHT), boxes(text.RectHeightStyle.MAX)]).to.eql([
        [[45, 10, 65, 20]],
        [[45, 5, 65, 25]],
      ]);
    });
  }

  it('follows alignment and maxLines, counts in either encoding, and is empty when unbound', async () => {
    const lines = signal(1);
    const { manager } = await showText('aa\n山😀', (chain) =>
      chain.width(100).textAlign(ark.TextAlign.End).maxLines(lines),
    );
    expect([manager.getLineCount(), manager.getLineMetrics(0).left, manager.getLineMetrics(1).height]).to.eql(
      [1, 60, 0],
    );
    expect(manager.getLineMetrics(0).runMetrics.get(3).fontMetrics).to.include({ ascent: -8, descent: 2 });
    lines.value = 5;
    await settled();
    expect(manager.getGlyphRangeForCharacterRange({ start: 4, end: 7 })).to.eql([
      { start: 3, end: 5 },
      { start: 3, end: 10 },
    ]);
    expect(
      manager.getCharacterRangeForGlyphRange({ start: 4, end: 9 }, ark.TextEncoding.TEXT_ENCODING_UTF16),
    ).to.eql([
      { start: 4, end: 6 },
      { start: 4, end: 5 },
    ]);
    expect(manager.getCharacterPositionAtCoordinate(200, 30).position).to.equal(10);
    expect(new TextController().getLayoutManager().getLineCount()).to.equal(0);
  });
});

describe('paragraphs and ranges', () => {
  it('draws a leading margin for each line of its paragraph', async () => {
    const seen = [];
    class Quote extends ark.LeadingMarginSpan {
      getLeadingMargin = () => vp(10);
      onDraw({ canvas }, info) {
        seen.push([...rounded(info, 'x', 'top', 'bottom', 'start', 'end'), info.first]);
        canvas.drawRect(0, info.top, 4, info.bottom);
      }
    }
    const quoted = over(
      2,
      5,
      Key.PARAGRAPH_STYLE,
      new ark.ParagraphStyle({ leadingMarginSpan: new Quote() }),
    );
    await showText(new StyledString('a\naa aa', [quoted]), (chain) => chain.width(60));
    expect(seen.slice(-2)).to.eql([
      [10, 20, 40, 2, 5, true],
      [10, 40, 60, 5, 7, false],
    ]);
    expect((await pixels([2, 50], [7, 50])).map(([red]) => red)).to.eql([0, 255]);
  });

  it('spaces lines, and takes a direction and a tail indent', async () => {
    const spaced = (options) =>
      new StyledString('a\na', [over(0, 3, Key.LINE_SPACING, new ark.LineSpacingStyle(vp(10), options))]);
    const { controller, manager } = await showText(spaced(), (chain) => chain.width(100));
    expect(size('text')[1]).to.equal(60);
    controller.setStyledString(spaced({ onlyBetweenLines: true }));
    await settled();
    expect([size('text')[1], Math.round(manager.getLineMetrics(0).baseline)]).to.eql([50, 13]);
    const paragraph = (start, options) =>
      over(start, 1, Key.PARAGRAPH_STYLE, new ark.ParagraphStyle(options));
    controller.setStyledString(
      new StyledString('a\na', [
        paragraph(0, { textDirection: ark.TextDirection.RTL }),
        paragraph(2, { textAlign: ark.TextAlign.End, tailIndents: vp(30) }),
      ]),
    );
    await settled();
    expect([0, 1].map((line) => Math.round(manager.getLineMetrics(line).left))).to.eql([80, 50]);
  });

  it("gives a range's onTouch the presses that begin on it", async () => {
    const heard = [];
    const onTouch = ({ type }) => heard.push(ark.TouchType[type]);
    await showText(new StyledString('aaaa', [over(1, 1, Key.GESTURE, new ark.GestureStyle({ onTouch }))]));
    for (const start of [
      [70, 10],
      [30, 10],
    ]) {
      await hover(start);
      await mouse('down');
      await hover([50, 10]);
      await mouse('up');
    }
    await touch('touchStart', [30, 10]);
    await touch('touchEnd');
    expect(heard.join(' ')).to.equal('Down Move Up Down Up');
  });

  it("gives a range's onLongPress the finger", async () => {
    let fingers;
    const onLongPress = ({ fingerList }) => (fingers = fingerList);
    await showText(new StyledString('aa', [over(0, 2, Key.GESTURE, new ark.GestureStyle({ onLongPress }))]));
    await hover([30, 10]);
    await mouse('down');
    await until(() => fingers);
    await mouse('up');
    expect(fingers[0]).to.include({ localX: 30, globalY: 10 });
  });

  it('filters a picture, and takes one through marshalling', async () => {
    const value = ark.image.createPixelMapSync({ size: { width: 20, height: 20 } });
    new ark.drawing.Canvas(value).drawColor(0xffff0000);
    const colorFilter = new ark.ColorFilter([0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 1, 0]);
    const string = new MutableStyledString(new ark.ImageAttachment({ value, colorFilter }));
    string.appendStyledString(await StyledString.unmarshalling(StyledString.marshalling(string)));
    await showText(string);
    expect(await pixels([10, 10], [30, 10])).to.eql([
      [0, 0, 255],
      [255, 0, 0],
    ]);
  });
});

describe("a Text's selection", () => {
  beforeEach(() => afterTest(() => getSelection().removeAllRanges()));

  it('is reported from the mouse, set by the controller, and copied', async () => {
    const log = [];
    const string = new StyledString('aaaaa', [
      over(2, 2, Key.FONT, new ark.TextStyle({ fontColor: '#f00' })),
    ]);
    const { controller } = await showText(string, (chain) =>
      chain
        .selectedBackgroundColor('#00ff00')
        .onTextSelectionChange((...range) => log.push(range.join()))
        .onCopy((value) => log.push(value)),
    );
    await hover([21, 10]);
    await mouse('down');
    await hover([61, 10]);
    await mouse('up');
    await until(() => log.at(-1) === '1,3');
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'c' });
    await sendKeys({ up: 'Control' });
    await until(() => log.at(-1) === 'aa');
    controller.setTextSelection(3, 99);
    await until(() => log.at(-1) === '3,5');
    expect(await pixels([90, 2])).to.eql([[204, 255, 204]]);
    controller.closeSelectionMenu();
    await until(() => log.at(-1) === '-1,-1');
  });

  it('follows its attribute unless it is unselectable, in an element too', async () => {
    const mode = signal(ark.TextSelectableMode.UNSELECTABLE);
    const end = signal(3);
    const { unmount } = await inColumn(() => Text('summit').textSelectable(mode).selection(1, end));
    expect(String(getSelection())).to.equal('');
    [mode.value, end.value] = [undefined, 4];
    await until(() => String(getSelection()) === 'umm');
    unmount();

    await markup('<ark-text id="t" content="summit" font-size="20"></ark-text>');
    const heard = [];
    $('t').addEventListener('text-selection-change', ({ detail }) => heard.push(detail));
    await calm();
    const [x, y, width] = rect($('t'));
    await hover([Math.ceil(x), y + 10].map(Math.round));
    await mouse('down');
    await hover([x + Math.min(width - 1, 100), y + 10].map(Math.round));
    await mouse('up');
    await until(() => heard.length > 0);
    expect(JSON.stringify(heard.at(-1))).to.match(/0.*6/);
  });
});
