// In an app with URLs, each entry of the browser's history has an address and the stack of pages that it shows.
import { trackLoad } from '../../node/frame.ts';
import type { TreeNode } from '../../node/tree.ts';
import type { Disposable } from '../../state/owner.ts';
import { offerBack } from '../host/back.ts';
import { decode, joinAddress, pathOf, splitAddress, type Addresses } from './addresses.ts';
import { askPages, claimedDepth, isAnyOpen, mayRefuse, onInteraction } from './claims.ts';
import {
  currentDriver,
  entryDepth,
  leaveApp,
  setDriver,
  travelTo,
  whenStill,
  writeEntry,
  type Driver,
} from './entries.ts';
import { isPlainClick, ownLinkOf } from './link-clicks.ts';
import { ScrollMemory } from './scroll-memory.ts';

/** What an entry keeps in `history.state`. */
interface Visit {
  readonly version: 1;
  /** Tells this run of entries from the app's earlier ones in the same tab. */
  readonly run: string;
  /** The entry's number. A spare entry, which only lets Back be heard, has that of the one before it. */
  readonly index: number;
  readonly address: string;
  /** The pages from the bottom up, each as a path that says which it is and a query that may change. */
  readonly stack: readonly string[];
  /** For each length of the stack, the entry that a pop to that length goes back to. */
  readonly below: readonly (number | null)[];
}

/** The pages that a trail serves. */
export interface Traveller {
  /** The browser is on an entry that the app does not show. It answers with `record` or `stay`. */
  arrive(address: string, stack: readonly string[] | undefined): void;
  /** A link was clicked. Returns false to leave it to the browser. */
  follow(address: string): boolean;
  /** A link may be about to be clicked. */
  expect?(address: string): void;
  /** The app may have changed its pages. For a traveller that is not told so itself. */
  refresh?(): void;
  /** The pages in view, from the bottom up. Undefined until they are laid out. */
  pagesInView(): readonly TreeNode[] | undefined;
  /** How much of the claimed depth is its own. */
  depth?(): number;
  /** Asked on Back from any entry but the first, where the claims are. */
  refusesBack?(): boolean;
}

export type Move = 'push' | 'replace' | 'pop';

function storedVisit(): Visit | undefined {
  const visit = (history.state as { araratVisit?: Visit } | null)?.araratVisit;
  return visit?.version === 1 ? visit : undefined;
}

const keyOf = ({ run, index }: Visit): string => `${run} ${index}`;

export class Trail implements Driver {
  /** What the app shows. */
  private current: Visit | undefined;
  /** Where the user has gone, until the app has answered. */
  private arrival: Visit | undefined;
  /** Set while `current` has yet to get an entry: the visit that it was pushed from. */
  private origin: Visit | undefined;
  private hasInteracted = false;
  private hasSpareAhead = false;
  private readonly scroll: ScrollMemory;
  private readonly running = new AbortController();
  private readonly interaction: Disposable;

  constructor(
    private readonly addresses: Addresses,
    private readonly traveller: Traveller,
  ) {
    const { signal } = this.running;
    this.scroll = new ScrollMemory(() => traveller.pagesInView());
    this.interaction = onInteraction(() => {
      this.hasInteracted = true;
      this.sync();
    });
    addEventListener('click', (event) => this.onClick(event), { signal });
    for (const type of ['pointerover', 'focusin'])
      addEventListener(type, (event) => this.onApproach(event), { signal });
    for (const type of ['pagehide', 'visibilitychange'])
      addEventListener(type, () => this.keep(), { signal });
    history.scrollRestoration = 'manual';
    setDriver(this);
  }

  /** Asks the traveller for the page that the browser is on. */
  start(): void {
    const address = this.addresses.fromUrl(location.href) ?? '/';
    const stored = storedVisit();
    const run = stored?.run ?? this.current?.run ?? Math.random().toString(36).slice(2);
    // Other code may have changed the URL and kept the state.
    const known = stored?.address === address ? stored : undefined;
    const index = stored?.index ?? entryDepth();
    this.arrival = known ?? { version: 1, run, index, address, stack: [], below: [] };
    this.traveller.arrive(address, known?.stack);
  }

  stop(): void {
    this.keep();
    this.running.abort();
    this.interaction.dispose();
    this.scroll.stop();
    if (currentDriver() !== this) return;
    history.scrollRestoration = 'auto';
    setDriver(undefined);
  }

  private keep(): void {
    if (this.current) this.scroll.save(keyOf(this.current));
    this.scroll.store();
  }

