import { html as markup, type DefaultTreeAdapterTypes } from 'parse5';
import { ImageSpanAlignment } from '../../../values/enums/text.ts';
import { ImageFit } from '../../../values/enums/paint.ts';
import { IMAGE_ALIGNS, IMAGE_FITS } from '../../../values/picture.ts';
import { ImageAttachment } from '../attachments.ts';
import { StyledStringKey, type StyledStringValue } from '../keys.ts';
import { StyledText } from '../runs.ts';
import { isSafeLink, isSafePicture } from '../urls.ts';
import { declarations, fourLengths, length } from './css-values.ts';
import { corners, declare, declareBlock, legacySize, stylesOf, type Look } from './look.ts';
import { parseHtml } from './parse.ts';

type Element = DefaultTreeAdapterTypes.Element;
type Styles = readonly (readonly [StyledStringKey, StyledStringValue])[];

const DROPPED =
  /^(head|title|script|style|template|iframe|object|embed|noembed|noframes|select|textarea|audio|video|canvas|xml)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|ul|ol|dl|dt|dd|blockquote|pre|table|caption|tr|hr|center|address|article|aside|section|header|footer|main|nav|figure|figcaption)$/;

/** What a browser's own style sheet says. */
const TAG_STYLES: readonly (readonly [RegExp, string])[] = [
  [/^(b|strong|th|h[1-6])$/, 'font-weight:bold'],
  [/^(i|em|cite|var|dfn|address)$/, 'font-style:italic'],
  [/^(u|ins)$/, 'text-decoration:underline'],
  [/^(s|del|strike)$/, 'text-decoration:line-through'],
  [/^sub$/, 'vertical-align:sub'],
  [/^sup$/, 'vertical-align:super'],
  [/^(code|kbd|samp|tt|pre)$/, 'font-family:monospace'],
  [/^pre$/, 'white-space:pre'],
  [/^mark$/, 'background:yellow'],
  [/^small$/, 'font-size:smaller'],
  [/^center$/, 'text-align:center'],
  [/^(blockquote|dd|ul|ol)$/, 'margin-left:24px'],
  [/^h1$/, 'font-size:2em'],
  [/^h2$/, 'font-size:1.5em'],
  [/^h3$/, 'font-size:1.17em'],
];

