import type { Box } from '../../layout/box.ts';
import { inDraw } from '../../node/frame.ts';
import type { ArkNode } from '../../node/node.ts';
import { appearNow, disappearNow } from '../../node/observers.ts';
import { walk } from '../../node/screen.ts';
import type { TreeNode } from '../../node/tree.ts';
import { witness } from '../../node/witnesses.ts';
import * as missing from '../../sdk/missing.generated.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { setActive } from '../../view/component/component.ts';
import { focusedElement } from '../shared/inner-elements.ts';
import { InnerNode, setParked } from '../shared/inner-nodes.ts';
import {
  NavDestinationMode,
  NavigationSystemTransitionType as Transition,
  type DestinationEvent,
  type DestinationNode,
  type NavDestinationContext,
} from './destination.ts';
import { STATE, type Entry, type NavPathStack } from './path-stack.ts';
import { isDestination } from './scaffold.ts';

/** How far a covered page moves aside, as a share of its width. */
const PARALLAX = 0.2;
const LIFE_CYCLE = /^on(Will|Shown|Hidden|Active|Inactive)/;

export function destinationIn(parent: TreeNode): DestinationNode | undefined {
  let found: ArkNode | undefined;
  walk(parent, (node) => (found ??= isDestination(node) ? node : undefined));
  return found as DestinationNode | undefined;
}

/** A sheet in a Navigation's open pages: its own content, or a destination. It remembers where the focus was. */
export class Sheet extends InnerNode {
  private focused: HTMLElement | null = null;

  constructor(parent: ArkNode, part = 'nav-page') {
    super(parent, part);
    this.withElement((element) => (element.tabIndex = -1));
  }

  rememberFocus(): void {
    const focused = focusedElement();
    if (this.contains(focused)) this.focused = focused;
  }

  takeFocus(): void {
    inDraw(() => {
      if (this.contains(focusedElement())) return;
      (this.focused?.isConnected ? this.focused : this.element)?.focus({ preventScroll: true });
    });
  }

  setLabel(label: string | undefined): void {
    const { element } = this;
    if (element && element.ariaLabel !== (label ?? null))
      Object.assign(element, { role: label ? 'group' : null, ariaLabel: label ?? null });
  }

  setPresence(seen: boolean, usable: boolean): void {
    setParked(this, !seen);
    this.ensurePainting().element.inert = !usable;
  }

  /** `away` is 0 in place and 1 out of sight. The sheet that is `under` the other moves less. */
  pose(away: number, transition: Transition, under: boolean, sign: number): void {
    const { style } = this.ensurePainting().element;
    const fades = transition === Transition.FADE;
    const rises = transition === Transition.SLIDE_BOTTOM;
    const x = fades || rises ? 0 : away * sign * (under ? -PARALLAX : 1);
    const y = rises && !under ? away : 0;
    style.translate = x || y ? `${x * 100}% ${y * 100}%` : '';
    style.opacity = fades && !under && away > 0 ? String(1 - away) : '';
  }
}

/** What a NavRouter or a child of the Navigation puts forward for an entry. */
export interface Loan {
  /** A destination that was built elsewhere, and that the page only shows. */
  readonly node?: ArkNode;
  readonly returned?: () => void;
}

/** The sheet of one entry of the stack. */
export class Page extends Sheet {
  loan: Loan | undefined;
  hasBack = true;
  /** The last event of the destination's life cycle. */
  phase = 'onWillAppear';
  readonly context: NavDestinationContext;
  private lastIndex = 0;
  private hasAppeared = false;
  private found: DestinationNode | undefined;

  constructor(
    stage: ArkNode,
    readonly entry: Entry,
    pathStack: NavPathStack,
    readonly goBack: () => void,
  ) {
    super(stage);
    const mode = (): NavDestinationMode => this.destination?.props.mode ?? NavDestinationMode.STANDARD;
    const context: Omit<NavDestinationContext, 'getConfigInRouteMap'> = {
      get pathInfo() {
        return entry.info;
      },
      get mode() {
        return mode();
      },
      pathStack,
      navDestinationId: entry.id,
    };
    this.context = addStandIns(context as NavDestinationContext, missing.NavDestinationContext);
  }

  /** An `if` in the builder may put another in its place, which is then introduced too. */
  get destination(): DestinationNode | undefined {
    if (!this.found || this.found.disposed) this.found = destinationIn(this.loan?.node ?? this);
    return this.found;
  }

  override layoutChildren(): readonly Box[] {
    this.introduce();
    const lent = this.loan?.node;
    return !lent ? super.layoutChildren() : lent.disposed ? [] : [lent.box];
  }

  introduce(): void {
    const { destination } = this;
    if (!destination || destination.page === this) return;
    destination.page = this;
    destination.scaffold.changed();
    destination.emit('onReady', this.context);
    this.tell('onWillAppear');
    destination.ensureBuilt();
  }

  get transition(): Transition {
    const { destination } = this;
    return (
      destination?.props.systemTransition || (destination?.isDialog ? Transition.FADE : Transition.DEFAULT)
    );
  }

  /** Its place in the stack, or -1 once it has been taken off. */
  get index(): number {
    return this.context.pathStack[STATE].entries.indexOf(this.entry);
  }

  /** The same, but one that is leaving keeps the place that it had. */
  get shownIndex(): number {
    const { index } = this;
    return index < 0 ? this.lastIndex : index;
  }

  noteIndex(): void {
    this.lastIndex = this.shownIndex;
  }

  /** Its `onAppear` comes before the rest of its life cycle. */
  appear(): void {
    if (this.hasAppeared || !this.destination) return;
    this.hasAppeared = true;
    appearNow(this.destination);
    witness('destination', this, 'onAppear');
  }

  setBack(hasBack: boolean): void {
    if (hasBack === this.hasBack) return;
    this.hasBack = hasBack;
    this.destination?.scaffold.changed();
  }

  tell(event: DestinationEvent, ...args: unknown[]): unknown {
    if (LIFE_CYCLE.test(event)) this.phase = event;
    const result = this.destination?.dispatch(event, args);
    if (this.destination) witness('destination', this, event);
    return result;
  }

  setActive(active: boolean): void {
    setActive(this.loan?.node ?? this, active);
  }

  close(): void {
    const { destination, loan } = this;
    if (this.phase !== 'onWillDisappear') this.tell('onWillDisappear');
    if (destination && !loan?.node) disappearNow(destination);
    if (this.hasAppeared) witness('destination', this, 'onDisAppear');
    if (destination?.page === this) {
      destination.page = undefined;
      loan?.returned?.();
    }
    this.parent?.remove(this);
    this.dispose();
  }
}
