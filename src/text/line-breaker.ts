import type { Font } from './font.ts';

export interface BrokenText {
  readonly lines: number;
  readonly width: number;
}

/** Kerning across spaces can make a line differ this much from the sum of its words. */
const KERNING = 4;
/** The browser rounds widths to 1/64 px. Closer to the edge than this, only it can say what fits. */
const ROUNDING = 0.04;

const LETTER = '[\\p{sc=Latin}\\p{sc=Greek}\\p{sc=Cyrillic}\\d]';
/** A word that no browser breaks inside, and that every browser may break before. */
const PLAIN_WORD = new RegExp(`^["'(]?${LETTER}+(?:['’.]${LETTER}+)*[.,;:!?"')]*$`, 'u');

/**
 * Predicts how the browser will wrap `text`, which has no line feed, from cached word widths. It is
 * several times faster than asking the DOM. Gives undefined where it cannot be sure: when a line ends
 * in CJK text, a hyphen, a URL or a word that is too long.
 */
export function breakLines(text: string, font: Font, maxWidth: number): BrokenText | undefined {
  const lines: { text: string; width: number }[] = [];
  let lineStart = 0;
  let wordStart = 0;
  let width = -font.space;
  for (const word of text.split(' ')) {
    const wordEnd = wordStart + word.length;
    let extended = width + font.space + font.wordWidth(word);
    if (Math.abs(extended - maxWidth) < KERNING) extended = font.lineWidth(text.slice(lineStart, wordEnd));
    if (Math.abs(extended - maxWidth) < ROUNDING) return undefined;
    if (extended > maxWidth) {
      extended = font.wordWidth(word);
      if (extended > maxWidth - ROUNDING || !PLAIN_WORD.test(word)) return undefined;
      lines.push({ text: text.slice(lineStart, wordStart - 1), width });
      lineStart = wordStart;
    }
    width = extended;
    wordStart = wordEnd + 1;
  }
  lines.push({ text: text.slice(lineStart), width });

  const roughly = lines.reduce((longest, line) => Math.max(longest, line.width), 0);
  const exactly = lines.reduce(
    (longest, line) =>
      line.width > roughly - KERNING ? Math.max(longest, font.lineWidth(line.text)) : longest,
    0,
  );
  return { lines: lines.length, width: exactly + ROUNDING };
}
