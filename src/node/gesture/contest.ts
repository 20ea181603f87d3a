// A contest lasts from a first finger going down until no recogniser is waiting for more.
import { HitTestMode } from '../../values/enums/input.ts';
import { isPassedOver, listeningNode } from '../input/events.ts';
import { clicks } from '../input/pointer.ts';
import type { ArkNode } from '../node.ts';
import { nodeOfElement } from '../painting.ts';
import { GestureMask, RECOGNITION } from './attributes.ts';
import { gesturesOf } from './gesture-event.ts';
import type { Finger, Input } from './input.ts';
import { Leaf } from './leaf.ts';
import { NativeClick, NativeDrag } from './native.ts';
import { Exclusive, giveUp, leavesOf, Parallel, Status, type Recognizer } from './recognizer.ts';

type Source = PointerEvent | TouchEvent;

const ownRecognizers = /* @__PURE__ */ new WeakMap<ArkNode, (() => Recognizer | undefined)[]>();
const contests = /* @__PURE__ */ new Set<Contest>();
const seen = /* @__PURE__ */ new WeakSet<Event>();
/** The contest whose fingers lifted last, which decides about the click that the browser sends next. */
let justLifted: Contest | undefined;

/** What judging.ts is given of a contest, as its first finger goes down. */
export interface Refereed {
  readonly leaves: readonly Recognizer[];
  /** All the nodes that were hit, innermost first. */
  readonly nodes: readonly ArkNode[];
  readonly input: Input;
}

/** Gives a recogniser that scrolls an element in the browser's place, if one is needed. */
type ScrollerFor = (element: Element) => Recognizer | undefined;

let referee: ((contest: Refereed) => void) | undefined;

export function refereeWith(begin: typeof referee): void {
  referee = begin;
}

function hasGestures(node: ArkNode): boolean {
  return ownRecognizers.has(node) || 'gesture' in node.props || 'addedGesture' in node.props;
}

/** The node that an element on an event's path stands for, if it takes input. */
function receiverOf(element: Element): ArkNode | undefined {
  const node = nodeOfElement(element);
  return node?.element === element && node.isEnabled && !isPassedOver(node) ? node : undefined;
}

/** From the target outwards, as far as hit testing goes. */
function pathOf(event: Event): Element[] {
  const path = event.composedPath().filter((each) => each instanceof Element);
  const blocker = path.findIndex((element) => {
    const mode = nodeOfElement(element)?.props.hitTestBehavior;
    return mode === HitTestMode.Block || mode === HitTestMode.BLOCK_HIERARCHY;
  });
  return blocker < 0 ? path : path.slice(0, blocker + 1);
}

/** The contacts that an event is about. A mouse has the id of a first finger. */
function contactsOf(event: Source): Omit<Finger, 'nodes'>[] {
  if ('pointerType' in event) return [{ id: 0, tool: event.pointerType, x: event.clientX, y: event.clientY }];
  return [...event.changedTouches].map(({ identifier, clientX, clientY }) => ({
    id: identifier,
    tool: 'touch',
    x: clientX,
    y: clientY,
  }));
}

/** The rivals at a node, in order of precedence, given those inside it and its own click and scrolling. */
export function rivalsAt(node: ArkNode, inner: Recognizer[], own: Recognizer[]): Recognizer[] {
  const bound = hasGestures(node) ? gesturesOf(node) : [];
  const isMasked = bound.some(({ mask }) => mask === GestureMask.IgnoreInternal);
  const builtIn = (ownRecognizers.get(node) ?? []).flatMap((create) => create() ?? []);
  let rivals = [...(isMasked ? [] : inner), ...own, ...builtIn];
  for (const { gesture, rank } of bound) {
    const recognizer = gesture[RECOGNITION].create(node);
    if (rank === 'normal') rivals.push(recognizer);
    else if (rank === 'priority') rivals.unshift(recognizer);
    else rivals = [new Parallel([new Exclusive(rivals), recognizer])];
  }
  return rivals;
}

/** The top recogniser of each real press that is not over. */
export function pressesUnderWay(): Recognizer[] {
  return [...contests].map(({ root }) => root);
}

