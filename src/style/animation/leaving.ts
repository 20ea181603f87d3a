import type { ArkNode } from '../../node/node.ts';
import { nodeOfElement } from '../../node/painting.ts';

interface Place {
  readonly element: HTMLElement;
  readonly parent: HTMLElement;
  readonly next: Element | null;
}

/** How many transitions each element is being kept for. */
const holds = /* @__PURE__ */ new WeakMap<HTMLElement, number>();

function isShown(node: ArkNode | undefined): boolean {
  return node !== undefined && !node.disposed && (node.box.parent?.shown.includes(node.box) ?? false);
}

function keep({ element, parent, next }: Place): () => void {
  if (!element.isConnected) parent.insertBefore(element, next?.parentNode === parent ? next : null);
  element.inert = true;
  holds.set(element, (holds.get(element) ?? 0) + 1);
  return () => {
    const left = (holds.get(element) ?? 1) - 1;
    holds.set(element, left);
    if (left > 0) return;
    element.inert = false;
    if (!isShown(nodeOfElement(element))) element.remove();
  };
}

/**
 * Notes where a leaving node's element is. After the frame's DOM writes, the result puts it back, with
 * any ancestors that left too, and returns the way to let it go.
 */
export function holdElement(node: ArkNode): (() => (() => void) | undefined) | undefined {
  if (!node.element?.isConnected) return undefined;
  const places: Place[] = [];
  for (let element = node.element; element.parentElement; element = element.parentElement) {
    places.push({ element, parent: element.parentElement, next: element.nextElementSibling });
  }
  return () => {
    const top = places.find(
      ({ element, parent }) => holds.get(element) || (!element.isConnected && parent.isConnected),
    );
    if (!top) return undefined;
    // A whole page that is replaced does not wait for the transitions inside it.
    const isPage = top !== places[0] && nodeOfElement(top.parent)?.parent === null;
    return isPage || !top.parent.closest('.ark') ? undefined : keep(top);
  };
}
