import { inDraw, inLayout, trackLoad } from '../../node/frame.ts';
import { childNodes, type ArkNode } from '../../node/node.ts';
import { witness } from '../../node/witnesses.ts';
import { AraratError, reportError, warn } from '../../values/report.ts';
import { loadDestination, type DestinationBuilder } from '../../view/router/routes.ts';
import { Glide } from '../../style/animation/glide.ts';
import { focusedElement } from '../shared/inner-elements.ts';
import {
  NavDestination,
  NavigationSystemTransitionType as Transition,
  type DestinationEvent,
} from './destination.ts';
import { NO_BUILDER, NO_DESTINATION, noDestination } from './messages.ts';
import { Page, type Loan, type Sheet } from './page.ts';
import { NavigationOperation, STATE, type Entry, type NavPathStack } from './path-stack.ts';
import { isDestination } from './scaffold.ts';
import type { contentMoverFor, Mover } from './transitions.ts';

/** What the open pages need of their Navigation. */
interface Surroundings extends ArkNode<{
  navDestination?: DestinationBuilder;
  customNavContentTransition?: ReturnType<typeof contentMoverFor>;
}> {
  readonly stack: NavPathStack;
  readonly stage: ArkNode;
  readonly navBar: Sheet;
  readonly scaffold: { readonly content: ArkNode };
  readonly isSplit: boolean;
  readonly startsAtDestination: boolean;
}

const TRANSITION_MS = 350;
/** The reasons that `onShown` and `onActive`, and their opposites, are given. */
const BY_TRANSITION = 0;
const VISIBILITY_BY_APP_STATE = 2;
const ACTIVITY_BY_APP_STATE = 5;

/** Keeps a Navigation's pages in step with its stack. A page is built when it first comes into view. */
export class OpenPages {
  /** The destinations that NavRouters have put forward. */
  readonly loans = new WeakMap<Entry, Loan>();
  /** From the bottom up. Those that are leaving are among them until they have left. */
  pages: Page[] = [];
  /** The top page, and those that show through it. */
  inView: Page[] = [];
  /** The sheets that only a transition keeps in view. */
  passing: Sheet[] = [];
  private readonly built = new Map<Entry, Page>();
  private readonly routes = new Map<string, DestinationBuilder | 'loading' | 'failed'>();
  /** Takes the change of page that is under way to its end. */
  private finishChange: (() => void) | undefined;
  private shownEntries: readonly Entry[] = [];
  private hasShown = false;
  private intercepted: Entry | undefined;
  /** Why the router's page around it is not on show. */
  private away: 'covered' | 'background' | undefined;

  constructor(private readonly node: Surroundings) {}

  get top(): Page | undefined {
    return this.inView.at(-1);
  }

  /** Whether an opaque page hides what is under the open pages. */
  get isOpaque(): boolean {
    return this.inView.some((page) => !page.destination?.isDialog);
  }

  schedule(): void {
    inLayout(this.update);
  }

  hasBackHandler(entry: Entry | undefined): boolean {
    return entry !== undefined && this.built.get(entry)?.destination?.props.onBackPressed !== undefined;
  }

  refusesBack(): boolean {
    const entry = this.node.stack[STATE].entries.at(-1);
    return entry !== undefined && this.built.get(entry)?.tell('onBackPressed') === true;
  }

  /** The Back action. Returns whether there was anything to go back from. */
  goBack(): boolean {
    const { stack, startsAtDestination } = this.node;
    if (this.refusesBack()) return true;
    return stack[STATE].entries.length > Number(startsAtDestination) && stack.pop() !== undefined;
  }

  /** The router's page around it was covered or uncovered, or the app left the foreground or came back. */
  setPageShown(shown: boolean): void {
    if (shown === !this.away) return;
    this.finishChange?.();
    const cause = this.away ?? (document.hidden ? 'background' : 'covered');
    const [visibility, activity] =
      cause === 'background'
        ? [VISIBILITY_BY_APP_STATE, ACTIVITY_BY_APP_STATE]
        : [BY_TRANSITION, BY_TRANSITION];
    this.away = shown ? undefined : cause;
    if (!shown) this.top?.tell('onInactive', activity);
    for (const page of this.inView) page.tell(shown ? 'onShown' : 'onHidden', visibility);
    if (shown) this.top?.tell('onActive', activity);
  }

  /** On a page that is not on show, a destination hears of its place when the page is back. */
  private announce(page: Page | undefined, event: DestinationEvent): void {
    if (!this.away) page?.tell(event, BY_TRANSITION);
  }

