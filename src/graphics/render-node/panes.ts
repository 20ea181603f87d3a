// The page below a scene's canvas is not in its picture, so an element blurs that part of a node's backdrop.
import type { Area } from '../gpu/area.ts';
import { keepsAxes, type Matrix } from '../gpu/display-list.ts';
import type { Corners } from './values.ts';

/** Lengths are px. `clip` is in the scene's space, and the rest in the node's. */
export interface Pane {
  readonly matrix: Matrix;
  readonly width: number;
  readonly height: number;
  readonly radii: Corners<number>;
  readonly clip: Area;
  readonly sigma: number;
  readonly opacity: number;
}

function rulesOf({ matrix: m, width, height, radii, clip, sigma, opacity }: Pane, density: number): string {
  const vp = (...lengths: number[]): string => lengths.map((px) => `${px / density}px`).join(' ');
  const transform = [m[0], m[1], 0, m[2] * density, m[3], m[4], 0, m[5] * density, 0, 0, 1, 0];
  transform.push(m[6] / density, m[7] / density, 0, m[8]);
  const [left, right] = [clip.left, clip.right].map((x) => (x - m[6]) / m[0]).sort((a, b) => a - b);
  const [top, bottom] = [clip.top, clip.bottom].map((y) => (y - m[7]) / m[4]).sort((a, b) => a - b);
  return (
    `position:absolute;left:0;top:0;width:${vp(width)};height:${vp(height)};opacity:${opacity};` +
    `transform-origin:0 0;transform:matrix3d(${transform});backdrop-filter:blur(${vp(sigma)});` +
    `border-radius:${vp(radii.topLeft, radii.topRight, radii.bottomRight, radii.bottomLeft)};` +
    (keepsAxes(m) ? `clip-path:inset(${vp(top, width - right, height - bottom, left)})` : '')
  );
}

/** Makes the children of `holder`, which is at the scene's origin, show `panes`. */
export function showPanes(holder: HTMLElement, panes: readonly Pane[], density: number): void {
  while (holder.children.length > panes.length) holder.lastChild?.remove();
  panes.forEach((pane, index) => {
    const element = holder.children[index] ?? holder.appendChild(document.createElement('div'));
    (element as HTMLElement).style.cssText = rulesOf(pane, density);
  });
}
