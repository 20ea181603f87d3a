import { limits, Y, type Constraint, type Limits } from '../../layout/constraint.ts';
import { ceilToPixel } from '../../layout/pixels.ts';
import { atFrameStart, inDraw, renderFrame } from '../../node/frame.ts';
import { nodeOfBox } from '../../node/painting.ts';
import { RootNode } from '../../node/root.ts';
import { adoptStyles } from '../../node/stylesheet.ts';

const HUGE = 100_000;

/** The room that content is offered to learn what width it would like. What takes much of it has no width of its own. */
const AMPLE = 40_000;
/** The width of such content where CSS leaves that open: a control's, and a container's. */
const USUAL_WIDTHS = { control: 200, container: 320 };
/** A table does not squeeze what can wrap to less than this. */
const LEAST_WIDTH = 64;

/** What A4 and Letter both have between their margins. */
export const PAPER_WIDTH = 700;

const hosts = new Set<FlowHost>();
const unprobed = new Set<FlowHost>();
/** These have asked for another width, and have yet to learn what they got. */
const asking = new Set<FlowHost>();

function limitsBetween(least: number, most: number, fallback: number): Limits {
  if (most - least < 0.5) return limits(0, most, most, most, most);
  return most > HUGE / 2 ? limits(least, Infinity, fallback) : limits(least, most, most);
}

/**
 * Finds the room that CSS gives each host, by trying content that is tiny and content that is huge.
 * Reading its styles would not do: a flex item's size depends on its parent and siblings. All hosts are
 * tried together, so the page is laid out four times however many there are.
 */
function probeHosts(): void {
  const all = [...unprobed];
  const shown = all.filter((host) => host.isShown);
  unprobed.clear();
  const measure = (set: (host: FlowHost) => void): DOMRectReadOnly[] => {
    shown.forEach(set);
    return shown.map((host) => host.room());
  };
  // Heights only grow here, since a page that got shorter would lose its scroll position.
  const least = measure((host) => host.reserve(0, host.height));
  const widest = measure((host) => host.reserve(HUGE, host.height));
  const tallest = measure((host) => host.reserve(host.width, host.height + HUGE));
  const heights = shown.map((host, index) => {
    const { height } = least[index];
    const definite = host.hasDefiniteHeight && Math.abs(tallest[index].height - height) < 0.5;
    return limitsBetween(definite ? height : 0, tallest[index].height, innerHeight);
  });
  shown.forEach((host, index) => host.settle(least[index].width, widest[index].width, heights[index]));
  for (const host of all) if (!host.isSettled) host.guess();
  readWidths();
}

function readWidths(): void {
  const answered = [...asking].map((host) => [host, host.isShown ? host.room().width : host.width] as const);
  const growing = answered.map(([host]) => host.growIfInRow());
  asking.clear();
  for (const [index, [host, width]] of answered.entries())
    host.take(growing[index] ? host.room().width : width);
}

/** Paper has a width of its own, and no frame comes between this and the printing. */
function layOutForMedium(): void {
  for (const host of hosts) unprobed.add(host);
  probeHosts();
  renderFrame();
}

/** The sheets are counted before the paper's width is told, so until then the content takes the height it would need. */
function layOutForUsualPaper(): void {
  const { style } = document.documentElement;
  const { width } = style;
  style.width = `${PAPER_WIDTH}px`;
  layOutForMedium();
  style.width = width;
}

let printing: MediaQueryList | undefined;

/** How a host stands among its neighbours. */
export interface Standing {
  /** It is in a line of text, so it does not shrink. */
  readonly isInline: boolean;
  /** Whether it should take a flex row's spare room. */
  setGrowing(grows: boolean): void;
}

/** Shows a root in a page's normal flow: CSS says what room there is, and the content takes what it needs. */
export class FlowHost {
  readonly root = new RootNode(
    () => inDraw(this.reserveContent),
    null,
    () => this.askForWidth(),
  );
  /** What the host has been asked to make room for. Zero on an axis whose size CSS fixes. */
  width = 0;
  height = 0;
  private readonly frame = document.createElement('div');
  private readonly spacer = document.createElement('div');
  /** Has a height only if the host's is definite. */
  private readonly gauge = document.createElement('div');
  private readonly observer = new ResizeObserver((entries) => this.resized(entries));
  private constraint: Constraint | undefined;
  /** Set where the host's width depends on its content: the most that it could get. */
  private available: number | undefined;
  /** The content has no width of its own, and fills what it is given. */
  private fills = false;
  private grows = false;
  /** The host's width when it was last read. */
  private given = 0;
  private parentWidth: number | undefined;

  /** `inside` is the host itself, or its shadow root. */
  constructor(
    private readonly host: HTMLElement,
    inside: ParentNode,
    private readonly standing?: Standing,
  ) {
    this.frame.style.cssText = 'position:relative';
    this.gauge.style.cssText = 'height:100%;float:left';
    this.frame.append(this.spacer, this.root.paint());
    inside.append(this.gauge, this.frame);
    this.root.onDispose(() => {
      for (const set of [hosts, unprobed, asking]) set.delete(this);
      this.observer.disconnect();
      this.gauge.remove();
      this.frame.remove();
    });
    hosts.add(this);
    addEventListener('beforeprint', layOutForUsualPaper);
    (printing ??= matchMedia('print')).addEventListener('change', layOutForMedium);
    this.moved();
  }

