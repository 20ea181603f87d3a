/** A rectangle in px. */
export interface Area {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** The longest side of a canvas or texture. */
export const MAX_SIDE = 8192;

export const emptyArea = (): Area => ({ left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity });
export const widthOf = (area: Area): number => area.right - area.left;
export const heightOf = (area: Area): number => area.bottom - area.top;
export const isEmpty = (area: Area): boolean => !(area.right > area.left && area.bottom > area.top);

export function intersect(a: Area, b: Area): Area {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function union(a: Area, b: Area): Area {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

/** The whole pixels, or blocks of `step` pixels, that cover an area and a margin around it. */
export function roundOut({ left, top, right, bottom }: Area, margin = 0, step = 1): Area {
  return {
    left: Math.floor((left - margin) / step) * step,
    top: Math.floor((top - margin) / step) * step,
    right: Math.ceil((right + margin) / step) * step,
    bottom: Math.ceil((bottom + margin) / step) * step,
  };
}
