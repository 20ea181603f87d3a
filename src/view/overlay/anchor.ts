import { Placement } from '../../values/enums/overlay.ts';
import { clamp } from '../../values/parse.ts';
import type { Layer } from './layer.ts';

export type Side = 'top' | 'bottom' | 'left' | 'right';

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;
/** The least room between a panel and the window's edge. */
const EDGE = 8;

/**
 * Puts `panel` beside `anchor`, `gap` away. It flips to the other side where there is no room, and
 * stays inside the window. Returns the side that it ended on.
 */
export function placeBeside(
  panel: HTMLElement,
  anchor: DOMRectReadOnly,
  placement: Placement,
  gap: number,
  shift: readonly [number, number],
): Side {
  const [wanted, edge] = (Placement[placement] ?? 'Bottom')
    .split(/(?=[A-Z])/)
    .map((word) => word.toLowerCase()) as [Side, Side?];
  const { offsetWidth: width, offsetHeight: height } = panel;
  const room = {
    top: anchor.top - height,
    bottom: innerHeight - anchor.bottom - height,
    left: anchor.left - width,
    right: innerWidth - anchor.right - width,
  };
  const side = room[wanted] < gap + EDGE && room[OPPOSITE[wanted]] > room[wanted] ? OPPOSITE[wanted] : wanted;
  const share = edge === undefined ? 0.5 : edge === 'left' || edge === 'top' ? 0 : 1;
  const x =
    side === 'left'
      ? anchor.left - gap - width
      : side === 'right'
        ? anchor.right + gap
        : anchor.left + (anchor.width - width) * share;
  const y =
    side === 'top'
      ? anchor.top - gap - height
      : side === 'bottom'
        ? anchor.bottom + gap
        : anchor.top + (anchor.height - height) * share;
  panel.style.left = `${Math.round(clamp(x + shift[0], EDGE, innerWidth - width - EDGE))}px`;
  panel.style.top = `${Math.round(clamp(y + shift[1], EDGE, innerHeight - height - EDGE))}px`;
  return side;
}

/** Runs `place` now, and whenever the anchor may have moved or the panel has a new size, until `owner` ends. */
export function followAnchor(owner: Layer, place: () => void): void {
  place();
  const observer = new ResizeObserver(place);
  observer.observe(owner.panel);
  owner.onDispose(() => observer.disconnect());
  for (const type of ['scroll', 'resize']) {
    addEventListener(type, place, true);
    owner.onDispose(() => removeEventListener(type, place, true));
  }
}
