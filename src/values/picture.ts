import { parseText } from './parse.ts';
import type { ResourceStr } from './resource.ts';

/** The key under which a PixelMap, or anything else that can be shown, gives a URL for its pixels. */
export const PICTURE_URL = /* @__PURE__ */ Symbol.for('ararat.pictureUrl');

export interface Picture {
  [PICTURE_URL](): string;
}

export type PictureSource = ResourceStr | Picture;

let locate = (path: string): string => path;

/** Lets a project say where paths such as `/common/a.png`, which start at its ets folder, are served. */
export function setPictureLocator(locator: (path: string) => string): void {
  locate = locator;
}

function readPicture(input: PictureSource | undefined): string | undefined {
  if (typeof input === 'string') return input ? locate(input) : undefined;
  if (typeof input === 'object' && input !== null && PICTURE_URL in input) return input[PICTURE_URL]();
  return parseText(input) || undefined;
}

/** CSS's `object-fit`, indexed by ImageFit. The rest leave the picture at its own size. */
export const IMAGE_FITS = ['fill', 'contain', 'cover', 'contain', undefined, 'none', 'scale-down'];

/** CSS's `vertical-align`, indexed by ImageSpanAlignment. */
export const IMAGE_ALIGNS = [undefined, 'top', 'middle', 'bottom', 'baseline', 'baseline'];

export const parsePicture: typeof readPicture = /* @__PURE__ */ Object.assign(readPicture, { isText: true });
