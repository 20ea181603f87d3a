// A node as an <a>. Going there is left to the browser, or to whatever listens for clicks on links.
import { message, warn, warnUnsupported, type Message } from '../../values/report.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { addStyles } from '../stylesheet.ts';
import { clicks, consumeClicks } from './pointer.ts';
import { paintSemantics, setAttribute } from './semantics.ts';

export interface LinkValue {
  readonly address?: string;
  readonly target?: string;
  readonly rel?: string;
  readonly download?: boolean | string;
}

const CSS = `
:where(a.ark),.ark-anchor{color:inherit;text-decoration:none}
.ark-anchor{position:absolute;inset:0;border-radius:inherit;outline-offset:-2px}
.ark-span:has(>.ark-anchor){position:relative}
a.ark-button{align-content:center}
a.ark-button[aria-disabled]{opacity:.4;cursor:default}
@media(hover){a.ark-button[href]:hover::after{background-color:#0000000d}}
a.ark-button[href][data-look~=effect]:active::after{background-color:#0000001a}`;

const refused = (address: string): Message =>
  message(
    'link_refused',
    `The link to '${address.slice(0, 60)}' is refused, since it could run code or is no address.`,
    'Link to a page, and use onClick to run code.',
  );

/** The browser's own parser reads the scheme, since it ignores case, tabs and leading control characters. */
function isHarmless(address: string): boolean {
  const base = 'https://relative.invalid';
  return (
    URL.canParse(address, base) && !/^(javascript|vbscript|data):$/.test(new URL(address, base).protocol)
  );
}

function takesClick(step: EventTarget): boolean {
  const node = nodeOfElement(step);
  return node ? Boolean(node.props.onClick ?? node.takesTaps) : false;
}

/** A click that a gesture has won, or that a control inside the link takes, does not follow the link. */
function yieldClick(event: Event): void {
  const anchor = event.currentTarget as HTMLElement;
  const path = event.composedPath();
  const href = anchor.getAttribute('href');
  if (href === null || !(clicks.isStopped(event) || path.slice(0, path.indexOf(anchor)).some(takesClick)))
    return;
  // Not `preventDefault`, which would also keep a checkbox from changing.
  anchor.removeAttribute('href');
  const node = nodeOfElement(anchor) ?? nodeOfElement(anchor.parentNode);
  setTimeout(() => node && paintSemantics(node));
}

/** For an element that has a role of its own, or was made before the node became a link. */
function addAnchor(node: ArkNode, element: HTMLElement): HTMLElement {
  const anchor = Object.assign(document.createElement('a'), { className: 'ark-anchor' });
  if (node.container === element) anchor.append(...element.querySelectorAll(':scope>.ark'));
  // It lies over the text, and does not hold it.
  if (!anchor.firstChild) anchor.ariaLabelledByElements = [element];
  if (node.isNativeControl) element.tabIndex = -1;
  element.append(anchor);
  return (node.anchor = anchor);
}

export function paintLink(node: ArkNode, element: HTMLElement, link: LinkValue | undefined): void {
  if (!link && node.href === undefined) return;
  if (node.takesTaps || node.control !== (node.anchor ?? element))
    return warnUnsupported(`${node.name}.link`, node.path);
  const anchor = element.localName === 'a' ? element : (node.anchor ?? addAnchor(node, element));
  const { address, target, rel, download } = link ?? {};
  const isAllowed = address === undefined || isHarmless(address);
  if (!isAllowed) warn(refused(address), node.path);
  node.href = isAllowed ? address : undefined;
  addStyles(CSS);
  if (node.href === undefined) anchor.removeAttribute('href');
  setAttribute(anchor, 'target', target);
  setAttribute(anchor, 'rel', rel);
  setAttribute(anchor, 'download', download === true ? '' : download || undefined);
  // The browser would drag the address away, in place of a swipe with the mouse.
  anchor.draggable = false;
  anchor.addEventListener('click', yieldClick, true);
  if (address !== undefined) consumeClicks(element);
  paintSemantics(node);
}
