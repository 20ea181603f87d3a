import * as missing from '../../sdk/missing.generated.ts';
import { Atom } from '../../state/signal.ts';
import { warnUnsupported } from '../../values/report.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import type { NavDestinationContext } from './destination.ts';
import type { NavigationMode } from './attributes.ts';
import type { NavigationNode } from './navigation.ts';

export enum LaunchMode {
  STANDARD = 0,
  MOVE_TO_TOP_SINGLETON = 1,
  POP_TO_SINGLETON = 2,
  NEW_INSTANCE = 3,
}

export enum NavigationOperation {
  PUSH = 1,
  POP = 2,
  REPLACE = 3,
}

export interface PopInfo {
  info: NavPathInfo;
  result: unknown;
}

type OnPop = (popInfo: PopInfo) => void;

export class NavPathInfo {
  navDestinationId?: string;

  constructor(
    public name: string,
    public param?: unknown,
    public onPop?: OnPop,
    public isEntry?: boolean,
  ) {}
}

export interface NavigationOptions {
  launchMode?: LaunchMode;
  animated?: boolean;
}

export type NavBar = 'navBar';
type Shown = NavDestinationContext | NavBar;
type ShowCallback = (from: Shown, to: Shown, operation: NavigationOperation, isAnimated: boolean) => void;

export interface NavigationInterception {
  /** Runs before the destination is built. It may change the stack. */
  interception?: (
    from: NavPathInfo | NavBar,
    to: NavPathInfo | NavBar,
    pathStack: NavPathStack,
    operation: NavigationOperation,
    isAnimated: boolean,
  ) => void;
  /** Runs once the destination is built, before it is shown. It may change the stack. */
  willShow?: ShowCallback;
  didShow?: ShowCallback;
  modeChange?: (mode: NavigationMode) => void;
}

/** One place in a stack. Its destination lives as long as it does. */
export interface Entry {
  info: NavPathInfo;
  readonly id: string;
  /** It took the place of the one before it. */
  readonly replaces?: boolean;
  /** Tells `pushDestination` how it went. */
  settle?: (error?: Error) => void;
  /** What the destination is still to be told: `onResult` or `onNewParam`, and the argument. */
  news?: [event: 'onResult' | 'onNewParam', value: unknown];
}

/** What gives a stack URLs. See routes/keeper.ts. */
export interface StackKeeper {
  /** A change has yet to pass the guards, so it is not shown. */
  readonly isHeld: boolean;
  /** No page has been admitted yet. */
  readonly isStarting: boolean;
  /** Whether `/` is the Navigation's own content. */
  readonly hasHome: boolean;
  attach(navigation: NavigationNode): void;
  detach(navigation: NavigationNode): void;
  changed(): void;
  /** A promise while the builder loads. */
  builderFor(entry: Entry): (() => void) | Promise<unknown> | undefined;
}

let lastId = 0;

/** What a NavPathStack shares with its Navigation. Apps extend NavPathStack, so it is kept apart. */
export class StackState {
  entries: readonly Entry[] = [];
  /** Whether the latest change asked for a transition. */
  animated = true;
  animationDisabled = false;
  interception: NavigationInterception | undefined;
  navigation: { stackChanged(): void; readonly parentStack: NavPathStack | null } | undefined;
  keeper: StackKeeper | undefined;
  /** What `pop` has taken off since the stack was last shown. A push of the same name takes it back. */
  popped: Entry[] = [];
  private readonly changes = new Atom('NavPathStack');

  get [Symbol.toStringTag](): string {
    return 'StackState';
  }

  /** The entries, for a caller that may be a binding. */
  read(): readonly Entry[] {
    this.changes.track();
    return this.entries;
  }

  set(entries: readonly Entry[], animated: unknown = true): void {
    for (const entry of this.entries) if (!entries.includes(entry)) entry.settle?.();
    this.entries = entries;
    this.animated = animated !== false;
    this.keeper?.changed();
    this.navigation?.stackChanged();
    this.changes.changed();
  }

