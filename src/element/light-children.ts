import { atFrameStart } from '../node/frame.ts';
import type { ArkNode } from '../node/node.ts';
import { TreeNode } from '../node/tree.ts';
import { HtmlChild } from './html-child.ts';

/** The key of the method by which an element joins its parent's tree. */
export const NEST = /* @__PURE__ */ Symbol('nest');

interface Nestable {
  /** Gives the element's node, ready to be shown inside `parent`. */
  [NEST](parent: ArkNode): TreeNode | undefined;
}

export interface ChildRules {
  /** Takes the element's text, when text is all that it holds. */
  readonly setText?: (text: string | undefined) => void;
  /** Makes the node for a piece of text among elements, where that is not plain HTML. */
  readonly textNode?: (text: string, owner: TreeNode) => TreeNode;
}

const UNSEEN = new Set(['script', 'style', 'template']);

const isNestable = (child: Node): child is Element & Nestable => NEST in child;

/** White space is folded as HTML folds it, so that markup can be indented. */
const fold = (text: string | null): string => (text ?? '').replace(/[ \t\n\r]+/g, ' ');

/**
 * Keeps a node's children in step with an element's. Those belong to the page or its framework, so
 * they are never moved: each is shown through a slot of its own.
 */
export class LightChildren {
  /** The nodes made here for HTML and text. Elements look after their own. */
  private wrappers = new Map<Node, TreeNode>();
  private readonly group: TreeNode;
  private readonly observer = new MutationObserver(() => this.changed());

  constructor(
    private readonly host: HTMLElement,
    private readonly node: ArkNode,
    private readonly rules: ChildRules,
  ) {
    this.group = new TreeNode('', node);
    const text = rules.setText !== undefined;
    this.observer.observe(host, { childList: true, characterData: text, subtree: text });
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
    const { textNode } = this.rules;
    if (isNestable(child)) return child[NEST](this.node);
    if (!textNode) return this.wrappers.get(child) ?? new HtmlChild(child, this.group);
    const text = fold(child.textContent);
    return textNode(text.slice(first && text[0] === ' ' ? 1 : 0).replace(last ? / $/ : /$/, ''), this.group);
  }

  private readonly sync = (): void => {
    const { host, node, group, rules } = this;
    if (node.disposed) return;
    const all = [...host.childNodes].filter(
      (child): child is Element | Text =>
        child instanceof Text || (child instanceof Element && !UNSEEN.has(child.localName)),
    );
    const onlyText =
      rules.setText && all.every((child) => (rules.textNode ? !isNestable(child) : child instanceof Text));
    rules.setText?.((onlyText && fold(all.map((child) => child.textContent).join('')).trim()) || undefined);
    const shown = onlyText
      ? []
      : all.filter((child) => rules.textNode || child instanceof Element || child.data.trim());

    const wrappers = new Map<Node, TreeNode>();
    const children = shown.flatMap((child, index) => {
      const made = this.nodeFor(child, index === 0, index === shown.length - 1);
      if (made && !isNestable(child)) wrappers.set(child, made);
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
