import { StyledStringKey, type StyledStringValue } from './keys.ts';
import type { StyledText } from './runs.ts';
import type { ParagraphStyle } from './styles.ts';

/** A stretch of one paragraph in which no style changes. */
export interface Piece {
  readonly text: string;
  readonly styles: ReadonlyMap<StyledStringKey, StyledStringValue>;
}

/** Its line feed is the end of its last piece. After a final line feed comes a paragraph with no pieces. */
export interface Paragraph {
  readonly style: ParagraphStyle | undefined;
  readonly pieces: readonly Piece[];
}

export function paragraphsOf(styled: StyledText): Paragraph[] {
  const { text } = styled;
  const cuts = new Uint8Array(text.length + 1);
  // Half of a surrogate pair would show as a box, so a pair takes the styles of its first half.
  const cut = (position: number): void => {
    cuts[(text.codePointAt(position - 1) ?? 0) > 0xffff ? position + 1 : position] = 1;
  };
  for (const [key, runs] of styled.runs) {
    if (key === StyledStringKey.USER_DATA || key === StyledStringKey.PARAGRAPH_STYLE) continue;
    for (const { start, end } of runs) {
      cut(start);
      cut(end);
    }
  }

  const paragraphs: Piece[][] = text ? [[]] : [];
  for (let start = 0, end = 1; end <= text.length; end++) {
    const endsParagraph = text[end - 1] === '\n';
    if (!endsParagraph && !cuts[end] && end < text.length) continue;
    paragraphs[paragraphs.length - 1].push({ text: text.slice(start, end), styles: styled.stylesAt(start) });
    if (endsParagraph) paragraphs.push([]);
    start = end;
  }
  return paragraphs.map((pieces) => ({
    style: pieces[0]?.styles.get(StyledStringKey.PARAGRAPH_STYLE) as ParagraphStyle | undefined,
    pieces,
  }));
}