  newEntry(info: NavPathInfo, replaces?: boolean): Entry {
    if (info.isEntry) warnUnsupported('NavPathInfo.isEntry');
    const id = String(++lastId);
    return { info: Object.assign(info, { navDestinationId: id }), id, replaces };
  }

  indexOf(name: string): number {
    return this.entries.findIndex(({ info }) => info.name === name);
  }

  open(info: NavPathInfo, given: NavigationOptions | boolean | undefined, replaces: boolean): Entry {
    const { launchMode, animated } =
      typeof given === 'object' ? { ...given } : { launchMode: 0, animated: given };
    const single =
      launchMode === LaunchMode.MOVE_TO_TOP_SINGLETON || launchMode === LaunchMode.POP_TO_SINGLETON;
    const index = single ? this.indexOf(info.name) : -1;
    // With URLs, a page shows what its address says.
    const reuses = index < 0 && !replaces && launchMode !== LaunchMode.NEW_INSTANCE && !this.keeper;
    const reused = reuses ? this.popped.findLast((each) => each.info.name === info.name) : undefined;
    const entry = this.entries[index] ?? reused ?? this.newEntry(info, replaces);
    this.popped = this.popped.filter((each) => each !== entry);
    entry.info = Object.assign(info, { navDestinationId: entry.id });
    if (index >= 0) entry.news = ['onNewParam', info.param];
    const popsTo = index >= 0 && launchMode === LaunchMode.POP_TO_SINGLETON;
    const below = this.entries.slice(0, popsTo ? index : replaces ? -1 : undefined);
    this.set([...below.filter((other) => other !== entry), entry], animated);
    return entry;
  }

  /** Keeps the first `count`. The arguments are those of `pop`: a result, `animated`, or both. */
  popTo(count: number, ...args: unknown[]): NavPathInfo | undefined {
    const top = this.entries.at(-1);
    if (!top || count >= this.entries.length) return undefined;
    const [result, animated] =
      typeof args[0] === 'boolean' && args[1] === undefined ? [undefined, args[0]] : args;
    const kept = this.entries.slice(0, count);
    if (result !== undefined && kept.length > 0) kept[kept.length - 1].news = ['onResult', result];
    this.set(kept, animated);
    if (result !== undefined) top.info.onPop?.({ info: top.info, result });
    return top.info;
  }

  remove(goes: (entry: Entry, index: number) => boolean): number {
    const kept = this.entries.filter((entry, index) => !goes(entry, index));
    const removed = this.entries.length - kept.length;
    if (removed > 0) this.set(kept);
    return removed;
  }
}

export const STATE = /* @__PURE__ */ Symbol('state');

function outcomeOf(entry: Entry): Promise<void> {
  return new Promise((resolve, reject) => {
    const earlier = entry.settle;
    entry.settle = (error) => {
      entry.settle = undefined;
      earlier?.(error);
      if (error) reject(error);
      else resolve();
    };
  });
}

function byName(
  name: string,
  param: unknown,
  third: unknown,
  fourth?: boolean,
): [NavPathInfo, boolean | undefined] {
  const onPop = typeof third === 'function' ? (third as OnPop) : undefined;
  return [new NavPathInfo(name, param, onPop), typeof third === 'boolean' ? third : fourth];
}

/** The destinations of a Navigation, from the bottom up. A change takes effect on screen in the next frame. */
export class NavPathStack {
  static {
    addStandIns(this.prototype, missing.NavPathStack);
  }

  /** @internal */
  readonly [STATE] = new StackState();

  get [Symbol.toStringTag](): string {
    return 'NavPathStack';
  }

  pushPath(info: NavPathInfo, options?: NavigationOptions | boolean): void {
    this[STATE].open(info, options, false);
  }

  /** Rejects, and takes the entry out again, if nothing builds the destination. */
  pushDestination(info: NavPathInfo, options?: NavigationOptions | boolean): Promise<void> {
    return outcomeOf(this[STATE].open(info, options, false));
  }

  pushPathByName(name: string, param?: unknown, onPop?: OnPop | boolean, animated?: boolean): void {
    this.pushPath(...byName(name, param, onPop, animated));
  }

