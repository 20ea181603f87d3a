import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';

export interface TranslateOption {
  x?: number;
  y?: number;
  z?: number;
}

/** The centre is in px from the node's pivot. */
export interface ScaleOption extends TranslateOption {
  centerX?: number;
  centerY?: number;
}

/** `x`, `y` and `z` give the axis, and `angle` is in degrees. */
export interface RotateOption extends ScaleOption {
  angle?: number;
}

type Entries = readonly number[];

const entriesBy = (entry: (row: number, column: number) => number): number[] =>
  Array.from({ length: 16 }, (_, index) => entry(index % 4, index >> 2));

const unit = (): number[] => entriesBy((row, column) => Number(row === column));

const product = (a: Entries, b: Entries): number[] =>
  entriesBy((row, column) => [0, 1, 2, 3].reduce((sum, k) => sum + a[k * 4 + row] * b[column * 4 + k], 0));

/** The identity, with some entries replaced. */
const unitWith = (entries: Record<number, number>): number[] => Object.assign(unit(), entries);

/** By Gauss-Jordan elimination. Undefined where there is none. */
function inverseOf(entries: Entries): number[] | undefined {
  const rows = [0, 1, 2, 3].map((row) =>
    [entries, unit()].flatMap((half) => [0, 4, 8, 12].map((start) => half[start + row])),
  );
  for (let column = 0; column < 4; column++) {
    const [pivot, ...rest] = rows.slice(column).sort((a, b) => Math.abs(b[column]) - Math.abs(a[column]));
    if (Math.abs(pivot[column]) < 1e-12) return undefined;
    const lead = pivot.map((entry) => entry / pivot[column]);
    const clear = (row: number[]): number[] => row.map((entry, index) => entry - row[column] * lead[index]);
    rows.splice(0, 4, ...rows.slice(0, column).map(clear), lead, ...rest.map(clear));
  }
  return entriesBy((row, column) => rows[row][column + 4]);
}

/** As on a device, the methods change the matrix itself, and each step applies after those before it. */
class Matrix4Transit {
  static {
    addStandIns(this.prototype, missing.matrix4_Matrix4Transit);
  }

  constructor(public matrix4x4: Entries) {}

  copy(): Matrix4Transit {
    return new Matrix4Transit([...this.matrix4x4]);
  }

  invert(): Matrix4Transit {
    this.matrix4x4 = inverseOf(this.matrix4x4) ?? unit();
    return this;
  }

  combine(other: Matrix4Transit): Matrix4Transit {
    return this.follow(other.matrix4x4);
  }

  translate({ x = 0, y = 0, z = 0 }: TranslateOption): Matrix4Transit {
    return this.follow(unitWith({ 12: x, 13: y, 14: z }));
  }

  scale({ x = 1, y = 1, z = 1, ...centre }: ScaleOption): Matrix4Transit {
    return this.about(centre, unitWith({ 0: x, 5: y, 10: z }));
  }

  skew(x: number, y: number): Matrix4Transit {
    return this.follow(unitWith({ 4: x, 1: y }));
  }

  rotate({ x = 0, y = 0, z = 0, angle = 0, ...centre }: RotateOption): Matrix4Transit {
    const length = Math.hypot(x, y, z);
    if (length === 0) return this;
    const axis = [x / length, y / length, z / length];
    const [sin, cos] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
    // Rodrigues' formula.
    const turn = entriesBy((row, column) => {
      if (row === 3 || column === 3) return Number(row === column);
      const sign = (row - column + 3) % 3 === 1 ? 1 : -1;
      return (
        axis[row] * axis[column] * (1 - cos) + (row === column ? cos : sign * sin * axis[3 - row - column])
      );
    });
    return this.about(centre, turn);
  }

  transformPoint([x, y]: readonly [number, number]): [number, number] {
    const along = (row: number): number =>
      this.matrix4x4[row] * x + this.matrix4x4[row + 4] * y + this.matrix4x4[row + 12];
    const weight = along(3) || 1;
    return [along(0) / weight, along(1) / weight];
  }

  /** @unsupported */
  declare setPolyToPoly: (options: object) => Matrix4Transit;

  private follow(step: Entries): Matrix4Transit {
    this.matrix4x4 = product(step, this.matrix4x4);
    return this;
  }

  private about({ centerX = 0, centerY = 0 }: ScaleOption, step: Entries): Matrix4Transit {
    return this.translate({ x: -centerX, y: -centerY }).follow(step).translate({ x: centerX, y: centerY });
  }
}

export type { Matrix4Transit };

/** Sixteen numbers, column by column. Anything else gives the identity. */
export function init(entries: Entries): Matrix4Transit {
  return new Matrix4Transit(entries?.length === 16 ? [...entries] : unit());
}

export const identity = (): Matrix4Transit => new Matrix4Transit(unit());

// The older functions start from the identity.
export const copy = (): Matrix4Transit => identity();
export const invert = (): Matrix4Transit => identity();
export const combine = (other: Matrix4Transit): Matrix4Transit => other.copy();
export const translate = (options: TranslateOption): Matrix4Transit => identity().translate(options);
export const scale = (options: ScaleOption): Matrix4Transit => identity().scale(options);
export const rotate = (options: RotateOption): Matrix4Transit => identity().rotate(options);
export const transformPoint = (point: readonly [number, number]): [number, number] =>
  identity().transformPoint(point);
