import { Atom } from '../../state/signal.ts';
import { noteEnvironmentRead } from '../../values/environment.ts';
import { AraratError, message } from '../../values/report.ts';

const BAD_PARAMETER = 401;

/** The length of the first `count` items together. */
export type Lengths = (count: number) => number;

export const LENGTHS = /* @__PURE__ */ Symbol();

function checked(value: number, call: string): number {
  if (Number.isFinite(value) && value >= 0) return value;
  const reason = message(
    'children_main_size',
    `${value} is not a size or an index.`,
    'Pass a number of 0 or more.',
  );
  throw new AraratError(reason, `ChildrenMainSize.${call}`, BAD_PARAMETER);
}

/** Tells a List how long its items are, in vp, so that offsets are exact for those it has not measured. */
export class ChildrenMainSize {
  private defaultSize: number;
  private readonly sizes: (number | undefined)[] = [];
  private readonly changes = new Atom('ChildrenMainSize');

  constructor(childDefaultSize: number) {
    this.defaultSize = checked(childDefaultSize, 'constructor');
  }

  /** Keeps one that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'ChildrenMainSize';
  }

  get childDefaultSize(): number {
    this.changes.track();
    return this.defaultSize;
  }

  set childDefaultSize(size: number) {
    this.defaultSize = checked(size, 'childDefaultSize');
    this.changes.changed();
  }

  /** As an array's. A size that is not valid stands for the default. */
  splice(start: number, deleteCount = Infinity, sizes: number[] = []): void {
    this.sizes.length = Math.max(this.sizes.length, Math.trunc(checked(start, 'splice')));
    this.sizes.splice(start, deleteCount, ...sizes.map((size) => (size >= 0 ? size : undefined)));
    this.changes.changed();
  }

  update(index: number, size: number): void {
    this.splice(checked(index, 'update'), 1, [size]);
  }

  /** @internal */
  [LENGTHS](): Lengths {
    // It changes in place, so even as a constant argument it must be followed.
    noteEnvironmentRead();
    const usual = this.childDefaultSize;
    const sums = [0];
    for (const size of this.sizes) sums.push(sums[sums.length - 1] + (size ?? usual));
    const listed = sums.length - 1;
    return (count) => sums[Math.min(count, listed)] + Math.max(0, count - listed) * usual;
  }
}
