import { limits, X, Y, type Constraint, type Limits } from '../../layout/constraint.ts';
import { ceilToPixel } from '../../layout/pixels.ts';
import { atFrameStart, inDraw } from '../../node/frame.ts';
import { RootNode } from '../../node/root.ts';
import { adoptStyles } from '../../node/stylesheet.ts';

const HUGE = 100_000;

const unprobed = new Set<FlowHost>();

function limitsBetween(least: number, most: number, fallback: number): Limits {
  if (most - least < 0.5) return limits(0, most, most, most, most);
  return most > HUGE / 2 ? limits(least, Infinity, fallback) : limits(least, most, most);
}

/**
 * Finds the room that CSS gives each host, by trying content that is tiny and content that is huge.
 * Reading its styles would not do: a flex item's size depends on its parent and siblings. All hosts are
 * tried together, so the page is laid out three times however many there are.
 */
function probeHosts(): void {
  const hosts = [...unprobed].filter((host) => host.isShown);
  unprobed.clear();
  const measure = (set: (host: FlowHost) => void): DOMRectReadOnly[] => {
    hosts.forEach(set);
    return hosts.map((host) => host.room());
  };
  // Heights only grow here, since a page that got shorter would lose its scroll position.
  const least = measure((host) => host.reserve(0, host.height));
  const widest = measure((host) => host.reserve(HUGE, host.height));
  const tallest = measure((host) => host.reserve(host.width, host.height + HUGE));
  hosts.forEach((host, index) => {
    const { width, height } = least[index];
    const definite = host.hasDefiniteHeight && Math.abs(tallest[index].height - height) < 0.5;
    host.settle([
      limitsBetween(width, widest[index].width, innerWidth),
      limitsBetween(definite ? height : 0, tallest[index].height, innerHeight),
    ]);
  });
  for (const host of hosts) host.reserve(host.width, host.height);
}

/** Shows a root in a page's normal flow: CSS says what room there is, and the content takes what it needs. */
export class FlowHost {
  readonly root = new RootNode(() => inDraw(this.reserveContent));
  /** What the host has been asked to make room for. Zero on an axis whose size CSS fixes. */
  width = 0;
  height = 0;
  private readonly frame = document.createElement('div');
  private readonly spacer = document.createElement('div');
  /** Has a height only if the host's is definite. */
  private readonly gauge = document.createElement('div');
  private readonly observer = new ResizeObserver((entries) => this.resized(entries));
  private constraint: Constraint | undefined;
  private parentWidth: number | undefined;

  /** `inside` is the host itself, or its shadow root. */
  constructor(
    private readonly host: HTMLElement,
    inside: ParentNode,
  ) {
    this.frame.style.cssText = 'position:relative';
    this.gauge.style.cssText = 'height:100%;float:left';
    this.frame.append(this.spacer, this.root.paint());
    inside.append(this.gauge, this.frame);
    this.root.onDispose(() => {
      unprobed.delete(this);
      this.observer.disconnect();
      this.gauge.remove();
      this.frame.remove();
    });
    this.moved();
  }

  get isShown(): boolean {
    return this.host.checkVisibility();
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

  reserve(width: number, height: number): void {
    this.spacer.style.cssText = `width:${width}px;height:${height}px`;
  }

  settle(constraint: Constraint): void {
    this.root.resize((this.constraint = constraint));
  }

  private probeSoon(): void {
    unprobed.add(this);
    atFrameStart(probeHosts);
  }

  private readonly reserveContent = (): void => {
    const { box } = this.root;
    this.width = this.constraint?.[X].selfIdeal === undefined ? ceilToPixel(box.width) : 0;
    this.height = this.constraint?.[Y].selfIdeal === undefined ? ceilToPixel(box.height) : 0;
    this.reserve(this.width, this.height);
  };

  private resized(entries: ResizeObserverEntry[]): void {
    const { box } = this.root;
    for (const { target, contentRect } of entries) {
      if (target === this.host) {
        // A size that our own content asked for tells nothing new.
        const expected =
          Math.abs(contentRect.width - box.width) < 1 && Math.abs(contentRect.height - box.height) < 1;
        if (!expected || !this.constraint) this.probeSoon();
      } else {
        if (contentRect.width !== (this.parentWidth ?? contentRect.width)) this.probeSoon();
        this.parentWidth = contentRect.width;
      }
    }
  }
}
