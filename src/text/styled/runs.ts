import { sameStyle } from './css.ts';
import { isObjectKey, type StyledStringKey, type StyledStringValue } from './keys.ts';

export interface Run {
  readonly start: number;
  readonly end: number;
  readonly value: StyledStringValue;
}

/** The index of the first run that ends after `position`. */
function firstAfter(runs: readonly Run[], position: number): number {
  let [low, high] = [0, runs.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (runs[middle].end > position) high = middle;
    else low = middle + 1;
  }
  return low;
}

/**
 * Text, and for each key the runs that it styles: in order, apart, and with equal neighbours joined.
 * An edit touches only the runs from its start on, so appending costs the same at any length.
 */
export class StyledText {
  readonly runs = new Map<StyledStringKey, Run[]>();

  constructor(public text = '') {}

  /** `text` with each of `styles` over all of it. */
  static uniform(text: string, styles: Iterable<readonly [StyledStringKey, StyledStringValue]>): StyledText {
    const made = new StyledText(text);
    if (text) for (const [key, value] of styles) made.runs.set(key, [{ start: 0, end: text.length, value }]);
    return made;
  }

  get keys(): StyledStringKey[] {
    return [...this.runs.keys()].sort((a, b) => a - b);
  }

  /** The runs of `key`, cut to a range. */
  within(key: StyledStringKey, start: number, end: number): Run[] {
    const runs = this.runs.get(key) ?? [];
    const found: Run[] = [];
    for (let index = firstAfter(runs, start); start < end && runs[index]?.start < end; index++) {
      const run = runs[index];
      found.push({ start: Math.max(start, run.start), end: Math.min(end, run.end), value: run.value });
    }
    return found;
  }

  stylesAt(position: number): Map<StyledStringKey, StyledStringValue> {
    const styles = new Map<StyledStringKey, StyledStringValue>();
    for (const [key, runs] of this.runs) {
      const run = runs[firstAfter(runs, position)];
      if (run?.start <= position) styles.set(key, run.value);
    }
    return styles;
  }

  slice(start: number, end: number): StyledText {
    const part = new StyledText(this.text.slice(start, end));
    for (const key of this.runs.keys())
      part.runs.set(
        key,
        this.within(key, start, end).map((run) => moved(run, -start)),
      );
    return part;
  }

  /** Puts `added` where the range was, and moves what follows by `shift`. */
  private replaceRuns(
    key: StyledStringKey,
    start: number,
    end: number,
    added: readonly Run[],
    shift: number,
  ): void {
    const runs = this.runs.get(key) ?? [];
    this.runs.set(key, runs);
    const tail = runs.splice(firstAfter(runs, start));
    const push = (run: Run): void => {
      const last = runs.at(-1);
      if (last?.end === run.start && !isObjectKey(key) && sameStyle(last.value, run.value))
        runs[runs.length - 1] = { ...last, end: run.end };
      else runs.push(run);
    };
    if (tail[0]?.start < start) runs.push({ ...tail[0], end: start });
    added.forEach(push);
    // Only the first of the runs that follow has a new neighbour.
    const next = firstAfter(tail, end);
    if (next < tail.length) push(moved({ ...tail[next], start: Math.max(end, tail[next].start) }, shift));
    for (let index = next + 1; index < tail.length; index++) runs.push(moved(tail[index], shift));
  }

  /** With no value, takes the key off the range. */
  setStyle(key: StyledStringKey, start: number, end: number, value?: StyledStringValue): void {
    if (start < end) this.replaceRuns(key, start, end, value ? [{ start, end, value }] : [], 0);
  }

  replace(start: number, end: number, other: StyledText): void {
    const shift = other.text.length - (end - start);
    for (const key of new Set([...this.runs.keys(), ...other.runs.keys()])) {
      this.replaceRuns(
        key,
        start,
        end,
        (other.runs.get(key) ?? []).map((run) => moved(run, start)),
        shift,
      );
    }
    // Slicing would flatten the engine's rope, and copy the whole text at each append.
    this.text =
      start === this.text.length
        ? this.text + other.text
        : this.text.slice(0, start) + other.text + this.text.slice(end);
  }
}

function moved(run: Run, by: number): Run {
  return by === 0 ? run : { start: run.start + by, end: run.end + by, value: run.value };
}
