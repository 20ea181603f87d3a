import { atFrameStart, inDraw } from '../node/frame.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import { TreeNode } from '../node/tree.ts';
import { HtmlChild, labelType } from './html-child.ts';
import type { MarkupSpan } from './markup.ts';

/** The key of the method by which an element joins its parent's tree. */
export const NEST = /* @__PURE__ */ Symbol('nest');

interface Nestable {
  readonly constructor: { readonly description: { readonly type: NodeType } };
  /** Gives the element's node, ready to be shown inside `parent`. With none, it stands in the page's flow. */
  [NEST](parent: ArkNode | undefined): TreeNode | undefined;
}

export interface ChildRules {
  /** Takes the element's text, when text is all that it holds. */
  readonly setText?: (text: string | undefined) => void;
  /** Makes the node for a piece of text among elements, where that is not plain HTML. */
  readonly textNode?: (text: string, owner: TreeNode) => TreeNode;
  /** With `textNode`, the node for inline markup. */
  readonly Markup?: typeof MarkupSpan;
}

const UNSEEN = new Set(['script', 'style', 'template']);

const isText = (child: Node): child is Text => child.nodeType === Node.TEXT_NODE;

const isNestable = (child: Node): child is Element & Nestable => NEST in child;

/** `innerHTML` connects a parent just before it upgrades the children, which would pass for plain HTML. */
const isAboutToUpgrade = (child: Element | Text): boolean =>
  !isText(child) && child.isConnected && !!customElements.get(child.localName) && !child.matches(':defined');

/** White space is folded as HTML folds it, so that markup can be indented. */
const fold = (text: string | null): string => (text ?? '').replace(/[ \t\n\r]+/g, ' ');

/**
 * Keeps a node's children in step with an element's. Those belong to the page or its framework, so
 * they are never moved: each is shown through a slot of its own.
 */
export class LightChildren {
  /** The nodes made here for HTML and text. Elements look after their own. */
  private wrappers = new Map<Node, TreeNode>();
  private hasWaited = false;
  private readonly group: TreeNode;
  private readonly observer = new MutationObserver(() => this.changed());

  constructor(
    private readonly host: HTMLElement,
    private readonly node: ArkNode,
    private readonly rules: ChildRules,
  ) {
    this.group = new TreeNode('', node);
    const text = rules.setText !== undefined;
    this.observer.observe(host, {
      childList: true,
      characterData: text,
      subtree: text,
      attributes: rules.textNode !== undefined,
    });
    node.onDispose(() => {
      this.observer.disconnect();
      this.group.dispose();
    });
    this.sync();
  }

  /** Waits for the frame, so that adding a thousand children goes through them once. */
  changed(): void {
    atFrameStart(this.sync);
  }

  private nodeFor(child: Element | Text, first: boolean, last: boolean): TreeNode | undefined {
    const { textNode, Markup } = this.rules;
    const known = this.wrappers.get(child);
    if (isNestable(child) && (!textNode || child.constructor.description.type.spec.inline))
      return child[NEST](this.node);
    if (!textNode || !Markup) return known ?? new HtmlChild([child], this.group);
    if (isText(child)) {
      const text = fold(child.data);
      return textNode(
        text.slice(first && text[0] === ' ' ? 1 : 0).replace(last ? / $/ : /$/, ''),
        this.group,
      );
    }
    // An element that is no span, such as a button, stands in the line as it would in a paragraph.
    if (isNestable(child)) child[NEST](undefined);
    if (known instanceof Markup) inDraw(known.compare);
    return known ?? new Markup(child, this.group);
  }

  /** Text with markup, or an icon, is one label. Elements alone are the node's children. */
  private labelFor(shown: (Element | Text)[]): TreeNode {
    const label = this.wrappers.get(this.host) as HtmlChild | undefined;
    for (const child of shown) if (isNestable(child)) child[NEST](undefined);
    label?.assign(shown);
    return label ?? new HtmlChild(shown, this.group, labelType);
  }

  private readonly sync = (): void => {
    const { host, node, group, rules } = this;
    if (node.disposed) return;
    const all = [...host.childNodes].filter(
      (child): child is Element | Text =>
        isText(child) || (child.nodeType === Node.ELEMENT_NODE && !UNSEEN.has((child as Element).localName)),
    );
    if (!this.hasWaited && all.some(isAboutToUpgrade)) {
      this.hasWaited = true;
      return this.changed();
    }
    const onlyText = rules.setText && all.every(isText);
    rules.setText?.((onlyText && fold(all.map((child) => child.textContent).join('')).trim()) || undefined);
    const shown = onlyText
      ? []
      : all.filter((child) => rules.textNode || !isText(child) || child.data.trim());
    const isLabel = rules.setText && !rules.textNode && !shown.every(isNestable);

    const wrappers = new Map<Node, TreeNode>(isLabel ? [[host, this.labelFor(all)]] : []);
    const children = isLabel
      ? [...wrappers.values()]
      : shown.flatMap((child, index) => {
          const made = this.nodeFor(child, index === 0, index === shown.length - 1);
          if (made?.owner === group) wrappers.set(child, made);
          return made ?? [];
        });
    for (const [child, wrapper] of this.wrappers) if (wrappers.get(child) !== wrapper) wrapper.dispose();
    this.wrappers = wrappers;
    if (
      children.length !== group.children.length ||
      children.some((child, at) => child !== group.children[at])
    ) {
      group.replaceChildren(children);
    }
    // A component tells a label from children by whether it has any.
    if (children.length === 0) node.remove(group);
    else if (!group.parent) node.insert(group);
  };
}
