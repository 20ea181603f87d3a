import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as ark from '../../src/index.ts';

const { LengthMetrics, MutableStyledString, StyledString, StyledStringKey: Key } = ark;
const { fromHtml, toHtml } = StyledString;
const textOf = async (html) => (await fromHtml(html)).getString();
const styleAt = (string, word, key) =>
  string.getStyles(string.getString().indexOf(word), 1, key)[0]?.styledValue;

const WORD = `<HTML xmlns:o="urn:schemas-microsoft-com:office:office"><HEAD><TITLE>Memo</TITLE>
<!--[if gte mso 9]><xml><o:Pages>1</o:Pages></xml><![endif]--><STYLE>p.MsoNormal{margin:0}</STYLE></HEAD>
<BODY lang=EN-US><P class=MsoNormal ALIGN=CENTER><B><SPAN STYLE='FONT-SIZE:12.0pt;font-family:"Times New Roman",serif;
COLOR:#C00000;mso-bidi-font-size:11.0pt'>Fish &amp;
chips&nbsp;&#8212;&eacute;<o:p></o:p></SPAN></B>
<P>H<SUB>2</SUB>O <FONT color=navy size=5><I>deep</FONT> still</I> <U><S>both</S></U><BR>next
<UL><LI><P>one<LI><A HREF="https://example.com/?a=1&b=2">two</A></UL>`;

test('HTML from Word reads as a browser shows it', async () => {
  const string = await fromHtml(WORD);
  assert.equal(string.getString(), 'Fish & chips\u00a0—é\nH2O deep still both\nnext\n• one\n• two');
  const { fontColor, fontSize, fontWeight, fontFamily } = styleAt(string, 'Fish', Key.FONT);
  assert.deepEqual(
    [fontColor, fontSize, fontWeight, fontFamily],
    ['#ffc00000', 16, 700, 'Times New Roman,serif'],
  );
  assert.equal(styleAt(string, 'Fish', Key.PARAGRAPH_STYLE).textAlign, ark.TextAlign.Center);
  assert.equal(styleAt(string, '2O', Key.FONT).superscript, ark.SuperscriptStyle.SUBSCRIPT);
  assert.equal(styleAt(string, 'deep', Key.FONT).fontColor, '#ff000080');
  assert.equal(styleAt(string, 'still', Key.FONT).fontStyle, ark.FontStyle.Italic);
  assert.equal(styleAt(string, 'two', Key.URL).url, 'https://example.com/?a=1&b=2');
  assert.match(toHtml(string), /text-decoration-line:underline line-through/);
});

test('blocks, breaks and white space give the lines that a browser gives', async () => {
  assert.equal(await textOf('<div>a</div><div><br></div><div>b<br></div>'), 'a\n\nb');
  assert.equal(await textOf('  a <b> b </b> <br>  c  '), 'a b\nc');
  assert.equal(await textOf('<pre>a  b\n c</pre><table><tr><td>1<td>2<tr><td>3</table>'), 'a  b\n c\n1 2\n3');
  assert.equal(await textOf(''), '');
});

test('scripts, styles, handlers and script URLs are dropped', async () => {
  const string = await fromHtml(
    `<script>run()</script><style>a{}</style><svg><script>run()</script></svg><a href=" JaVa&#9;script:run()" onclick="run()">a</a><img src="javascript:run()" onerror="run()" alt="b"><span style="display:none">c</span>`,
  );
  assert.equal(toHtml(string), '<p style="white-space:pre-wrap;">ab</p>');
});

test('input past a limit is refused with its place', async () => {
  await assert.rejects(fromHtml('x'.repeat(4_000_001)), { code: 401, message: /4000000 characters/ });
  await assert.rejects(fromHtml(`\n${'<b>'.repeat(100_000)}`), {
    code: 401,
    message: /256 levels of nesting.*line 2, column 771/,
  });
  await assert.rejects(fromHtml('<br>'.repeat(200_000)), /100000 elements/);
  await assert.rejects(
    fromHtml(`<p ${Array.from({ length: 300_000 }, (_, index) => `a${index}`).join(' ')}`),
    /256 attributes.*line 1/,
  );
  const reopened = `<p><b style="${'a:b;'.repeat(100_000)}">${'<p>x'.repeat(40_000)}`;
  await assert.rejects(fromHtml(reopened), /characters of attributes.*line 1/);
  await assert.rejects(fromHtml(undefined), { code: 401 });
});

