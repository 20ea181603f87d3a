// Keeps a NavPathStack and the browser's URL in step. Each change, whoever asks for it, goes through `navigate`.
import { batch } from '@preact/signals-core';
import { trackLoad } from '../../../node/frame.ts';
import type { TreeNode } from '../../../node/tree.ts';
import { signal } from '../../../state/signal.ts';
import { AraratError, reportError, warn } from '../../../values/report.ts';
import { pathOf, type Addresses } from '../../../view/history/addresses.ts';
import { Trail, type Move, type Traveller } from '../../../view/history/trail.ts';
import type { NavigationNode } from '../navigation.ts';
import { NavPathInfo, type Entry, type StackKeeper, type StackState } from '../path-stack.ts';
import { GuardWatch, LeaveHandlers } from './checks.ts';
import { errorPage, notFoundPage } from './fallback-pages.ts';
import { notInApp, redirectLoop } from './messages.ts';
import { topOf } from './place.ts';
import { Plan, Planner } from './plans.ts';
import type { Table } from './table.ts';
import { followTitle } from './title.ts';
import type { Params, RoutesOptions } from './types.ts';

const MOST_REDIRECTS = 10;

export class Keeper implements StackKeeper, Traveller {
  readonly isPending = signal(false);
  readonly leaveHandlers = new LeaveHandlers();
  isHeld = true;
  isStarting = true;
  private readonly admitted = signal<Plan | undefined>(undefined, { name: 'the routes' });
  /** Until a page is admitted, what the URL says. The Navigation's own content is built by then. */
  private first: Plan | undefined;
  private readonly planner: Planner;
  private node: NavigationNode | undefined;
  private trail: Trail | undefined;
  private watch: GuardWatch | undefined;
  private stopTitle: (() => void) | undefined;
  /** Counts the changes, so that one which is overtaken can tell. */
  private turn = 0;
  private isSetting = false;

  constructor(
    private readonly state: StackState,
    private readonly table: Table,
    private readonly addresses: Addresses,
    private readonly options: RoutesOptions,
  ) {
    this.planner = new Planner(table, () => this.shown);
    state.keeper = this;
  }

  get hasHome(): boolean {
    return this.table.hasHome;
  }

  private get shown(): Plan {
    return this.admitted.peek() ?? this.first ?? new Plan([], '');
  }

  /** What is shown, for a caller that may be a binding. */
  read(): Plan {
    return this.admitted.value ?? (this.first ??= this.planner.forAddress(this.addressIn(location.href)));
  }

  attach(node: NavigationNode): void {
    const given = (): string | undefined => {
      const top = topOf(this.read().places);
      const { title } = top ? this.table.pageOf(top) : {};
      return typeof title === 'function' ? title(top?.params ?? {}) : title;
    };
    this.node = node;
    this.stopTitle?.();
    this.stopTitle = followTitle(node, given, this.options.title);
    this.start();
  }

  detach(node: NavigationNode): void {
    if (node !== this.node) return;
    this.trail?.stop();
    this.watch?.stop();
    this.stopTitle?.();
    this.turn++;
    this.isHeld = this.isStarting = true;
    this.node = this.trail = this.stopTitle = undefined;
  }

  private start(): void {
    if (this.trail) return;
    this.trail = new Trail(this.addresses, this);
    this.trail.start();
  }

  addressIn(url: string): string {
    const address = this.addresses.fromUrl(url);
    if (address === undefined) warn(notInApp(url));
    return address ?? '/';
  }

  arrive(address: string, items: readonly string[] | undefined): void {
    const { planner } = this;
    void this.navigate(
      () => (items ? planner.forItems(address, items) : planner.forAddress(address)),
      'replace',
    );
  }

  go(address: string, replace?: boolean): Promise<boolean> {
    this.start();
    return this.navigate(() => this.planner.forAddress(address), replace ? 'replace' : 'push');
  }

  /** A file's name that only the catch-all route has is for the server. */
  follow(address: string): boolean {
    const { pattern } = this.table.placeAt(address);
    if ((!pattern || pattern.isCatchAll) && /\.\w+$/.test(pathOf(address))) return false;
    void this.go(address);
    return true;
  }

  expect(address: string): void {
    // A failure is reported if the link is followed.
    this.table.load(this.table.placeAt(address))?.catch(() => {});
  }

  pagesInView(): readonly TreeNode[] | undefined {
    const { node } = this;
    if (!node || this.isStarting || node.openPages.top?.entry !== this.shown.places.at(-1)?.entry)
      return undefined;
    return [...(node.navBarShown ? [node.navBar] : []), ...node.openPages.inView];
  }

  setQuery(name: string, values: Params): void {
    const pattern = this.table.named(name);
    const place = this.shown.places.findLast((each) => each.pattern === pattern);
    if (!place) return;
    place.query.value = pattern.writeQuery(values, place.query.peek());
    if (!this.isPending.peek()) this.trail?.record(this.shown.address, this.shown.items, 'replace');
  }

