// Asks the browser where it put each line and each character.
import { display } from '../../layout/pixels.ts';
import type { TextFrame } from '../content.ts';
import { inRuler, TEXT_ALIGNS, type BlockStyle } from '../paragraph.ts';
import { atomsOf, type Atom } from './atoms.ts';

// Lengths here are px, from the corner of the Text's padding box. Indexes count UTF-16 units.

/** What the user takes for one character. */
export interface Glyph {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly rtl: boolean;
  /** Shared by the glyphs of one run. */
  readonly font: RunFont;
}

export type RunFont = Pick<CSSStyleDeclaration, 'fontSize' | 'fontFamily' | 'fontWeight' | 'fontStyle'>;

export interface Line {
  readonly glyphs: readonly Glyph[];
  readonly start: number;
  /** Before the line feed, if the line has one. */
  readonly end: number;
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
  readonly baseline: number;
  /** Whether its paragraph runs from right to left. */
  readonly rtl: boolean;
}

interface Found {
  readonly atom: Atom;
  readonly start: number;
  readonly text: string;
  readonly box: DOMRect;
}

const RIGHT_TO_LEFT = /[\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}]/u;

function* glyphsOf(atom: Atom, segmenter: Intl.Segmenter): Iterable<Found> {
  const { node, start } = atom;
  if (!(node instanceof Text)) {
    if (node.getClientRects().length > 0) yield { atom, start, text: ' ', box: node.getBoundingClientRect() };
    return;
  }
  const range = new Range();
  for (const { index, segment } of segmenter.segment(node.data)) {
    range.setStart(node, index);
    range.setEnd(node, index + segment.length);
    // The first of a line may also have an empty box, or a hyphen's, at the end of the line before.
    const boxes = [...range.getClientRects()];
    const box = segment === '\n' ? boxes[0] : (boxes.findLast(({ width }) => width > 0) ?? boxes[0]);
    if (box) yield { atom, start: start + index, text: segment, box };
  }
}

function startsLine({ atom, box }: Found, before: Found): boolean {
  if (before.text.endsWith('\n')) return true;
  if (atom === before.atom) return box.top - before.box.top > 0.5;
  const adjoins = Math.abs(box.left - before.box.right) < 1 || Math.abs(box.right - before.box.left) < 1;
  return !adjoins && box.top + box.height / 2 > before.box.bottom;
}

/** Empty inline elements, which add no place to break a line, at its top, bottom and baseline. */
function addProbes({ atom: { node, start: from }, start, text }: Found): HTMLElement[] {
  const probes = ['top', 'bottom', 'baseline'].map((align) => {
    const probe = document.createElement('span');
    probe.style.cssText = `all:revert;font-size:0;line-height:0;vertical-align:${align}`;
    return probe;
  });
  const marks = document.createElement('span');
  marks.style.all = 'revert';
  marks.append(...probes);
  if (!(node instanceof Text)) node.after(marks);
  else node.splitText(start - from + (text.endsWith('\n') ? 0 : text.length)).before(marks);
  return probes;
}

function blockOf(node: Node, root: HTMLElement): HTMLElement {
  let block = node.parentElement ?? root;
  while (block !== root && !/block|box/.test(block.style.display)) block = block.parentElement ?? root;
  return block;
}

/** The lines that show. `copy` is used up. It is measured in the ruler, where no transform or hidden parent counts. */
export function readLines(copy: HTMLElement, style: BlockStyle, frame: TextFrame): Line[] {
  copy.dir = frame.rtl ? 'rtl' : 'ltr';
  copy.style.textAlign = TEXT_ALIGNS[style.textAlign ?? -1] ?? 'start';
  return inRuler(copy, style, () => {
    const origin = copy.getBoundingClientRect();
    const x = (left: number): number => (left - origin.left + frame.left) * display.density;
    const y = (top: number): number => (top - origin.top + frame.top) * display.density;
    const segmenter = new Intl.Segmenter();
    const rows: Found[][] = [];
    const fonts = new Map<Atom, RunFont>();
    for (const atom of atomsOf(copy)) {
      const { fontSize, fontFamily, fontWeight, fontStyle } = getComputedStyle(
        atom.node.parentElement ?? copy,
      );
      fonts.set(atom, { fontSize, fontFamily, fontWeight, fontStyle });
      for (const found of glyphsOf(atom, segmenter)) {
        const before = rows.at(-1)?.at(-1);
        if (!before || startsLine(found, before)) rows.push([]);
        rows[rows.length - 1].push(found);
      }
    }
    // From the end, so that splitting a text node leaves the earlier offsets as they are.
    const probes = rows
      .toReversed()
      .map(([first]) => addProbes(first))
      .reverse();
    return rows.flatMap((row, index) => {
      const [top, bottom, baseline] = probes[index].map((probe) => probe.getBoundingClientRect().top);
      const block = blockOf(row[0].atom.node, copy);
      // A line that maxLines has cut off.
      if ((top + bottom) / 2 > Math.min(origin.bottom, block.getBoundingClientRect().bottom)) return [];
      const rtl = getComputedStyle(block).direction === 'rtl';
      let isReversed = rtl;
      const glyphs = row.map(({ atom, start, text, box }): Glyph => {
        // Spaces and marks go the way of the letter before them.
        if (/[\p{L}\p{N}]/u.test(text)) isReversed = RIGHT_TO_LEFT.test(text);
        const place = { left: x(box.left), right: x(box.right), top: y(box.top), bottom: y(box.bottom) };
        return {
          start,
          end: start + text.length,
          text,
          ...place,
          rtl: isReversed,
          font: fonts.get(atom) as RunFont,
        };
      });
      const inked = row.findLastIndex(({ atom, text }) => !(atom.node instanceof Text) || text.trim());
      const wide = glyphs.slice(0, inked + 1);
      const last = glyphs[glyphs.length - 1];
      return {
        glyphs,
        start: glyphs[0].start,
        end: last.text.endsWith('\n') ? last.start : last.end,
        left: wide.reduce((least, { left }) => Math.min(least, left), glyphs[0].left),
        right: wide.reduce((most, { right }) => Math.max(most, right), glyphs[0].left),
        top: y(top),
        bottom: y(bottom),
        baseline: y(baseline),
        rtl,
      };
    });
  });
}
