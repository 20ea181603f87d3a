// Who gets a press: hit-test modes, the hooks that change them, and the judging of gestures.
import * as ark from 'ararat';
import { expect } from 'chai';
import { needing } from '../support/abilities.js';
import { Box, range } from '../support/boxes.js';
import { drag } from '../support/drag.js';
import { byId, cdp, click, hover, mouse, show, touch, until, wheel } from '../support/page.js';

const { Button, Column, HitTestMode, List, ListItem, PanGesture, Stack, TapGesture, Text, TouchType } = ark;
const { CONTINUE, REJECT } = ark.GestureJudgeResult;
const Kind = ark.GestureControl.GestureType;

let log;
beforeEach(() => (log = []));
const note = (name) => () => void log.push(name);
const taken = () => log.splice(0);
const tap = async (target) => (await touch('touchStart', target), touch('touchEnd'));
const downs = (name) => (event) => event.type === TouchType.Down && log.push(name);
const rows = (id, height = 300) =>
  List(() => range(40).forEach((at) => ListItem(() => Text(`Row ${at}`).height(40))))
    .id(id)
    .size({ width: 300, height });
const scrolled = (id) => byId(id).querySelector('.ark-viewport').scrollTop;
const topLeft = (children) => Stack({ alignContent: ark.Alignment.TopStart }, children);

describe('a disabled node', () => {
  it('leaves the press to what is around it and under it', async () => {
    const makers = [() => Text('a'), () => Button('a'), () => ark.Checkbox(), () => ark.TextInput()];
    await show(() =>
      Column(() => {
        makers.forEach((make, at) => make().id(`off-${at}`).enabled(false).onClick(note('own')));
        topLeft(() => [Box('under', 50, 50).onClick(note('under')), Box('', 50, 50).enabled(false)]);
      }).onClick(note('parent')),
    );
    for (const at of range(4)) await click(`off-${at}`);
    await click('under');
    expect(log).to.eql([...Array(4).fill('parent'), 'under']);
  });
});

describe('a transparent node', () => {
  const covered = (layer) => () =>
    topLeft(() => {
      Column(() => [
        rows('list').onTouch(downs('list')),
        ark.TextInput().id('field'),
        Button('b').id('b').onClick(note('b')),
      ]);
      layer(
        Column(() => Text('watermark').id('mark').size({ width: 300, height: 200 }).onTouch(downs('mark')))
          .size({ width: '100%', height: '100%' })
          .hitTestBehavior(HitTestMode.Transparent),
      );
    }).onTouch(downs('parent'));

  needing('scrolling by touch').it(
    'hears of touches, while what is under it scrolls and takes the focus',
    async () => {
      const types = new Set();
      await show(
        covered((layer) => layer.onTouch((event) => (types.add(event.type), downs('layer')(event)))),
      );
      await wheel([150, 100], 100);
      await until(() => scrolled('list') === 100);
      await drag([150, 150], [150, 50], 'touch');
      await until(() => scrolled('list') > 150);
      expect([taken(), [...types].sort()]).to.eql([
        ['mark', 'layer', 'list', 'parent'],
        [0, 1, 2],
      ]);
      await click('field');
      expect([taken(), document.activeElement.localName]).to.eql([['layer', 'parent'], 'input']);
    },
  );

  it('comes first with its click and its gestures, and hears of the mouse', async () => {
    await show(
      covered((layer) =>
        layer
          .onClick(note('click'))
          .onHover((isOver) => log.push(isOver))
          .gesture(PanGesture().onActionEnd(note('pan'))),
      ),
    );
    await hover([500, 500]);
    taken();
    await click('b');
    await hover([500, 500]);
    expect(taken()).to.eql([true, 'parent', 'click', false]);
    await drag([150, 150], [150, 50], 'touch');
    expect([log.at(-1), scrolled('list')]).to.eql(['pan', 0]);
  });
});

describe('hooks into the hit test', () => {
  needing('scrolling by touch').it('onTouchIntercept picks the mode for each press', async () => {
    let mode;
    await show(() =>
      topLeft(() => {
        rows('list').onClick(note('under'));
        Column(() => ark.Toggle({ type: ark.ToggleType.Switch }).id('in').onChange(note('toggle')))
          .size({ width: 300, height: 300 })
          .onClick(note('own'))
          .onTouchIntercept(() => mode);
      }),
    );
    for (mode of [HitTestMode.Default, HitTestMode.Block, HitTestMode.None]) {
      await click('in');
      await tap([20, 200]);
      await until(() => log.length % 2 === 0);
    }
    expect(log).to.eql(['toggle', 'own', 'own', 'own', 'toggle', 'under']);
    await drag([150, 250], [150, 150], 'touch');
    await until(() => scrolled('list') > 50);
  });

  it('onChildTouchTest sends a press to a named child', async () => {
    let strategy = ark.TouchTestStrategy.FORWARD_COMPETITION;
    let infos;
    await show(() =>
      Column(() => [rows('list', 200).onTouch(downs('list')), Button('b').id('b').onClick(note('b'))])
        .size({ width: 300, height: 500 })
        .onChildTouchTest((children) => ((infos = children), { strategy, id: 'list' })),
    );
    await click('b');
    strategy = ark.TouchTestStrategy.FORWARD;
    await click('b');
    expect(taken()).to.eql(['list', 'b', 'list']);
    expect(infos.map(({ id, y, rect }) => [id, y, rect.y])).to.eql([
      ['list', 220, 0],
      ['b', 20, 200],
    ]);
    await drag([150, 450], [150, 350], 'touch');
    await until(() => scrolled('list') > 50);
  });

  it('monopolizeEvents keeps the parent and a second finger out', async () => {
    await show(() =>
      Column(() => {
        Box('a', 100, 100).monopolizeEvents(true).onTouch(downs('a'));
        Box('b', 100, 100).onTouch(downs('b'));
      }).onTouch(downs('parent')),
    );
    await touch('touchStart', 'a');
    await touch('touchStart', 'a', 'b');
    await touch('touchEnd');
    await tap('b');
    expect(log).to.eql(['a', 'b', 'parent']);
  });
});

