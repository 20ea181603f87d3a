import { defineComponent } from '../builtin/define.ts';
import type { Box } from '../layout/box.ts';
import { insetSum, X, Y, type Constraint } from '../layout/constraint.ts';
import { attribute, type PropsOf } from '../node/attribute.ts';
import { UNSET } from '../node/initial.ts';
import type { NodeType } from '../node/node-type.ts';
import { cssInsets } from '../node/painting.ts';
import type { Reactive } from '../state/live.ts';
import type { Owner } from '../state/owner.ts';
import { AraratError, message } from '../values/report.ts';
import { opaque } from '../values/takes.ts';
import type { ComponentMethods } from '../view/common.ts';
import { HtmlNode } from '../view/html-node.ts';
import { ofTheWeb } from './define.ts';

function parseElement(input: Element | null | undefined): Element | undefined {
  if (input === null || input === undefined) return undefined;
  // Not `instanceof`, which an element of another document fails.
  if (input.nodeType === Node.ELEMENT_NODE) return input;
  const given = typeof input === 'string' ? 'a string' : Object.prototype.toString.call(input);
  const remedy = 'Make one with document.createElement, or show text with Text.';
  throw new AraratError(message('html_element', `Html takes an element, not ${given}.`, remedy), 'Html()');
}

const options = {
  /** The element to show. */
  element: attribute(opaque(parseElement), UNSET),
};

class HostNode extends HtmlNode<PropsOf<typeof options>> {
  constructor(type: NodeType, owner: Owner | null) {
    super(type, owner, document.createElement('div'));
    this.onDispose(() => this.content.replaceChildren());
  }

  protected override propChanged(name: string): void {
    if (name !== 'element') return;
    const { element } = this.props;
    this.content.replaceChildren(...(element ? [element] : []));
    this.forgetSizes();
  }

  /** Where layout decides a side, the element fills it. */
  protected override rulesFor(box: Box, own: Constraint): string {
    const height = own[Y].selfIdeal;
    const rules = `${super.rulesFor(box, own)};${own[X].selfIdeal === undefined ? '' : '--ark-fill-x:100%;'}`;
    if (height === undefined) return rules;
    return `${rules}height:${Math.max(0, height - insetSum(box.frame, Y))}px;--ark-fill-y:100%`;
  }

  override paintContent(element: HTMLElement): void {
    element.style.padding = cssInsets(this.box.padding);
    super.paintContent(element);
  }
}

// `:where` lets any rule of the page win. A canvas or an image would otherwise lose its own size to `auto`.
const CSS = `
.ark-html>div{display:grid;grid-template:minmax(0,1fr)/minmax(0,1fr);position:relative}
:where(.ark-html>[style*=--ark-fill-x]>*){width:100%;box-sizing:border-box}
:where(.ark-html>[style*=--ark-fill-y]>*){height:100%;box-sizing:border-box}`;

export interface HtmlAttribute extends ComponentMethods<Record<never, never>, HtmlAttribute> {}

type Signature = (element: Reactive<Element | null | undefined>) => HtmlAttribute;

const component = defineComponent<Signature>({
  name: 'Html',
  options,
  primary: 'element',
  node: HostNode,
  css: CSS,
});

/** Shows a DOM element. It has the element's own size, or the element fills the size that it is given. */
export const Html = ofTheWeb<Signature>(component);