  pushDestinationByName(
    name: string,
    param?: unknown,
    onPop?: OnPop | boolean,
    animated?: boolean,
  ): Promise<void> {
    return this.pushDestination(...byName(name, param, onPop, animated));
  }

  replacePath(info: NavPathInfo, options?: NavigationOptions | boolean): void {
    this[STATE].open(info, options, true);
  }

  replaceDestination(info: NavPathInfo, options?: NavigationOptions): Promise<void> {
    return outcomeOf(this[STATE].open(info, options, true));
  }

  replacePathByName(name: string, param?: unknown, animated?: boolean): void {
    this.replacePath(new NavPathInfo(name, param), animated);
  }

  /** A result goes to the entry's `onPop`, and to `onResult` of the destination that is uncovered. */
  pop(result?: unknown, animated?: boolean): NavPathInfo | undefined {
    const state = this[STATE];
    if (state.navigation) state.popped.push(...state.entries.slice(-1));
    return state.popTo(state.entries.length - 1, result, animated);
  }

  /** Goes back to the lowest entry of that name. Returns its index, or -1. */
  popToName(name: string, result?: unknown, animated?: boolean): number {
    const index = this[STATE].indexOf(name);
    if (index >= 0) this.popToIndex(index, result, animated);
    return index;
  }

  /** -1 is the Navigation's own content. */
  popToIndex(index: number, result?: unknown, animated?: boolean): void {
    if (index >= -1) this[STATE].popTo(index + 1, result, animated);
  }

  clear(animated?: boolean): void {
    this[STATE].set([], animated);
  }

  moveToTop(name: string, animated?: boolean): number {
    const index = this[STATE].indexOf(name);
    this.moveIndexToTop(index, animated);
    return index;
  }

  moveIndexToTop(index: number, animated?: boolean): void {
    const { entries } = this[STATE];
    if (entries[index])
      this[STATE].set([...entries.filter((_, at) => at !== index), entries[index]], animated);
  }

  removeByIndexes(indexes: number[]): number {
    return this[STATE].remove((_, index) => indexes.includes(index));
  }

  removeByName(name: string): number {
    return this[STATE].remove(({ info }) => info.name === name);
  }

  removeByNavDestinationId(navDestinationId: string): boolean {
    return this[STATE].remove(({ id }) => id === navDestinationId) > 0;
  }

  getPathStack(): NavPathInfo[] {
    return this[STATE].read().map(({ info }) => info);
  }

  /** An item with the name and `navDestinationId` of an entry keeps that entry's destination. */
  setPathStack(pathStack: NavPathInfo[], animated?: boolean): void {
    const state = this[STATE];
    const unused = new Set(state.entries);
    const entries = pathStack.map((info) => {
      const kept = [...unused].find(
        (entry) => entry.id === info.navDestinationId && entry.info.name === info.name,
      );
      return kept && unused.delete(kept) ? Object.assign(kept, { info }) : state.newEntry(info);
    });
    state.set(entries, animated);
  }

  getAllPathName(): string[] {
    return this.getPathStack().map(({ name }) => name);
  }

  getParamByIndex(index: number): unknown {
    return this[STATE].read()[index]?.info.param;
  }

  getParamByName(name: string): unknown[] {
    return this.getIndexByName(name).map((index) => this.getParamByIndex(index));
  }

  getIndexByName(name: string): number[] {
    return this.getAllPathName().flatMap((other, index) => (other === name ? [index] : []));
  }

  size(): number {
    return this[STATE].read().length;
  }

  /** The stack of the Navigation around this one's. */
  getParent(): NavPathStack | null {
    return this[STATE].navigation?.parentStack ?? null;
  }

  disableAnimation(disabled: boolean): void {
    this[STATE].animationDisabled = disabled;
  }

  setInterception(interception: NavigationInterception): void {
    this[STATE].interception = interception;
  }

  /** @unsupported */
  declare preloadPath: (info: NavPathInfo) => Promise<void>;
}
