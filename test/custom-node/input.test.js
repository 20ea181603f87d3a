import {
  BuilderNode,
  Column,
  CompetitionStrategy,
  ForEach,
  List,
  ListItem,
  NodeContainer,
  NodeRenderType,
  PanGesture,
  PinchGesture,
  Row,
  Scroller,
  settled,
  signal,
  Stack,
  Toggle,
  ToggleType,
  TouchType,
  wrapBuilder,
  XComponent,
  XComponentController,
  GestureGroupHandler,
  GestureMask,
  GestureMode,
  GesturePriority,
  LongPressGestureHandler,
  PanGestureHandler,
  SourceTool,
  TapGesture,
  TapGestureHandler,
  Text,
} from 'ararat';
import { expect } from 'chai';
import { drag } from '../support/drag.js';
import { click, pixels, show, takeProblems, until } from '../support/page.js';
import { box, codeOf, context, Holder, showNode } from './support.js';

let heard;
beforeEach(() => void (heard = []));
const say = (word) => () => void heard.push(word);
const tap = (word) => new TapGestureHandler().tag(word).onAction(say(word));
const pan = (options) =>
  new PanGestureHandler(options).tag('pan').onActionEnd(({ offsetX }) => heard.push(`pan ${offsetX}`));

describe('gestureEvent', () => {
  it('adds gestures to a node, and removes them by tag or all together', async () => {
    const node = box('node', 200, 100);
    await showNode(node);
    node.gestureEvent.addGesture(tap('tap'));
    node.gestureEvent.addGesture(pan());
    await click('node');
    await drag([20, 50], [120, 50], 'touch');
    node.gestureEvent.removeGestureByTag('tap');
    await click('node');
    await drag([20, 50], [60, 50]);
    node.gestureEvent.clearGestures();
    await drag([20, 50], [60, 50]);
    expect(heard).to.eql(['tap', 'pan 100', 'pan 40']);
    expect(codeOf(() => node.gestureEvent.addGesture({}))).to.equal(401);
  });

  for (const [how, add, expected] of [
    ['after', (event) => event.addGesture(tap('outer')), ['inner']],
    ['before', (event) => event.addGesture(tap('outer'), GesturePriority.PRIORITY), ['outer']],
    ['with', (event) => event.addParallelGesture(tap('outer')), ['inner', 'outer']],
    ['without', (event) => event.addParallelGesture(tap('outer'), GestureMask.IgnoreInternal), ['outer']],
  ]) {
    it(`comes ${how} the gestures of a declarative node's children`, async () => {
      await show(() =>
        Column(
          () =>
            void Text('x')
              .id('inner')
              .gesture(TapGesture().onAction(say('inner'))),
        ).id('outer'),
      );
      add(context.getFrameNodeById('outer').gestureEvent);
      await click('inner');
      expect(heard).to.eql(expected);
    });
  }

  it("takes a tag out of one node's group, and leaves another node's alone", async () => {
    const gestures = [tap('tap'), pan(), new LongPressGestureHandler({ duration: 60_000 })];
    const group = new GestureGroupHandler({ mode: GestureMode.Exclusive, gestures }).tag('group');
    const [first, second] = [box('first', 200, 100), box('second', 200, 50)];
    first.appendChild(second);
    for (const node of [first, second]) node.gestureEvent.addGesture(group);
    await showNode(first);
    first.gestureEvent.removeGestureByTag('tap');
    await click([100, 75]);
    await drag([20, 75], [60, 75]);
    await click([100, 25]);
    first.gestureEvent.removeGestureByTag('group');
    await drag([20, 75], [60, 75]);
    expect(heard).to.eql(['pan 40', 'tap']);
  });

  it("follows a pan's distance for each tool", async () => {
    const node = box('node', 200, 100);
    node.gestureEvent.addGesture(pan({ distanceMap: new Map([[SourceTool.MOUSE, 80]]) }));
    await showNode(node);
    await drag([20, 50], [60, 50]);
    await drag([20, 50], [80, 50], 'touch');
    expect(heard).to.eql(['pan 60']);
  });
});

function built(build, options) {
  const node = new BuilderNode(context, options);
  node.build(wrapBuilder(build));
  return node;
}

/** Each further argument is a finger, as `[x, y]`. */
function post(node, type, ...points) {
  const touches = points.map(([x, y], id) => ({ id, x, y }));
  return node.postTouchEvent({ type, touches, changedTouches: touches });
}

function postDrag(node, ...points) {
  post(node, TouchType.Down, points[0]);
  for (const point of points.slice(1)) post(node, TouchType.Move, point);
  post(node, TouchType.Up, points.at(-1));
}

