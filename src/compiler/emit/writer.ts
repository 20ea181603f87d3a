import { SourceMap, type SourceMapSegment } from 'magic-string';
import type { Source } from '../source.ts';

/**
 * Builds the output front to back, with its source map. Editing the source in place would be shorter,
 * but a two-way binding writes an expression twice and a decorator moves into its class.
 */
export class Writer {
  private readonly chunks: string[] = [];
  private readonly lines: SourceMapSegment[][] = [[]];
  private column = 0;

  constructor(private readonly source: Source) {}

  /** Says that what is written next comes from `offset` in the source. */
  mark(offset: number): void {
    const segments = this.lines[this.lines.length - 1];
    if (segments.at(-1)?.[0] === this.column) segments.pop();
    const { line, column } = this.source.position(offset);
    segments.push([this.column, 0, line - 1, column - 1]);
  }

  write(text: string): void {
    this.chunks.push(text);
    this.column += text.length;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      this.lines.push([]);
      this.column = text.length - end - 1;
    }
  }

  copy(start: number, end: number): void {
    if (start >= end) return;
    this.mark(start);
    this.write(this.source.text.slice(start, end));
  }

  /** `header` is one line, known only once the rest is written. */
  finish(header: string): { code: string; mappings: string } {
    const { mappings } = new SourceMap({ sources: [], names: [], mappings: [[], ...this.lines] });
    return { code: `${header}\n${this.chunks.join('')}\n`, mappings };
  }
}
