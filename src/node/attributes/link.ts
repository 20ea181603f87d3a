import { parseBoolean, parseText } from '../../values/parse.ts';
import { either, fields, several, type InputOf } from '../../values/takes.ts';
import { attribute } from '../attribute.ts';
import { UNSET } from '../initial.ts';
import { paintLink, type LinkValue } from '../input/link.ts';

const linkOptions = /* @__PURE__ */ fields({
  /** As in HTML: `_blank` opens a new tab. */
  target: parseText,
  /** As in HTML. With `external`, the app's routes leave the link to the browser. */
  rel: parseText,
  /** Saves the file, under this name if it is a string. */
  download: /* @__PURE__ */ either(parseBoolean, parseText),
});

export interface LinkOptions extends InputOf<typeof linkOptions> {}

export const linkAttributes = {
  /** Makes the node an HTML link to this address. While the address is undefined, it leads nowhere. */
  link: attribute(
    several([parseText, linkOptions], (address, options): LinkValue => ({ ...options, address })),
    UNSET,
    { paint: paintLink },
  ),
};
