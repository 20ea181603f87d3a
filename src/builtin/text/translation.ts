// A browser's translator rewrites text nodes, or puts elements of its own in their place.
import type { ArkNode } from '../../node/node.ts';
import { nodeOfElement } from '../../node/painting.ts';

/** A node that shows text of its own. */
export interface Translatable extends ArkNode {
  /** Its text in the page may no longer be what it wrote. */
  textRewritten(): void;
}

let isWatching = false;

function tell(records: readonly { target: Node }[]): void {
  for (const { target } of records) {
    let step: Node | null = target;
    while (step && !nodeOfElement(step)) step = step.parentNode;
    (nodeOfElement(step) as Partial<Translatable> | undefined)?.textRewritten?.();
  }
}

/** Watching all text would slow every update, so that waits for the mark that translators put on the root. */
export function watchForTranslator(): void {
  if (isWatching) return;
  isWatching = true;
  const root = document.documentElement;
  const { lang } = root;
  const isTranslated = (): boolean => root.lang !== lang || /\btranslated-/.test(root.className);
  const start = (): void => {
    if (!isTranslated()) return;
    marks.disconnect();
    new MutationObserver(tell).observe(root, { childList: true, characterData: true, subtree: true });
    // Some of the text may have gone first.
    tell([...root.querySelectorAll('.ark')].map((target) => ({ target })));
  };
  const marks = new MutationObserver(start);
  marks.observe(root, { attributeFilter: ['lang', 'class'] });
  start();
}
