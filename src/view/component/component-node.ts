import { nextUniqueId, TreeNode } from '../../node/tree.ts';
import type { Cell } from '../../state/cell.ts';
import type { Owner } from '../../state/owner.ts';
import { thaw, type Update } from '../../state/queue.ts';
import type { Atom } from '../../state/signal.ts';
import type { LocalStorage } from '../../state/storage.ts';
import { AraratError } from '../../values/report.ts';
import { traitsOf } from './component-decorators.ts';
import { notInComponent } from '../messages.ts';
import { runHook } from '../scope.ts';
import type { View } from './view.ts';

export type PropValues = Readonly<Record<string, unknown>>;

type Hook =
  'aboutToAppear' | 'onDidBuild' | 'aboutToDisappear' | 'onPageShow' | 'onPageHide' | 'aboutToRecycle';

const nodes = /* @__PURE__ */ new WeakMap<object, ComponentNode>();

/** A custom component's place in the tree. Its bookkeeping is here, so no user's field can clash with it. */
export class ComponentNode extends TreeNode {
  readonly id = nextUniqueId();
  view: View | null = null;
  /** Whether `aboutToAppear` has been called. */
  appeared = false;
  /** What this component provides to those below it. */
  provided: Map<string, Cell> | null = null;
  /** Set on a reusable component, whose props are replaced each time it is reused. */
  propsReplaced: Atom | null = null;
  /** The bindings that follow the parent's values. */
  propBindings: Update[] | null = null;
  /** Those of them that have run in this update. */
  propsRun: Update[] | null = null;
  recycled = false;

  constructor(
    name: string,
    owner: Owner | null,
    public props: PropValues,
    /** Undefined where it uses its parent's. */
    public storage?: LocalStorage | 'shared',
  ) {
    super(name, owner);
  }

  adopt(view: View): void {
    this.view = view;
    nodes.set(view, this);
  }

  /** What the parent passed for a field, not yet read. */
  prop(name: string): unknown {
    this.propsReplaced?.track();
    return Object.hasOwn(this.props, name) ? this.props[name] : undefined;
  }

  /** The nearest ancestor's cell of that name. */
  findProvided(key: string): Cell | undefined {
    const above = componentOf(this.owner);
    return above ? (above.provided?.get(key) ?? above.findProvided(key)) : undefined;
  }

  /** The cell for a consumer that found no provider. Content that is mounted later may find one then. */
  awaitProvided(key: string, own: Cell): Cell {
    return componentOf(this.owner)?.awaitProvided(key, own) ?? own;
  }

  /** Whether recycling and reuse from above stop here, as they do at a BuilderNode. */
  get isSealed(): boolean {
    return false;
  }

  get freezesWhenInactive(): boolean {
    return traitsOf(this.view?.constructor ?? null).freezeWhenInactive === true;
  }

  callHook(hook: Hook): void {
    const { view } = this;
    if (view?.[hook]) runHook(this, `${hook}()`, () => view[hook]?.());
  }

  override dispose(): void {
    if (this.disposed) return;
    // First, so that the hook has its state and its children still.
    if (this.appeared) {
      this.appeared = false;
      this.callHook('aboutToDisappear');
    }
    super.dispose();
    thaw(this);
  }
}

/** The component that `owner` is, or was built by. */
export function componentOf(owner: Owner | null): ComponentNode | null {
  while (owner && !(owner instanceof ComponentNode)) owner = owner.owner;
  return owner;
}

/** The node of a component instance. */
export function nodeOf(view: object, field = 'a field'): ComponentNode {
  const node = nodes.get(view);
  if (node) return node;
  throw new AraratError(notInComponent(`'${field}' of ${view.constructor.name}`));
}

/** The outermost components in `node`, or `node` itself if it is one. */
export function componentsIn(node: TreeNode): ComponentNode[] {
  return node instanceof ComponentNode ? [node] : node.children.flatMap(componentsIn);
}
