import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import {
  Color,
  GestureStyle,
  ImageAttachment,
  LengthMetrics,
  LetterSpacingStyle,
  MutableStyledString,
  StyledString,
  StyledStringKey as Key,
  TextStyle,
  UserDataSpan,
} from '../../src/index.ts';

class Note extends UserDataSpan {}
const red = new TextStyle({ fontColor: Color.Red });
const STYLES = [
  [Key.FONT, red],
  [Key.FONT, new TextStyle({ fontColor: Color.Blue })],
  [Key.LETTER_SPACING, new LetterSpacingStyle(LengthMetrics.vp(2))],
  [Key.USER_DATA, new Note()],
  [Key.USER_DATA, new Note()],
];
const picture = new ImageAttachment({ resourceValue: 'a.png' });
const ranges = (string) =>
  string.getStyles(0, string.length).map(({ start, length, styledKey }) => [styledKey, start, length]);

/** The naive model: a cell for each UTF-16 unit, with its styles by key. */
const cellsOf = (text, styles = {}) => text.split('').map((unit) => ({ unit, styles: { ...styles } }));
const inherited = (cell) =>
  Object.fromEntries(Object.entries(cell?.styles ?? {}).filter(([key]) => key !== String(Key.IMAGE)));

function spansOf(cells) {
  return [Key.FONT, Key.LETTER_SPACING, Key.IMAGE, Key.USER_DATA].flatMap((styledKey) => {
    const spans = [];
    cells.forEach(({ styles: { [styledKey]: styledValue } }, start) => {
      if (!styledValue) return;
      if (styledKey !== Key.IMAGE && cells[start - 1]?.styles[styledKey] === styledValue)
        spans.at(-1).length++;
      else spans.push({ start, length: 1, styledKey, styledValue });
    });
    return spans;
  });
}

const EDITS = {
  insertString(string, cells, { start, text }) {
    string.insertString(start, text);
    const before = inherited(cells[start - 1]);
    cells.splice(
      start,
      0,
      ...cellsOf(text, Object.keys(before).length > 0 ? before : inherited(cells[start])),
    );
  },
  replaceString(string, cells, { start, length, text }) {
    string.replaceString(start, length, text);
    cells.splice(start, length, ...cellsOf(text, inherited(cells[start])));
  },
  removeString(string, cells, { start, length }) {
    string.removeString(start, length);
    cells.splice(start, length);
  },
  setStyle(string, cells, { start, length, styledKey, styledValue }) {
    string.setStyle({ start, length, styledKey, styledValue });
    for (const cell of cells.slice(start, start + length)) cell.styles[styledKey] = styledValue;
  },
  replaceStyle(string, cells, { start, length, styledKey, styledValue }) {
    string.replaceStyle({ start, length, styledKey, styledValue });
    for (const cell of cells.slice(start, start + length))
      cell.styles = { ...(cell.styles[Key.IMAGE] && { [Key.IMAGE]: picture }), [styledKey]: styledValue };
  },
  removeStyle(string, cells, { start, length, styledKey }) {
    string.removeStyle(start, length, styledKey);
    for (const cell of cells.slice(start, start + length)) delete cell.styles[styledKey];
  },
  removeStyles(string, cells, { start, length }) {
    string.removeStyles(start, length);
    const kept = cells.slice(start, start + length).filter(({ styles }) => !styles[Key.IMAGE]);
    cells.splice(start, length, ...kept.map(({ unit }) => ({ unit, styles: {} })));
  },
  insertPicture(string, cells, { start }) {
    string.insertStyledString(start, new StyledString(picture));
    cells.splice(start, 0, ...cellsOf(' ', { [Key.IMAGE]: picture }));
  },
  replaceStyledString(string, cells, { start, length, text, styledKey, styledValue }) {
    string.replaceStyledString(start, length, new StyledString(text, [{ styledKey, styledValue }]));
    cells.splice(start, length, ...cellsOf(text, { [styledKey]: styledValue }));
  },
  appendPart(string, cells, { start, length }) {
    string.appendStyledString(string.subStyledString(start, length));
    cells.push(...cells.slice(start, start + length).flatMap(({ unit, styles }) => cellsOf(unit, styles)));
  },
  insertItself(string, cells, { start }) {
    if (cells.length > 40) return;
    string.insertStyledString(start, string);
    cells.splice(start, 0, ...cells.flatMap(({ unit, styles }) => cellsOf(unit, styles)));
  },
};

