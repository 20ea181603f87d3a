import { X, type Dim } from '../../layout/constraint.ts';
import { addStyles, theme } from '../../node/stylesheet.ts';
import { Glide } from '../../style/animation/glide.ts';
import { addElement } from './inner-elements.ts';

const FADE_MS = 500;
/** The pull at which it is about two thirds as strong as it gets. */
const PULL = 120;

const CSS = `.ark-glow{position:absolute;inset:0;z-index:1;pointer-events:none;border-radius:inherit;color:${theme.hint}}`;

/** `EdgeEffect.Fade`: an arc of shade at the edge that is pulled against. */
export class Glow {
  /** Negative at the left or the top. */
  private pull = 0;
  private element: HTMLElement | undefined;
  private readonly glide: Glide;

  constructor(
    private readonly node: {
      readonly element: HTMLElement | null;
      readonly axis: Dim;
      readonly disposed: boolean;
    },
  ) {
    this.glide = new Glide(node);
  }

  pullTo(pull: number): void {
    this.glide.stop();
    this.show(pull);
  }

  pullBy(more: number): void {
    this.pullTo(more * this.pull > 0 ? this.pull + more : more);
  }

  release(): void {
    const from = this.pull;
    if (from !== 0 && !this.glide.isRunning)
      this.glide.start(FADE_MS, (progress) => this.show(from * (1 - progress)));
  }

  private show(pull: number): void {
    const { element: parent, axis } = this.node;
    this.pull = pull;
    if (pull === 0 || !parent) {
      this.element?.remove();
      this.element = undefined;
      return;
    }
    addStyles(CSS);
    const { style } = (this.element ??= addElement(parent, 'div', 'glow'));
    const strength = -Math.expm1(-Math.abs(pull) / PULL);
    const [depth, edge] = [`${strength * 56}px`, pull < 0 ? '0' : '100%'];
    const shape = axis === X ? `${depth} 52% at ${edge} 50%` : `52% ${depth} at 50% ${edge}`;
    style.background = `radial-gradient(${shape},currentColor 90%,#0000)`;
    style.opacity = String(strength * 0.35);
  }
}