test('toHtml and fromHtml keep text and styles', async () => {
  const vp = fc.integer({ min: 1, max: 80 }).map((halves) => LengthMetrics.vp(halves / 2));
  const color = fc.constantFrom('#ff0000', '#8000ff00', ark.Color.Blue, 0x123456);
  const upTo = (max) => fc.nat(max);
  const made = (key, Class, argument) =>
    argument.map((value) => ({ styledKey: key, styledValue: new Class(value) }));
  const some = (fields) => fc.record(fields, { requiredKeys: [Object.keys(fields)[0]] });
  const style = fc.oneof(
    made(
      Key.FONT,
      ark.TextStyle,
      some({
        fontColor: color,
        fontSize: vp,
        fontWeight: fc.constantFrom(100, 400, 700),
        fontStyle: upTo(1),
        superscript: upTo(2),
        strokeWidth: vp,
        fontFamily: fc.constantFrom('serif', 'A "b"; <c>', 'Arial, monospace'),
      }),
    ),
    made(Key.DECORATION, ark.DecorationStyle, some({ type: upTo(3), color, style: upTo(4) })),
    made(Key.BASELINE_OFFSET, ark.BaselineOffsetStyle, vp),
    made(Key.LETTER_SPACING, ark.LetterSpacingStyle, vp),
    made(Key.LINE_HEIGHT, ark.LineHeightStyle, vp),
    made(
      Key.TEXT_SHADOW,
      ark.TextShadowStyle,
      fc.array(some({ radius: upTo(9), color, offsetX: upTo(9) }), { maxLength: 2 }),
    ),
    made(Key.BACKGROUND_COLOR, ark.BackgroundColorStyle, some({ color, radius: upTo(9) })),
    made(Key.URL, ark.UrlStyle, fc.constantFrom('https://example.com/?a="1"&b', '/docs')),
  );
  const text = fc.string({
    unit: fc.constantFrom('a', ' ', '\t', '\r', '<', '&', '"', '\u00a0', '文', '😀'),
    maxLength: 5,
  });
  const image = some({
    resourceValue: fc.constant('a.png?b&c'),
    size: some({ width: upTo(50), height: upTo(50) }),
    verticalAlign: upTo(3),
    objectFit: upTo(5),
    layoutStyle: some({ margin: upTo(9), borderRadius: upTo(9) }),
  });
  const piece = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(text, fc.array(style, { maxLength: 4 })).map((parts) => new StyledString(...parts)),
    },
    image.map((options) => new StyledString(new ark.ImageAttachment(options))),
  );
  const paragraphStyle = made(
    Key.PARAGRAPH_STYLE,
    ark.ParagraphStyle,
    some({
      textAlign: upTo(5),
      textIndent: vp,
      leadingMargin: vp,
      paragraphSpacing: vp,
      maxLines: upTo(3),
      overflow: fc.constantFrom(1, 2),
      wordBreak: upTo(3),
    }),
  );
  const paragraphs = fc.array(fc.tuple(fc.array(piece, { maxLength: 4 }), fc.option(paragraphStyle)), {
    maxLength: 4,
  });
  const survives = async (given) => {
    const string = new MutableStyledString('');
    given.forEach(([pieces, own], index) => {
      const start = string.length;
      for (const each of pieces) string.appendStyledString(each);
      if (index < given.length - 1) string.appendStyledString(new StyledString('\n'));
      if (own) string.setStyle({ start, length: string.length - start, ...own });
    });
    const read = await fromHtml(toHtml(string));
    assert.equal(toHtml(read), toHtml(string));
    assert.ok(read.equals(string), toHtml(string));
  };
  await fc.assert(fc.asyncProperty(paragraphs, survives), { seed: 7, numRuns: 400 });
});

test('mutated HTML gives a string, or an error that names its place', async () => {
  const scraps = [
    '<',
    '>',
    '"',
    "'",
    '&#',
    '\0',
    '\ud83d',
    '<!--',
    '</p>',
    '<table>',
    '<svg>',
    '<template>',
    '<frameset>',
    '<select>',
    '<b><i><p>',
    '<img src=',
    '<a href=//[>',
    '<p style="font:1e999px/0 ;color:rgb(;text-shadow:,;',
    '<p style=font-size:9constructor;color:constructor>',
  ];
  const mutation = fc.tuple(
    fc.nat(2000),
    fc.nat(30),
    fc.constantFrom(...scraps),
    fc.constantFrom(0, 1, 1, 1, 300),
  );
  const seen = { read: 0, refused: 0 };
  const copes = async (mutations) => {
    const html = mutations.reduce(
      (text, [at, cut, scrap, times]) =>
        text.slice(0, at % text.length) + scrap.repeat(times) + text.slice((at % text.length) + cut) + ' ',
      WORD,
    );
    const string = await fromHtml(html).catch((error) => {
      assert.match(error.message, /The HTML has more than.*line \d+, column \d+/);
      seen.refused++;
    });
    if (!string) return;
    seen.read++;
    assert.equal(await textOf(toHtml(string)), string.getString());
  };
  await fc.assert(fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 8 }), copes), {
    seed: 3,
    numRuns: 500,
  });
  assert.ok(seen.read > 100 && seen.refused > 0, JSON.stringify(seen));
});
