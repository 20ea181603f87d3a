/** The side of a context that its Canvas works. */
export interface Drawable {
  readonly context: { readonly canvas: HTMLCanvasElement };
  readonly listeners?: Readonly<Record<'onAttach' | 'onDetach', ReadonlySet<() => void>>>;
  /** Takes a size in vp, and clears the canvas if that or the density is new. Returns whether it did. */
  resize(width: number, height: number, density: number): boolean;
}

export const drawables = /* @__PURE__ */ new WeakMap<object, Drawable>();