const attributeOf = ({ attrs }: Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value;

function declarationsOf(element: Element): [string, string][] {
  const { tagName } = element;
  const own = (name: string): string => attributeOf(element, name) ?? '';
  const css = TAG_STYLES.flatMap(([tags, rule]) => (tags.test(tagName) ? [rule] : []));
  if (tagName === 'font') {
    if (own('face')) css.push(`font-family:${own('face')}`);
    css.push(`color:${own('color').replace(/^[\da-f]{6}$/i, '#$&')}`, `font-size:${legacySize(own('size'))}`);
  }
  if (tagName === 'img') css.push(`width:${own('width')}`, `height:${own('height')}`);
  if (own('align')) css.push(`text-align:${own('align')}`);
  if (attributeOf(element, 'hidden') !== undefined) css.push('display:none');
  return [...css, own('style')].flatMap(declarations);
}

function attachmentOf(source: string, css: ReadonlyMap<string, string>): ImageAttachment {
  const size = (name: string): string | number | undefined =>
    /^[\d.]+%$/.test(css.get(name) ?? '') ? css.get(name) : length(css.get(name));
  const edges = (name: string) => {
    const [top, right, bottom, left] = fourLengths(css.get(name));
    return css.has(name) ? { top, right, bottom, left } : undefined;
  };
  const align = IMAGE_ALIGNS.indexOf(css.get('vertical-align') ?? '');
  const fit = IMAGE_FITS.indexOf(css.get('object-fit') ?? '');
  return new ImageAttachment({
    resourceValue: source,
    size: { width: size('width'), height: size('height') },
    verticalAlign: align < 0 ? ImageSpanAlignment.BASELINE : align,
    objectFit: fit < 0 ? ImageFit.Fill : fit,
    layoutStyle: {
      margin: edges('margin'),
      padding: edges('padding'),
      borderRadius: corners(css.get('border-radius')),
    },
  });
}

/** Collects text as a browser lays it out: white space collapses, and blocks start new lines. */
class Reader {
  private readonly result = new StyledText();
  private atLineStart = true;
  /** A space or line feed that is written only if more text follows. */
  private owed: readonly [text: string, styles: Styles] | undefined;
  /** The last line feed also ends a block, so it starts no line unless text follows. */
  private spareBreak = false;
  private markerEnd = -1;

  private append(text: string, styles: Styles): void {
    const end = this.result.text.length;
    this.result.replace(end, end, StyledText.uniform(text, styles));
  }

  private write(text: string, styles: Styles): void {
    if (this.owed && (text !== '\n' || this.owed[0] === '\n')) this.append(...this.owed);
    this.append(text, styles);
    this.owed = undefined;
    this.spareBreak = false;
    this.atLineStart = text.endsWith('\n');
  }

  private space(styles: Styles): void {
    if (!this.atLineStart) this.owed ??= [' ', styles];
  }

  private endLine(styles: Styles): void {
    if (!this.atLineStart)
      this.owed = ['\n', styles.filter(([key]) => key === StyledStringKey.PARAGRAPH_STYLE)];
    else if (!this.owed) this.spareBreak = this.result.text.length > 0;
    this.atLineStart = true;
  }

  private readText(text: string, { whiteSpace = '' }: Look, styles: Styles): void {
    if (/^(pre|pre-wrap|break-spaces)$/.test(whiteSpace)) return this.write(text, styles);
    (whiteSpace === 'pre-line' ? text.split('\n') : [text]).forEach((line, index) => {
      if (index > 0) this.write('\n', styles);
      // Not trim(), which would take no-break spaces too.
      const collapsed = line.replace(/[ \t\n\r\f]+/g, ' ');
      const inner = collapsed.replace(/^ | $/g, '');
      if (collapsed.startsWith(' ')) this.space(styles);
      if (inner) this.write(inner, styles);
      if (collapsed.endsWith(' ')) this.space(styles);
    });
  }

  private readImage(element: Element, css: [string, string][], look: Look, styles: Styles): void {
    const source = attributeOf(element, 'src')?.trim();
    if (source && isSafePicture(source))
      this.write(' ', [...styles, [StyledStringKey.IMAGE, attachmentOf(source, new Map(css))]]);
    else if (attributeOf(element, 'alt')) this.readText(attributeOf(element, 'alt') ?? '', look, styles);
  }

  private readElement(element: Element, parent: Look, around: Styles, marker: string): void {
    const { tagName } = element;
    if (DROPPED.test(tagName) || element.namespaceURI !== markup.NS.HTML) return;
    const isBlock = BLOCK.test(tagName);
    const css = declarationsOf(element);
    const look = {
      ...parent,
      font: { ...parent.font },
      paragraph: { ...parent.paragraph },
      background: { ...parent.background },
    };
    for (const [property, value] of css) {
      declare(look, property, value, parent);
      if (isBlock) declareBlock(look, property, value, parent);
    }
    if (look.hidden) return;
    if (tagName === 'img') return this.readImage(element, css, parent, around);
    const link = tagName === 'a' ? attributeOf(element, 'href')?.trim() : undefined;
    if (link && isSafeLink(link)) look.url = link;
    const styles = css.length > 0 || link ? stylesOf(look) : around;

    if (tagName === 'br') return this.write('\n', styles);
    if (isBlock && !this.marked) this.endLine(around);
    if (marker) {
      this.write(marker, styles);
      this.space(styles);
      this.markerEnd = this.result.text.length;
    }
    this.readChildren(element, look, styles);
    if (isBlock) this.endLine(styles);
    else if (tagName === 'td' || tagName === 'th') this.space(around);
  }

  /** A list item's first paragraph stays on the line of its bullet. */
  private get marked(): boolean {
    return this.markerEnd === this.result.text.length;
  }

  readChildren(parent: DefaultTreeAdapterTypes.ParentNode, look: Look, styles: Styles): void {
    let number =
      parent.nodeName === 'ol'
        ? Number.parseInt(attributeOf(parent as Element, 'start') ?? '') || 1
        : undefined;
    for (const child of parent.childNodes) {
      if ('value' in child) this.readText(child.value, look, styles);
      else if ('tagName' in child)
        this.readElement(
          child,
          look,
          styles,
          child.tagName !== 'li' ? '' : number === undefined ? '•' : `${number++}.`,
        );
    }
  }

  finish(): StyledText {
    const end = this.result.text.length;
    if (this.spareBreak) this.result.replace(end - 1, end, new StyledText());
    return this.result;
  }
}

export function readHtml(html: string): StyledText {
  const reader = new Reader();
  reader.readChildren(parseHtml(html), { font: {}, paragraph: {}, background: {} }, []);
  return reader.finish();
}