  get isShown(): boolean {
    return this.host.checkVisibility();
  }

  get isSettled(): boolean {
    return this.constraint !== undefined;
  }

  get hasDefiniteHeight(): boolean {
    return this.gauge.offsetHeight > 0;
  }

  /** The host is somewhere else in the page, or its own styles changed. */
  moved(): void {
    adoptStyles(this.frame);
    this.observer.disconnect();
    this.observer.observe(this.host);
    if (this.host.parentElement) this.observer.observe(this.host.parentElement);
    this.probeSoon();
  }

  /** The host's content box. Computed styles are used because transforms do not scale them. */
  room(): DOMRectReadOnly {
    const style = getComputedStyle(this.host);
    const length = (...names: string[]): number =>
      names.reduce((sum, name) => sum + (Number.parseFloat(style.getPropertyValue(name)) || 0), 0);
    const frame = (start: string, end: string): number =>
      style.boxSizing === 'border-box'
        ? length(`padding-${start}`, `padding-${end}`, `border-${start}-width`, `border-${end}-width`)
        : 0;
    return new DOMRect(
      0,
      0,
      length('width') - frame('left', 'right'),
      length('height') - frame('top', 'bottom'),
    );
  }

  /** An empty grid is how CSS is told of both the least width and the one that is liked. */
  reserve(width: number, height: number): void {
    const least = width === HUGE ? 0 : this.standing?.isInline ? width : Math.min(width, LEAST_WIDTH);
    this.spacer.style.cssText = `display:grid;grid-template-columns:minmax(${least}px,${width}px);height:${height}px`;
  }

  /** Takes what probing found: the host's width with no content, and with too much. */
  settle(least: number, widest: number, height: Limits): void {
    // A neighbour that was tried at the same time may have squeezed it to nothing.
    const isFixed = Math.abs(widest - least) < 0.5 && least >= 1;
    const most = Math.max(least, widest);
    this.available = isFixed ? undefined : most < 1 || most > HUGE / 2 ? innerWidth : most;
    this.given = least;
    this.width = isFixed ? 0 : -1;
    this.resize([limits(0, least, least, least, least), height]);
    if (isFixed) this.reserve(0, this.height);
    else this.askForWidth();
  }

  /** A hidden host is laid out too, so that a dialog opens at its size, and finds something to focus. */
  guess(): void {
    this.settle(0, innerWidth, limits(0, Infinity, innerHeight));
    this.given = Number.NaN;
  }

  /** Returns whether that is news, which changes the host's width. */
  growIfInRow(): boolean {
    const { parentElement } = this.host;
    const style = this.fills && parentElement ? getComputedStyle(parentElement) : undefined;
    const grows = style?.display.endsWith('flex') === true && style.flexDirection.startsWith('row');
    if (grows === this.grows) return false;
    this.standing?.setGrowing((this.grows = grows));
    return true;
  }

  /** CSS gave the host this width, for the one that it asked for. */
  take(width: number): void {
    const { available, constraint } = this;
    if (available === undefined || !constraint) return;
    if (this.isShown) this.given = width;
    const asAsked = !this.fills && Math.abs(width - this.width) < 0.5;
    this.resize([
      asAsked ? limits(0, AMPLE, available) : limits(0, width, width, width, width),
      constraint[Y],
    ]);
  }

  private resize(constraint: Constraint): void {
    this.root.resize((this.constraint = constraint));
  }

  /** Tells CSS the width that the content would like, as a native element's content does. */
  private askForWidth(): void {
    const { available, constraint } = this;
    const { box } = this.root;
    if (available === undefined || !constraint) return;
    // In a line, percentages are of the line. Elsewhere they are of the width that is being asked for.
    box.measure([limits(0, AMPLE, this.standing?.isInline ? available : AMPLE), constraint[Y]], null);
    const isControl = box.shown.length === 1 && nodeOfBox(box.shown[0]).isNativeControl;
    const fills = box.width > AMPLE / 4;
    const width = fills ? USUAL_WIDTHS[isControl ? 'control' : 'container'] : ceilToPixel(box.width);
    if (width === this.width && fills === this.fills) return;
    [this.width, this.fills] = [width, fills];
    this.reserve(width, this.height);
    asking.add(this);
    inDraw(readWidths);
  }

  private probeSoon(): void {
    unprobed.add(this);
    atFrameStart(probeHosts);
  }

  private readonly reserveContent = (): void => {
    const { box } = this.root;

    this.height = this.constraint?.[Y].selfIdeal === undefined ? ceilToPixel(box.height) : 0;
    this.reserve(this.width, this.height);
  };

  private resized(entries: ResizeObserverEntry[]): void {
    const { box } = this.root;
    for (const { target, contentRect } of entries) {
      if (target === this.host) {
        // A size that our own content asked for tells nothing new.
        const expected =
          Math.abs(contentRect.width - this.given) < 0.5 && Math.abs(contentRect.height - box.height) < 1;
        if (!expected) this.probeSoon();
      } else {
        if (contentRect.width !== (this.parentWidth ?? contentRect.width)) this.probeSoon();
        this.parentWidth = contentRect.width;
      }
    }
  }
}
