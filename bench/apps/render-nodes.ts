import 'pixi.js/unsafe-eval';
import { Container, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import { FrameNode, mount, NodeContainer, NodeController, RenderNode, settled } from '../../src/index.ts';
import { renderFrame } from '../../src/node/frame.ts';

/** Milliseconds of script for each frame. */
export type Timing = Record<'nodes' | 'sprites', number[]>;

const COLUMNS = 100;
const COUNT = COLUMNS * COLUMNS;
const PITCH = 4;
const SIDE = 3;
const AREA = COLUMNS * PITCH;
const WARM_UP = 20;
const FRAMES = 60;

const colorOf = (index: number): number => (index * 2654435761) & 0xffffff;
/** Every rectangle moves one place along its row in each frame. */
const xOf = (index: number, frame: number): number => ((index + frame) % COLUMNS) * PITCH;
const yOf = (index: number): number => Math.floor(index / COLUMNS) * PITCH;

interface Side {
  readonly element: HTMLElement;
  /** Moves everything, and draws it. */
  step(frame: number): void;
}

function addStage(): HTMLElement {
  const element = document.body.appendChild(document.createElement('div'));
  element.style.cssText = `position:relative;float:left;width:${AREA}px;height:${AREA}px`;
  return element;
}

async function withRenderNodes(): Promise<Side> {
  const root = new FrameNode();
  const nodes = Array.from({ length: COUNT }, (_, index) => {
    const node = new RenderNode();
    node.size = { width: SIDE, height: SIDE };
    node.backgroundColor = 0xff000000 | colorOf(index);
    root.getRenderNode()?.appendChild(node);
    return node;
  });
  const controller = new (class extends NodeController {
    makeNode = (): FrameNode => root;
  })();
  const element = addStage();
  mount(element, () => NodeContainer(controller));
  await settled();
  return {
    element,
    step(frame) {
      for (let index = 0; index < COUNT; index++)
        nodes[index].position = { x: xOf(index, frame), y: yOf(index) };
      renderFrame();
    },
  };
}

async function withSprites(): Promise<Side> {
  const renderer = new WebGLRenderer();
  await renderer.init({ width: AREA, height: AREA, skipExtensionImports: true });
  const stage = new Container();
  const sprites = Array.from({ length: COUNT }, (_, index) =>
    stage.addChild(new Sprite({ texture: Texture.WHITE, width: SIDE, height: SIDE, tint: colorOf(index) })),
  );
  const element = addStage();
  element.append(renderer.canvas);
  return {
    element,
    step(frame) {
      for (let index = 0; index < COUNT; index++) sprites[index].position.set(xOf(index, frame), yOf(index));
      renderer.render(stage);
    },
  };
}

/** Throws unless every rectangle is where it belongs, in its own colour. */
function check(name: string, side: Side, frame: number): void {
  side.step(frame);
  const context = new OffscreenCanvas(AREA, AREA).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(side.element.querySelector('canvas') as HTMLCanvasElement, 0, 0);
  const { data } = context.getImageData(0, 0, AREA, AREA);
  for (let index = 0; index < COUNT; index++) {
    const at = ((yOf(index) + 1) * AREA + xOf(index, frame) + 1) * 4;
    if (((data[at] << 16) | (data[at + 1] << 8) | data[at + 2]) !== colorOf(index))
      throw new Error(`${name} drew rectangle ${index} wrongly.`);
  }
}

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

async function runBenchmark(): Promise<Timing> {
  const sides = { nodes: await withRenderNodes(), sprites: await withSprites() };
  const times: Timing = { nodes: [], sprites: [] };
  for (let frame = -WARM_UP; frame < FRAMES; frame++) {
    for (const name of ['nodes', 'sprites'] as const) {
      // A frame of rest, so that neither side waits for the other's drawing.
      await nextFrame().then(nextFrame);
      const start = performance.now();
      sides[name].step(frame + WARM_UP);
      if (frame >= 0) times[name].push(performance.now() - start);
    }
  }
  for (const [name, side] of Object.entries(sides)) check(name, side, WARM_UP + FRAMES + 7);
  return times;
}

Object.assign(globalThis, { runBenchmark });
