// How a surface's picture lies in its component.
import { display } from '../../layout/pixels.ts';

export enum RenderFit {
  CENTER = 0,
  TOP = 1,
  BOTTOM = 2,
  LEFT = 3,
  RIGHT = 4,
  TOP_LEFT = 5,
  TOP_RIGHT = 6,
  BOTTOM_LEFT = 7,
  BOTTOM_RIGHT = 8,
  RESIZE_FILL = 9,
  RESIZE_CONTAIN = 10,
  RESIZE_CONTAIN_TOP_LEFT = 11,
  RESIZE_CONTAIN_BOTTOM_RIGHT = 12,
  RESIZE_COVER = 13,
  RESIZE_COVER_TOP_LEFT = 14,
  RESIZE_COVER_BOTTOM_RIGHT = 15,
}

/** The properties that a producer's element reads. Each member's name spells out its CSS. */
export function fitStyle(fit: RenderFit | undefined): string {
  if (fit === undefined) return '';
  const [, resize = 'none', sides] = /^(?:resize_([a-z]+)_?)?(.*)$/.exec(
    RenderFit[fit].toLowerCase(),
  ) as string[];
  // At its own size, a pixel of the picture is one of the screen.
  const zoom = resize === 'none' ? 1 / display.density : 1;
  return `--ark-fit:${resize};--ark-fit-at:${sides.replace('_', ' ') || 'center'};--ark-fit-zoom:${zoom};`;
}

/** Keeps a surface as it lay on the device when it was locked, while the page turns with the screen. */
export class RotationLock {
  private readonly lockedAt = screen.orientation.angle;

  constructor(private readonly changed: () => void) {
    screen.orientation.addEventListener('change', changed);
  }

  /** Degrees clockwise that undo the turn of the page. */
  get turn(): number {
    return (this.lockedAt - screen.orientation.angle + 360) % 360;
  }

  release(): void {
    screen.orientation.removeEventListener('change', this.changed);
  }
}
