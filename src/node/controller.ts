import { keep } from '../values/takes.ts';
import { attribute, type Attribute } from './attribute.ts';
import { UNSET } from './initial.ts';
import type { ArkNode } from './node.ts';

/** The base of Scroller and its kind: an object that the app holds, and a node that it drives. */
export class Controller<Node extends ArkNode> {
  private bound: Node | undefined;

  /** Keeps a controller that is held in state from being wrapped or copied. */
  get [Symbol.toStringTag](): string {
    return 'Controller';
  }

  /** Undefined before a component takes the controller, and after it is gone. */
  protected get node(): Node | undefined {
    if (this.bound?.disposed) this.bound = undefined;
    return this.bound;
  }

  /** Gives `controller` its node. Static, to stay out of the controller's public methods. */
  static bind<Node extends ArkNode>(controller: Controller<Node> | undefined, node: Node): void {
    if (controller instanceof Controller) controller.bound = node;
  }

  /** For a second component that takes the same controller, as a ScrollBar does. */
  static nodeOf<Node extends ArkNode>(controller: Controller<Node> | undefined): Node | undefined {
    return controller instanceof Controller ? controller.node : undefined;
  }
}

function bindController(node: ArkNode, controller: Controller<ArkNode> | undefined): void {
  Controller.bind(controller, node);
}

/** The option through which a component takes its controller. */
/* @__NO_SIDE_EFFECTS__ */
export function controllerOption<Kind>(): Attribute<[controller: Kind | undefined], Kind | undefined> {
  return attribute(keep<Kind>, UNSET, { changed: bindController });
}
