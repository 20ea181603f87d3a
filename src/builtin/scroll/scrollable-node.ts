import type { Box, LayoutAlgorithm } from '../../layout/box.ts';
import { insetStart, insetSum, X, type Constraint, type Dim, type Insets } from '../../layout/constraint.ts';
import type { PropsOf } from '../../node/attribute.ts';
import {
  afterPaint,
  atFrameStart,
  inDraw,
  noteAreaChange,
  observeFrames,
  type TreeObserver,
} from '../../node/frame.ts';
import type { Point, Size } from '../../node/geometry.ts';
import { inEffect } from '../../node/initial.ts';
import { FOCUSABLE, setAttribute } from '../../node/input/semantics.ts';
import { ArkNode } from '../../node/node.ts';
import type { ICurve } from '../../style/animation/curve.ts';
import { prefersReducedMotion } from '../../style/animation/playback.ts';
import { BarState, EdgeEffect, ScrollState, type ScrollAlign } from '../../values/enums/scroll.ts';
import { clamp } from '../../values/parse.ts';
import { message, warn, warnUnsupported, type Message } from '../../values/report.ts';
import type { scrollableAttributes, scrollerOption } from './attributes.ts';
import { standInForDocument } from './page-scroller.ts';
import { SCROLL_BAR_CSS, ScrollBar } from './scroll-bar.ts';

type Props = PropsOf<typeof scrollerOption & typeof scrollableAttributes>;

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

export const SCROLLABLE_CSS = `${SCROLL_BAR_CSS}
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

/** What Scroll, List and Grid share. The browser scrolls; `offset` mirrors it, and is what layout reads. */
export abstract class ScrollableNode<Own extends object = object>
  extends ArkNode<Props & Own>
  implements LayoutAlgorithm
{
  /** From the start of the content, which in a right-to-left row is its right end. */
  offset = 0;
  /** Set by `measure`. */
  protected contentLength = 0;
  /** The offset that a Scroller asked for, until the next layout takes it. */
  protected wanted: number | undefined;
  private viewport: HTMLElement | null = null;
  private bar: ScrollBar | undefined;
  /** The position that the viewport is known to have. */
  private written = 0;
  private reportedOffset = 0;
  private edges = { start: false, end: false };
  private animation: object | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;
  /** What the present movement is reported as: Fling once the finger has left, and in an animation. */
  private motion = ScrollState.Scroll;
  private isHeld = false;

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
    if (edges.start && !this.edges.start) this.emit('onReachStart');
    if (edges.end && !this.edges.end) this.emit('onReachEnd');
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
    return this.axis === X ? [this.position, 0] : [0, this.position];
  }

  scrollToIndex(_index: number, _align: ScrollAlign, _extra: number, _duration: number): void {
    warnUnsupported(`scrollToIndex on ${this.name}`, this.path);
  }

  itemRect(_index: number): (Point & Size) | undefined {
    return undefined;
  }

  /** Infinity stands for the end. Layout clamps the offset, since the content may be about to grow. */
  scrollTo(offset: number, duration = 0, curve?: ICurve): void {
    const from = this.offset;
    this.animate(
      duration,
      (progress) => {
        // A spring may pass 1 on its way.
        this.moveTo(progress === 1 ? offset : from + (Math.min(offset, this.maxOffset) - from) * progress);
      },
      curve,
    );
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

  protected moveTo(offset: number): void {
    this.offset = clamp(offset || 0, 0, this.maxOffset);
    this.wanted = offset;
    this.box.invalidate();
  }

  /** Calls `step` with eased progress up to 1, until the user or another call takes over. */
  protected animate(duration: number, step: (progress: number) => void, curve?: ICurve): void {
    const token = (this.animation = {});
    const start = performance.now();
    const tick = (time: number): void => {
      if (this.animation !== token || this.disposed) return;
      const progress = clamp((time - start) / duration, 0, 1);
      step(curve && progress < 1 ? curve.interpolate(progress) : 1 - (1 - progress) ** 3);
      this.motion = ScrollState.Fling;
      this.keepScrolling();
      if (progress < 1) atFrameStart(tick);
    };
    if (duration > 0 && !prefersReducedMotion()) atFrameStart(tick);
    else step(1);
  }

  private keepScrolling(): void {
    if (this.resting === undefined) this.emit('onScrollStart');
    clearTimeout(this.resting);
    this.resting = setTimeout(() => {
      // A finger that rests has not finished, and an app that snaps on stopping would pull the content from under it.
      if (this.isHeld && !this.disposed) return this.keepScrolling();
      this.resting = undefined;
      this.motion = ScrollState.Scroll;
      if (this.disposed) return;
      this.reportStop();
    }, REST_MS);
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
    this.animation = this.wanted = undefined;
    this.offset = clamp(this.mirrored ? this.maxOffset - position : position, 0, this.maxOffset);
    this.keepScrolling();
    this.offsetChanged();
  }

  /** Touch events, since pointer events end when the browser starts to scroll. */
  private followFinger({ target: touched }: TouchEvent): void {
    const lifted = new AbortController();
    const lift = ({ targetTouches }: TouchEvent): void => {
      if (targetTouches.length > 0) return;
      lifted.abort();
      this.isHeld = false;
      if (this.resting !== undefined) this.motion = ScrollState.Fling;
    };
    this.isHeld = true;
    this.motion = ScrollState.Scroll;
    // On the target itself: an item that has scrolled out of the document still gets its touches, and they do not bubble.
    for (const type of ['touchend', 'touchcancel'] as const)
      (touched as HTMLElement).addEventListener(type, lift, { signal: lifted.signal, passive: true });
  }

  /** A mouse wheel moves a row too, as on a device. */
  private onWheel(viewport: HTMLElement, event: WheelEvent): void {
    if (this.axis !== X || event.deltaX !== 0 || event.ctrlKey || !this.interactive) return;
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
    const delta = this.offset - this.reportedOffset;
    this.reportedOffset = this.offset;
    if (delta !== 0) {
      this.bar?.flash();
      this.reportScroll(delta, this.resting === undefined ? ScrollState.Idle : this.motion);
    }
    this.reportPosition();
  };

  override paintContent(element: HTMLElement): void {
    const { axis, box, childOrigin: origin, props, maxOffset } = this;
    const viewport = this.viewport as HTMLElement;
    const { border } = box;
    const scrolls = this.interactive && maxOffset > 0;
    const chains = props.nestedScroll ?? props.edgeEffect !== EdgeEffect.Spring;
    viewport.style.cssText =
      `inset:${origin.top - border.top}px ${origin.right - border.right}px ${origin.bottom - border.bottom}px ${origin.left - border.left}px;` +
      `overflow:${scrolls ? (axis === X ? 'auto hidden' : 'hidden auto') : 'hidden'};` +
      (scrolls && !chains
        ? `overscroll-behavior-${axis === X ? 'x' : 'y'}:${props.edgeEffect ? 'none' : 'contain'}`
        : '');
    (this.container as HTMLElement).style.cssText =
      `${axis === X ? 'width' : 'height'}:${this.contentLength}px`;
    if (this.contentLength > LONGEST_CONTENT) warn(tooLong(), this.path);
    // A listener that can cancel makes the browser wait for it, so only rows have one.
    viewport.onwheel = axis === X ? (event) => this.onWheel(viewport, event) : null;
    if (maxOffset > 0 && this.barState !== BarState.Off && !this.bar)
      element.append((this.bar = new ScrollBar(this)).element);
    this.bar?.update(this.barState, insetStart(origin, axis) - insetStart(border, axis), this.position);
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