class Contest {
  fingers: Finger[] = [];
  readonly root: Recognizer;
  private readonly leaves: Recognizer[];
  private listening = new AbortController();
  private lastEvent: Event | undefined;
  /** The one that the browser's click reaches if nothing stops it. */
  private firstClick: NativeClick | undefined;
  private heldClick: PointerEvent | undefined;
  private input: Input | undefined;

  constructor(
    private readonly path: readonly Element[],
    /** The nodes on the path that have gestures, innermost first. */
    readonly nodes: readonly ArkNode[],
    private readonly scrollerFor?: ScrollerFor,
  ) {
    this.root = new Exclusive(path.reduce<Recognizer[]>((inner, element) => this.around(inner, element), []));
    this.leaves = leavesOf(this.root);
  }

  /** The rivals at an element, in order of precedence, given those inside it. */
  private around(inner: Recognizer[], element: Element): Recognizer[] {
    const node = receiverOf(element);
    const own: Recognizer[] = [];
    if (NativeDrag.appliesTo(element)) {
      const mustWait = (): boolean => this.gestures.some((leaf) => leaf.awaitsSeveral);
      own.push(this.scrollerFor?.(element) ?? new NativeDrag(element, mustWait));
    }
    if (!node) return [...inner, ...own];
    if (node.props.onClick || node.takesTaps || node.href) {
      const click: NativeClick = new NativeClick(element as HTMLElement, () => this.releaseClick(click));
      this.firstClick ??= click;
      own.push(click);
    }
    return rivalsAt(node, inner, own);
  }

  private get gestures(): Leaf[] {
    return this.leaves.filter((leaf) => leaf instanceof Leaf);
  }

  private get holdsFingers(): boolean {
    const isNative = this.leaves.some((leaf) => leaf instanceof NativeDrag && leaf.status === Status.Won);
    const isRefused = this.leaves.some((leaf) => leaf instanceof NativeDrag && leaf.isRefused);
    return !isNative && (isRefused || this.gestures.some((leaf) => leaf.holdsFingers));
  }

  private handle(input: Input): void {
    const isFirst = !this.input;
    const latest = (): Input => this.input as Input;
    this.input = input;
    if (isFirst) {
      referee?.({
        leaves: this.leaves,
        nodes: this.path.flatMap((element) => receiverOf(element) ?? []),
        get input() {
          return latest();
        },
      });
    }
    this.root.handle(input);
  }

  press(event: Source, nodes: ReadonlySet<ArkNode>): void {
    const [target] = event.composedPath();
    const added = contactsOf(event).filter(({ id }) => !this.fingers.some((finger) => finger.id === id));
    this.fingers = [...this.fingers, ...added.map((contact) => ({ ...contact, nodes }))];
    this.heldClick = undefined;
    const options = { capture: true, passive: false, signal: this.listening.signal };
    const byTouch = event.type === 'touchstart';
    // Touch events go on while the browser scrolls, and stay with their target even once it is removed.
    const [source, types] = byTouch
      ? [target, ['touchmove', 'touchend', 'touchcancel']]
      : [window, ['pointermove', 'pointerup', 'pointercancel']];
    for (const type of types) source.addEventListener(type, this.follow as EventListener, options);
    // The browser's own answers to a drag or a long press would take the pointer away.
    const isCopyable = getComputedStyle(target as Element).userSelect === 'text';
    const leaveAlone = this.gestures.length === 0 || isCopyable || (target as Element).matches(':read-write');
    for (const type of leaveAlone ? [] : ['dragstart', 'selectstart', ...(byTouch ? ['contextmenu'] : [])]) {
      addEventListener(type, (native) => native.preventDefault(), options);
    }
    this.handle({ type: 'down', fingers: this.fingers, staying: this.fingers, event });
  }

