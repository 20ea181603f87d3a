// How a picture is sized and fitted, whether it is still or moving.
import type { Box } from '../../layout/box.ts';
import { hug, insetSum, X, Y, type Constraint } from '../../layout/constraint.ts';
import type { Size } from '../../node/geometry.ts';
import { ImageFit } from '../../values/enums/paint.ts';
import { IMAGE_FITS } from '../../values/picture.ts';

/** What a picture of `natural` size, in vp, measures on the axes that have no size. */
export function pictureSize(
  box: Box,
  own: Constraint,
  natural: Size,
  takesOwnSize: boolean,
): [number, number] {
  const [frameX, frameY] = [insetSum(box.frame, X), insetSum(box.frame, Y)];
  const ratio = natural.width / natural.height;
  const widthFor = (height: number): number => hug(own[X], (height - frameY) * ratio + frameX);
  const heightFor = (width: number): number => hug(own[Y], (width - frameX) / ratio + frameY);
  if (own[X].selfIdeal !== undefined) return [own[X].selfIdeal, heightFor(own[X].selfIdeal)];
  if (own[Y].selfIdeal !== undefined) return [widthFor(own[Y].selfIdeal), own[Y].selfIdeal];
  const [width, height] = [own[X].max, own[Y].max];
  if (takesOwnSize || (width === Infinity && height === Infinity)) {
    return [hug(own[X], natural.width + frameX), hug(own[Y], natural.height + frameY)];
  }
  return [width === Infinity ? widthFor(height) : width, height === Infinity ? heightFor(width) : height];
}

/** CSS's `object-fit` and `object-position`. */
export function fitOf(objectFit: ImageFit): [fit: string, position: string] {
  // From TOP_START on, the values run through the nine alignments.
  const cell = objectFit >= ImageFit.TOP_START ? objectFit - ImageFit.TOP_START : 4;
  return [IMAGE_FITS[objectFit] ?? 'none', `${(cell % 3) * 50}% ${Math.floor(cell / 3) * 50}%`];
}
