// A Text's selection is the browser's own, as positions in its string.
import { attribute, event } from '../../node/attribute.ts';
import { afterPaint } from '../../node/frame.ts';
import { UNSET } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { addStyles } from '../../node/stylesheet.ts';
import { atomsOf, type Atom } from '../../text/geometry/atoms.ts';
import { parseColor, type CssColor } from '../../values/color.ts';
import { CopyOptions } from '../../values/enums/text.ts';
import { parseNumber } from '../../values/parse.ts';
import { enumOf, several } from '../../values/takes.ts';

export enum TextSelectableMode {
  SELECTABLE_UNFOCUSABLE = 0,
  SELECTABLE_FOCUSABLE = 1,
  UNSELECTABLE = 2,
}

type Selectable = ArkNode<{ copyOption?: CopyOptions; textSelectable?: TextSelectableMode }>;
type Span = readonly [start: number, end: number];

const NOTHING: Span = [-1, -1];

/** The selection as an atom's own tree sees it. To the document, one in a shadow root is its whole host. */
function rangeAround({ node }: Atom): Range | undefined {
  const [selection, root] = [getSelection(), node.getRootNode()];
  if (!selection?.rangeCount) return undefined;
  if (!(root instanceof ShadowRoot && selection.getComposedRanges)) return selection.getRangeAt(0);
  const [found] = selection.getComposedRanges({ shadowRoots: [root] });
  const range = new Range();
  range.setStart(found.startContainer, found.startOffset);
  range.setEnd(found.endContainer, found.endOffset);
  return range;
}

function selected({ element }: ArkNode): { span: Span; text: string } {
  let [start, end, text] = [-1, -1, ''];
  for (const atom of element ? atomsOf(element) : []) {
    const { node } = atom;
    const range = rangeAround(atom);
    if (!range || range.collapsed || !range.intersectsNode(node)) continue;
    const from = range.startContainer === node ? range.startOffset : 0;
    const to = range.endContainer === node ? range.endOffset : atom.end - atom.start;
    if (to <= from) continue;
    if (start < 0) start = atom.start + from;
    end = atom.start + to;
    text += node instanceof Text ? node.data.slice(from, to) : ' ';
  }
  return { span: [start, end], text };
}

function boundary({ node, start }: Atom, position: number): [Node, number] {
  if (node instanceof Text) return [node, position - start];
  const parent = node.parentNode as ParentNode;
  return [parent, [...parent.childNodes].indexOf(node) + position - start];
}

/** An empty range takes away the node's own selection, and no other. */
export function select(node: Selectable, start: number, end: number): void {
  const { element, props } = node;
  if (
    !element ||
    props.copyOption === CopyOptions.None ||
    props.textSelectable === TextSelectableMode.UNSELECTABLE
  )
    return;
  const atoms = atomsOf(element);
  const [from, to] = [Math.max(0, Math.trunc(start)), Math.min(atoms.at(-1)?.end ?? 0, Math.trunc(end))];
  const [first, last] = [atoms.find((atom) => atom.end > from), atoms.find((atom) => atom.end >= to)];
  if (from < to && first && last)
    getSelection()?.setBaseAndExtent(...boundary(first, from), ...boundary(last, to));
  else if (selected(node).text) getSelection()?.removeAllRanges();
}

const watched = /* @__PURE__ */ new WeakSet<ArkNode>();

/** A selection may start outside the node, so its events are the document's. */
function watch(node: ArkNode): void {
  if (watched.has(node)) return;
  watched.add(node);
  let reported = NOTHING;
  const changed = (): void => {
    const { span } = selected(node);
    if (String(span) !== String(reported)) node.dispatch('onTextSelectionChange', [...(reported = span)]);
  };
  const copied = (copy: Event): void => {
    const { text } = selected(node);
    if (!text) return;
    if (node.dispatch('onWillCopy', [text]) === false) copy.preventDefault();
    else node.dispatch('onCopy', [text]);
  };
  const watching = new AbortController();
  document.addEventListener('selectionchange', changed, { signal: watching.signal });
  document.addEventListener('copy', copied, { signal: watching.signal });
  node.onDispose(() => watching.abort());
}

function paintSelection(node: Selectable, _element: HTMLElement, span: Span | undefined): void {
  afterPaint(() => select(node, ...(span ?? NOTHING)));
}

function paintSelectable(node: Selectable, element: HTMLElement, mode: TextSelectableMode | undefined): void {
  addStyles('.ark-text[data-unselectable]{-webkit-user-select:none!important;user-select:none!important}');
  element.toggleAttribute('data-unselectable', mode === TextSelectableMode.UNSELECTABLE);
  if (mode === TextSelectableMode.SELECTABLE_FOCUSABLE) element.tabIndex = 0;
  else if (!node.props.focusable && !node.props.onClick) element.removeAttribute('tabindex');
}

function paintSelectedColor(_node: ArkNode, element: HTMLElement, color: CssColor | undefined): void {
  addStyles(
    '[data-selected-color]::selection,[data-selected-color] ::selection{background:var(--ark-selected)}',
  );
  element.toggleAttribute('data-selected-color', color !== undefined);
  element.style.setProperty('--ark-selected', color?.replace(/ff$/, '33') ?? '');
}

export const selectionAttributes = {
  /** Selects from one position in the text up to another. */
  selection: attribute(
    several([parseNumber, parseNumber], (start = -1, end = -1): Span => [start, end]),
    UNSET,
    { paint: paintSelection },
  ),
  /** Whether the text can be selected, and whether it takes focus. */
  textSelectable: attribute(enumOf(TextSelectableMode), TextSelectableMode.SELECTABLE_UNFOCUSABLE, {
    paint: paintSelectable,
  }),
  /** The colour behind selected text. An opaque one is shown at 20%. */
  selectedBackgroundColor: attribute(parseColor, UNSET, { paint: paintSelectedColor }),
  /** Another part of the text is selected. Both are -1 for none. */
  onTextSelectionChange: event<(selectionStart: number, selectionEnd: number) => void>({ paint: watch }),
  /** Its selected text is about to be copied. False prevents that. */
  onWillCopy: event<(value: string) => boolean>({ paint: watch }),
  /** Its selected text was copied. */
  onCopy: event<(value: string) => void>({ paint: watch }),
};