describe('posted input', () => {
  it('reaches gestures in content that is not shown, and a pan stops the click', () => {
    const content = () =>
      Column(() => {
        Row().width(100).height(40);
        Row()
          .width(100)
          .height(100)
          .onClick(say('click'))
          .gesture(
            PanGesture().onActionEnd(({ offsetX, fingerList }) =>
              heard.push([offsetX, fingerList[0].localY]),
            ),
          );
      });
    const node = built(content, { selfIdealSize: { width: 200, height: 200 } });
    postDrag(node, [10, 50], [30, 50], [60, 50]);
    postDrag(node, [10, 50]);
    expect(heard).to.eql([[50, 10], 'click']);
  });

  it('counts taps, follows two fingers and is cancelled', async () => {
    const node = built(() =>
      Row()
        .width(200)
        .height(100)
        .gesture(TapGesture({ count: 2 }).onAction(say('double')))
        .gesture(
          PinchGesture()
            .onActionUpdate(({ scale }) => heard.push(scale))
            .onActionCancel(say('cancel')),
        ),
    );
    await showNode(node.getFrameNode());
    postDrag(node, [10, 50]);
    postDrag(node, [10, 50]);
    post(node, TouchType.Down, [80, 50], [120, 50]);
    post(node, TouchType.Move, [60, 50], [140, 50]);
    post(node, TouchType.Cancel, [60, 50], [140, 50]);
    expect(heard).to.eql(['double', 2, 'cancel']);
  });

  it('scrolls a List, and works a Toggle in it', async () => {
    const scroller = new Scroller();
    const row = (at) =>
      ListItem(() => void Toggle({ type: ToggleType.Switch }).onChange(say(at)))
        .height(50)
        .width(100);
    const node = built(() => List({ scroller }, () => ForEach([...Array(40).keys()], row)).height(200));
    await showNode(node.getFrameNode());
    post(node, TouchType.Down, [50, 175]);
    post(node, TouchType.Move, [50, 75]);
    await until(() => scroller.currentOffset().yOffset === 100);
    post(node, TouchType.Cancel, [50, 75]);
    postDrag(node, [50, 25]);
    expect(heard).to.eql([2]);
  });

  for (const [strategy, expected] of [
    ['DEFAULT', ['inner', 'outer']],
    ['COMPETITION', ['inner']],
  ]) {
    it(`with ${strategy} lets ${expected.join(' and ')} pan`, async () => {
      const panning = (word, distance) => PanGesture({ distance }).onActionStart(say(word));
      const node = built(() => Row().width(200).height(100).gesture(panning('inner', 5)));
      await show(() =>
        Stack(() => {
          NodeContainer(new Holder(node.getFrameNode()));
          Row()
            .width(200)
            .height(100)
            .gesture(panning('outer', 50))
            .onTouch((event) => node.postInputEventWithStrategy(event, CompetitionStrategy[strategy]));
        }),
      );
      await drag([20, 50], [120, 50], 'touch');
      expect(heard).to.eql(expected);
    });
  }
});

describe('a BuilderNode as a texture', () => {
  it('is laid out by its container, shown on the surface, and follows its state', async () => {
    const [controller, holder, colour] = [new XComponentController(), new Holder(), signal('#ff0000')];
    await show(() =>
      Column(() => {
        XComponent({ controller }).width(100).height(100);
        NodeContainer(holder).width(100).height(100);
      }),
    );
    const options = {
      type: NodeRenderType.RENDER_TYPE_TEXTURE,
      surfaceId: controller.getXComponentSurfaceId(),
    };
    const node = built(
      () => Row().width('50%').height(150).backgroundColor(colour).onClick(say('click')),
      options,
    );
    holder.hold(node.getFrameNode());
    await settled();
    const seen = () => pixels([25, 50], [75, 50], [25, 125]).then((all) => all.map(String));
    expect(await seen()).to.eql(['255,0,0', '0,0,0', '255,255,255']);
    colour.value = '#0000ff';
    await click([25, 50]);
    postDrag(node, [25, 50]);
    expect(await seen()).to.eql(['0,0,255', '0,0,0', '255,255,255']);
    expect(heard).to.eql(['click']);
    holder.hold(null);
    await settled();
    expect((await seen())[0]).to.equal('0,0,0');
  });

  it('says so when there is no such surface', async () => {
    const node = built(() => Row(), { type: NodeRenderType.RENDER_TYPE_TEXTURE, surfaceId: '987654' });
    await showNode(node.getFrameNode());
    expect(takeProblems().join()).to.contain('Surface 987654 does not exist');
  });
});
