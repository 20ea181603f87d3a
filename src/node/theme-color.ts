import { parseColor, type CssColor } from '../values/color.ts';
import { onDevice } from '../values/reading.ts';
import type { ArkNode } from './node.ts';

let swatch: OffscreenCanvasRenderingContext2D | null | undefined;

/** From a colour as `getComputedStyle` gives it, in any colour space. */
export function fromComputedColor(css: string): CssColor | undefined {
  const plain = css.startsWith('rgb') ? onDevice(() => parseColor(css)) : undefined;
  if (plain) return plain;
  swatch ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!swatch) return undefined;
  // Drawn opaque, since a canvas loses the digits of a faint colour.
  const [, solid, alpha = 1] = /^(.*?)(?:\s*\/\s*([\d.]+))?\)$/.exec(css) ?? [];
  swatch.fillStyle = `${solid})`;
  swatch.fillRect(0, 0, 1, 1);
  return parseColor(`rgba(${swatch.getImageData(0, 0, 1, 1).data.slice(0, 3).join()},${alpha})`);
}

/** What a colour of the theme comes to on a node. Off screen, that is what it comes to on the page. */
export function themeColor(node: ArkNode, css: string): CssColor | undefined {
  const element = node.element?.isConnected ? node.element : document.documentElement;
  // A property that nothing else here sets, shows or has a transition for.
  const { style } = element;
  const own = style.floodColor;
  style.floodColor = css;
  const computed = getComputedStyle(element).floodColor;
  style.floodColor = own;
  return fromComputedColor(computed);
}
