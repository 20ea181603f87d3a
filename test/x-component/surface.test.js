import { expect } from 'chai';
import { Graphics, Text } from 'pixi.js';
import { Column, If, NodeContainer, settled, signal, Stack, typeNode } from 'ararat';
import { XComponent, XComponentController, XComponentNode, XComponentType } from 'ararat';
import { getSurface, registerLibrary } from 'ararat/native';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { $, calm, markup } from '../support/markup.js';
import { box, GREEN, Holder, loseAndRestore, RED, spy } from '../render-node/support.js';
import {
  afterTest,
  byId,
  cdp,
  click,
  frame,
  pixels,
  rect,
  show,
  takeProblems,
  until,
} from '../support/page.js';

class Logging extends XComponentController {
  log = [];

  onSurfaceCreated(id) {
    this.surface = getSurface(BigInt(id));
    this.log.push('created');
  }

  onSurfaceChanged(_id, { surfaceWidth, surfaceHeight }) {
    this.log.push(`changed ${surfaceWidth} ${surfaceHeight}`);
  }

  onSurfaceDestroyed(id) {
    this.log.push(`destroyed ${getSurface(id) === this.surface}`);
  }
}

async function showSurface(type = XComponentType.SURFACE) {
  const controller = new Logging();
  const page = await show(() =>
    Stack(() => XComponent({ type, controller }).id('x'))
      .size({ width: 100, height: 80 })
      .backgroundColor('#00f'),
  );
  return { ...page, controller, surface: controller.surface };
}

function clear(gl, ...color) {
  gl.clearColor(...color);
  gl.clear(gl.COLOR_BUFFER_BIT);
}

