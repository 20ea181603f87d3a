import { nodeOfElement } from '../../node/painting.ts';
import type { Translatable } from './translation.ts';

function tell(records: readonly { target: Node }[]): void {
  for (const { target } of records) {
    let step: Node | null = target;
    while (step && !nodeOfElement(step)) step = step.parentNode;
    (nodeOfElement(step) as Partial<Translatable> | undefined)?.textRewritten?.();
  }
}

/** Tells each node whose text someone else changes. */
export function followRewrites(root: Element): void {
  new MutationObserver(tell).observe(root, { childList: true, characterData: true, subtree: true });
  // Some of the text may have gone first.
  tell([...root.querySelectorAll('.ark')].map((target) => ({ target })));
}
