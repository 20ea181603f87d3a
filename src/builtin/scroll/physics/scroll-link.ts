// Scrolling by script, for a container that asks for more than the browser gives. Only the attributes that ask lead here.
import { X, type Dim } from '../../../layout/constraint.ts';
import type { Effects, Values } from '../../../node/attribute.ts';
import { inEffect } from '../../../node/initial.ts';
import type { ArkNode } from '../../../node/node.ts';
import { prefersReducedMotion } from '../../../style/animation/playback.ts';
import { EdgeEffect, EffectEdge, NestedScrollMode, ScrollSource } from '../../../values/enums/scroll.ts';
import { clamp } from '../../../values/parse.ts';
import { Glow } from '../../shared/glow.ts';
import { oriented } from '../../shared/placing.ts';
import { pullFor, resisted } from '../../shared/resistance.ts';
import type { PagerNode } from '../../swiper/pager.ts';
import { coast, reachOf, SLOWEST, USUAL_FRICTION } from '../momentum.ts';
import { ScrollableNode, stateOf, type Physics } from '../scrollable-node.ts';
import { allowDragging, pullsAtEdge, type Draggable } from './drag.ts';
import { chainOf, hasRoomInChain, links, share, stretcherOf, type Link } from './link.ts';
import { isPaged, snapped, snaps } from './snap.ts';
import { wheelDistance } from './wheel.ts';

const { DRAG, FLING, EDGE_EFFECT, OTHER_USER_INPUT, SCROLL_BAR } = ScrollSource;

/** The natural frequency of a device's springs, which have a stiffness of 228 and do not swing. */
const SPRING = 15.1;
const SPRING_SECONDS = 0.6;
/** In vp a second: what a touch stops with no tap, what turns a page, and the most that an edge takes. */
const FLYING = 100;
const FLICK = 400;
const HARDEST_BOUNCE = 5000;
/** A larger step of the wheel is a notch of a mouse's, and is smoothed. */
const NOTCH = 50;
const NOTCH_MS = 150;

/** With any of these, the wheel goes through the chain too. */
const STEERING = ['onWillScroll', 'onScrollFrameBegin'];
const OF_DRAGS = `friction flingSpeedLimit enableScrollWithMouse onWillStartDragging onWillStopDragging
  onDidStopDragging onWillStartFling onDidStopFling`.split(/\s+/);

const isPager = (node: ArkNode): node is PagerNode<object> => 'canTurn' in node;

class ScrollLink implements Draggable, Physics {
  overflow = 0;
  driver: Link | undefined;
  /** Another member of its chain has asked for it. */
  isEnlisted = false;
  private isHeld = false;
  private isFlinging = false;
  private isAsking = false;
  private velocity = 0;
  /** What is left of the wheel's last notches. */
  private wheeled = 0;
  private readonly glow: Glow;

  constructor(private readonly node: ScrollableNode) {
    this.glow = new Glow(node);
    node.physics = this;
    allowDragging(node, this);
  }

  get axis(): Dim {
    return this.node.axis;
  }

  private get nests(): boolean {
    const modes = this.node.props.nestedScroll;
    return Boolean(modes && (modes.scrollForward || modes.scrollBackward));
  }

  /** The nearest container that moves along the same axis. */
  private get outer(): ArkNode | undefined {
    for (let above = this.node.parentNode; above; above = above.parentNode) {
      const mover = above instanceof ScrollableNode || isPager(above) ? above : links.get(above);
      if (mover?.axis === this.axis) return above;
    }
    return undefined;
  }

  get parent(): Link | undefined {
    const { outer } = this;
    if (outer instanceof ScrollableNode) return this.nests ? enlist(outer) : undefined;
    return outer && links.get(outer);
  }

  modeFor(distance: number): NestedScrollMode {
    const { outer, node } = this;
    // A Refresh takes what is left, with no `nestedScroll` to say so.
    if (outer && links.has(outer) && !(outer instanceof ScrollableNode)) return NestedScrollMode.SELF_FIRST;
    return (
      node.props.nestedScroll?.[distance > 0 ? 'scrollForward' : 'scrollBackward'] ??
      NestedScrollMode.SELF_ONLY
    );
  }

  get takesWheel(): boolean {
    return this.nests || snaps(this.node) || STEERING.some((name) => (this.node.props as Values)[name]);
  }