  private routeFor(name: string): DestinationBuilder | 'loading' | 'failed' | undefined {
    const load = this.routes.has(name) ? undefined : loadDestination(name);
    if (load) {
      this.routes.set(name, 'loading');
      const failed = (error: unknown): 'failed' => {
        reportError(error, `loading the route '${name}'`, this.node.path);
        return 'failed';
      };
      void trackLoad(
        load.catch(failed).then((route) => {
          this.routes.set(name, route);
          this.schedule();
        }),
      );
    }
    return this.routes.get(name);
  }

  /** Undefined while its route loads, and if the entry has been taken out because nothing builds it. */
  private pageFor(entry: Entry): Page | undefined {
    const { node } = this;
    const { name, param } = entry.info;
    const existing = this.built.get(entry);
    if (existing || this.routes.get(name) === 'loading') return existing;
    const routed = node.stack[STATE].keeper?.builderFor(entry);
    if (routed instanceof Promise) return void trackLoad(routed.then(() => this.schedule()));
    const page = new Page(node.stage, entry, node.stack, () => this.goBack());
    const loan = this.loans.get(entry);
    const child = childNodes(node.scaffold.content).find(
      (each) => isDestination(each) && each.props.id === name,
    );
    page.loan = { ...loan, node: loan?.node ?? child };
    const { navDestination } = node.props;
    if (!page.destination && routed) page.show(routed);
    else if (!page.destination && navDestination) page.show(() => navDestination(name, param));
    const route = page.destination ? undefined : this.routeFor(name);
    if (typeof route === 'function') page.show(() => route(name, param));
    // The next try may find the network back.
    else if (route === 'failed') this.routes.delete(name);
    if (route === 'loading' || (!page.destination && entry.settle)) {
      page.close();
      if (route === 'loading') return undefined;
      const code = navDestination || route ? NO_DESTINATION : NO_BUILDER;
      entry.settle?.(new AraratError(noDestination(name), node.path, code));
      return void node.stack.removeByNavDestinationId(entry.id);
    }
    if (!page.destination) {
      warn(noDestination(name), node.path);
      // A blank page, whose back button is the way out.
      page.show(() => void NavDestination());
    }
    this.built.set(entry, page);
    page.introduce();
    return page;
  }

  private readonly update = (): void => {
    const { node } = this;
    const state = node.stack[STATE];
    if (node.disposed || state.keeper?.isHeld) return;
    this.finishChange?.();
    const { entries, interception } = state;
    state.popped = [];
    const [from, entry] = [this.top, entries.at(-1)];
    const changes = entry !== from?.entry;
    const operation = this.operationTo(entries);
    const animated = state.animated && !state.animationDisabled && node.painting !== null;
    if (changes && interception?.interception && (!entry || entry !== this.intercepted)) {
      this.intercepted = entry;
      const ends = [from?.entry.info ?? 'navBar', entry?.info ?? 'navBar'] as const;
      node.guard('interception', () => interception.interception?.(...ends, node.stack, operation, animated));
      if (state.entries !== entries) return;
    }
    const inView: Page[] = [];
    for (const each of [...entries].reverse()) {
      const page = this.pageFor(each);
      if (!page) return;
      inView.unshift(page);
      if (!page.destination?.isDialog) break;
    }
    const report = (name: 'willShow' | 'didShow'): void => {
      const ends = [from?.context ?? 'navBar', inView.at(-1)?.context ?? 'navBar'] as const;
      if (changes) node.guard(name, () => interception?.[name]?.(...ends, operation, animated));
    };
    // A change to the stack, by an interceptor or by a page as it was built, has asked for another update.
    if (state.entries === entries) report('willShow');
    if (state.entries !== entries) return;
    this.intercepted = undefined;
    this.become(entries, inView, operation, animated && changes, () => {
      report('didShow');
      if (changes) witness('switch', node, from, inView.at(-1), operation);
    });
  };

  private operationTo(entries: readonly Entry[]): NavigationOperation {
    const [top, shown] = [entries.at(-1), this.top?.entry];
    if (!top || (this.shownEntries.includes(top) && shown && !entries.includes(shown)))
      return NavigationOperation.POP;
    return top.replaces && !this.shownEntries.includes(top)
      ? NavigationOperation.REPLACE
      : NavigationOperation.PUSH;
  }

