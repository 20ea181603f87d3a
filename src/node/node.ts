import { Box, type BoxHost, type LayoutAlgorithm } from '../layout/box.ts';
import type { Insets } from '../layout/constraint.ts';
import type { LayoutProps } from '../layout/props.ts';
import { boxLayout } from '../layout/stack.ts';
import type { Owner } from '../state/owner.ts';
import { currentMotion, setAnimatable } from '../values/motion.ts';
import type { DECLARED, Values } from './attribute.ts';
import type { UniversalProps } from './attributes/index.ts';
import { Cascade } from './cascade.ts';
import { buildInto, withParent } from './cursor.ts';
import { noteStructureChange } from './frame.ts';
import type { NodeType } from './node-type.ts';
import { Painting, Stale } from './painting.ts';
import { LazyFragment, nextUniqueId, TreeNode } from './tree.ts';

export type NodeProps = LayoutProps & UniversalProps;

interface Declaring<Declared> {
  readonly props: { readonly [DECLARED]?: Declared };
}

type Handler<Stored> = Extract<Stored, (...args: never[]) => unknown>;

/** The names of the events among some props. */
export type EventName<Declared> = Extract<keyof Declared, `on${string}`>;

/** Parsers make a new object each time, so identity alone would lay out again for an equal margin. */
function sameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  for (const key in a) if (!Object.is(a[key], b[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

export function isPlain(value: unknown): value is Values {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** The nodes with a box directly below `parent`, through any fragments. Lazy items are all built. */
export function childNodes(parent: TreeNode, found: ArkNode[] = []): ArkNode[] {
  if (parent instanceof LazyFragment) {
    for (let index = 0; index < parent.count; index++) childNodes(parent.itemAt(index), found);
    return found;
  }
  for (const child of parent.children) {
    if (child instanceof ArkNode) found.push(child);
    else childNodes(child, found);
  }
  return found;
}

/** A node with a box: a built-in component, whichever door made it. `Own` is its own attributes' props. */
export class ArkNode<Own extends object = object> extends TreeNode implements BoxHost {
  readonly uniqueId = nextUniqueId();
  /** The values in effect. Write them through `setProp`. */
  readonly props = {} as NodeProps & Own;
  readonly box: Box;
  /** It was written in ArkTS, so its colours and lengths are read as a device reads them. */
  isArkTS = false;
  /** Null until the node is first painted, which for a List item far from the viewport may be never. */
  painting: Painting | null = null;
  /** Hears each event after the node's own handler. See `listen`. */
  overhear: ((name: string, args: unknown[]) => unknown) | null = null;
  /** Counts the changes to the children, for those who keep an index of them. */
  childrenVersion = 0;
  /** Set on a node that has state styles. It is told when `isEnabled` or `isSelected` may have changed. */
  states: { refresh(): void } | null = null;
  /** The <a> inside the element of a link that cannot be one itself, and where a link leads. See input/link.ts. */
  declare anchor?: HTMLElement;
  declare href?: string;
  /** Set on a heading or a landmark. */
  declare outline?: { readonly tag: string; readonly role: string } | undefined;
  private elementUsers: ((element: HTMLElement) => void)[] | null = null;
  private layers: Cascade | null = null;
  private childBoxes: Box[] | null = null;
  private writeBacks: Record<string, (value: unknown) => void> | null = null;

  constructor(
    readonly type: NodeType,
    owner: Owner | null,
  ) {
    super(type.spec.unnamed ? '' : type.name, owner);
    // A class that has `measure` is its own layout, which can then keep notes on the node.
    const layout = 'measure' in this ? this : (type.spec.layout ?? boxLayout);
    this.box = new Box(this, this.props, layout as LayoutAlgorithm);
  }

  get element(): HTMLElement | null {
    return this.painting?.element ?? null;
  }

  /** The element that takes focus and carries the role and name. */
  get control(): HTMLElement | null {
    return this.anchor ?? this.element;
  }

  /** Where the children's elements go. */
  get container(): HTMLElement | null {
    return this.anchor ?? this.element;
  }

  /** How far inside the border box `container` starts. */
  get childOrigin(): Insets {
    return this.box.border;
  }

  /** Whether the browser already gives `control` a role, focus and keyboard behaviour. */
  get isNativeControl(): boolean {
    return false;
  }

  /** Whether a tap ends here although the node has no `onClick`. */
  get takesTaps(): boolean {
    return this.isNativeControl;
  }

  /** The nearest node with a box above this one. */
  get parentNode(): ArkNode | null {
    let above = this.parent;
    while (above && !(above instanceof ArkNode)) above = above.parent;
    return above as ArkNode | null;
  }

  /** False if this node or any above it is disabled. */
  get isEnabled(): boolean {
    return this.props.enabled !== false && (this.parentNode?.isEnabled ?? true);
  }

  get isSelected(): boolean {
    return (this.props as Values)[this.type.spec.selectedBy ?? ''] === true;
  }

  /** How far the children have been scrolled. */
  get scrollOffset(): readonly [x: number, y: number] | null {
    return null;
  }

  get cascade(): Cascade {
    return (this.layers ??= new Cascade(this));
  }

  setConstant(name: string, value: unknown): void {
    this.layers?.addConstant(name, value);
    if (!this.layers?.isWaiting) this.changeProp(name, value);
  }

  /** Like `setProp`, but under an animation a value that is on screen gets there over time. */
  changeProp(name: string, value: unknown, motion = currentMotion()): void {
    if (!this.painting || !this.type.declarationOf(name)?.animatable) return this.store(name, value);
    setAnimatable(
      this,
      name,
      (this.props as Values)[name],
      value,
      (shown) => this.store(name, shown),
      motion,
    );
  }

  setProp<Declared, Name extends keyof Declared & string>(
    this: Declaring<Declared>,
    name: Name,
    value: NoInfer<Declared[Name]> | undefined,
  ): void {
    (this as ArkNode).store(name, value);
  }

  /** `setProp` for a name that is only known as it runs. */
  store(name: string, value: unknown): void {
    const props = this.props as Values;
    if (sameValue(props[name], value)) return;
    props[name] = value;
    const declared = this.type.declarationOf(name);
    declared?.changed?.(this as never, value as never);
    this.propChanged?.(name);
    if (name === this.type.spec.selectedBy) this.states?.refresh();
    if (declared?.paint) this.painting?.invalidateAttribute(name);
  }

  /** For a component that reacts to a value in a way of its own. */
  protected propChanged?(name: string): void;

  writeBackTo(name: string, write: (value: unknown) => void): void {
    (this.writeBacks ??= {})[name] = write;
  }

  /** The user changed a control's value. It holds until its binding next runs, and `$$` gets it. */
  commit<Declared, Name extends keyof Declared & string>(
    this: Declaring<Declared>,
    name: Name,
    value: NoInfer<Declared[Name]> | undefined,
  ): void {
    (this as ArkNode).store(name, value);
    (this as ArkNode).writeBack(name, value);
  }

  writeBack(name: string, value: unknown): void {
    const write = this.writeBacks?.[name];
    if (write) this.guard(`$$ binding of ${name}`, () => write(value));
  }

  /** Calls the handler stored under `name`, if there is one. What it throws is reported. */
  emit<Declared, Name extends EventName<Declared>>(
    this: Declaring<Declared>,
    name: Name,
    ...args: NoInfer<Parameters<Handler<Declared[Name]>>>
  ): unknown {
    return (this as ArkNode).dispatch(name, args);
  }

  /** `emit` for a name that is only known as it runs. */
  dispatch(name: string, args: unknown[]): unknown {
    const handler = (this.props as Values)[name] as ((...args: unknown[]) => unknown) | undefined;
    const result = handler && withParent(null, () => this.guard(name, () => handler(...args)));
    const overheard = this.overhear?.(name, args);
    return result ?? overheard;
  }

  buildChildren(build: () => void): void {
    buildInto(this, build);
  }

  override childrenChanged(): void {
    this.childBoxes = null;
    this.childrenVersion++;
    this.box.invalidate();
    noteStructureChange();
  }

  layoutChildren(): readonly Box[] {
    return (this.childBoxes ??= childNodes(this).map((child) => child.box));
  }

  boxChanged(relaid: boolean): void {
    this.painting?.invalidate(relaid ? Stale.All : Stale.Frame);
  }

  layoutNeeded(): void {
    // Only a root starts a layout. This node is in no tree, and is laid out when it joins one.
  }

  invalidateContent(): void {
    this.painting?.invalidate(Stale.Content);
  }

  /** `tag` gives way to a heading's or a landmark's, and to `a` for a link. */
  createElement(tag = 'div'): HTMLElement {
    return document.createElement(this.outline?.tag ?? (this.props.link && !this.type.spec.role ? 'a' : tag));
  }

  /** Paints what is inside the element. It runs after each layout of this node, and `invalidateContent`. */
  paintContent?(element: HTMLElement): void;

  /** Brings the element up to date, creating it if need be. */
  paint(): HTMLElement {
    return this.ensurePainting().flush();
  }

  /** Whether a DOM node is this node's element or inside it, through any slots. */
  contains(target: EventTarget | null): boolean {
    let step = target as (Node & { assignedSlot?: Node | null; host?: Node }) | null | undefined;
    while (step && step !== this.element) step = step.assignedSlot ?? step.parentNode ?? step.host;
    return Boolean(step);
  }

  ensurePainting(): Painting {
    if (!this.painting) {
      this.painting = new Painting(this);
      if (this.elementUsers) for (const use of this.elementUsers.splice(0)) use(this.painting.element);
    }
    return this.painting;
  }

  /** Runs `use` once the node has an element, which may be now. */
  withElement(use: (element: HTMLElement) => void): void {
    if (this.element) use(this.element);
    else if (!this.elementUsers?.includes(use)) (this.elementUsers ??= []).push(use);
  }

  override dispose(): void {
    this.layers?.dispose();
    super.dispose();
  }
}