  get isActive(): boolean {
    const { driver } = this;
    return this.isHeld || (driver instanceof ScrollLink && (driver.isHeld || driver.node.glide.isRunning));
  }

  get isFlying(): boolean {
    const { driver } = this;
    return driver instanceof ScrollLink && driver.node.glide.isRunning && Math.abs(driver.velocity) > FLYING;
  }

  get isPulled(): boolean {
    return this.node.overshoot !== 0;
  }

  private get effect(): EdgeEffect {
    return this.node.props.edgeEffect?.effect ?? EdgeEffect.None;
  }

  private get friction(): number {
    return this.node.props.friction ?? USUAL_FRICTION;
  }

  private get isScrollable(): boolean {
    const { node } = this;
    const always = node.props.edgeEffect && (node.props.edgeEffect.alwaysEnabled ?? node.name === 'Scroll');
    return node.interactive && (node.maxOffset > 0 || always === true);
  }

  hasRoom(distance: number): boolean {
    const { interactive, offset, maxOffset } = this.node;
    return interactive && (distance > 0 ? offset < maxOffset - 0.01 : offset > 0.01);
  }

  canStretch(distance: number): boolean {
    const edges = this.node.props.edgeEffect?.effectEdge ?? 0;
    const edge = distance > 0 ? EffectEdge.END : EffectEdge.START;
    return this.effect !== EdgeEffect.None && this.isScrollable && (edges & edge) !== 0;
  }

  canRelax(distance: number): boolean {
    return this.node.overshoot * distance < 0;
  }

  /** What `onScrollFrameBegin` makes of a distance. */
  private granted(distance: number, source: ScrollSource): number {
    if (source === SCROLL_BAR) return distance;
    const result = this.node.emit('onScrollFrameBegin', distance, stateOf(source));
    const remain = (result as { offsetRemain?: number } | undefined)?.offsetRemain;
    return Number.isFinite(remain) ? (remain as number) : distance;
  }

  permit(distance: number, source: ScrollSource): number {
    const { node, axis } = this;
    // The handler may scroll too.
    if (this.isAsking) return distance;
    const hasTwoAxes = node.name === 'Scroll';
    const distances = hasTwoAxes ? oriented(axis, distance, 0) : [distance];
    this.isAsking = true;
    const answer = node.dispatch('onWillScroll', [...distances, stateOf(source), source]) as
      Values | undefined;
    this.isAsking = false;
    const wanted = answer?.[hasTwoAxes ? (axis === X ? 'xOffset' : 'yOffset') : 'offsetRemain'];
    return Number.isFinite(wanted) ? (wanted as number) : distance;
  }

  relax(distance: number, source: ScrollSource): number {
    const { node } = this;
    const pull = pullFor(node.overshoot, node.viewportLength);
    const back = Math.sign(distance) * Math.min(Math.abs(distance), Math.abs(pull));
    const granted = this.granted(back, source);
    node.scrollBy(resisted(pull + granted, node.viewportLength) - node.overshoot, source, true);
    return distance - back;
  }

  take(distance: number, source: ScrollSource): number {
    const { node } = this;
    this.overflow = distance;
    if (!this.isScrollable) return distance;
    const granted = this.granted(distance, source);
    const fitting = clamp(granted, -node.offset, node.maxOffset - node.offset);
    this.overflow = granted - fitting;
    if (fitting !== 0) {
      node.scrollBy(fitting, source, this.isPulled);
      this.glow.release();
    }
    return this.overflow + (Math.abs(granted) < Math.abs(distance) ? distance - granted : 0);
  }

  stretch(distance: number): void {
    const { node } = this;
    if (this.effect === EdgeEffect.Fade) return this.shade(distance);
    const { overshoot, viewportLength } = node;
    node.scrollBy(
      resisted(pullFor(overshoot, viewportLength) + distance, viewportLength) - overshoot,
      DRAG,
      true,
    );
  }

  private shade(distance: number): void {
    if (distance !== 0) this.glow.pullBy(this.axis === X && this.node.box.rtl ? -distance : distance);
  }

  halt(): void {
    if (this.driver instanceof ScrollLink) this.driver.stop();
    this.stop();
  }

