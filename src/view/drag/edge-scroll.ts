import type { Point } from '../../node/gesture/input.ts';
import { elementsAt } from '../../node/input/hit-path.ts';
import { nodeOfElement } from '../../node/painting.ts';
import { Glide } from '../../style/animation/glide.ts';

/** How deep the zone at each edge is, in vp, and the speed at the very edge, in vp a second. */
const ZONE = 56;
const FASTEST = 1400;
const AN_HOUR = 3600;

function speedAt(position: number, start: number, end: number): number {
  const zone = Math.min(ZONE, (end - start) / 4);
  const depth = (Math.max(0, position - end + zone) - Math.max(0, start + zone - position)) / zone;
  return FASTEST * Math.sign(depth) * Math.min(1, depth ** 2);
}

/** Scrolls what a drag rests near the edge of. */
export class EdgeScroll {
  private readonly glide = new Glide({ disposed: false });
  private velocity = { x: 0, y: 0 };
  private viewport: Element | undefined;

  /** `scrolled` runs after each step. With `only`, no other viewport is scrolled. */
  constructor(
    private readonly scrolled: () => void,
    private readonly only?: Element,
  ) {}

  follow({ x, y }: Point): void {
    const viewport = (this.viewport =
      this.only ?? elementsAt(x, y).find((each) => each.matches('.ark-viewport')));
    const scroller = nodeOfElement(viewport?.parentNode ?? null) as { interactive?: boolean } | undefined;
    if (!viewport || !scroller?.interactive) return this.stop();
    const { left, right, top, bottom } = viewport.getBoundingClientRect();
    this.velocity = {
      x: viewport.scrollWidth > viewport.clientWidth ? speedAt(x, left, right) : 0,
      y: viewport.scrollHeight > viewport.clientHeight ? speedAt(y, top, bottom) : 0,
    };
    if (this.velocity.x === 0 && this.velocity.y === 0) this.stop();
    else if (!this.glide.isRunning) this.start();
  }

  private start(): void {
    let last = 0;
    this.glide.coast(AN_HOUR, (seconds) => {
      const { viewport, velocity } = this;
      const before = viewport && viewport.scrollLeft + viewport.scrollTop;
      const step = (speed: number): number =>
        Math.sign(speed) * Math.ceil(Math.abs(speed) * (seconds - last));
      if (seconds <= last) return;
      viewport?.scrollBy({ left: step(velocity.x), top: step(velocity.y), behavior: 'instant' });
      last = seconds;
      if (viewport && viewport.scrollLeft + viewport.scrollTop !== before) this.scrolled();
      else this.stop();
    });
  }

  stop(): void {
    this.glide.stop();
  }
}