  private become(
    entries: readonly Entry[],
    inView: Page[],
    operation: NavigationOperation,
    animated: boolean,
    shown: () => void,
  ): void {
    const { node, shownEntries: earlier } = this;
    this.shownEntries = entries;
    const [before, from, wasOpaque] = [this.inView, this.top, this.isOpaque];
    const to = inView.at(-1);
    const pops = operation === NavigationOperation.POP;
    const hiding = before.filter((page) => !inView.includes(page));
    const showing = inView.filter((page) => !before.includes(page));
    const kept = entries.flatMap((entry) => this.built.get(entry) ?? []);
    const gone = [...this.built.values()].filter((page) => !kept.includes(page));
    const leaving = gone.filter((page) => hiding.includes(page));
    this.inView = inView;
    this.pages = pops ? [...kept, ...leaving] : [...kept.slice(0, -1), ...leaving, ...kept.slice(-1)];
    this.passing = wasOpaque ? hiding : [node.navBar, ...hiding];
    for (const page of gone) this.built.delete(page.entry);
    for (const page of gone) if (!leaving.includes(page)) page.close();
    for (const page of kept) page.noteIndex();
    for (const page of showing) page.setActive(true);
    if (to !== from) this.moveFocus(from ?? node.navBar, to ?? node.navBar);
    this.hasShown = true;

    const tell = (): void => {
      for (const page of hiding) page.tell('onWillHide');
      for (const page of showing) {
        page.appear();
        page.tell('onWillShow');
      }
      for (const entry of entries) entry.settle?.();
      const news = to?.entry.news;
      if (to && news) {
        to.entry.news = undefined;
        to.tell(...news);
      }
      if (to !== from) this.announce(from, 'onInactive');
      for (const page of hiding) this.announce(page, 'onHidden');
      for (const page of leaving) page.tell('onWillDisappear');
      for (const page of showing) this.announce(page, 'onShown');
      if (to !== from) this.announce(to, 'onActive');
      shown();
    };
    const end = (succeeded: boolean): void => {
      this.finishChange = undefined;
      this.passing = [];
      node.box.invalidate();
      if (!succeeded) {
        for (const page of leaving) this.built.set(page.entry, page);
        return node.stack[STATE].set(earlier, false);
      }
      this.pages = kept;
      for (const page of hiding) {
        if (leaving.includes(page)) page.close();
        else page.setActive(false);
      }
    };
    const begin = (plays: boolean): void => {
      if (this.finishChange !== skip || node.disposed) return;
      this.finishChange = undefined;
      tell();
      this.play(plays && !node.disposed ? this.moversFor(from, to, operation) : [], end);
      // What the handlers changed is shown in this same frame.
      inLayout(() => {});
    };
    const skip = (this.finishChange = (): void => begin(false));
    node.box.invalidate();
    // As on a device, the pages hear of it once they are laid out, and before they move.
    inDraw(() => begin(animated));
  }

  private play(movers: readonly Mover[], end: (succeeded: boolean) => void): void {
    let left = movers.length + 1;
    let allSucceeded = true;
    const done = (succeeded: boolean): void => {
      allSucceeded &&= succeeded;
      if (--left === 0) end(allSucceeded);
    };
    const finishers = movers.map((move) => move(done));
    this.finishChange = () => finishers.forEach((finish) => finish());
    done(true);
  }

  /** The Navigation's own transition, or else each destination's, or else the system's. */
  private moversFor(from: Page | undefined, to: Page | undefined, operation: NavigationOperation): Mover[] {
    const { node } = this;
    const pops = operation === NavigationOperation.POP;
    const [upper, lower] = pops ? [from, to] : [to, from];
    const whole = node.props.customNavContentTransition?.(node, from, to, operation);
    if (whole) return [whole];
    if (node.isSplit && !lower) return [];
    const [upperOwn, lowerOwn] = [upper, lower].map((page) =>
      page?.destination?.props.customTransition?.(page.destination, operation, page === to),
    );
    const covers = upper && !upper.destination?.isDialog;
    const under = covers && !lowerOwn ? (lower ?? node.navBar) : undefined;
    const transition = upper?.transition ?? Transition.NONE;
    const sign = node.box.rtl ? -1 : 1;
    const step = (progress: number): void => {
      const away = pops ? progress : 1 - progress;
      upper?.pose(progress === 1 ? 0 : away, transition, false, sign);
      under?.pose(progress === 1 ? 0 : 1 - away, transition, true, sign);
    };
    const system: Mover = (done) => {
      const glide = new Glide(node);
      glide.start(TRANSITION_MS, step, () => done(true));
      return () => glide.finish();
    };
    return [upperOwn ?? (transition === Transition.NONE ? undefined : system), lowerOwn].filter(
      (mover) => mover !== undefined,
    );
  }

  /** The focus is not taken from elsewhere on the page, nor from a list beside the destinations. */
  private moveFocus(from: Sheet, to: Sheet): void {
    const { node } = this;
    const focused = focusedElement();
    from.rememberFocus();
    if (!node.painting || (node.isSplit && node.navBar.contains(focused))) return;
    // A new URL is a new page, wherever the link to it was.
    const isNewUrl = node.stack[STATE].keeper && this.hasShown;
    if (isNewUrl || focused === document.body || node.contains(focused)) to.takeFocus();
  }
}
