import {
  Column,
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
import { click, show } from '../support/page.js';
import { box, codeOf, context, showNode } from './support.js';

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