  private stop(): void {
    this.node.glide.stop();
    this.endFling();
  }

  private endFling(): void {
    const { isFlinging } = this;
    this.velocity = 0;
    this.isFlinging = false;
    if (isFlinging) this.node.emit('onDidStopFling');
  }

  letGo(): void {
    this.glow.release();
  }

  takesPress(): boolean {
    const { node } = this;
    const asks = this.effect !== EdgeEffect.None || OF_DRAGS.some((name) => (node.props as Values)[name]);
    const takes = node.interactive && (asks || this.takesWheel || this.isEnlisted);
    node.container?.parentElement?.toggleAttribute('data-driven', takes);
    return takes;
  }

  /** A Swiper or Tabs around it is no member of the chain, so it gets the whole drag or none. */
  private yieldsToPager(distance: number): boolean {
    const { outer } = this;
    const mode = this.modeFor(distance);
    if (!outer || !isPager(outer) || mode === NestedScrollMode.SELF_ONLY) return false;
    return outer.canTurn(distance) && (mode === NestedScrollMode.PARENT_FIRST || !this.hasRoom(distance));
  }

  /** Whether it takes a movement even where nothing can follow it. */
  private keeps(distance: number): boolean {
    const { nestedScroll, onScrollFrameBegin } = this.node.props;
    const isAlone = nestedScroll !== undefined && this.modeFor(distance) === NestedScrollMode.SELF_ONLY;
    return this.isScrollable && (isAlone || onScrollFrameBegin !== undefined);
  }

  accepts(distance: number, byMouse: boolean): boolean {
    if (this.yieldsToPager(distance)) return false;
    if (byMouse && !this.node.props.enableScrollWithMouse) return pullsAtEdge(this, distance);
    return hasRoomInChain(this, distance) || pullsAtEdge(this, distance) || this.keeps(distance);
  }

  beginDrag(): void {
    this.isHeld = true;
    this.node.emit('onWillStartDragging');
    this.node.noteMovement(DRAG);
  }

  endDrag(released: number | undefined): void {
    const { node } = this;
    const chain = chainOf(this);
    const limit = inEffect(node).flingSpeedLimit;
    const velocity = clamp(released ?? 0, -limit, limit);
    const pulled = chain.find((link) => link.isPulled);
    // Flung back from past the edge, it flies on only if that gets it well inside.
    const escapes =
      pulled instanceof ScrollLink && -reachOf(velocity, this.friction) / pulled.node.overshoot > 2;
    const flings = Math.abs(velocity) > SLOWEST && (!pulled || escapes);
    this.isHeld = false;
    node.emit('onWillStopDragging', -velocity);
    for (const link of chain) link.letGo(released === undefined);
    node.emit('onDidStopDragging', flings);
    if (flings) this.fling(velocity);
    else
      for (const link of chain)
        link.settle(link === pulled ? velocity * Number(velocity * node.overshoot <= 0) : 0);
  }

  fling(velocity: number): void {
    const { node } = this;
    const { friction } = this;
    const settleAll = (bouncer?: Link, speed = 0): void => {
      node.glide.stop();
      this.velocity = 0;
      for (const link of chainOf(this)) link.settle(link === bouncer ? speed : 0);
    };
    this.isFlinging = true;
    this.driver = this;
    node.emit('onWillStartFling');
    if (isPaged(node) && this.hasRoom(velocity) && this.modeFor(velocity) !== NestedScrollMode.PARENT_FIRST)
      return this.turnPage(velocity);
    this.velocity = velocity;
    const step = (distance: number, speed: number): void => {
      const before = node.offset;
      const reach = reachOf(speed, friction);
      this.velocity = speed;
      if (share(this, distance, FLING)) return settleAll(stretcherOf(this, speed, FLING), speed);
      if (node.offset === before || !snaps(node)) return;
      if (isPaged(node)) this.turnPage(speed);
      // A List knows where its rows are only near the viewport.
      else if (Math.abs(reach) < node.viewportLength / 2)
        this.snapTo(snapped(node, node.offset + reach), speed);
    };
    coast(node.glide, velocity, friction, step, settleAll);
  }

  private turnPage(velocity: number): void {
    const direction = Math.abs(velocity) > FLICK ? Math.sign(velocity) : 0;
    this.snapTo(snapped(this.node, this.node.offset + direction, direction), velocity);
  }

