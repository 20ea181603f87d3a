import { borderEdge } from '../../layout/box-model.ts';
import { X, type Dim } from '../../layout/constraint.ts';
import { roundToPixel } from '../../layout/pixels.ts';
import { parseColor } from '../../values/color.ts';
import { parseNonNegativeVp } from '../../values/length.ts';
import { fields, like, orElse, type InputOf, type ValueOf } from '../../values/takes.ts';

const length = orElse(parseNonNegativeVp, 0);
const divider = fields({
  strokeWidth: length,
  color: orElse(parseColor, '#08000000'),
  startMargin: length,
  endMargin: length,
});

export const parseDivider = like([divider], (input: InputOf<typeof divider> | null | undefined) =>
  divider(input ?? undefined),
);

export type ListDivider = NonNullable<ValueOf<typeof divider>>;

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
