// The one way into Pixi. Only renderer.ts imports it, and only when something is first drawn.
import 'pixi.js/unsafe-eval';
import { Container, WebGLRenderer } from 'pixi.js';
import { Compositor } from './compositor.ts';
import { openContext } from './webgl.ts';

interface Part {
  readonly name: string;
}

/** What Pixi keeps private, and `addLateParts` needs. That is why package.json names one exact version. */
interface Parts {
  readonly config: Record<'systems' | 'renderPipes' | 'renderPipeAdaptors', Part[]>;
  readonly renderPipes: Record<string, { contextChange?(gl: unknown): void } | undefined>;
  _addSystems(systems: Part[]): void;
  _addPipes(pipes: Part[], adaptors: Part[]): void;
}

/** The page's one renderer. It is never destroyed: browsers count even dead contexts against their limit. */
export class Gpu {
  readonly compositor: Compositor;

  private constructor(readonly renderer: WebGLRenderer) {
    this.compositor = new Compositor(renderer);
  }

  static async start(): Promise<Gpu> {
    const canvas = document.createElement('canvas');
    canvas.style.cssText = 'display:block;width:100%;height:100%';
    const context = openContext(canvas, { antialias: true, stencil: true });
    const renderer = new WebGLRenderer();
    await renderer.init({
      canvas,
      context,
      width: 1,
      height: 1,
      backgroundAlpha: 0,
      skipExtensionImports: true,
      gcActive: false,
    });
    // Its timers would ask for every frame for ever. Textures here are freed by those who own them.
    renderer.scheduler.destroy();
    return new Gpu(renderer);
  }

  createStage(): Container {
    return new Container();
  }

  drawStage(stage: Container): void {
    this.addLateParts();
    this.renderer.render(stage);
  }

  /** A renderer knows only the kinds of object imported before it started, and a producer may load later. */
  private addLateParts(): void {
    const parts = this.renderer as unknown as Parts;
    const { systems, renderPipes, renderPipeAdaptors } = parts.config;
    const pipes = renderPipes.filter(({ name }) => !parts.renderPipes[name]);
    if (pipes.length === 0) return;
    parts._addSystems(systems.filter(({ name }) => !(name in parts)));
    parts._addPipes(pipes, renderPipeAdaptors);
    for (const { name } of pipes) parts.renderPipes[name]?.contextChange?.(this.renderer.gl);
  }
}
