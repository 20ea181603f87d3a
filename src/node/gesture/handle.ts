// Dragging for a plain element that a component draws for itself, such as a bar's thumb or a sheet's header.
import { NodeType } from '../node-type.ts';
import { ArkNode } from '../node.ts';
import { markElement } from '../painting.ts';
import { addPan } from './pan.ts';

interface Holder {
  readonly isEnabled?: boolean;
}

const handleType = /* @__PURE__ */ new NodeType({ name: 'Handle', attributes: {}, unnamed: true });

/** Stands for the element in a contest. It is in no tree. */
class HandleNode extends ArkNode {
  constructor(
    private readonly handle: HTMLElement,
    private readonly holder: Holder,
  ) {
    super(handleType, null);
    markElement(handle, this);
  }

  override get element(): HTMLElement {
    return this.handle;
  }

  override get isEnabled(): boolean {
    return this.holder.isEnabled !== false;
  }
}

/** `addPan` for an element that is no node's. It comes before the gestures of the nodes around it. */
export function addHandlePan(
  element: HTMLElement,
  holder: Holder,
  options: Parameters<typeof addPan>[1],
  handlers: Parameters<typeof addPan>[2],
): void {
  addPan(new HandleNode(element, holder), options, handlers);
}
