import { X, type Dim } from '../../layout/constraint.ts';
import { borderEdge } from '../../layout/box-model.ts';
import { roundToPixel } from '../../layout/pixels.ts';
import { parseColor, type ColorInput, type CssColor } from '../../values/color.ts';
import { parseNonNegativeVp, type Length } from '../../values/length.ts';

export interface ListDividerOptions {
  strokeWidth: Length;
  color?: ColorInput;
  startMargin?: Length;
  endMargin?: Length;
}

export interface ListDivider {
  readonly strokeWidth: number;
  readonly color: CssColor;
  readonly startMargin: number;
  readonly endMargin: number;
}

export function parseDivider(options: ListDividerOptions | null | undefined): ListDivider | undefined {
  if (!options) return undefined;
  return {
    strokeWidth: parseNonNegativeVp(options.strokeWidth) ?? 0,
    color: parseColor(options.color) ?? '#00000008',
    startMargin: parseNonNegativeVp(options.startMargin) ?? 0,
    endMargin: parseNonNegativeVp(options.endMargin) ?? 0,
  };
}

const layers = /* @__PURE__ */ new WeakMap<HTMLElement, HTMLElement>();

/** Draws a line across `container` at each of `centres`, reusing the elements of the last call. */
export function paintDividers(
  container: HTMLElement,
  divider: ListDivider | undefined,
  centres: readonly number[],
  axis: Dim,
  rtl: boolean,
): void {
  let layer = layers.get(container);
  if (!divider) return layer?.remove();
  if (!layer)
    layers.set(container, (layer = Object.assign(document.createElement('div'), { ariaHidden: 'true' })));
  if (layer.parentNode !== container) container.prepend(layer);
  const { color, startMargin, endMargin } = divider;
  const thickness = borderEdge(divider.strokeWidth);
  const [left, right] = rtl ? [endMargin, startMargin] : [startMargin, endMargin];
  while (layer.children.length > centres.length) layer.lastChild?.remove();
  for (const [index, centre] of centres.entries()) {
    const line =
      (layer.children[index] as HTMLElement | undefined) ?? layer.appendChild(document.createElement('div'));
    const at = roundToPixel(centre - thickness / 2);
    line.style.cssText =
      `position:absolute;background:${color};` +
      (axis === X
        ? `inset:${startMargin}px auto ${endMargin}px ${at}px;width:${thickness}px`
        : `inset:${at}px ${right}px auto ${left}px;height:${thickness}px`);
  }
}
