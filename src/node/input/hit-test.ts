import { HitTestMode } from '../../values/enums/input.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { addStyles } from '../stylesheet.ts';
import { setAttribute } from './semantics.ts';

const RULES = `
[data-ark-hit=none]{pointer-events:none}
:where([data-ark-hit=none])>*{pointer-events:auto}
[data-ark-hit=self] *,[data-ark-hit=nothing],[data-ark-hit=nothing] *{pointer-events:none!important}`;

const SHARED = ['pointerdown', 'pointerup', 'click'] as const;

/** The DOM gives an event one target, so the sibling below gets a copy. */
function shareWithSiblingBelow(event: MouseEvent): void {
  const element = event.currentTarget as HTMLElement;
  const node = nodeOfElement(element);
  if (node?.props.hitTestBehavior !== HitTestMode.Transparent) return;
  // Of two click handlers only the upper one runs, while touches reach both.
  if (event.type === 'click' && node.props.onClick) return;
  const stack = (element.getRootNode() as Document).elementsFromPoint(event.clientX, event.clientY);
  const below = stack[stack.indexOf(element) + 1];
  const parent = element.parentElement;
  if (!parent || !below || below === parent || !parent.contains(below)) return;
  const copy = new PointerEvent(event.type, event);
  // The original is about to reach the parent, which must not hear of it twice.
  let sibling = below;
  while (sibling.parentElement !== parent) sibling = sibling.parentElement as Element;
  sibling.addEventListener(event.type, (shared) => shared.stopPropagation(), { once: true });
  below.dispatchEvent(copy);
}

function keepFromParents(event: Event): void {
  const mode = nodeOfElement(event.currentTarget)?.props.hitTestBehavior;
  if (mode === HitTestMode.Block || mode === HitTestMode.BLOCK_HIERARCHY) event.stopPropagation();
}

export function paintHitTest({ props }: ArkNode, element: HTMLElement, mode: HitTestMode | undefined): void {
  addStyles(RULES);
  const listens = Object.keys(props).some((name) => /^on(Click|Touch|Mouse|Hover)$|[gG]esture$/.test(name));
  let hit: string | undefined;
  if (mode === HitTestMode.None || (mode === HitTestMode.Transparent && !listens)) hit = 'none';
  else if (mode === HitTestMode.Block) hit = 'self';
  else if (mode === HitTestMode.BLOCK_DESCENDANTS) hit = 'nothing';
  setAttribute(element, 'data-ark-hit', hit);
  if (mode === HitTestMode.Transparent) {
    for (const type of SHARED) element.addEventListener(type, shareWithSiblingBelow);
  } else if (mode === HitTestMode.Block || mode === HitTestMode.BLOCK_HIERARCHY) {
    for (const type of [...SHARED, 'touchstart', 'touchmove', 'touchend'])
      element.addEventListener(type, keepFromParents);
  }
}