  changed(): void {
    if (this.isSetting) return;
    this.start();
    this.isHeld = true;
    // What an app pushes as it starts does not take the place of a deep link.
    if (this.isStarting && pathOf(this.addressIn(location.href)) !== '/') return;
    const { entries } = this.state;
    const shown = this.shown.places.flatMap(({ entry }) => entry ?? []);
    const top = entries.at(-1);
    const isCut = entries.length < shown.length && entries.every((entry, at) => entry === shown[at]);
    const move = isCut ? 'pop' : top === shown.at(-1) || top?.replaces ? 'replace' : 'push';
    void this.navigate(() => this.planner.forEntries(entries), move);
  }

  /** Resolves to whether the app went there, or to where a guard sent it. A `forced` change cannot stay. */
  private async navigate(plan: () => Plan, move: Move, forced = this.isStarting): Promise<boolean> {
    const turn = ++this.turn;
    const isLatest = (): boolean => turn === this.turn;
    // The caller may be in the middle of a build, or of several changes to the stack.
    await trackLoad(Promise.resolve());
    if (!isLatest()) return false;
    this.isPending.value = true;
    const watch = new GuardWatch(() => this.recheck());
    const wanted = plan();
    const closing = this.shown.places.filter((place) => !wanted.places.includes(place));
    const mayLeave =
      forced || (await this.leaveHandlers.allow(closing, this.addresses.toUrl(wanted.address)));
    const next = mayLeave && (await trackLoad(this.admit(wanted, watch, isLatest, forced)));
    if (!next || !isLatest()) watch.stop();
    if (!isLatest()) return false;
    if (next) {
      this.watch?.stop();
      this.watch = watch;
      const isHere = String(next.items) === String(this.shown.items) && next.address === this.shown.address;
      this.commit(next, forced || isHere || (move === 'pop' && next !== wanted) ? 'replace' : move);
    } else {
      this.trail?.stay();
      this.commit(this.shown, 'replace');
    }
    this.recheck();
    return next !== false;
  }

  private recheck(): void {
    if (!this.watch?.isStale || this.isPending.peek()) return;
    const { planner, shown } = this;
    // A change that was asked for along with the state's has the guards to pass anyway.
    const turn = this.turn;
    void trackLoad(Promise.resolve()).then(() => {
      if (turn !== this.turn || this.isPending.peek()) return;
      const isStandIn = topOf(shown.places)?.standIn !== undefined;
      void this.navigate(() => (isStandIn ? planner.forAddress(shown.address) : shown), 'replace', true);
    });
  }

  /** Runs the guards, follows their redirects and loads the page. Gives false if a guard says to stay. */
  private async admit(
    plan: Plan,
    watch: GuardWatch,
    isLatest: () => boolean,
    forced: boolean,
  ): Promise<Plan | false> {
    const { table, planner } = this;
    try {
      for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
        const verdict = isLatest() && (await watch.judge(table, plan, this.addresses.toUrl(plan.address)));
        if (verdict === false) return forced && planner.instead(plan, 'refused');
        const top = topOf(plan.places);
        if (verdict === true) {
          if (top) await table.load(top);
          return plan;
        }
        plan = planner.forAddress(this.addressIn(verdict));
      }
      throw new AraratError(redirectLoop(pathOf(plan.address)));
    } catch (error) {
      reportError(error, `opening ${pathOf(plan.address)}`, this.node?.path);
      return planner.instead(plan, { error });
    }
  }

  private commit(plan: Plan, move: Move): void {
    const { state } = this;
    const { places, fragment, queries } = plan;
    for (const place of places) {
      if (this.table.isHome(place)) continue;
      place.info ??= new NavPathInfo(place.pattern?.name ?? '', place.params);
      place.entry ??= state.newEntry(place.info, places.length === this.shown.places.length);
    }
    const animated = !this.isStarting && (!this.isHeld || state.animated);
    this.trail?.record(plan.address, plan.items, move);
    this.isHeld = this.isStarting = false;
    batch(() => {
      for (const [place, query] of queries) place.query.value = query;
      this.admitted.value = new Plan(places, fragment);
      this.isPending.value = false;
      this.isSetting = true;
      state.set(
        places.flatMap(({ entry }) => entry ?? []),
        animated,
      );
      this.isSetting = false;
    });
  }

  builderFor(entry: Entry): (() => void) | Promise<unknown> | undefined {
    const place = this.shown.places.find((each) => each.entry === entry);
    if (!place?.hasAddress) return undefined;
    const { standIn, pattern } = place;
    if (typeof standIn === 'object') return () => (this.options.errorPage ?? errorPage)(standIn.error);
    if (!pattern) return () => notFoundPage(this.addresses.toUrl('/'));
    const build = this.table.builderOf(place);
    // Only the top page is loaded beforehand. This one shows through it.
    const loading = this.table.load(place)?.catch((error: unknown) => {
      reportError(error, `opening ${place.path}`, this.node?.path);
      place.standIn = { error };
    });
    return loading ?? (build && (() => build(place.params)));
  }
}
