// Shows an element on its way between its own frame and another's, without laying anything out.

/** How an element looks on screen. It outlives the element. */
export interface Likeness {
  readonly rect: DOMRect;
  readonly borderRadius: string;
  readonly opacity: string;
}

export function likenessOf(element: HTMLElement): Likeness {
  const { borderRadius, opacity } = getComputedStyle(element);
  return { rect: element.getBoundingClientRect(), borderRadius, opacity };
}

export function isOnScreen(element: HTMLElement | null): element is HTMLElement {
  return element?.checkVisibility({ visibilityProperty: true }) === true && !element.closest('[inert]');
}

/** An animation that is held still, and overrides the element's style without touching what the painter wrote. */
export function heldLook(element: HTMLElement, keyframes: Keyframe[] | null): Animation {
  const look = element.animate(keyframes, { duration: 1, fill: 'both' });
  look.pause();
  return look;
}

const px = (frame: Record<string, number>): Keyframe =>
  Object.fromEntries(Object.entries(frame).map(([side, length]) => [side, `${length}px`]));

/** The element's place and size as painted. */
function frameOf({ style }: HTMLElement): Record<'left' | 'top' | 'width' | 'height', number> {
  const [left, top, width, height] = [style.left, style.top, style.width, style.height].map(
    (length) => Number.parseFloat(length) || 0,
  );
  return { left, top, width, height };
}

export class Morph {
  private readonly looks: Animation[];

  /**
   * `own` is where the element is on screen. The boxes inside it keep their shares of it, so a picture is cropped
   * anew and text is not stretched. With `isFixed`, it is placed in the window and not in its parent.
   */
  constructor(element: HTMLElement, own: DOMRect, { rect, borderRadius }: Likeness, isFixed = false) {
    const frame = isFixed ? { left: own.x, top: own.y } : frameOf(element);
    const [x, y] = [rect.width / (own.width || 1), rect.height / (own.height || 1)];
    const [left, top] = [frame.left + rect.x - own.x, frame.top + rect.y - own.y];
    const there = { ...px({ left, top, width: rect.width, height: rect.height }), borderRadius, offset: 0 };
    this.looks = [heldLook(element, [there, px({ left: frame.left, top: frame.top })])];
    for (const inner of element.querySelectorAll<HTMLElement>('.ark')) {
      const { left, top, width, height } = frameOf(inner);
      const scaled = px({ left: left * x, top: top * y, width: width * x, height: height * y });
      if (inner.style.width) this.looks.push(heldLook(inner, [{ ...scaled, offset: 0 }]));
    }
  }

  /** 0 is the other's frame, and 1 its own. */
  show(progress: number): void {
    for (const look of this.looks) look.currentTime = Math.max(0, Math.min(1, progress));
  }

  end(): void {
    for (const look of this.looks) look.cancel();
  }
}
