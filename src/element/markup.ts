// Markup in a line of text: a link in an ark-text, or an icon beside a button's label.
import { inDraw } from '../node/frame.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import { Owner } from '../state/owner.ts';

const markupType = /* @__PURE__ */ new NodeType({
  name: 'Markup',
  attributes: {},
  inline: true,
  css: '.ark-markup{position:static;pointer-events:auto;white-space-collapse:collapse}.ark-markup ::slotted(:is(svg,img)){vertical-align:-.125em}',
});

/** All that decides how much room inline content takes. */
const MEASURED =
  /^(font-(family|size|weight|style|stretch|variant.*|feature.*)|(letter|word)-spacing|text-(transform|wrap-mode)|white-space.*|vertical-align|(margin|padding)-(left|right)|border-(left|right)-(width|style))$/;

let measured: string[] | undefined;

/** A copy that takes the same room. A clone would not do: the page's rules would not reach it, and it might load or run. */
function likenessOf(source: Node): Node | string {
  if (source.nodeType !== Node.ELEMENT_NODE)
    return source.nodeType === Node.TEXT_NODE ? (source as Text).data : '';
  const element = source as HTMLElement;
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.position === 'absolute') return '';
  const copy = document.createElement(element.localName === 'br' ? 'br' : 'span');
  if (style.display) measured ??= [...style].filter((name) => MEASURED.test(name));
  for (const name of measured ?? []) copy.style.setProperty(name, style.getPropertyValue(name));
  const isBox =
    style.display && (style.display !== 'inline' || /^(svg|img|canvas|video)$/.test(element.localName));
  if (!isBox) copy.append(...[...element.childNodes].map(likenessOf));
  else
    Object.assign(copy.style, {
      display: style.display.startsWith('inline') ? 'inline-block' : 'block',
      width: style.width,
      height: style.height,
    });
  return copy;
}

/** The page's own nodes, shown through a slot in the lines of a Text. */
export class MarkupSpan extends ArkNode {
  private readonly slot = document.createElement('slot');
  /** What the Text was last measured with. */
  private likeness = '';
  private readonly observer = new ResizeObserver(() => inDraw(this.compare));

  constructor(
    private readonly content: Element,
    owner: Owner,
  ) {
    super(markupType, owner);
    this.slot.assign(content);
    // A picture that loads, or an icon. Plain inline elements have no size to observe.
    for (const element of [content, ...content.querySelectorAll('*')]) this.observer.observe(element);
    this.onDispose(() => this.observer.disconnect());
  }

  override createElement(): HTMLElement {
    const element = document.createElement('span');
    element.append(this.slot);
    return element;
  }

  /** It has no style until it is slotted, so the first measure is a guess. */
  override paintContent(): void {
    inDraw(this.compare);
  }

  private copy(): HTMLElement {
    const element = document.createElement('span');
    element.style.whiteSpaceCollapse = 'collapse';
    element.append(likenessOf(this.content));
    return element;
  }

  standIn(): HTMLElement {
    const element = this.copy();
    this.likeness = element.innerHTML;
    return element;
  }

  readonly compare = (): void => {
    if (!this.disposed && this.copy().innerHTML !== this.likeness) this.box.parent?.invalidate();
  };
}
