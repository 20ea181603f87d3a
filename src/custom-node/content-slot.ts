import { NodeBridge, describe } from '../element/node-bridge.ts';
import { adoptedElement, elementClass, register } from '../element/element.ts';
import { buildInto, requireParent } from '../node/cursor.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import { groupChildrenWith, nodeOfElement } from '../node/painting.ts';
import { reconcile } from '../node/reconcile.ts';
import { TreeNode } from '../node/tree.ts';
import { bind } from '../state/binding.ts';
import { read, type Reactive } from '../state/live.ts';
import { readArgument } from '../view/scope.ts';
import { ContentHost, type NodeContent } from './node-content.ts';

/** A fragment with an element, which has no box in the browser either. */
class SlotNode extends ContentHost {
  private element: HTMLElement | undefined;
  private painted: HTMLElement[] = [];

  paint(children: HTMLElement[]): HTMLElement {
    if (!this.element) {
      defineContentSlot();
      this.element = adoptedElement('ark-content-slot');
      this.element.style.display = 'contents';
    }
    reconcile(this.element, this.painted, children);
    this.painted = children;
    return this.element;
  }
}

function collectSlots(parent: TreeNode, slots: Map<TreeNode, HTMLElement[]>): void {
  for (const child of parent.children) {
    if (child instanceof SlotNode) slots.set(child, []);
    else if (!(child instanceof ArkNode)) collectSlots(child, slots);
  }
}

function groupIntoSlots(parent: ArkNode, children: HTMLElement[]): HTMLElement[] {
  const slots = new Map<TreeNode, HTMLElement[]>();
  collectSlots(parent, slots);
  if (slots.size === 0) return children;
  const order = new Set<HTMLElement | TreeNode>();
  for (const element of children) {
    let above = nodeOfElement(element)?.parent;
    while (above && above !== parent && !slots.has(above)) above = above.parent;
    const inSlot = above ? slots.get(above) : undefined;
    inSlot?.push(element);
    order.add(inSlot ? (above as TreeNode) : element);
  }
  // An empty slot has nothing to read, so its place among the others does not matter.
  for (const slot of slots.keys()) order.add(slot);
  return [...order].map((item) =>
    item instanceof SlotNode ? item.paint(slots.get(item) ?? []) : (item as HTMLElement),
  );
}

/** Shows the nodes of a NodeContent as children of the component around it, which lays them out. */
export function ContentSlot(content: Reactive<NodeContent | undefined>): void {
  const parent = requireParent('ContentSlot()');
  const slot = new SlotNode('ContentSlot', parent);
  groupChildrenWith(groupIntoSlots);
  parent.insert(slot);
  bind(
    slot,
    'its content',
    () => readArgument(content),
    (current) => slot.show(current),
  );
}

/** In HTML, too, the slot has no box: its nodes join the layout of the element around it. */
class SlotBridge extends NodeBridge {
  protected override createTree(): TreeNode {
    const tree = new TreeNode('', null);
    buildInto(tree, () => ContentSlot(() => read(this.signalOf('content').value as Reactive<NodeContent>)));
    return tree;
  }
}

let slotElement: CustomElementConstructor | undefined;

/** Registers `ark-content-slot`. */
export function defineContentSlot(): CustomElementConstructor {
  if (!slotElement) {
    const element = elementClass(
      describe(new NodeType({ name: 'ContentSlot', attributes: {} }), {}),
      SlotBridge,
    );
    element.addProperty('content', false);
    register('ark-content-slot', (slotElement = element));
  }
  return slotElement;
}
