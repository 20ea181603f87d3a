import {
  Buffer,
  BufferUsage,
  Geometry,
  GlProgram,
  ImageSource,
  Shader,
  State,
  Texture,
  TextureSource,
  UniformGroup,
  type WebGLRenderer,
} from 'pixi.js';
import { heightOf, intersect, isEmpty, roundOut, widthOf, type Area } from './area.ts';
import { Blur } from './blur.ts';
import { QUAD_WORDS, reachOf, VERTEX_WORDS, type DisplayList, type Layer } from './display-list.ts';
import type { Raster } from './raster.ts';
import { FRAGMENT, VERTEX } from './shaders.ts';

const CORNERS = [0, 1, 2, 2, 1, 3];
const EVERYWHERE: Area = { left: -1e7, top: -1e7, right: 1e7, bottom: 1e7 };

const layerSide = (length: number): number => 2 ** Math.ceil(Math.log2(Math.max(64, length)));

function textureOf(raster: Raster): TextureSource {
  raster.texture ??= new ImageSource({ resource: raster.canvas, autoGarbageCollect: false });
  return raster.texture as TextureSource;
}

/**
 * Draws display lists with one shader. Pixi's own sprites are affine and its masks hard-edged, while
 * a RenderNode has perspective and soft masks; they also cost more script for each moving node.
 */
export class Compositor {
  private readonly vertices = new Buffer({
    data: new Float32Array(QUAD_WORDS),
    usage: BufferUsage.VERTEX | BufferUsage.COPY_DST,
    shrinkToFit: false,
  });
  private readonly indices = new Buffer({
    data: Uint32Array.from(CORNERS),
    usage: BufferUsage.INDEX | BufferUsage.COPY_DST,
  });
  private readonly values = new UniformGroup({
    uProjection: { value: new Float32Array(4), type: 'vec4<f32>' },
    uClip: { value: new Float32Array(4), type: 'vec4<f32>' },
    uLayerPlace: { value: new Float32Array(4), type: 'vec4<f32>' },
  });
  private readonly white = Texture.WHITE.source;
  private readonly shader = new Shader({
    glProgram: GlProgram.from({ name: 'render-node', vertex: VERTEX, fragment: FRAGMENT }),
    resources: { values: this.values, uRaster: this.white, uLayer: this.white },
  });
  private readonly state = State.for2d();
  private readonly geometry: Geometry;
  private blur: Blur | undefined;
  /** By depth and size. */
  private readonly layers = new Map<string, TextureSource>();

  constructor(private readonly renderer: WebGLRenderer) {
    const common = { buffer: this.vertices, stride: VERTEX_WORDS * 4 };
    this.geometry = new Geometry({
      attributes: {
        aPosition: { ...common, format: 'float32x3', offset: 0 },
        aUV: { ...common, format: 'float32x2', offset: 12 },
        aColor: { ...common, format: 'unorm8x4', offset: 20 },
      },
      indexBuffer: this.indices,
    });
  }

  /** Draws `area` of the list at the top left of the renderer's canvas. */
  draw(list: DisplayList, area: Area): void {
    if (this.indices.data.length < list.quads * CORNERS.length) {
      const indices = new Uint32Array((list.vertices.length / QUAD_WORDS) * CORNERS.length);
      this.indices.data = indices.map((_, at) => Math.floor(at / 6) * 4 + CORNERS[at % 6]);
    }
    this.vertices.setDataWithSize(list.vertices, list.quads * QUAD_WORDS, true);
    this.drawLayer(list.layer, area, null, 0);
    // A shader that still holds a texture is destroyed along with it.
    this.shader.resources.uRaster = this.shader.resources.uLayer = this.white;
  }

  releaseLayers(): void {
    for (const texture of this.layers.values()) texture.destroy();
    this.layers.clear();
  }

  private drawLayer({ batches }: Layer, area: Area, target: TextureSource | null, depth: number): void {
    const { renderer, shader, geometry, state } = this;
    const { uniforms } = this.values;
    this.bind(target, area, true);
    for (const { first, count, raster, clip, layer } of batches) {
      let shown: TextureSource = this.white;
      if (layer) {
        const visible = intersect(layer.bounds, area);
        if (isEmpty(visible)) continue;
        const part = layer.isBackdrop ? area : roundOut(visible, reachOf(layer.sigma));
        shown = this.layerTexture(part, depth);
        if (!layer.isBackdrop) this.drawLayer(layer, part, shown, depth + 1);
        if (layer.sigma) {
          const source = (layer.isBackdrop && target) || shown;
          const spare = this.layerTexture(part, -1);
          (this.blur ??= new Blur(renderer)).run(
            source,
            spare,
            shown,
            [widthOf(part), heightOf(part)],
            layer.sigma,
          );
        }
        this.bind(target, area, false);
        uniforms.uLayerPlace.set([part.left, part.top, 1 / shown.width, 1 / shown.height]);
      }
      const { left, top, right, bottom } = clip ?? EVERYWHERE;
      uniforms.uClip.set([left, top, right, bottom]);
      this.values.update();
      shader.resources.uRaster = raster ? textureOf(raster) : this.white;
      const draw = (source: TextureSource, blendMode: State['blendMode']): void => {
        shader.resources.uLayer = source;
        state.blendMode = blendMode;
        renderer.encoder.draw({ geometry, shader, state, start: first * 6, size: count * 6 });
      };
      // The blurred backdrop takes the place of the sharp one, which may be translucent.
      if (layer?.isBackdrop) draw(this.white, 'erase');
      draw(shown, layer?.isBackdrop ? 'add' : 'normal');
    }
  }

  private bind(texture: TextureSource | null, { left, top }: Area, clear: boolean): void {
    const { renderer } = this;
    const target = texture ?? renderer.view.renderTarget;
    renderer.renderTarget.bind({ target, clear, clearColor: [0, 0, 0, 0] });
    const { width, height } = texture ?? renderer.canvas;
    // A canvas's rows run upwards.
    const down = texture ? 1 : -1;
    const [scaleX, scaleY] = [2 / width, (2 * down) / height];
    this.values.uniforms.uProjection.set([scaleX, scaleY, -1 - left * scaleX, -down - top * scaleY]);
  }

  private layerTexture(area: Area, depth: number): TextureSource {
    const [width, height] = [layerSide(widthOf(area)), layerSide(heightOf(area))];
    const key = `${depth} ${width} ${height}`;
    const texture = this.layers.get(key) ?? new TextureSource({ width, height });
    this.layers.set(key, texture);
    return texture;
  }
}
