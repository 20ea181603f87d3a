import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decode } from '../../src/tooling/decode.ts';

const text = "Text('你好')\nlet a = 1\n";
const utf16 = (string) => Buffer.from(string, 'utf16le');

const forms = {
  'UTF-8': Buffer.from(text),
  'UTF-8 with a BOM': Buffer.from(`\uFEFF${text}`),
  CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
  'UTF-16LE': utf16(`\uFEFF${text}`),
  'UTF-16BE': utf16(`\uFEFF${text}`).swap16(),
  'UTF-16LE without a BOM': utf16(text),
  'UTF-16BE without a BOM': utf16(text).swap16(),
  GBK: Buffer.from("Text('\xc4\xe3\xba\xc3')\nlet a = 1\n", 'latin1'),
};

for (const [name, bytes] of Object.entries(forms)) {
  test(`${name} reads as the same text`, () => assert.equal(decode(bytes, 'a.ets'), text));
}

test('a Western code page is refused at its place, not misread as GBK', () => {
  const bytes = Buffer.from("// ok\nText('M\xfcller')", 'latin1');
  assert.throws(() => decode(bytes, 'a.ets'), /a\.ets:2:8: The file is not UTF-8, UTF-16 or GBK text/);
});

test('UTF-32 is refused', () => {
  assert.throws(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 'a.ets'), /not UTF-8/);
});