  /** Plays a spring that starts `away` from its rest. `step` gets how far away it is, and last 0. */
  private spring(away: number, velocity: number, step: (away: number) => void, frequency = SPRING): void {
    const { glide } = this.node;
    const seconds = (SPRING_SECONDS * SPRING) / frequency;
    this.velocity = 0;
    if (prefersReducedMotion()) {
      glide.stop();
      return step(0);
    }
    // Any faster towards its rest, and it would pass it.
    const push = away * (velocity + frequency * away) < 0 ? 0 : velocity + frequency * away;
    glide.coast(seconds, (time) =>
      step(time < seconds ? (away + push * time) * Math.exp(-frequency * time) : 0),
    );
  }

  private snapTo(target: number, velocity: number): void {
    const { node } = this;
    let left = node.offset - target;
    if (Math.abs(left) < 0.01) return node.glide.stop();
    // Even if `onWillScroll` refuses every step, or coming to rest would snap again for ever.
    node.source = FLING;
    // By steps, since a List corrects its offset as it learns the lengths of its rows.
    const step = (away: number): void => {
      node.scrollBy(away - left, FLING);
      left = away;
    };
    this.spring(left, velocity, step, (node.props as Values).scrollSnapAnimationSpeed ? SPRING / 2 : SPRING);
  }

  settle(velocity: number): void {
    const { node } = this;
    if (this.isHeld) return;
    if (this.effect === EdgeEffect.Fade && velocity !== 0) {
      this.shade(velocity / SPRING);
      this.glow.release();
    } else if (this.isPulled || velocity !== 0) {
      this.spring(node.overshoot, clamp(velocity, -HARDEST_BOUNCE, HARDEST_BOUNCE), (away) => {
        // More content has come, as it does when a list loads its next page.
        if (away > 0 && !node.isAtEnd) {
          node.glide.stop();
          node.scrollBy(0, EDGE_EFFECT, true);
        } else node.scrollBy(away - node.overshoot, EDGE_EFFECT, true);
      });
    } else if (snaps(node)) this.snapTo(snapped(node, node.offset), 0);
  }

  scrollBy(distance: number, source: ScrollSource): void {
    share(this, distance, source);
  }

  rest(source: ScrollSource, direction: number): void {
    const { node } = this;
    this.endFling();
    if (!snaps(node) || source < OTHER_USER_INPUT || source >= ScrollSource.SCROLLER) return;
    // A key's step is short, and the nearest place would be the one that it came from.
    this.snapTo(snapped(node, node.offset, source === OTHER_USER_INPUT ? direction : 0), 0);
  }

  wheel(event: WheelEvent): void {
    const { node } = this;
    const distance = node.interactive ? wheelDistance(node, event) : 0;
    if (distance === 0 || !(hasRoomInChain(this, distance) || this.keeps(distance))) return;
    event.preventDefault();
    const carried = node.glide.isRunning && this.wheeled * distance > 0 ? this.wheeled : 0;
    for (const link of chainOf(this)) link.halt();
    this.wheeled = 0;
    if (Math.abs(distance) < NOTCH) return this.scrollBy(distance, OTHER_USER_INPUT);
    let total = distance + carried;
    if (snaps(node) && !this.nests)
      total = snapped(node, node.offset + total, Math.sign(total)) - node.offset;
    this.wheeled = total;
    node.glide.start(snaps(node) ? 2 * NOTCH_MS : NOTCH_MS, (progress) => {
      const before = this.wheeled;
      this.wheeled = total * (1 - progress);
      this.scrollBy(before - this.wheeled, OTHER_USER_INPUT);
    });
  }
}

function linkOf(node: ScrollableNode): ScrollLink {
  if (!links.has(node)) links.set(node, new ScrollLink(node));
  return links.get(node) as ScrollLink;
}

/** Makes a scrollable a member of a chain, whatever its own attributes say. */
export function enlist(node: ScrollableNode): Link {
  const link = linkOf(node);
  link.isEnlisted = true;
  return link;
}

/** For an attribute that the browser's own scrolling cannot honour. */
export const DRIVEN: Effects = {
  changed(node: ScrollableNode) {
    linkOf(node);
    node.invalidateContent();
  },
};
