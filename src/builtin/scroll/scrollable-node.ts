import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { insetSum, X, Y, type Constraint, type Dim, type Insets } from '../../layout/constraint.ts';
import type { PropsOf } from '../../node/attribute.ts';
import { afterPaint, inDraw, noteAreaChange, observeFrames, type TreeObserver } from '../../node/frame.ts';
import type { Point, Size } from '../../node/geometry.ts';
import { inEffect } from '../../node/initial.ts';
import { FOCUSABLE, setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import { witness } from '../../node/witnesses.ts';
import type { ICurve } from '../../style/animation/curve.ts';
import { Glide } from '../../style/animation/glide.ts';
import {
  BarState,
  EdgeEffect,
  ScrollSource,
  ScrollState,
  type ScrollAlign,
} from '../../values/enums/scroll.ts';
import { clamp } from '../../values/parse.ts';
import { message, warn, warnUnsupported, type Message } from '../../values/report.ts';
import { resisted } from '../shared/resistance.ts';
import type { scrollableAttributes, scrollerOption } from './attributes.ts';
import { standInForDocument } from './page-scroller.ts';
import { INNER_BAR_CSS, InnerBar } from './inner-bar.ts';
import { coast, USUAL_FRICTION } from './momentum.ts';
import { tellWatchers } from './watchers.ts';

type Props = PropsOf<typeof scrollerOption & typeof scrollableAttributes>;

/** What scrolls a container by script, where an attribute asks for more than the browser gives. See physics/. */
export interface Physics {
  /** Whether a drag or a fling has it in hand, its own or a child's. */
  readonly isActive: boolean;
  readonly takesWheel: boolean;
  wheel(event: WheelEvent): void;
  /** Shares the distance with the containers around it. */
  scrollBy(distance: number, source: ScrollSource): void;
  /** The distance that `onWillScroll` wants in place of this one. */
  permit(distance: number, source: ScrollSource): number;
  fling(velocity: number): void;
  settle(velocity: number): void;
  /** It has stopped, after a last movement from `source` in `direction`. */
  rest(source: ScrollSource, direction: number): void;
}

export function stateOf(source: ScrollSource): ScrollState {
  if (source === ScrollSource.SCROLLER) return ScrollState.Idle;
  const isDirect = [ScrollSource.DRAG, ScrollSource.OTHER_USER_INPUT, ScrollSource.SCROLL_BAR].includes(
    source,
  );
  return isDirect ? ScrollState.Scroll : ScrollState.Fling;
}

/** With no scroll event for this long, scrolling has stopped. */
const REST_MS = 120;

/** Firefox's largest element is a little longer, and Chromium's twice as long. */
const LONGEST_CONTENT = 17_000_000;

const tooLong = (): Message =>
  message(
    'content_too_long',
    'The content is longer than the 17,000,000 vp that every browser can scroll, so its end may be out of reach.',
    'Show the data in pages.',
  );

export const SCROLLABLE_CSS = `${INNER_BAR_CSS}
.ark-viewport{position:absolute;direction:ltr;scrollbar-width:none;overflow-anchor:none;border-radius:inherit;outline-offset:-2px}
.ark-viewport>div{position:relative;overflow:clip;min-width:100%;min-height:100%}`;

/** Taking an element out of the document resets its scroll position, and no event says so. */
const scrolledNodes = new Set<ScrollableNode>();
const restorer: TreeObserver = {
  beforeLayout() {},
  afterPaint(areasChanged) {
    if (areasChanged) for (const node of scrolledNodes) node.restoreScroll();
  },
};

/** What Scroll, List and Grid share. Unless it has `physics`, the browser scrolls, and `offset` mirrors it. */
export abstract class ScrollableNode<Own extends object = object>
  extends ArkNode<Props & Own>
  implements LayoutAlgorithm
{
  /** From the start of the content, which in a right-to-left row is its right end. */
  offset = 0;
  /** How far past an edge the content is shown: negative at the start. Layout knows nothing of it. */
  overshoot = 0;
  /** What moved it last. */
  source = ScrollSource.SCROLLER;
  physics: Physics | undefined;
  readonly glide = new Glide(this);
  protected edges = { start: false, end: false };
  /** Set by `measure`. */
  protected contentLength = 0;
  /** The offset that a Scroller asked for, until the next layout takes it. */
  protected wanted: number | undefined;
  private viewport: HTMLElement | null = null;
  private bar: InnerBar | undefined;
  /** The position that the viewport is known to have. */
  private written = 0;
  private reportedOffset = 0;
  private reportedOvershoot = 0;
  private direction = 0;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private isHeld = false;
  /** What the browser's own scrolling comes from, as far as touch events tell. */
  private nativeSource = ScrollSource.OTHER_USER_INPUT;

  abstract get axis(): Dim;
  abstract measure(box: Box, own: Constraint): void;
  /** Tells the app of a movement, in the form that this component's events have. */
  protected abstract reportScroll(delta: number, state: ScrollState): void;

  /** The offset changed. A container that lays out only what is in view does so again. */
  protected offsetChanged(): void {
    this.invalidateContent();
  }

  protected reportStop(): void {
    this.emit('onScrollStop');
  }

  /** After each frame in which the node was laid out or scrolled. */
  protected reportPosition(): void {
    const edges = { start: this.offset < 0.5, end: this.isAtEnd };
    // As on a device, springing back reaches the edge once more.
    const sprung = this.overshoot === 0 ? this.reportedOvershoot : 0;
    this.reportedOvershoot = this.overshoot;
    if (edges.start && (!this.edges.start || sprung < 0)) this.emit('onReachStart');
    if (edges.end && (!this.edges.end || sprung > 0)) this.emit('onReachEnd');
    this.edges = edges;
  }

  get interactive(): boolean {
    return this.props.enableScrollInteraction !== false && this.props.enabled !== false;
  }

  /** The room between the node's edge and the viewport. */
  override get childOrigin(): Insets {
    return this.box.frame;
  }

  override get container(): HTMLElement | null {
    return (this.viewport?.firstElementChild as HTMLElement | undefined) ?? null;
  }

  get viewportLength(): number {
    return Math.max(0, this.box.size(this.axis) - insetSum(this.childOrigin, this.axis));
  }

  get maxOffset(): number {
    return Math.max(0, this.contentLength - this.viewportLength);
  }

  /** The offset that a Scroller calls 0. */
  get origin(): number {
    return 0;
  }

  get shownOffset(): number {
    return this.offset + this.overshoot;
  }

  get contentSize(): Size {
    const { axis, box, contentLength } = this;
    return {
      width: axis === X ? contentLength : box.inner(X),
      height: axis === X ? box.inner(Y) : contentLength,
    };
  }

  get isAtEnd(): boolean {
    return this.offset > this.maxOffset - 1;
  }

  private get barState(): BarState {
    return inEffect(this).scrollBar;
  }

  private get mirrored(): boolean {
    return this.axis === X && this.box.rtl;
  }

  private get position(): number {
    return this.mirrored ? this.maxOffset - this.offset : this.offset;
  }

  override get scrollOffset(): readonly [number, number] {
    const position = this.position + (this.mirrored ? -this.overshoot : this.overshoot);
    return this.axis === X ? [position, 0] : [0, position];
  }

  scrollToIndex(_index: number, _align: ScrollAlign, _extra: number, _duration: number): void {
    warnUnsupported(`scrollToIndex on ${this.name}`, this.path);
  }

  itemRect(_index: number): (Point & Size) | undefined {
    return undefined;
  }

  itemIndexAt(_point: Point): number {
    return -1;
  }

  /** Infinity stands for the end. Layout clamps the offset, since the content may be about to grow. */
  scrollTo(offset: number, duration = 0, curve?: ICurve, pastEdge?: 'bounces' | 'stays'): void {
    const from = this.shownOffset;
    const beyond = this.props.edgeEffect?.effect === EdgeEffect.Spring ? pastEdge : undefined;
    const step = (progress: number, source: ScrollSource): void => {
      const target = beyond ? offset : clamp(offset, 0, this.maxOffset);
      // A spring may pass 1 on its way.
      const reached = progress === 1 ? offset : from + (target - from) * progress;
      const within = clamp(reached, 0, this.maxOffset);
      const bounced = within + resisted(reached - within, this.viewportLength);
      this.moveTo(beyond === 'bounces' ? bounced : reached, source, beyond !== undefined);
    };
    this.animate(duration, step, curve, () => beyond === 'bounces' && this.physics?.settle(0));
  }

  /** A step of a drag, a fling or the like. With `stretches`, it may go past an edge. */
  scrollBy(distance: number, source: ScrollSource, stretches = false): void {
    const from = this.shownOffset;
    const to = this.permitted(from + distance, source, stretches);
    this.offset = clamp(to, 0, this.maxOffset);
    this.overshoot = stretches && Math.abs(to - this.offset) > 1e-6 ? to - this.offset : 0;
    this.wanted = undefined;
    this.offsetChanged();
    if (this.shownOffset !== from) this.noteMovement(source);
  }

  /** A fling that stops at the edge, and that no other container shares. */
  coast(velocity: number, source: ScrollSource): void {
    coast(this.glide, velocity, this.props.friction ?? USUAL_FRICTION, (distance) => {
      this.scrollBy(distance, source);
      if (velocity < 0 ? this.offset === 0 : this.offset === this.maxOffset) this.glide.stop();
    });
  }

  /** While the user holds it, it has not stopped, however still it is. */
  hold(isHeld: boolean): void {
    this.isHeld = isHeld;
  }

  /** Where it stands, in a form that outlives the node. */
  bookmark(): number[] {
    return [this.offset];
  }

  /** Goes as near to a bookmark as the content lets it. Returns whether it got there. */
  returnTo([offset]: readonly number[]): boolean {
    if (Math.abs(Math.min(offset, this.maxOffset) - this.offset) >= 0.5) this.scrollTo(offset);
    return offset < this.maxOffset + 1;
  }

  /** Where `onWillScroll` lets it go, of its way to `offset`. */
  protected permitted(offset: number, source: ScrollSource, stretches = false): number {
    const from = this.shownOffset;
    const delta = (stretches ? offset : clamp(offset, 0, this.maxOffset)) - from;
    const granted = delta === 0 ? delta : (this.physics?.permit(delta, source) ?? delta);
    return granted === delta ? offset : from + granted;
  }

  protected moveTo(offset: number, source: ScrollSource, stretches = false): void {
    const to = this.permitted(offset || 0, source, stretches);
    this.offset = clamp(to, 0, this.maxOffset);
    this.overshoot = stretches ? to - this.offset : 0;
    this.wanted = to;
    this.box.invalidate();
  }

  /** Calls `step` with eased progress up to 1, until the user or another call takes over. */
  protected animate(
    duration: number,
    step: (progress: number, source: ScrollSource) => void,
    curve?: ICurve,
    end?: () => void,
  ): void {
    const source = duration > 0 ? ScrollSource.SCROLLER_ANIMATION : ScrollSource.SCROLLER;
    const advance = (progress: number): void => {
      if (duration > 0) this.noteMovement(source);
      else this.source = source;
      step(progress, source);
    };
    this.glide.start(duration, advance, end, curve);
  }

  /** Tells the app that scrolling has begun, and later that it has stopped. */
  noteMovement(source: ScrollSource): void {
    const begins = this.resting === undefined;
    this.source = source;
    clearTimeout(this.resting);
    this.resting = setTimeout(() => this.rest(), REST_MS);
    if (!begins) return;
    this.emit('onScrollStart');
    witness('scroll', this, false);
  }

  private rest(): void {
    if (this.disposed) return;
    const isBusy = (): boolean => this.isHeld || this.glide.isRunning || this.physics?.isActive === true;
    // A finger that rests has not finished, and an app that snaps on stopping would pull the content from under it.
    if (!isBusy()) this.physics?.rest(this.source, this.direction);
    if (isBusy()) return this.noteMovement(this.source);
    clearTimeout(this.resting);
    this.resting = undefined;
    this.nativeSource = ScrollSource.OTHER_USER_INPUT;
    this.reportScroll(0, ScrollState.Idle);
    this.reportStop();
    witness('scroll', this, true);
  }

  private get scrollProperty(): 'scrollLeft' | 'scrollTop' {
    return this.axis === X ? 'scrollLeft' : 'scrollTop';
  }

  private onScroll(viewport: HTMLElement): void {
    // An event can arrive after the element has left the screen, where its position reads 0.
    if (!viewport.checkVisibility()) return;
    const position = viewport[this.scrollProperty];
    // Our own writes come back as events, rounded.
    if (Math.abs(position - this.written) < 1 && position > 0 === this.written > 0) return;
    this.written = position;
    this.glide.stop();
    // If `onWillScroll` wants another distance, the next paint puts that right.
    this.scrollBy(
      (this.mirrored ? this.maxOffset - position : position) - this.shownOffset,
      this.nativeSource,
    );
  }

  /** Touch events, since pointer events end when the browser starts to scroll. */
  private followFinger({ target: touched }: TouchEvent): void {
    const lifted = new AbortController();
    const lift = ({ targetTouches }: TouchEvent): void => {
      if (targetTouches.length > 0) return;
      lifted.abort();
      this.isHeld = false;
      this.nativeSource = this.resting === undefined ? ScrollSource.OTHER_USER_INPUT : ScrollSource.FLING;
    };
    this.isHeld = true;
    this.nativeSource = ScrollSource.DRAG;
    // On the target itself: an item that has scrolled out of the document still gets its touches, and they do not bubble.
    for (const type of ['touchend', 'touchcancel'] as const)
      (touched as HTMLElement).addEventListener(type, lift, { signal: lifted.signal, passive: true });
  }

  /** A mouse wheel moves a row too, as on a device. */
  private onWheel(viewport: HTMLElement, event: WheelEvent): void {
    if (this.physics?.takesWheel) return this.physics.wheel(event);
    if (event.defaultPrevented || event.deltaX !== 0 || event.ctrlKey || !this.interactive) return;
    if (event.deltaY > 0 ? this.isAtEnd : this.offset <= 0) return;
    event.preventDefault();
    viewport.scrollLeft += this.mirrored ? -event.deltaY : event.deltaY;
  }

  override createElement(): HTMLElement {
    const element = super.createElement();
    const viewport = (this.viewport = element.appendChild(document.createElement('div')));
    standInForDocument();
    viewport.className = 'ark-viewport';
    viewport.append(document.createElement('div'));
    viewport.addEventListener('scroll', () => this.onScroll(viewport), { passive: true });
    viewport.addEventListener('touchstart', (event) => this.followFinger(event), { passive: true });
    return element;
  }

  restoreScroll(): void {
    const { viewport, scrollProperty } = this;
    if (viewport?.isConnected && viewport[scrollProperty] === 0) viewport[scrollProperty] = this.written;
  }

  private readonly syncViewport = (): void => {
    const { viewport, position } = this;
    if (!viewport || this.disposed) return;
    if (Math.abs(position - this.written) >= 0.5) viewport[this.scrollProperty] = this.written = position;
    if (position > 0) scrolledNodes.add(this as ScrollableNode);
    else scrolledNodes.delete(this as ScrollableNode);
    observeFrames(restorer);
    // With nothing in it to focus, the keyboard could not reach it to scroll it.
    const needsStop = this.maxOffset > 0 && this.interactive && !viewport.querySelector(FOCUSABLE);
    setAttribute(viewport, 'tabindex', needsStop ? 0 : undefined);
  };

  private readonly report = (): void => {
    if (this.disposed) return;
    const delta = this.shownOffset - this.reportedOffset;
    this.reportedOffset = this.shownOffset;
    if (delta !== 0) {
      this.direction = Math.sign(delta);
      this.bar?.flash();
      this.reportScroll(delta, this.resting === undefined ? ScrollState.Idle : stateOf(this.source));
    }
    this.reportPosition();
  };

  /** The viewport itself is moved, since moving the content would change how far the browser can scroll it. */
  private get stretchCss(): string {
    const shift = this.mirrored ? this.overshoot : -this.overshoot;
    if (shift === 0) return '';
    const [before, after] = [Math.max(0, -shift), Math.max(0, shift)];
    return this.axis === X
      ? `translate:${shift}px;clip-path:inset(0 ${after}px 0 ${before}px)`
      : `translate:0 ${shift}px;clip-path:inset(${before}px 0 ${after}px)`;
  }

  override paintContent(element: HTMLElement): void {
    const { axis, box, childOrigin: origin, props, maxOffset } = this;
    const viewport = this.viewport as HTMLElement;
    const { border } = box;
    const scrolls = this.interactive && maxOffset > 0;
    const springs = props.edgeEffect?.effect === EdgeEffect.Spring;
    const { nestedScroll: modes } = props;
    const chains = modes ? modes.scrollForward || modes.scrollBackward : !springs;
    viewport.style.cssText =
      `inset:${origin.top - border.top}px ${origin.right - border.right}px ${origin.bottom - border.bottom}px ${origin.left - border.left}px;` +
      `overflow:${scrolls ? (axis === X ? 'auto hidden' : 'hidden auto') : 'hidden'};` +
      (scrolls && !chains
        ? `overscroll-behavior-${axis === X ? 'x' : 'y'}:${props.edgeEffect ? 'none' : 'contain'};`
        : '') +
      this.stretchCss;
    (this.container as HTMLElement).style.cssText =
      `${axis === X ? 'width' : 'height'}:${this.contentLength}px`;
    if (this.contentLength > LONGEST_CONTENT) warn(tooLong(), this.path);
    // A listener that can cancel makes the browser wait for it, so only those that need one have it.
    viewport.onwheel =
      axis === X || this.physics?.takesWheel ? (event) => this.onWheel(viewport, event) : null;
    if (maxOffset > 0 && this.barState !== BarState.Off && !this.bar)
      element.append((this.bar = new InnerBar(this as ScrollableNode)).element);
    this.bar?.update(this.barState, this.position);
    tellWatchers(this);
    tellWatchers(props.scroller);
    noteAreaChange();
    inDraw(this.syncViewport);
    afterPaint(this.report);
  }

  override dispose(): void {
    clearTimeout(this.resting);
    scrolledNodes.delete(this as ScrollableNode);
    super.dispose();
  }
}
