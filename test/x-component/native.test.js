import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  Column,
  ContentSlot,
  KeyType,
  MouseAction,
  NodeContent,
  settled,
  SourceTool,
  TouchType,
} from 'ararat';
import { createAccessibilityProvider, createNode, createSurfaceHolder } from 'ararat/native';
import { getNativeXComponent, getNodeContent } from 'ararat/native';
import { FrameClock } from '../../src/builtin/x-component/frame-clock.ts';
import nativenode from '../../examples/native/nativenode.ts';
import { needing } from '../support/abilities.js';
import {
  afterTest,
  cdp,
  click,
  frame,
  hover,
  pixels,
  press,
  rect,
  show,
  touch,
  type,
  until,
} from '../support/page.js';

async function showNative(prepare) {
  const node = createNode('XComponent', { id: 'native' });
  node.attribute.id('x').width(100).height(80).margin({ left: 20, top: 10 }).focusable(true);
  const prepared = prepare?.(node);
  const slot = new NodeContent();
  const content = getNodeContent(slot);
  content.addNode(node);
  await show(() => Column(() => ContentSlot(slot)));
  const end = () => {
    if (content.nodes.length > 0) content.removeNode(node);
    node.dispose();
  };
  afterTest(end);
  return { node, content, end, prepared, component: getNativeXComponent(node) };
}

function holdAndLog(node) {
  const [holder, log] = [createSurfaceHolder(node), []];
  const names = ['Created', 'Changed', 'Destroyed', 'Show', 'Hide'];
  const callback = Object.fromEntries(names.map((name) => [`onSurface${name}`, () => log.push(name)]));
  holder.addSurfaceCallback(callback);
  return { holder, log, callback };
}

