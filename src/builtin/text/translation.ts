// A browser's translator rewrites text nodes, or puts elements of its own in their place.
import type { ArkNode } from '../../node/node.ts';
import { followRewrites } from './rewrites.ts';

/** A node that shows text of its own. */
export interface Translatable extends ArkNode {
  /** Its text in the page may no longer be what it wrote. */
  textRewritten(): void;
}

let isWatching = false;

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
    followRewrites(root);
  };
  const marks = new MutationObserver(start);
  marks.observe(root, { attributeFilter: ['lang', 'class'] });
  start();
}