  private addressOf(link: HTMLAnchorElement | undefined): string | undefined {
    const href = link?.getAttribute('href') ?? '';
    if (!link || !this.current) return undefined;
    // A bare fragment is of the page on show, whatever the <base> and the mode.
    if (!/^#(?!\/)/.test(href)) return this.addresses.fromUrl(href.startsWith('#') ? href : link.href);
    const [path, query] = splitAddress(this.current.address);
    return joinAddress(path, query, href.slice(1));
  }

  private onClick(event: MouseEvent): void {
    const address = isPlainClick(event) ? this.addressOf(ownLinkOf(event)) : undefined;
    if (address !== undefined && this.traveller.follow(address)) event.preventDefault();
  }

  private onApproach(event: Event): void {
    const address = this.addressOf(ownLinkOf(event));
    if (address !== undefined) this.traveller.expect?.(address);
  }

  moved(from: number, isNew: boolean): void {
    const { current } = this;
    const isBack = entryDepth() < from;
    if (isNew) writeEntry('replace', from + 1);
    else if (current && storedVisit()?.index === current.index && !this.arrival) {
      this.hasSpareAhead = isBack;
      return isBack ? void trackLoad(this.backFromSpare()) : this.sync();
    }
    if (isBack && !this.arrival && (offerBack() || this.traveller.refusesBack?.())) return this.sync();
    this.hasInteracted = this.hasSpareAhead = false;
    this.start();
  }

  private async backFromSpare(): Promise<void> {
    if (offerBack() || (await askPages(1))) this.sync();
    else leaveApp();
  }

  /** The app stays as it is, so the browser returns to its entry. */
  stay(): void {
    this.arrival = undefined;
    this.sync();
  }

  /** The app is about to show `stack`. */
  record(address: string, stack: readonly string[], move: Move): void {
    const { current, arrival } = this;
    const from = arrival ?? current;
    if (!from) return;
    let shared = 0;
    while (shared < stack.length && pathOf(stack[shared]) === pathOf(from.stack[shared] ?? '#')) shared++;
    const below = from.below.slice(0, Math.min(shared + 1, stack.length));
    const earlier = move === 'pop' ? from.below[stack.length] : undefined;
    const index = move === 'push' ? from.index + 1 : (earlier ?? from.index);
    if (move === 'push' && shared === from.stack.length && shared < stack.length) below[shared] = from.index;
    const next = (this.current = {
      ...from,
      index,
      address,
      stack,
      below: Array.from(below, (at) => at ?? null),
    });
    this.arrival = undefined;
    if (index !== from.index) this.origin = move === 'push' ? (this.origin ?? from) : undefined;
    const [path, , fragment] = splitAddress(address);
    const returns = earlier != null || (move !== 'push' && arrival?.address === address);
    const [shownPath, , shownFragment] = splitAddress(current?.address ?? '');
    if (
      returns ||
      index !== current?.index ||
      path !== shownPath ||
      (fragment && fragment !== shownFragment)
    ) {
      if (current && index !== current.index) this.scroll.save(keyOf(current));
      this.scroll.restore(returns ? keyOf(next) : undefined, decode(fragment) ?? '');
      this.hasInteracted = this.hasSpareAhead = false;
    }
    this.sync();
  }

  sync(): void {
    this.traveller.refresh?.();
    whenStill(this.reconcile);
  }

  private get wantsSpare(): boolean {
    const hasInner = claimedDepth() > (this.traveller.depth?.() ?? 0);
    return isAnyOpen() || hasInner || (this.hasInteracted && mayRefuse(true));
  }

  private write(how: 'push' | 'replace', at: number, araratVisit: Visit): void {
    const isSame = at === entryDepth() && JSON.stringify(storedVisit()) === JSON.stringify(araratVisit);
    if (!isSame) writeEntry(how, at, { araratVisit }, this.addresses.toUrl(araratVisit.address));
  }

  private readonly reconcile = (): void => {
    const { current, origin } = this;
    if (!current || this.arrival || currentDriver() !== this) return;
    const isOnSpare = entryDepth() > (storedVisit()?.index ?? Infinity);
    // An unwanted spare is kept: going back from it could cancel a load, and Back passes through it anyway.
    const hasSpare = !origin && current.index === 0 && (isOnSpare || this.wantsSpare);
    const target = hasSpare && (isOnSpare || this.hasSpareAhead) ? 1 : (origin ?? current).index;
    this.hasSpareAhead = false;
    if (target !== entryDepth() && travelTo(target)) return this.sync();
    this.write('replace', target, origin ?? current);
    this.origin = undefined;
    if (origin) this.write('push', target + 1, (this.current = { ...current, index: target + 1 }));
    else if (hasSpare && target === 0) this.write('push', 1, current);
  };
}