describe('XComponent', () => {
  it('calls the library, the controller and its own events in order', async () => {
    const controller = new Logging();
    const { log } = controller;
    const context = { name: 'context' };
    registerLibrary('order', {
      default: context,
      onXComponent(component) {
        log.push(`library ${component.id}`);
        component.registerCallback({
          onSurfaceCreated: () => log.push('native created'),
          onSurfaceChanged: (_surface, width) => log.push(`native changed ${width}`),
          onSurfaceDestroyed: () => log.push('native destroyed'),
        });
      },
    });
    const [shown, width] = [signal(true), signal(100)];
    await show(() =>
      If(shown, () =>
        XComponent({ id: 'one', type: 'surface', libraryname: 'order', controller })
          .width(width)
          .height(50)
          .onLoad((given) =>
            log.push(`load ${given.name} ${getSurface(controller.getXComponentSurfaceId()).width}`),
          )
          .onDestroy(() => log.push('destroy')),
      ),
    );
    expect(controller.getXComponentContext()).to.equal(context);
    width.value = 120;
    await settled();
    shown.value = false;
    await settled();
    expect(log.join(', ')).to.equal(
      'library one, native created, load context 100, created, changed 100 50, ' +
        'native changed 120, changed 120 50, native destroyed, destroy, destroyed true',
    );
    expect(() => controller.surface.getWebGLContext()).to.throw('has been destroyed');
    expect(() => getSurface(controller.surface.id)).to.throw('has been destroyed');
  });

  it('has no surface until it has a size, which reaches a library that only hears of changes', async () => {
    const controller = new Logging();
    const onSurfaceChanged = (_surface, width) => controller.log.push(`native changed ${width}`);
    registerLibrary('changes', { onXComponent: (each) => each.registerCallback({ onSurfaceChanged }) });
    const height = signal(0);
    await show(() =>
      XComponent({ id: 'a', type: 'surface', libraryname: 'changes', controller }).height(height),
    );
    expect(controller.log).to.eql([]);
    height.value = 10;
    await settled();
    expect(controller.log).to.eql(['created', 'native changed 360', 'changed 360 10']);
  });

  needing('a turning screen').it('keeps a locked surface as it lay when the screen turns', async () => {
    const { controller, surface } = await showSurface();
    controller.setXComponentSurfaceRotation({ lock: true });
    const screenOrientation = { type: 'landscapePrimary', angle: screen.orientation.angle + 90 };
    const metrics = { width: 800, height: 600, deviceScaleFactor: 1, mobile: false, screenOrientation };
    await cdp('Emulation.setDeviceMetricsOverride', metrics);
    afterTest(() => cdp('Emulation.clearDeviceMetricsOverride', {}));
    await until(() => surface.width === 80);
    Object.assign(surface.get2DContext(), { fillStyle: '#f00' }).fillRect(0, 0, 10, 10);
    expect((await pixels([5, 75], [5, 5])).map(([red]) => red)).to.eql([255, 0]);
    expect(controller.getXComponentSurfaceRotation()).to.eql({ lock: true });
  });

  it('is an XComponentNode too', async () => {
    const log = [];
    class Made extends XComponentNode {
      onCreate = () => log.push('create');
      onDestroy = () => log.push('destroy');
    }
    const made = new Made(
      undefined,
      { selfIdealSize: { width: 30, height: 20 } },
      'n',
      XComponentType.SURFACE,
    );
    const holder = new Holder();
    holder.root.appendChild(made);
    await show(() => NodeContainer(holder));
    expect(made.getMeasuredSize()).to.eql({ width: 30, height: 20 });
    holder.root.disposeTree();
    expect(log).to.eql(['create', 'destroy']);
  });

  it('names a library that is missing', async () => {
    await show(() => XComponent({ id: 'a', type: 'texture', libraryname: 'absent' }));
    expect(takeProblems().join()).to.include('libabsent.so');
  });

  needing('WebGL').it('fills its room, and places the surface where it is told', async () => {
    const { controller, surface } = await showSurface();
    expect([byId('x').localName, ...rect('x')]).to.eql(['ark-x-component', 0, 0, 100, 80]);
    controller.setXComponentSurfaceRect({ offsetX: 10, surfaceWidth: 40, surfaceHeight: 20 });
    controller.setXComponentSurfaceRect({ surfaceWidth: -1, surfaceHeight: 20 });
    await settled();
    expect(controller.getXComponentSurfaceRect()).to.eql({
      offsetX: 10,
      offsetY: 30,
      surfaceWidth: 40,
      surfaceHeight: 20,
    });
    expect(controller.log.at(-1)).to.equal('changed 40 20');
    clear(surface.getWebGLContext(), 1, 0, 0, 1);
    expect(await pixels([10, 30], [49, 49], [9, 30], [50, 50])).to.eql([
      [255, 0, 0],
      [255, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ]);
    controller.setXComponentSurfaceSize({ surfaceWidth: 4, surfaceHeight: 2 });
    expect(surface.getWebGLContext().drawingBufferWidth).to.equal(4);
  });

  for (const [type, below] of [
    ['SURFACE', 0],
    ['TEXTURE', 153],
  ]) {
    needing('WebGL').it(`blends what is transparent on a ${type} with what is below`, async () => {
      const { surface } = await showSurface(XComponentType[type]);
      clear(surface.getWebGLContext(), 0.4, 0, 0, 0.4);
      expect(await pixels([50, 40])).to.eql([[102, 0, below]]);
    });
  }

  needing('WebGL').it(
    'asks for a redraw when a lost context is back, and frees the context at the end',
    async () => {
      const { controller, surface, unmount } = await showSurface();
      const gl = surface.getWebGLContext();
      controller.onSurfaceChanged = () => clear(gl, 0, 1, 0, 1);
      await loseAndRestore(gl);
      expect(await pixels([50, 40])).to.eql([[0, 255, 0]]);
      unmount();
      expect(gl.isContextLost()).to.equal(true);
    },
  );

  it('gives no stage to a surface that went while Pixi loaded', async () => {
    const { surface, unmount } = await showSurface();
    const stage = surface.getStage();
    unmount();
    expect(await stage).to.equal(null);
  });

  needing('WebGL').it('draws a Pixi stage on the renderer that RenderNodes use', async () => {
    const contexts = new Set();
    spy(WebGL2RenderingContext.prototype, 'drawElements', (_, gl) => contexts.add(gl));
    const controller = new Logging();
    const square = box(0, 0, 150, 120, RED);
    const { unmount } = await show(() =>
      Column(() => {
        XComponent({ controller }).width(100).height(80);
        NodeContainer(new Holder(square)).width(100);
      }),
    );
    const { surface } = controller;
    const stage = await surface.getStage();
    const shape = stage.addChild(new Graphics().rect(10, 10, 20, 20).fill(0x0000ff));
    await settled();
    expect(await pixels([15, 15], [65, 15], [5, 90])).to.eql([
      [0, 0, 255],
      [0, 0, 0],
      [255, 0, 0],
    ]);
    shape.x = 50;
    square.backgroundColor = GREEN;
    surface.flush();
    await settled();
    expect(await pixels([15, 15], [65, 15], [5, 90])).to.eql([
      [0, 0, 0],
      [0, 0, 255],
      [0, 255, 0],
    ]);
    expect(contexts.size).to.equal(1);
    expect(() => surface.getWebGLContext()).to.throw('already has a producer');
    unmount();
    expect(shape.destroyed).to.equal(true);
  });

  needing('WebGL').it('draws a stage, text included, again after the shared context is lost', async () => {
    let gl;
    spy(WebGL2RenderingContext.prototype, 'drawElements', (_, context) => (gl = context));
    const { surface } = await showSurface();
    const stage = await surface.getStage();
    stage.addChild(new Text({ text: '█', style: { fontSize: 60, fill: 0xff0000 } }));
    stage.addChild(new Graphics().rect(70, 0, 30, 30).fill(0x00ff00));
    await settled();
    const read = () => pixels([15, 35], [80, 10]);
    const before = await read();
    await loseAndRestore(gl);
    expect(await read())
      .to.eql(before)
      .and.eql([
        [255, 0, 0],
        [0, 255, 0],
      ]);
  });

  needing('WebGL').it('works as an element in HTML', async () => {
    await markup('<ark-x-component id="x" type="texture" width="60" height="40"></ark-x-component>');
    const controller = new XComponentController();
    $('x').controller = controller;
    await calm();
    clear(getSurface(controller.getXComponentSurfaceId()).getWebGLContext(), 1, 0, 0, 1);
    const [x, y, ...size] = rect($('x'));
    expect([size, await pixels([x + 58, y + 38])]).to.eql([[60, 40], [[255, 0, 0]]]);
  });

  it('plays a stream and a video address, and reports one that fails', async () => {
    const { surface } = await showSurface();
    const context = document.createElement('canvas').getContext('2d');
    const stream = context.canvas.captureStream();
    const paint = () => Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, 300, 150);
    const recorder = new MediaRecorder(stream);
    recorder.start(20);
    const parts = [];
    recorder.ondataavailable = ({ data }) => parts.push(data);
    let video = surface.setMedia(stream);
    await until(() => paint() || (video.currentTime > 0.1 && parts.length > 4));
    expect(Math.min(...(await pixels([2, 2], [97, 77])).flat())).to.be.above(245);
    await new Promise((resolve) => Object.assign(recorder, { onstop: resolve }).stop());
    surface.disconnect();
    expect(await pixels([50, 40])).to.eql([[0, 0, 0]]);
    video = surface.setMedia(URL.createObjectURL(new Blob(parts)));
    await until(() => video.currentTime > 0);
    expect(Math.min(...(await pixels([50, 40])).flat())).to.be.above(245);
    surface.setMedia('data:video/webm,nothing');
    await until(() => video.error);
    await frame();
    expect(takeProblems().join()).to.include('cannot play');
  });

  it('shows a locked canvas once it is posted', async () => {
    const { controller } = await showSurface();
    const canvas = controller.lockCanvas();
    canvas.drawColor(GREEN);
    expect(controller.lockCanvas()).to.equal(null);
    expect(await pixels([50, 40])).to.eql([[0, 0, 0]]);
    controller.unlockCanvasAndPost(canvas);
    expect(await pixels([50, 40])).to.eql([[0, 255, 0]]);
  });

  it('has a valid id in onLoad when typeNode makes it', async () => {
    const controller = new XComponentController();
    const holder = new Holder();
    const made = typeNode.createNode(undefined, 'XComponent', { type: XComponentType.TEXTURE, controller });
    let width;
    made.attribute
      .size({ width: 30, height: 30 })
      .onLoad(() => ({ width } = getSurface(controller.getXComponentSurfaceId())));
    holder.root.appendChild(made);
    await show(() => NodeContainer(holder));
    expect(width).to.equal(30);
    holder.root.disposeTree();
  });

  for (const [type, second] of [
    ['component', [10, 20]],
    [XComponentType.COMPONENT, [10, 20]],
    ['node', [0, 0]],
  ]) {
    it(`holds children and has no surface as type ${type}`, async () => {
      const controller = new Logging();
      const clicks = [];
      await show(() =>
        XComponent({ id: 'c', type, controller }, () => {
          Column().width(40).height(20);
          Column()
            .id('second')
            .width(20)
            .height(20)
            .onClick(() => clicks.push('child'));
        }).onClick(() => clicks.push('container')),
      );
      expect(rect('second').slice(0, 2)).to.eql(second);
      await click('second');
      await click([35, 5]);
      expect(clicks).to.eql(type === 'node' ? ['child', 'container'] : ['child']);
      expect([controller.log, controller.getXComponentSurfaceId()]).to.eql([[], '']);
    });
  }
});
