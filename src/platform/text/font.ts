// @ohos.font
import { trackLoad } from '../../node/frame.ts';
import { forgetTextMetrics } from '../../text/font.ts';
import { cssString, parseText } from '../../values/parse.ts';
import { parsePicture } from '../../values/picture.ts';
import { message, warn } from '../../values/report.ts';
import type { ResourceStr } from '../../values/resource.ts';
import { checkArguments, fields } from '../../values/takes.ts';
import { registered } from './registered-fonts.ts';

export interface FontOptions {
  familyName: ResourceStr;
  /** A `$rawfile`, a `$r`, a path in the module, or a URL. */
  familySrc: ResourceStr;
}

const fontOptions = /* @__PURE__ */ fields({ familyName: parseText, familySrc: parsePicture });

/** Text shows in another font until this one has arrived, and is then laid out again. */
export function registerFont(options: FontOptions): void {
  checkArguments('registerFont', fontOptions, [options]);
  const { familyName: name, familySrc: url } = fontOptions(options) ?? {};
  const fail = (cause: string): void =>
    warn(
      message('font_failed', cause, 'Give a familyName, and a TTF, OTF or WOFF file as familySrc.'),
      'registerFont()',
    );
  if (!name || !url) return fail('The font has no name or no source.');
  const old = registered.get(name);
  // Apps register in `aboutToAppear`, and so again for each instance of a component.
  if (old?.url === url && old.face.status !== 'error') return;
  if (old) document.fonts.delete(old.face);
  const face = new FontFace(name, `url(${cssString(url)})`, { display: 'swap' });
  registered.set(name, { url, face });
  document.fonts.add(face);
  void trackLoad(
    face
      .load()
      .then(forgetTextMetrics, () =>
        fail(`The font '${name}' could not be loaded from '${url.slice(0, 200)}'.`),
      ),
  );
}

/** Empty, as on a phone. */
export function getSystemFontList(): string[] {
  return [];
}
