const FRAME_WIDTH = 120;
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6]/;

/** A file's text, without BOM and with LF line ends, and the way from an offset to a position in it. */
export class Source {
  readonly text: string;
  readonly language: 'ets' | 'ts' | 'js';
  private readonly lineStarts = [0];

  constructor(
    text: string,
    readonly file: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    this.language = /\.m?ts$/.test(file) ? 'ts' : /\.m?js$/.test(file) ? 'js' : 'ets';
    for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
      this.lineStarts.push(end + 1);
    }
  }

  /** Line and column, both counted from 1. */
  position(offset: number): { line: number; column: number } {
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - this.lineStarts[low] + 1 };
  }

  place(offset: number): string {
    const { line, column } = this.position(offset);
    return `${this.file}:${line}:${column}`;
  }

  /** The line at `offset` with a caret under it. A long line is cut to the part around the caret. */
  frame(offset: number): string {
    const { line } = this.position(offset);
    const lineEnd = (this.lineStarts[line] ?? this.text.length + 1) - 1;
    const start = Math.max(this.lineStarts[line - 1], offset - FRAME_WIDTH);
    const shown = this.text.slice(start, Math.min(lineEnd, offset + FRAME_WIDTH));
    const indent = this.text.slice(start, offset).replace(/[^\t]/g, (char) => (WIDE.test(char) ? '  ' : ' '));
    const gutter = String(line).padStart(3);
    return `${gutter} | ${shown}`.trimEnd() + `\n${' '.repeat(gutter.length)} | ${indent}^`;
  }
}
