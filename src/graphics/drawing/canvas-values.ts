// The small classes that a 2D context takes and gives, in ArkUI's units.
import type { LengthMetricsUnit } from '../../values/length.ts';
import { vp2px } from '../../values/units.ts';
import { scaleOf } from './image-bitmap.ts';

export class RenderingContextSettings {
  constructor(public antialias?: boolean) {}
}

/** A class whose instances are the browser's own objects, as `make` gives them. */
/* @__NO_SIDE_EFFECTS__ */
export function madeBy<Args extends unknown[], Made extends object>(
  make: (...args: Args) => Made,
): new (...args: Args) => Made {
  const made = new WeakSet<object>();
  function construct(...args: Args): Made {
    const instance = make(...args);
    made.add(instance);
    return instance;
  }
  Object.defineProperty(construct, Symbol.hasInstance, { value: (value: object) => made.has(value) });
  return construct as unknown as new (...args: Args) => Made;
}

export type Path2D = globalThis.Path2D;

/** A path in the units of the context that draws it. The numbers of an SVG string are px. */
export const Path2D = madeBy(
  (source?: Path2D | string | LengthMetricsUnit, unit?: LengthMetricsUnit): Path2D => {
    if (typeof source !== 'string')
      return new globalThis.Path2D(typeof source === 'object' ? source : undefined);
    const path = new globalThis.Path2D();
    path.addPath(new globalThis.Path2D(source), new DOMMatrix().scale(1 / scaleOf(unit)));
    return path;
  },
);

export type ImageData = globalThis.ImageData;

/** It is made from a size in vp, and tells its size in px. */
export const ImageData = madeBy(
  (width: number, height: number, data?: Uint8ClampedArray, unit?: LengthMetricsUnit): ImageData => {
    const [across, down] = [width, height].map((side) =>
      Math.max(1, Math.round(Math.abs(side) * scaleOf(unit))),
    );
    const image = new globalThis.ImageData(across, down);
    if (data) image.data.set(data.subarray(0, image.data.length));
    return image;
  },
);

/** A transform of the plane. `rotateX` is how much y adds to x, and `rotateY` how much x adds to y. */
export class Matrix2D {
  scaleX = 1;
  rotateY = 0;
  rotateX = 0;
  scaleY = 1;
  translateX = 0;
  translateY = 0;

  identity(): this {
    return assignMatrix(this, new DOMMatrix());
  }

  invert(): this {
    return assignMatrix(this, toDomMatrix(this).inverse());
  }

  multiply(other?: Matrix2D): this {
    return assignMatrix(this, toDomMatrix(this).multiply(toDomMatrix(other)));
  }

  /** By radians, around a point. */
  rotate(angle = 0, x = 0, y = 0): this {
    const turn = new DOMMatrix()
      .translate(x, y)
      .rotate((angle * 180) / Math.PI)
      .translate(-x, -y);
    return assignMatrix(this, turn.multiply(toDomMatrix(this)));
  }

  translate(x = 0, y = 0): this {
    return assignMatrix(this, new DOMMatrix().translate(x, y).multiply(toDomMatrix(this)));
  }

  scale(x = 1, y = 1): this {
    return assignMatrix(this, new DOMMatrix().scale(x, y).multiply(toDomMatrix(this)));
  }
}

export function assignMatrix<Target extends Matrix2D>(
  target: Target,
  { a, b, c, d, e, f }: DOMMatrix,
): Target {
  return Object.assign(target, {
    scaleX: a,
    rotateY: b,
    rotateX: c,
    scaleY: d,
    translateX: e,
    translateY: f,
  });
}

export function toDomMatrix(matrix: Matrix2D | undefined): DOMMatrix {
  const { scaleX = 1, rotateY = 0, rotateX = 0, scaleY = 1, translateX = 0, translateY = 0 } = matrix ?? {};
  return new DOMMatrix([scaleX, rotateY, rotateX, scaleY, translateX, translateY]);
}

const WEIGHTS: Record<string, string | undefined> = {
  bold: '700',
  bolder: '900',
  lighter: '100',
  medium: '500',
  regular: '400',
};

const GENERIC_FAMILY = /^(serif|sans-serif|monospace|cursive|fantasy|system-ui)$/;

export const DEFAULT_FONT = 'normal normal 14px sans-serif';

/** ArkUI takes a font's parts in any order, and any may be missing. Its px are the screen's. */
export function cssFont(font: string, scale: number): string {
  let [style, weight, size] = ['normal', '400', 14];
  const names: string[] = [];
  for (const word of String(font).trim().split(/\s+/)) {
    const [, number, unit] = /^([\d.]+)(px|vp|fp)$/.exec(word) ?? [];
    if (unit) size = unit === 'px' ? Number(number) : vp2px(Number(number));
    else if (word === 'italic' || word === 'oblique') style = word;
    else if (/^[1-9]00$/.test(word) || Object.hasOwn(WEIGHTS, word)) weight = WEIGHTS[word] ?? word;
    else if (word !== 'normal') names.push(word);
  }
  const families = names
    .join(' ')
    .split(',')
    .map((name) => name.replace(/["'\\]/g, '').trim())
    .filter(Boolean)
    .map((name) => (GENERIC_FAMILY.test(name) ? name : `"${name}"`));
  return `${style} ${weight} ${size / scale}px ${[...families, 'sans-serif'].join(',')}`;
}
