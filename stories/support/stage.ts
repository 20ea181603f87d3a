/** Starts something in the page, and may return the way to stop it. */
type Start = () => void | (() => void);

/** Storybook has no hook for a render that is replaced, but an element knows when it leaves the page. */
class StoryScope extends HTMLElement {
  start: Start | undefined;
  private stop: ReturnType<Start> = undefined;

  connectedCallback(): void {
    // Its children are connected after it is.
    queueMicrotask(() => {
      if (this.isConnected) this.stop ??= this.start?.();
    });
  }

  disconnectedCallback(): void {
    this.stop?.();
    this.stop = undefined;
  }
}

if (!customElements.get('story-scope')) customElements.define('story-scope', StoryScope);

/** An element that runs `start` once it is in the page. */
export function scope(className: string, start: Start): HTMLElement {
  return Object.assign(document.createElement('story-scope'), { className, start });
}

export interface StageOptions {
  /** What the story shows, or what to try. */
  readonly caption: string;
  /** The card's greatest width, in px. */
  readonly width?: number;
  /** The content reaches the card's edges. */
  readonly flush?: boolean;
}

/** A card in the middle of the canvas, which `fill` fills. */
export function stage(
  { caption, width, flush }: StageOptions,
  fill: (card: HTMLElement) => ReturnType<Start>,
): HTMLElement {
  const card = Object.assign(document.createElement('div'), { className: flush ? 'card flush' : 'card' });
  const root = scope('stage', () => fill(card));
  if (width) root.style.setProperty('--width', `${width}px`);
  root.append(
    card,
    Object.assign(document.createElement('p'), { className: 'caption', textContent: caption }),
  );
  return root;
}
