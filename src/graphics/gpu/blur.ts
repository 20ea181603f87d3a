import { Geometry, GlProgram, Shader, State, Texture, UniformGroup } from 'pixi.js';
import type { TextureSource, WebGLRenderer } from 'pixi.js';
import { BLUR_FRAGMENT, BLUR_VERTEX } from './shaders.ts';

/** A Gaussian blur of a texture, in a pass for each axis. */
export class Blur {
  private readonly values = new UniformGroup({
    uPart: { value: new Float32Array(2), type: 'vec2<f32>' },
    uPixel: { value: new Float32Array(2), type: 'vec2<f32>' },
    uSigma: { value: 1, type: 'f32' },
  });
  private readonly shader = new Shader({
    glProgram: GlProgram.from({ name: 'render-node-blur', vertex: BLUR_VERTEX, fragment: BLUR_FRAGMENT }),
    resources: { values: this.values, uSource: Texture.WHITE.source },
  });
  private readonly state = State.for2d();
  private readonly geometry = new Geometry({
    attributes: { aCorner: [0, 0, 1, 0, 0, 1, 1, 1] },
    topology: 'triangle-strip',
  });

  constructor(private readonly renderer: WebGLRenderer) {}

  /** The three textures have one size, and `result` may be `source`. `part` is the size in use. */
  run(
    source: TextureSource,
    spare: TextureSource,
    result: TextureSource,
    part: number[],
    sigma: number,
  ): void {
    const { width, height } = source;
    this.values.uniforms.uPart.set([part[0] / width, part[1] / height]);
    this.values.uniforms.uSigma = sigma;
    this.pass(source, spare, [1 / width, 0]);
    this.pass(spare, result, [0, 1 / height]);
    this.shader.resources.uSource = Texture.WHITE.source;
  }

  private pass(source: TextureSource, target: TextureSource, pixel: number[]): void {
    const { renderer, shader, geometry, state } = this;
    renderer.renderTarget.bind({ target, clear: true, clearColor: [0, 0, 0, 0] });
    this.values.uniforms.uPixel.set(pixel);
    this.values.update();
    shader.resources.uSource = source;
    renderer.encoder.draw({ geometry, shader, state, topology: 'triangle-strip', size: 4 });
  }
}
