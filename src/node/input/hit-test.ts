// What CSS can say of a hit-test mode. The rest is routing.ts, which loads on use.
import { HitTestMode } from '../../values/enums/input.ts';
import type { ArkNode } from '../node.ts';
import { attachPart } from '../on-use.ts';
import { nodeOfElement } from '../painting.ts';
import { addStyles } from '../stylesheet.ts';
import { setAttribute } from './semantics.ts';

/** These need the browser's own input, or its `:hover`, so they take it even in a transparent node. */
const NEEDS_INPUT =
  'a,button,input,select,textarea,iframe,video,slot,[tabindex],[data-ark-hover],.ark-viewport,.ark-html,.ark-pointed';

const RULES = `
[data-ark-hit=none],[data-ark-hit=through]{pointer-events:none}
:where([data-ark-hit=none])>*,:where([data-ark-hit=through] :is(${NEEDS_INPUT})){pointer-events:auto}
[data-ark-hit=self] *,[data-ark-hit=nothing],[data-ark-hit=nothing] *{pointer-events:none!important}`;

const MARKS: Partial<Record<HitTestMode, string>> = {
  [HitTestMode.Block]: 'self',
  [HitTestMode.Transparent]: 'through',
  [HitTestMode.None]: 'none',
  [HitTestMode.BLOCK_DESCENDANTS]: 'nothing',
};

export const blocksParents = (mode: HitTestMode | undefined): boolean =>
  mode === HitTestMode.Block || mode === HitTestMode.BLOCK_HIERARCHY;

function keepFromParents(event: Event): void {
  const props = nodeOfElement(event.currentTarget)?.props;
  if (props && !props.onTouchIntercept && blocksParents(props.hitTestBehavior)) event.stopPropagation();
}

export function paintHitTest(node: ArkNode, element: HTMLElement): void {
  const { hitTestBehavior: mode = HitTestMode.Default, ...props } = node.props;
  addStyles(RULES);
  setAttribute(element, 'data-ark-hit', props.onTouchIntercept ? undefined : MARKS[mode]);
  if (blocksParents(mode))
    for (const type of ['pointerdown', 'pointerup', 'click', 'touchstart', 'touchmove', 'touchend'])
      element.addEventListener(type, keepFromParents);
  const isRouted = props.onTouchIntercept ?? props.onChildTouchTest ?? props.monopolizeEvents;
  if (isRouted || mode === HitTestMode.Transparent) attachPart(() => import('./routing.ts'), node, element);
}
