import type { Context2D } from './effects.ts';
import { applyMatrix, changePixels } from './pixels.ts';
import { checkColorMatrix, DrawingObject, FILTER } from './support.ts';

/** Four rows of five: the factors of red, green, blue and alpha, and an offset from 0 to 1. */
export class ColorFilter extends DrawingObject {
  readonly #matrix: readonly number[];

  constructor(value: readonly number[]) {
    super();
    this.#matrix = checkColorMatrix('ColorFilter', value);
  }

  [FILTER](picture: Context2D): Context2D {
    changePixels(picture, (bytes) => applyMatrix(bytes, this.#matrix));
    return picture;
  }
}