test('any sequence of edits agrees with a model of one cell for each character', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '文', '😀', '𝒳'), maxLength: 6 });
  const edit = fc.tuple(
    fc.constantFrom(...Object.keys(EDITS)),
    fc.nat(99),
    fc.nat(99),
    text,
    fc.constantFrom(...STYLES),
  );
  const agrees = (first, edits) => {
    const [string, cells] = [new MutableStyledString(first), cellsOf(first)];
    for (const [name, from, count, text, [styledKey, styledValue]] of edits) {
      const start = from % (cells.length + 1);
      EDITS[name](string, cells, {
        start,
        length: count % (cells.length - start + 1),
        text,
        styledKey,
        styledValue,
      });
      assert.equal(string.getString(), cells.map(({ unit }) => unit).join(''));
      const [actual, expected] = [string.getStyles(0, string.length), spansOf(cells)];
      assert.deepEqual(actual, expected);
      assert.ok(actual.every(({ styledValue }, index) => styledValue === expected[index].styledValue));
    }
  };
  fc.assert(fc.property(text, fc.array(edit, { maxLength: 30, size: 'max' }), agrees), {
    seed: 12,
    numRuns: 600,
  });
});

test('the constructor mends invalid ranges and skips a value under the wrong key', () => {
  const made = (options) =>
    ranges(new StyledString('hello', [{ styledKey: Key.FONT, styledValue: red, ...options }]));
  assert.deepEqual(made({ start: -1, length: 2 }), [[0, 0, 2]]);
  assert.deepEqual(made({ start: 2, length: 500 }), [[0, 2, 3]]);
  assert.deepEqual(made({}), [[0, 0, 5]]);
  assert.deepEqual(made({ styledKey: Key.DECORATION }), []);
  assert.deepEqual(ranges(new StyledString(picture, [{ styledKey: Key.FONT, styledValue: red }])), [
    [300, 0, 1],
  ]);
});

test('bad arguments throw 401 and change nothing', () => {
  const string = new MutableStyledString('hello', [{ styledKey: Key.FONT, styledValue: red }]);
  const calls = [
    () => string.subStyledString(6),
    () => string.subStyledString(),
    () => string.getStyles(0, 6),
    () => string.getStyles(0, 1, 99),
    () => string.getStyles(0, 1, undefined),
    () => string.insertString(-1, 'x'),
    () => string.insertString(0),
    () => string.replaceString(3, 3, 'x'),
    () => string.removeString(NaN, 1),
    () => string.removeStyle(0, 1),
    () => string.setStyle(),
    () => string.replaceStyle({ start: 0, length: 1, styledKey: Key.URL, styledValue: red }),
    () => string.appendStyledString('x'),
  ];
  for (const call of calls) assert.throws(call, { code: 401 }, String(call));
  assert.deepEqual([string.getString(), ranges(string)], ['hello', [[0, 0, 5]]]);
});

test('equals compares looks, and not gestures', () => {
  const styled = (styledKey, styledValue) => new StyledString('ab', [{ styledKey, styledValue }]);
  assert.ok(styled(Key.FONT, red).equals(styled(Key.FONT, new TextStyle({ fontColor: '#ff0000' }))));
  assert.ok(!styled(Key.FONT, red).equals(styled(...STYLES[1])));
  assert.ok(styled(Key.GESTURE, new GestureStyle({ onClick() {} })).equals(new StyledString('ab')));
});

test('a picture can only take the place of a picture', () => {
  const string = new MutableStyledString(picture);
  string.insertString(1, 'a');
  const other = new ImageAttachment({ resourceValue: 'b.png' });
  for (const start of [0, 1]) string.setStyle({ start, length: 1, styledKey: Key.IMAGE, styledValue: other });
  assert.deepEqual(string.getStyles(0, 2), [{ start: 0, length: 1, styledKey: 300, styledValue: other }]);
});
