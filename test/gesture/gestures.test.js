import {
  Button,
  Column,
  Image,
  GestureGroup,
  GestureMask,
  GestureMode,
  LongPressGesture,
  PanDirection,
  PanGesture,
  PanGestureOptions,
  PinchGesture,
  RotationGesture,
  Scroll,
  Scroller,
  settled,
  signal,
  SwipeDirection,
  SwipeGesture,
  TapGesture,
  Text,
  Toggle,
} from 'ararat';
import { sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { nodeOfChain } from '../../src/node/chain.ts';
import { addPan } from '../../src/node/gesture/pan.ts';
import { needing } from '../support/abilities.js';
import { byId, cdp, click, hover, mouse, show, touch, until } from '../support/page.js';

let heard;
const say = (word) => () => heard.push(word);
const box = (id = 'box') => Text(id).id(id).width(300).height(300);
const tap = (word, options) => TapGesture(options).onAction(say(word));
const pan = (options, name = '') =>
  PanGesture(options)
    .onActionStart(say(`${name}start`))
    .onActionEnd(({ offsetX, offsetY }) => heard.push(`${name}end ${offsetX},${offsetY}`))
    .onActionCancel(say(`${name}cancel`));

const tools = {
  mouse: { down: async (at) => (await hover(at), mouse('down')), move: hover, up: () => mouse('up') },
  touch: {
    down: (at) => touch('touchStart', at),
    move: (at) => touch('touchMove', at),
    up: () => touch('touchEnd'),
  },
};

async function drag({ down, move, up }, first, ...rest) {
  await down(first);
  for (const point of rest) await move(point);
  await up();
}

/** Sent without waiting for frames, so that a busy machine cannot part the two clicks. */
function doubleClick([x, y]) {
  const types = ['mousePressed', 'mouseReleased', 'mousePressed', 'mouseReleased'];
  return Promise.all(
    types.map((type, index) =>
      cdp('Input.dispatchMouseEvent', { type, x, y, button: 'left', clickCount: 1 + (index >> 1) }),
    ),
  );
}

beforeEach(() => void (heard = []));

for (const [name, tool] of Object.entries(tools)) {
  describe(`gestures by ${name}`, () => {
    it('taps, and says where', async () => {
      await show(() =>
        box()
          .margin(10)
          .gesture(
            TapGesture().onAction(({ fingerList: [finger] }) => heard.push(finger.localX, finger.globalY)),
          ),
      );
      await drag(tool, [50, 60]);
      expect(heard).to.eql([40, 60]);
    });

    it('pans, and then does not click', async () => {
      const offsets = [];
      await show(() =>
        box()
          .onClick(say('click'))
          .gesture(pan().onActionUpdate(({ offsetX }) => offsets.push(offsetX))),
      );
      await drag(tool, [50, 50], [80, 50], [120, 70]);
      expect([heard, offsets]).to.eql([
        ['start', 'end 70,20'],
        [30, 70],
      ]);
      await drag(tool, [50, 50]);
      await until(() => heard.includes('click'));
    });

    it('gives each direction to the pan that wants it', async () => {
      await show(() =>
        Column(() => box().gesture(pan({ direction: PanDirection.Left }, 'inner '))).gesture(
          pan({}, 'outer '),
        ),
      );
      await drag(tool, [150, 50], [100, 60]);
      await drag(tool, [150, 50], [200, 60]);
      expect(heard).to.eql(['inner start', 'inner end -50,0', 'outer start', 'outer end 50,10']);
    });

    it('long-presses in place of a click', async () => {
      await show(() =>
        box()
          .onClick(say('click'))
          .gesture(LongPressGesture({ duration: 50 }).onAction(say('long')).onActionEnd(say('end'))),
      );
      await tool.down([50, 50]);
      await until(() => heard.length > 0);
      await tool.up();
      expect(heard).to.eql(['long', 'end']);
    });

    it('swipes', async () => {
      const swipe = SwipeGesture({ direction: SwipeDirection.Vertical, speed: 10 });
      await show(() => box().gesture(swipe.onAction(({ angle }) => heard.push(angle))));
      await drag(tool, [50, 50], [250, 50]);
      await drag(tool, [50, 250], [50, 50]);
      expect(heard).to.eql([-90]);
    });

    it('drags after a long press, in sequence', async () => {
      const sequence = (duration) =>
        GestureGroup(
          GestureMode.Sequence,
          LongPressGesture({ duration }).onAction(say('long')),
          pan(),
        ).onCancel(say('cancel'));
      await show(() => Scroll(() => box().height(2000).gesture(sequence(50))));
      await tool.down([150, 250]);
      await until(() => heard.length > 0);
      await tool.move([150, 200]);
      await tool.up();
      expect(heard.splice(0)).to.eql(['long', 'start', 'end 0,-50']);
      await tool.down([150, 250]);
      await until(() => heard.length > 0);
      await tool.up();
      expect(heard).to.eql(['long', 'cancel']);
    });

    for (const [attribute, mask, expected] of [
      ['gesture', GestureMask.Normal, ['child']],
      ['priorityGesture', GestureMask.Normal, ['parent']],
      ['parallelGesture', GestureMask.Normal, ['child', 'parent']],
      ['gesture', GestureMask.IgnoreInternal, ['parent']],
    ]) {
      it(`ranks ${attribute} with mask ${mask} against a child’s tap and click`, async () => {
        await show(() =>
          Column(() => {
            box().height(100).gesture(tap('child'));
            box().height(100).onClick(say('child'));
          })[attribute](tap('parent'), mask),
        );
        for (const y of [50, 150]) {
          await drag(tool, [50, y]);
          await until(() => heard.length >= expected.length);
          expect(heard.splice(0).sort()).to.eql(expected);
        }
      });
    }
  });
}

describe('gestures', () => {
  it('holds a single tap back for a double one', async () => {
    await show(() =>
      box().gesture(GestureGroup(GestureMode.Exclusive, tap('double', { count: 2 }), tap('single'))),
    );
    await doubleClick([50, 50]);
    await click([50, 50]);
    await until(() => heard.length === 2);
    expect(heard).to.eql(['double', 'single']);
  });

  it('holds a parent’s click back for a child’s double tap', async () => {
    await show(() => Column(() => box().gesture(tap('double', { count: 2 }))).onClick(say('click')));
    await doubleClick([50, 50]);
    await click([50, 50]);
    await until(() => heard.length === 2);
    expect(heard).to.eql(['double', 'click']);
  });

  it('repeats a long press', async () => {
    await show(() =>
      box().gesture(
        LongPressGesture({ repeat: true, duration: 20 }).onAction(({ repeat }) => heard.push(repeat)),
      ),
    );
    await tools.mouse.down([50, 50]);
    await until(() => heard.length > 2);
    await mouse('up');
    expect(heard.slice(0, 3)).to.eql([true, true, true]);
  });

  it('pinches and rotates together, inside a scrollable', async () => {
    const last = {};
    const pinch = PinchGesture()
      .onActionUpdate(({ scale, pinchCenterX }) => Object.assign(last, { scale, pinchCenterX }))
      .onActionEnd(say('pinched'));
    const turn = RotationGesture()
      .onActionUpdate(({ angle }) => (last.angle = angle))
      .onActionEnd(say('turned'));
    await show(() =>
      Scroll(() =>
        box()
          .height(2000)
          .gesture(GestureGroup(GestureMode.Parallel, pinch, turn)),
      ).width(300),
    );
    await touch('touchStart', [100, 150], [200, 150]);
    await touch('touchMove', [150, 50], [150, 250]);
    await touch('touchEnd');
    expect(last.scale).to.be.closeTo(2, 0.001);
    expect([Math.round(last.angle), last.pinchCenterX, heard, visualViewport.scale]).to.eql([
      90,
      150,
      ['pinched', 'turned'],
      1,
    ]);
  });

  it('pinches by the wheel with Ctrl', async () => {
    await show(() =>
      box().gesture(
        PinchGesture().onActionEnd(({ scale, pinchCenterX }) =>
          heard.push(scale > 1, Math.round(pinchCenterX)),
        ),
      ),
    );
    await cdp('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      x: 60,
      y: 60,
      deltaX: 0,
      deltaY: -100,
      modifiers: 2,
    });
    await until(() => heard.length > 0);
    expect(heard).to.eql([true, 60]);
  });

  it('widens the response region of a Button and an Image', async () => {
    const region = { width: 200 };
    await show(() =>
      Column(() => {
        Button('b').size({ width: 50, height: 50 }).responseRegion(region).onClick(say('button'));
        Image('').size({ width: 50, height: 50 }).responseRegion(region).onClick(say('image'));
      }),
    );
    await click([150, 25]);
    await click([150, 75]);
    expect(heard).to.eql(['button', 'image']);
  });

  needing('scrolling by touch').it('shares a finger with scrolling by direction and depth', async () => {
    const scroller = new Scroller();
    await show(() =>
      Column(() =>
        Scroll(scroller, () =>
          box()
            .height(2000)
            .gesture(pan({ direction: PanDirection.Horizontal }, 'row ')),
        ).height(400),
      ).gesture(pan({}, 'page ')),
    );
    await drag(tools.touch, [150, 300], [100, 300], [100, 200]);
    expect([heard.splice(0), scroller.currentOffset().yOffset]).to.eql([['row start', 'row end -50,0'], 0]);
    await drag(tools.touch, [150, 300], [150, 250], [150, 200]);
    await until(() => scroller.currentOffset().yOffset > 0);
    expect(heard).to.eql([]);
  });

  needing('scrolling by touch').it('pans in parallel with scrolling', async () => {
    const scroller = new Scroller();
    await show(() => Scroll(scroller, () => box().height(2000)).parallelGesture(pan()));
    await drag(tools.touch, [150, 300], [150, 250], [150, 200]);
    await until(() => scroller.currentOffset().yOffset > 0 && heard.length === 2);
    expect(heard).to.eql(['start', 'end 0,-100']);
  });

  needing('a cancelled touch').it('is cancelled with the touch', async () => {
    await show(() => box().gesture(pan()));
    await touch('touchStart', [50, 50]);
    await touch('touchMove', [100, 50]);
    await touch('touchCancel');
    expect(heard).to.eql(['start', 'cancel']);
  });

  it('follows PanGestureOptions, and keeps every gesture that is chained', async () => {
    const options = new PanGestureOptions({ direction: PanDirection.Vertical });
    await show(() =>
      box()
        .gesture(pan(options))
        .gesture(tap('tap', { distanceThreshold: 10 })),
    );
    await drag(tools.mouse, [50, 50], [100, 50]);
    options.setDirection(PanDirection.Horizontal);
    await drag(tools.mouse, [50, 50], [100, 50]);
    await click('box');
    expect([heard, String(getSelection())]).to.eql([['start', 'end 50,0', 'tap'], '']);
  });

  it('keeps a click from a control under a priority gesture, and does nothing while disabled', async () => {
    const enabled = signal(true);
    await show(() =>
      Column(() => Toggle({}).id('toggle').onChange(say('toggled')))
        .priorityGesture(tap('tap'))
        .enabled(enabled),
    );
    await click('toggle');
    enabled.value = false;
    await settled();
    await click('toggle');
    expect([heard, byId('toggle').ariaChecked]).to.eql([['tap'], 'false']);
  });

  it('gives a container a pan that can decline', async () => {
    await show(() =>
      addPan(nodeOfChain(box().gesture(pan())), () => ({ accepts: ({ x }) => x > 0 }), {
        onActionStart: say('own'),
      }),
    );
    await drag(tools.mouse, [150, 50], [200, 50]);
    await drag(tools.mouse, [150, 50], [100, 50]);
    expect(heard).to.eql(['own', 'start', 'end -50,0']);
  });

  it('takes input in its response regions only', async () => {
    await show(() =>
      box()
        .width(100)
        .height(100)
        .onClick(({ x }) => heard.push(x))
        .responseRegion([{ width: '30%' }, { x: '100%', width: 50 }]),
    );
    for (const x of [10, 60, 120, 170]) await sendMouse({ type: 'click', position: [x, 50] });
    expect(heard).to.eql([10, 120]);
  });
});
