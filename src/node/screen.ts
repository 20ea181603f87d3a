import { effect, untracked } from '@preact/signals-core';
import { display } from '../layout/pixels.ts';
import { setUpdateScheduler } from '../state/queue.ts';
import { forgetTextMetrics } from '../text/font.ts';
import { density, isRightToLeft, locale, windowWidth } from '../values/environment.ts';
import { requestFrame, trackLoad } from './frame.ts';
import { ArkNode } from './node.ts';
import type { TreeNode } from './tree.ts';

/** The trees that are on screen. */
export const roots = new Set<ArkNode>();

let watching = false;

/** Visits `node` and all that is built below it, parents first. */
export function walk(node: TreeNode, visit: (node: ArkNode) => void): void {
  if (node instanceof ArkNode) visit(node);
  for (const child of node.children) walk(child, visit);
}

export function findNode(matches: (node: ArkNode) => boolean): ArkNode | undefined {
  let found: ArkNode | undefined;
  for (const root of roots) walk(root, (node) => (found = matches(node) ? node : found));
  return found;
}

export function rootOf(node: TreeNode): ArkNode | undefined {
  let top = node;
  while (top.parent) top = top.parent;
  return roots.has(top as ArkNode) ? (top as ArkNode) : undefined;
}

function layOutAfresh(): void {
  for (const root of roots) walk(root, (node) => node.box.invalidate());
}

function readWindow(): void {
  density.value = devicePixelRatio;
  windowWidth.value = innerWidth;
}

function watchDensity(): void {
  readWindow();
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, {
    once: true,
  });
}

/** Follows the window's size and density, the locale's direction, and fonts that arrive late. */
export function watchScreen(): void {
  if (watching) return readWindow();
  watching = true;
  setUpdateScheduler(requestFrame);
  watchDensity();
  addEventListener('resize', readWindow);
  effect(() => {
    display.density = density.value;
    display.rtl = isRightToLeft(locale.value);
    untracked(layOutAfresh);
  });
  document.fonts.addEventListener('loading', () => void trackLoad(document.fonts.ready));
  document.fonts.addEventListener('loadingdone', () => {
    forgetTextMetrics();
    layOutAfresh();
  });
}
