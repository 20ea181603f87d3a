import { TextOverflow } from '../../../values/enums/text.ts';
import { DEFAULT_FAMILY } from '../../style.ts';
import type { ImageAttachment } from '../attachments.ts';
import { cssOf, pictureUrl, rules } from '../css.ts';
import { StyledStringKey as Key } from '../keys.ts';
import { paragraphsOf, type Paragraph, type Piece } from '../pieces.ts';
import type { StyledText } from '../runs.ts';
import type { TextStyle, UrlStyle } from '../styles.ts';
import { isSafeLink, isSafePicture } from '../urls.ts';

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (character) => ENTITIES[character]);

function writePiece({ text, styles }: Piece): string {
  const image = styles.get(Key.IMAGE) as ImageAttachment | undefined;
  const source = image && pictureUrl(image);
  let html =
    source && isSafePicture(source)
      ? `<img src="${escape(source)}" alt="" style="${cssOf(image)}">`
      : escape(text).replace('\n', '<br>');
  const script = ['', 'sup', 'sub'][(styles.get(Key.FONT) as TextStyle | undefined)?.superscript ?? 0];
  if (script) html = `<${script}>${html}</${script}>`;
  const css = [...styles]
    .filter(([key]) => key < Key.URL)
    .sort(([a], [b]) => a - b)
    .map(([, value]) => cssOf(value))
    .join('')
    .replace(`,${DEFAULT_FAMILY};`, ';');
  if (css) html = `<span style="${escape(css)}">${html}</span>`;
  const url = (styles.get(Key.URL) as UrlStyle | undefined)?.url;
  return url && isSafeLink(url) ? `<a href="${escape(url)}">${html}</a>` : html;
}

/** A `<br>` at the end of a block adds no line, so it can carry the styles of the paragraph's line feed. */
function writeParagraph({ style, pieces }: Paragraph): string {
  const limit = rules({
    '-webkit-line-clamp': style?.maxLines?.toString(),
    'text-overflow':
      style?.overflow === undefined
        ? undefined
        : style.overflow === TextOverflow.Ellipsis
          ? 'ellipsis'
          : 'clip',
  });
  return `<p style="white-space:pre-wrap;${cssOf(style) ?? ''}${limit}">${pieces.map(writePiece).join('') || '<br>'}</p>`;
}

export function writeHtml(styled: StyledText): string {
  return paragraphsOf(styled).map(writeParagraph).join('');
}
