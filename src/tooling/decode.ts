import { Failure } from './failure.ts';

function attempt(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By its byte-order mark, or else by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  bytes.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= bytes.length / 8) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/**
 * Western code pages often decode as GBK too, with an accent swallowing the ASCII letter after it.
 * In real Chinese text both bytes of nearly every character are high.
 */
function looksLikeGbk(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index] >= 0x80) balance += bytes[++index] >= 0x80 ? 1 : -1;
  }
  return balance > 0;
}

/** The one place where users' bytes become text: UTF-8, UTF-16 or GBK, with any line ending. */
export function decode(bytes: Uint8Array, file: string): string {
  const utf16 = utf16Order(bytes);
  const text = utf16
    ? attempt(utf16, bytes)
    : (attempt('utf-8', bytes) ?? (looksLikeGbk(bytes) ? attempt('gb18030', bytes) : undefined));
  // UTF-32 passes for UTF-16 with a zero after every character.
  if (text !== undefined && !(utf16 && text.includes('\0'))) return text.replace(/\r\n?/g, '\n');

  const lines = new TextDecoder().decode(bytes).split('\n');
  const index = Math.max(
    0,
    lines.findIndex((line) => line.includes('\uFFFD')),
  );
  const place = { file, line: index + 1, column: Math.max(1, lines[index].indexOf('\uFFFD') + 1) };
  throw new Failure(
    'file_encoding',
    'The file is not UTF-8, UTF-16 or GBK text.',
    'Save it as UTF-8.',
    place,
  );
}