describe('a surface holder', () => {
  it('follows the node on and off the screen, and the page to the back and front', async () => {
    const { node, content, prepared } = await showNative(holdAndLog);
    const { holder, log, callback } = prepared;
    content.removeNode(node);
    await settled();
    expect(holder.surface).to.equal(null);
    content.addNode(node);
    await settled();
    Object.defineProperty(document, 'hidden', { value: true, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
    delete document.hidden;
    document.dispatchEvent(new Event('visibilitychange'));
    holder.removeSurfaceCallback(callback);
    holder.finalize();
    expect(log.join(' ')).to.equal('Created Changed Destroyed Created Changed Hide Show');
  });

  it('waits for initialize and finalize without autoInitialize', async () => {
    const { node, content, prepared } = await showNative((made) => {
      const held = holdAndLog(made);
      held.holder.autoInitialize = false;
      return held;
    });
    const { holder, log } = prepared;
    expect(holder.isInitialized).to.equal(false);
    holder.initialize();
    await settled();
    content.removeNode(node);
    await settled();
    expect([holder.surface.width, log.join(' ')]).to.eql([100, 'Created Changed']);
    holder.finalize();
    holder.finalize();
    expect(log.join(' ')).to.equal('Created Changed Destroyed');
  });

  it('refuses misuse by name', async () => {
    const { node, end, component, prepared } = await showNative(holdAndLog);
    expect(() => createSurfaceHolder(node)).to.throw('already has a surface holder');
    expect(() => createSurfaceHolder(createNode('Text'))).to.throw('This Text has no surface');
    expect(() => component.setExpectedFrameRateRange({ min: 60, max: 30, expected: 45 })).to.throw(
      'frame rates',
    );
    end();
    expect(() => prepared.holder.initialize()).to.throw('has been destroyed');
    expect(() => component.size).to.throw('has been destroyed');
    prepared.holder.dispose();
  });
});

describe('NativeXComponent', () => {
  it('gives its id, size and offset', async () => {
    const { id, size, offset } = (await showNative()).component;
    expect([id, size, offset]).to.eql(['native', { width: 100, height: 80 }, { x: 20, y: 10 }]);
  });

  needing('a pen').it('reports fingers, and a pen with its tilt', async () => {
    const events = [];
    const { component } = await showNative();
    component.registerCallback({ dispatchTouchEvent: (event) => events.push(event) });
    await settled();
    await touch('touchStart', [30, 30]);
    await touch('touchMove', [60, 50]);
    await touch('touchEnd');
    expect(events.map((event) => [event.type, event.x, event.y, event.toolType])).to.eql([
      [TouchType.Down, 10, 20, SourceTool.Finger],
      [TouchType.Move, 40, 40, SourceTool.Finger],
      [TouchType.Up, 40, 40, SourceTool.Finger],
    ]);
    expect(events[1].getHistoricalPoints().at(-1)).to.include({ x: 40, y: 40 });
    const pen = { x: 40, y: 40, button: 'left', pointerType: 'pen', tiltX: 30, tiltY: -15 };
    for (const step of ['mousePressed', 'mouseReleased'])
      await cdp('Input.dispatchMouseEvent', { type: step, ...pen });
    expect(events[3].touchPoints[0]).to.include({ toolType: SourceTool.Pen, tiltX: 30, tiltY: -15 });
  });

  it('reports the mouse, hover, focus, keys and blur', async () => {
    await hover([300, 300]);
    const log = [];
    const { component } = await showNative();
    component.registerMouseEventCallback({
      dispatchHoverEvent: (isHover) => log.push(`hover ${isHover}`),
      dispatchMouseEvent: ({ action, x, y }) => action === MouseAction.Press && log.push(`press ${x} ${y}`),
    });
    component.registerFocusEventCallback(() => log.push('focus'));
    component.registerBlurEventCallback(() => log.push('blur'));
    component.registerKeyEventCallback((key) => void (key.type === KeyType.Down && log.push(key.keyText)));
    await settled();
    await click([25, 15]);
    await press('a');
    await click([300, 300]);
    expect(log.join(', ')).to.equal('hover true, press 5 5, focus, KEYCODE_A, hover false, blur');
  });

  it('holds focus in a text field while it needs a soft keyboard', async () => {
    const { component } = await showNative();
    let typed = '';
    component.setNeedSoftKeyboard(true, (text) => (typed += text));
    await click('x');
    await type('hi');
    expect([document.activeElement.localName, typed]).to.eql(['textarea', 'hi']);
    await sendKeys({ down: 'Shift' });
    await press('Tab');
    await sendKeys({ up: 'Shift' });
    expect(document.activeElement.closest('ark-x-component')).to.equal(null);
    await click('x');
    component.setNeedSoftKeyboard(false);
    expect(document.activeElement.localName).to.equal('ark-x-component');
  });

  it('calls back for frames until it is destroyed', async () => {
    const { component, end } = await showNative();
    const gaps = [];
    component.setExpectedFrameRateRange({ min: 0, max: 60, expected: 30 });
    component.registerOnFrameCallback((timestamp, target) => gaps.push(target - timestamp));
    await until(() => gaps.length > 1);
    expect(gaps[0]).to.be.closeTo(1e9 / 30, 10);
    end();
    const { length } = gaps;
    for (let wait = 0; wait < 4; wait++) await frame();
    expect(gaps).to.have.length(length);
  });

  it('keeps the expected rate on any faster display', () => {
    const real = window.requestAnimationFrame;
    afterTest(() => (window.requestAnimationFrame = real));
    let next;
    window.requestAnimationFrame = (callback) => void (next = callback);
    for (const [display, rate, expected] of [
      [60, 30, 30],
      [60, 45, 45],
      [144, 60, 60],
      [60, 120, 60],
      [60, 0, 60],
    ]) {
      let calls = 0;
      Object.assign(new FrameClock(), { rate }).run(() => calls++);
      for (let index = 0; index < display; index++) next(5000 + (index * 1000) / display);
      expect(calls, `${rate} on ${display}`).to.be.closeTo(expected, 1);
    }
  });
});

describe('an accessibility provider', () => {
  needing('the accessibility tree').it(
    'exposes virtual nodes, which keep their focus and pass actions on',
    async () => {
      const provider = createAccessibilityProvider((await showNative()).node);
      const actions = [];
      provider.onAction = (id, action) => actions.push(`${id} ${action}`);
      const tree = (checked) => [
        {
          id: 1,
          role: 'group',
          text: 'Panel',
          rect: { x: 10, y: 10, width: 80, height: 60 },
          children: [
            {
              id: 2,
              role: 'checkbox',
              text: '<b>Grid',
              checked,
              focusable: true,
              rect: { x: 20, y: 30, width: 10, height: 12 },
            },
          ],
        },
      ];
      provider.setNodes(tree(false));
      await click('x');
      await press('Tab', 'Space');
      provider.setNodes(tree(true));
      expect([actions, rect(document.activeElement)]).to.eql([
        ['2 focus', '2 click'],
        [40, 40, 10, 12],
      ]);
      const { nodes } = await cdp('Accessibility.getFullAXTree');
      const checkbox = nodes.find(({ role }) => role?.value === 'checkbox');
      expect(checkbox.name.value).to.equal('<b>Grid');
      expect(checkbox.properties.find(({ name }) => name === 'checked').value.value).to.equal('true');
      provider.dispose();
      expect(() => provider.setNodes([])).to.throw('has been destroyed');
    },
  );
});

needing('WebGL').describe('the star example', () => {
  it('is drawn by its shaders, and changes colour on a click', async () => {
    const slot = new NodeContent();
    nativenode.createNativeNode(slot);
    await show(() => Column(() => ContentSlot(slot)).size({ width: 200, height: 200 }));
    nativenode.drawPattern();
    const [tip, notch] = await pixels([100, 30], [100, 150]);
    await click('star');
    const after = await pixels([100, 30], [100, 150]);
    expect([tip, ...after]).to.eql([[125, 143, 250], [145, 214, 204], notch]);
  });
});
