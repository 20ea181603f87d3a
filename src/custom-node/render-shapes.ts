// The shapes of a FrameNode's own RenderNode, as a CSS mask, so that they cut its background and its children too.
import { heightOf, widthOf } from '../graphics/gpu/area.ts';
import { createSurface } from '../graphics/pixel-map.ts';
import type { Stencil } from '../graphics/render-node/shapes.ts';

const pictures = /* @__PURE__ */ new WeakMap<Stencil, string>();

function pictureOf(stencil: Stencil): string {
  let url = pictures.get(stencil);
  if (!url) {
    const raster = stencil.rasterise(1).canvas;
    const surface = createSurface(raster.width, raster.height);
    surface.drawImage(raster, 0, 0);
    pictures.set(stencil, (url = surface.canvas.toDataURL()));
  }
  return url;
}

export function maskOf(stencils: readonly Stencil[], density: number): string {
  const vp = (...lengths: number[]): string => lengths.map((px) => `${px / density}px`).join(' ');
  return stencils
    .map((stencil) => {
      const { area } = stencil;
      const url = pictureOf(stencil);
      return `url("${url}") ${vp(area.left, area.top)}/${vp(widthOf(area), heightOf(area))} no-repeat border-box intersect`;
    })
    .join();
}