  private readonly follow = (event: Source): void => {
    const changed = contactsOf(event);
    const changeOf = (finger: Finger): object | undefined =>
      changed.find(({ id, tool }) => id === finger.id && tool === finger.tool);
    if (event === this.lastEvent || !this.fingers.some(changeOf)) return;
    this.lastEvent = event;
    const type: Input['type'] = event.type.endsWith('move') ? 'move' : 'up';
    const fingers = this.fingers.map((finger) => ({ ...finger, ...changeOf(finger) }));
    // Fingers on different targets report one movement in an event each.
    const moved = fingers.some(
      ({ x, y }, index) => x !== this.fingers[index].x || y !== this.fingers[index].y,
    );
    const cancelled = event.type.endsWith('cancel');
    this.fingers = cancelled ? [] : type === 'up' ? fingers.filter((finger) => !changeOf(finger)) : fingers;
    if (cancelled) this.root.lose();
    else if (moved || type === 'up') this.handle({ type, fingers, staying: this.fingers, event });
    if (event.type === 'touchmove' && event.cancelable && this.holdsFingers) event.preventDefault();
    if (this.fingers.length > 0) return;
    this.listening.abort();
    this.listening = new AbortController();
    noteLifted(this);
    if (!this.root.isPending) contests.delete(this);
  };

  abandon(): void {
    contests.delete(this);
    giveUp(this.root);
  }

  judgeClick(event: PointerEvent): void {
    const { firstClick } = this;
    const hasWon = ({ status }: Recognizer): boolean => status === Status.Won;
    if (firstClick ? hasWon(firstClick) : !this.gestures.some(hasWon)) return;
    clicks.stop(event);
    // A control acts on the click itself, whatever `onClick` does.
    if (nodeOfElement(firstClick?.element ?? null)?.isNativeControl) event.stopPropagation();
    this.heldClick = event;
    const winner = this.leaves.find((leaf) => leaf instanceof NativeClick && hasWon(leaf));
    if (winner) this.releaseClick(winner as NativeClick);
  }

  /** Delivers a click that was held back, as for a double tap that never came. */
  private releaseClick({ element }: NativeClick): void {
    const held = this.heldClick;
    this.heldClick = undefined;
    if (held) element.dispatchEvent(new PointerEvent('click', held));
  }
}

function noteLifted(contest: Contest): void {
  justLifted = contest;
  addEventListener('click', onClick as EventListener, true);
  addEventListener('pointerdown', forgetLifted, true);
}

function forgetLifted({ isTrusted }: Event): void {
  if (isTrusted) justLifted = undefined;
}

function onClick(event: PointerEvent): void {
  // A click from the keyboard or from code has no count.
  if (event.detail === 0) return;
  const contest = justLifted;
  justLifted = undefined;
  contest?.judgeClick(event);
}

function onPress(event: Source): void {
  if (!seen.has(event) && listeningNode(event)) beginPress(event, pathOf(event));
}

/** `path` is what was hit, from the inside out. */
export function beginPress(event: Source, path: readonly Element[], scrollerFor?: ScrollerFor): void {
  const isPointer = 'pointerType' in event;
  if (isPointer && (event.pointerType === 'touch' || event.button !== 0)) return;
  seen.add(event);
  const nodes = path.flatMap((element) => receiverOf(element) ?? []).filter(hasGestures);
  let joined: Contest | undefined;
  for (const contest of contests) {
    const [finger] = contest.fingers;
    // Some systems report a pen as a touch too.
    if (finger?.tool === 'pen' && !isPointer) return;
    if (finger) {
      if (!isPointer && finger.tool === 'touch' && contest.nodes.some((node) => nodes.includes(node)))
        joined = contest;
    } else if (contest.root.isPending && contest.nodes[0] === nodes[0]) joined = contest;
    else contest.abandon();
  }
  joined ??= new Contest(path, nodes, scrollerFor);
  contests.add(joined);
  joined.press(event, new Set(nodes));
}

export function listenForGestures(element: HTMLElement): void {
  element.addEventListener('pointerdown', onPress);
  element.addEventListener('touchstart', onPress, { passive: true });
  // The browser waits for an answer before it scrolls only where a listener was there before the touch.
  element.addEventListener('touchmove', keepCancelable, { passive: false });
}

function keepCancelable(): void {}

/** Adds a recogniser that belongs to a built-in component. `create` is called at each press. */
export function addOwnRecognizer(node: ArkNode, create: () => Recognizer | undefined): void {
  ownRecognizers.set(node, [...(ownRecognizers.get(node) ?? []), create]);
  node.withElement(listenForGestures);
}
