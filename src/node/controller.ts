import { keep } from '../values/parse.ts';
import { attribute, type Attribute } from './attribute.ts';
import type { ArkNode } from './node.ts';

/** The base of Scroller and its kind: an object that the app holds, and a node that it drives. */
export class Controller<Node extends ArkNode> {
  // A closure, so that copying the controller for a @Prop does not copy the tree.
  private readonly slot: (node?: Node) => Node | undefined;

  constructor() {
    let bound: Node | undefined;
    this.slot = (node) => (bound = node ?? (bound?.disposed ? undefined : bound));
  }

  /** Undefined before a component takes the controller, and after it is gone. */
  protected get node(): Node | undefined {
    return this.slot();
  }

  /** Gives `controller` its node. Static, to stay out of the controller's public methods. */
  static bind<Node extends ArkNode>(controller: Controller<Node> | undefined, node: Node): void {
    controller?.slot?.(node);
  }
}

function bindController(node: ArkNode, controller: Controller<ArkNode> | undefined): void {
  Controller.bind(controller, node);
}

/** The option through which a component takes its controller. */
/* @__NO_SIDE_EFFECTS__ */
export function controllerOption<Kind>(): Attribute<[controller: Kind | undefined], Kind | undefined> {
  return attribute(keep<Kind>, { changed: bindController });
}
