import { NodeType } from '../node/node-type.ts';
import type { Owner } from '../state/owner.ts';
import { HtmlNode } from '../view/html-node.ts';

const htmlType = /* @__PURE__ */ new NodeType({
  name: 'Html',
  attributes: {},
  css: '.ark-html{pointer-events:auto}.ark-html>slot{display:flow-root}',
});

/** The markup of a button's label, in one line. */
export const labelType = /* @__PURE__ */ new NodeType({
  name: 'Label',
  attributes: {},
  isLabel: true,
  css: `.ark-label>slot{display:flow-root;white-space:nowrap;overflow:clip;text-overflow:ellipsis}
.ark-label ::slotted(:is(svg,img)){vertical-align:-.125em}`,
});

const OVERLAYS = /^ark-(dialog|sheet|menu|popup)$/i;

/** An element's HTML children, shown through a slot. */
export class HtmlChild extends HtmlNode {
  constructor(content: readonly (Element | Text)[], owner: Owner, type = htmlType) {
    super(type, owner, document.createElement('slot'));
    this.assign(content);
    // It shows in the top layer, so it must not earn a gap among its siblings.
    if (type === htmlType && OVERLAYS.test(content[0].nodeName)) this.store('position', { left: 0, top: 0 });
  }

  /** Shows these in place of what it had. */
  assign(content: readonly (Element | Text)[]): void {
    (this.content as HTMLSlotElement).assign(...content);
  }
}