describe('judging', () => {
  it('tells of each gesture, and a rejected one leaves the press to the next', async () => {
    const judge = ({ tag, type, isSystemGesture }, event) => {
      log.push([tag, type, isSystemGesture, event.fingerList.length]);
      return REJECT;
    };
    await show(() =>
      Column(() => {
        Box('a', 100, 100)
          .onClick(note('click'))
          .gesture(TapGesture().tag('t').onAction(note('tap')))
          .onGestureJudgeBegin(judge);
        rows('list').onGestureJudgeBegin(judge);
      }).onClick(note('parent')),
    );
    await click('a');
    expect(taken()).to.eql([[undefined, Kind.CLICK, true, 1], ['t', Kind.TAP_GESTURE, false, 1], 'parent']);
    await drag([150, 350], [150, 200], 'touch');
    expect([log[0], scrolled('list')]).to.eql([[undefined, Kind.PAN_GESTURE, true, 1], 0]);
  });

  it('shows the recognisers, which can be held back, and a touch that can be cancelled', async () => {
    await show(() =>
      Column(() =>
        Box('a', 200, 200)
          .onTouch(({ type }) => type !== TouchType.Move && log.push(TouchType[type]))
          .gesture(PanGesture({ distance: 7 }).tag('inner').onActionEnd(note('inner'))),
      )
        .id('outer')
        .gesture(PanGesture().tag('outer').onActionEnd(note('outer')))
        .onTouchTestDone((_event, all) => all.find((each) => each.getTag() === 'inner').preventBegin())
        .onGestureRecognizerJudgeBegin((_event, current, others, touches) => {
          log.push(
            current.getEventTargetInfo().getId(),
            others.map((each) => each.getDistance()),
          );
          touches[0].cancelTouch();
          return CONTINUE;
        }),
    );
    await drag([50, 50], [150, 150]);
    expect(log).to.eql(['Down', 'outer', [7, 5], 'Cancel', 'outer']);
  });

  needing('scrolling by touch').it(
    'lets two containers share one drag, each moving while it is enabled',
    async () => {
      let outer, inner;
      await show(() =>
        ark
          .Scroll(() => Column(() => [Box('', 300, 100), rows('list')]))
          .id('scroll')
          .size({ width: 300, height: 300 })
          .shouldBuiltInRecognizerParallelWith((current, others) => {
            outer = current;
            return (inner = others.find((each) => each.getEventTargetInfo().getId() === 'list'));
          })
          .parallelGesture(
            PanGesture({ distance: 1 }).onActionUpdate(() => {
              const isEnd = outer.getEventTargetInfo().isEnd();
              outer.setEnabled(!isEnd);
              inner.setEnabled(isEnd);
            }),
          ),
      );
      await touch('touchStart', [150, 290]);
      const offsets = [];
      for (const y of [240, 190, 140]) {
        await touch('touchMove', [150, y]);
        offsets.push([scrolled('scroll'), scrolled('list')]);
      }
      expect(offsets).to.eql([
        [50, 50],
        [100, 50],
        [100, 100],
      ]);
      await touch('touchCancel');
    },
  );
});

describe('a node that is scaled and turned', () => {
  it('has points and distances along its own axes', async () => {
    const round = (...values) => log.push(values.map((value) => Math.round(value) + 0));
    await show(() =>
      Stack(() =>
        Box('a', 100, 50)
          .rotate({ angle: 90 })
          .onClick(({ x, y }) => round(x, y))
          .gesture(PanGesture().onActionEnd(({ offsetX, offsetY }) => round(offsetX, offsetY))),
      )
        .size({ width: 300, height: 300 })
        .scale({ x: 2, y: 2 }),
    );
    await click([170, 110]);
    await drag([150, 150], [150, 210]);
    expect(log).to.eql([
      [30, 15],
      [30, 0],
    ]);
  });
});

describe('the mouse', () => {
  it('is followed outside the node while a button is down, and tells of each button', async () => {
    await show(() =>
      Box('a', 100, 100).onMouse(({ action, button, pressedButtons }) =>
        log.push([ark.MouseAction[action], button, pressedButtons.length]),
      ),
    );
    await hover('a');
    taken();
    await mouse('down');
    await hover([300, 300]);
    await mouse('up');
    await hover([310, 300]);
    expect(log).to.eql([
      ['Press', 1, 1],
      ['Move', 1, 1],
      ['Release', 1, 0],
    ]);
  });

  needing('a pen').it(
    'gives the wheel to the innermost onAxisEvent, and a hovering pen to onHoverMove',
    async () => {
      await show(() =>
        Column(() =>
          Box('a', 100, 100)
            .onAxisEvent((event) => log.push([ark.AxisAction[event.action], event.getVerticalAxisValue()]))
            .onHoverMove(({ x }) => log.push(x)),
        ).onAxisEvent(note('parent')),
      );
      await wheel('a', 30);
      await until(() => log.length >= 3);
      await cdp('Input.dispatchMouseEvent', { type: 'mouseMoved', x: 12, y: 9, pointerType: 'pen' });
      await until(() => log.length >= 4);
      expect(log).to.eql([['BEGIN', 0], ['UPDATE', 30], ['END', 0], 12]);
    },
  );
});
