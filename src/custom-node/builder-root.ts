import { topLeftLayout } from '../layout/stack.ts';
import { buildInto, outsideBuild } from '../node/cursor.ts';
import { listen } from '../node/listeners.ts';
import { NodeType } from '../node/node-type.ts';
import { ArkNode } from '../node/node.ts';
import type { TreeNode } from '../node/tree.ts';
import type { Cell } from '../state/cell.ts';
import { Atom } from '../state/signal.ts';
import type { LocalStorage } from '../state/storage.ts';
import { commonAttributes } from '../view/common.ts';
import { ComponentNode, componentOf } from '../view/component/component-node.ts';
import { forEachComponent, passParams } from '../view/component/reuse.ts';
import { runHook } from '../view/scope.ts';

export interface BuildOptions {
  /** Builders that are passed the argument always follow `update`, so this changes nothing. */
  nestingBuilderSupported?: boolean;
  /** The storage of the components in the content. */
  localStorage?: LocalStorage;
  /** Lets `@Consume` in the content follow a `@Provide` above the place where it is shown. */
  enableProvideConsumeCrossing?: boolean;
}

const proxyType = /* @__PURE__ */ new NodeType({
  name: 'BuilderProxyNode',
  attributes: commonAttributes,
  layout: topLeftLayout,
});

/** The scope of what a BuilderNode built. It is a component with no view, so that lookups end at it. */
export class BuilderRoot extends ComponentNode {
  inheritsFreeze = false;
  private readonly moved = new Atom('the place of a BuilderNode');

  constructor(
    name: string,
    private readonly options: BuildOptions,
  ) {
    super(name, null, {}, options.localStorage);
  }

  override get isSealed(): boolean {
    return true;
  }

  override get freezesWhenInactive(): boolean {
    let above = this.parent;
    while (above && !(above instanceof ComponentNode)) above = above.parent;
    return this.inheritsFreeze && (above as ComponentNode | null)?.freezesWhenInactive === true;
  }

  /** Builds the content, and returns the one box that stands for it. Null if there is no content. */
  fill(build: () => void): ArkNode | null {
    this.disposeChildren();
    outsideBuild(() => buildInto(this, build, 'the builder'));
    const content = [...this.children];
    if (content.length === 0) return null;
    const face = content.length === 1 && content[0] instanceof ArkNode ? content[0] : this.enclose();
    if (this.options.enableProvideConsumeCrossing) {
      for (const name of ['onAttach', 'onDetach']) listen(face, name, this, () => this.moved.changed());
    }
    return face;
  }

  /** An `if` or a component may change its boxes, so a box that lasts goes around it. */
  private enclose(): ArkNode {
    const content = [...this.children];
    const proxy = proxyType.create(this);
    this.replaceChildren([proxy]);
    for (const child of content) child.owner = proxy;
    proxy.replaceChildren(content);
    return proxy;
  }

  /** Visits the roots of the builders below `node`, outer ones first. */
  static eachBelow(node: TreeNode | null, visit: (root: BuilderRoot) => void): void {
    if (node instanceof BuilderRoot) visit(node);
    for (const child of node?.children ?? []) BuilderRoot.eachBelow(child, visit);
  }

  recycle(): void {
    forEachComponent(this, (component) => component.callHook('aboutToRecycle'));
  }

  /** The outermost components get `param`, and those in them their own props. */
  reuse(param?: object): void {
    forEachComponent(this, (component, view) => {
      if (!param || componentOf(component.owner) !== this) return passParams(component, view);
      runHook(component, 'aboutToReuse()', () => view.aboutToReuse?.(param as Record<string, unknown>));
    });
  }

  override findProvided(): undefined {
    return undefined;
  }

  override awaitProvided(key: string, own: Cell): Cell {
    if (!this.options.enableProvideConsumeCrossing) return own;
    const current = (): Cell => {
      this.moved.track();
      return this.providedAbove(key) ?? own;
    };
    return { get: () => current().get(), set: (value) => current().set(value) };
  }

  private providedAbove(key: string): Cell | undefined {
    for (let above = this.parent; above; above = above.parent) {
      const cell = componentOf(above)?.provided?.get(key);
      if (cell) return cell;
    }
    return undefined;
  }
}
