import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as styled from '../../src/text/styled/public.ts';
import { ColorMetrics, LengthMetrics, TextDecorationType } from '../../src/values/public.ts';

const { DecorationStyle, MutableStyledString, StyledString, StyledStringKey: Key, UserDataSpan } = styled;
const { vp } = LengthMetrics;
const over = (start, length, styledKey, styledValue) => ({ start, length, styledKey, styledValue });
const bytesOf = (text) => new TextEncoder().encode(text).buffer;
const line = (type) => new DecorationStyle({ type, thicknessScale: 2 }, { enableMultiType: true });

test('every look comes back from marshalling', async () => {
  const string = new MutableStyledString('Ridge 山\n😀 path', [
    over(
      0,
      3,
      Key.FONT,
      new styled.TextStyle({
        fontColor: ColorMetrics.rgba(1, 2, 3, 0.5),
        fontSize: vp(20),
        fontWeight: 700,
        fontVariations: [{ axis: 'wdth', value: 80 }],
      }),
    ),
    over(0, 4, Key.DECORATION, line(TextDecorationType.Underline)),
    over(2, 4, Key.DECORATION, line(TextDecorationType.LineThrough)),
    over(1, 2, Key.BASELINE_OFFSET, new styled.BaselineOffsetStyle(vp(2))),
    over(1, 2, Key.LETTER_SPACING, new styled.LetterSpacingStyle(vp(3))),
    over(1, 2, Key.TEXT_SHADOW, new styled.TextShadowStyle({ radius: 2, color: '#f00' })),
    over(1, 2, Key.LINE_HEIGHT, new styled.LineHeightStyle(vp(30))),
    over(1, 2, Key.LINE_SPACING, new styled.LineSpacingStyle(vp(4), { onlyBetweenLines: true })),
    over(1, 2, Key.BACKGROUND_COLOR, new styled.BackgroundColorStyle({ color: 0xff0000, radius: vp(2) })),
    over(1, 2, Key.URL, new styled.UrlStyle('https://example.org/')),
    over(
      0,
      8,
      Key.PARAGRAPH_STYLE,
      new styled.ParagraphStyle({ leadingMargin: vp(8), maxLines: 2, tailIndents: vp(3) }),
    ),
  ]);
  string.appendStyledString(
    new StyledString(new styled.ImageAttachment({ resourceValue: 'a.png', size: { width: 9 } })),
  );
  assert.match(StyledString.toHtml(string.subStyledString(2, 2)), /line-through underline/);
  const copy = await StyledString.unmarshalling(StyledString.marshalling(string));
  assert.ok(copy.equals(string));
  assert.equal(StyledString.toHtml(copy), StyledString.toHtml(string));
});

test("the app's own data goes through its callbacks", async () => {
  class Note extends UserDataSpan {}
  const string = new StyledString('abc', [over(1, 1, Key.USER_DATA, Object.assign(new Note(), { id: 7 }))]);
  const buffer = StyledString.marshalling(string, ({ id }) => Uint8Array.of(id).buffer);
  const copy = await StyledString.unmarshalling(buffer, (bytes) =>
    Object.assign(new Note(), { id: new Uint8Array(bytes)[0] }),
  );
  assert.deepEqual(copy.getStyles(0, 3), string.getStyles(0, 3));
  assert.deepEqual((await StyledString.unmarshalling(buffer)).getStyles(0, 3), []);
});

test('version 1 opens, and what is damaged is refused with its reason', async () => {
  const stored = (runs, version = 1) =>
    bytesOf(`{"format":"ararat-styled-string","version":${version},"text":"ab","runs":${runs}}`);
  const [style] = (await StyledString.unmarshalling(stored('[[0,0,1,{"fontSize":9}]]'))).getStyles(0, 2);
  assert.equal(style.styledValue.fontSize, 9);
  for (const [buffer, detail] of [
    [bytesOf('{'), /JSON/],
    [stored('[]', 2), /version 2/],
    [stored('[[0,0,9,{}]]'), /style at 0/],
    [stored('[["constructor",0,1,{}]]'), /style at 0/],
    [stored('[[300,0,1,{"resourceValue":"javascript:1"}]]'), /not allowed/],
  ])
    await assert.rejects(StyledString.unmarshalling(buffer), { code: 170002, detail });
  await assert.rejects(StyledString.unmarshalling('text'), { code: 401 });
});
