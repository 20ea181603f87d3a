// The characters of a Text, as they lie in its elements.

/** Marks an element that is in the lines but not in the string, such as a leading margin's picture. */
export const ORNAMENT = 'data-ark-ornament';

/** A text node, or an element that counts as one character. `start` and `end` count UTF-16 units. */
export interface Atom {
  readonly node: Text | HTMLElement;
  readonly start: number;
  readonly end: number;
}

export function atomsOf(root: Node, atoms: Atom[] = []): Atom[] {
  const children =
    root instanceof HTMLSlotElement
      ? root.assignedNodes()
      : ((root as Element).shadowRoot ?? root).childNodes;
  for (const node of children) {
    const start = atoms.at(-1)?.end ?? 0;
    if (node instanceof Text) atoms.push({ node, start, end: start + node.length });
    else if (!(node instanceof HTMLElement) || node.matches(`[${ORNAMENT}],canvas,style`)) continue;
    else if (node.style.display === 'inline-block') atoms.push({ node, start, end: start + 1 });
    else atomsOf(node, atoms);
  }
  return atoms;
}
