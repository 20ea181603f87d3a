import { expect } from 'chai';
import {
  Button,
  Column,
  focusControl,
  HitTestMode,
  If,
  KeyType,
  MouseAction,
  MouseButton,
  Scroll,
  Scroller,
} from 'ararat';
import { settled, signal, SourceType, Stack, TouchType } from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, click, hover, mouse, press, show, takeProblems, touch } from '../support/page.js';

let log;
const note = (text) => () => void log.push(text);
beforeEach(async () => {
  await hover([700, 500]);
  log = [];
});

describe('onClick', () => {
  it('runs the innermost handler, with coordinates', async () => {
    await show(() =>
      Stack(() => Box('a', 50, 50).onClick((event) => log.push(event)))
        .padding(20)
        .onClick(note('outer')),
    );
    await click([30, 35]);
    await click([5, 5]);
    expect(log[0]).to.include({ x: 10, y: 15, windowX: 30, windowY: 35, source: SourceType.Mouse });
    expect([log[0].target.area.width, log.slice(1)]).to.eql([50, ['outer']]);
  });

  it('is reached by keyboard, and not inside a disabled parent', async () => {
    const enabled = signal(true);
    await show(() => Stack(() => Box('a', 50, 50).onClick(note('click'))).enabled(enabled));
    await press('Tab', 'Enter', 'Space');
    enabled.value = false;
    await settled();
    await click('a');
    expect(log).to.eql(['click', 'click']);
  });

  it('reports what a handler throws', async () => {
    await show(() =>
      Column(() =>
        Button('x')
          .id('a')
          .onClick(() => JSON.parse('{')),
      ),
    );
    await click('a');
    expect(takeProblems()[0]).to.include('Error in onClick (at Column > Button)');
  });
});

describe('onTouch', () => {
  const record = (name) => (event) => log.push(`${name} ${TouchType[event.type]} ${event.touches[0].x}`);

  it('follows the mouse beyond the node, and bubbles', async () => {
    await show(() =>
      Stack(() => Box('a', 50, 50).onTouch(record('inner')))
        .padding(10)
        .onTouch(record('outer')),
    );
    await hover([20, 20]);
    await mouse('down');
    await hover([200, 20]);
    await mouse('up');
    expect(log).to.eql([
      'inner Down 10',
      'outer Down 20',
      'inner Move 190',
      'outer Move 200',
      'inner Up 190',
      'outer Up 200',
    ]);
  });

  it('takes fingers, and can be stopped', async () => {
    await show(() =>
      Stack(() =>
        Box('a', 200, 200).onTouch((event) => {
          log.push(`${TouchType[event.type]} ${event.touches.length}`);
          event.stopPropagation();
        }),
      ).onTouch(note('outer')),
    );
    await touch('touchStart', [20, 20]);
    await touch('touchStart', [20, 20], [100, 100]);
    await touch('touchEnd');
    expect(log.filter((entry) => entry.startsWith('Down'))).to.eql(['Down 1', 'Down 2']);
    expect(log.at(-1)).to.match(/^Up/);
    expect(log).not.to.include('outer');
  });
});

describe('the mouse', () => {
  it('hovers once for a node and its children', async () => {
    await show(() =>
      Stack(() => Box('a', 20, 20))
        .padding(20)
        .onHover((isHover) => log.push(isHover)),
    );
    for (const point of [
      [5, 5],
      [30, 30],
      [200, 200],
    ])
      await hover(point);
    expect(log).to.eql([true, false]);
  });

  it('reports buttons', async () => {
    await show(() =>
      Box('a', 50, 50).onMouse(({ action, button }) =>
        log.push(`${MouseAction[action]} ${MouseButton[button]}`),
      ),
    );
    await click('a', 'middle');
    expect(log).to.eql(['Move None', 'Press Middle', 'Release Middle']);
  });
});

describe('hitTestBehavior', () => {
  const expected = {
    Default: ['child', 'upper', 'parent'],
    Block: ['upper'],
    None: ['child', 'parent'],
    Transparent: ['child', 'upper', 'lower', 'parent'],
  };
  for (const [mode, names] of Object.entries(expected)) {
    it(`${mode} reaches ${names.join(', ')}`, async () => {
      const down = (name) => (event) => event.type === TouchType.Down && log.push(name);
      await show(() =>
        Stack(() => {
          Box('lower', 50, 50).onTouch(down('lower'));
          Stack(() => Box('child', 50, 50).onTouch(down('child')))
            .onTouch(down('upper'))
            .hitTestBehavior(HitTestMode[mode]);
        }).onTouch(down('parent')),
      );
      await click([25, 25]);
      expect(log.sort()).to.eql(names.sort());
    });
  }
});

describe('keys and focus', () => {
  it("reports OpenHarmony's key codes, until a handler consumes the key", async () => {
    await show(() =>
      Column(() =>
        Box('a', 50, 50)
          .focusable(true)
          .defaultFocus(true)
          .onKeyEvent((event) => event.keyText === 'KEYCODE_B'),
      ).onKeyEvent(
        (event) => void (event.type === KeyType.Down && log.push(`${event.keyText} ${event.keyCode}`)),
      ),
    );
    await press('a', 'b', 'ArrowLeft', 'Escape', 'Enter', '7');
    expect(log).to.eql([
      'KEYCODE_A 2017',
      'KEYCODE_DPAD_LEFT 2014',
      'KEYCODE_ESCAPE 2070',
      'KEYCODE_ENTER 2054',
      'KEYCODE_7 2007',
    ]);
  });

  it('tells a container when the focus enters and leaves it', async () => {
    await show(() =>
      Column(() => {
        Column(() => [
          Button('a').id('a').onBlur(note('a blur')),
          Button('skipped').focusable(false),
          Button('b'),
        ])
          .onFocus(note('enter'))
          .onBlur(note('leave'));
        Button('c').id('c');
      }),
    );
    expect(focusControl.requestFocus('a')).to.equal(true);
    await settled();
    await press('Tab', 'Tab');
    expect([log, document.activeElement]).to.eql([['enter', 'a blur', 'leave'], byId('c')]);
  });
});

describe('presence and area', () => {
  it('attaches, appears, detaches and disappears', async () => {
    const shown = signal(true);
    await show(() =>
      If(shown, () =>
        Box('a', 5, 5)
          .onAttach(note('attach'))
          .onAppear(() => log.push(`appear ${byId('a').offsetWidth}`))
          .onDetach(note('detach'))
          .onDisAppear(note('disappear')),
      ),
    );
    shown.value = false;
    await settled();
    expect(log).to.eql(['attach', 'appear 5', 'detach', 'disappear']);
  });

  it('reports a change of area once, also when an ancestor moves', async () => {
    const padding = signal(10);
    await show(() =>
      Stack(() =>
        Stack(() =>
          Box('a', 20, 30).onAreaChange((old, area) =>
            log.push([old.width, area.width, area.position.x, area.globalPosition.x]),
          ),
        ),
      ).padding(padding),
    );
    padding.value = 15;
    await settled();
    expect(log).to.eql([
      [0, 20, 0, 10],
      [20, 20, 0, 15],
    ]);
  });

  it('reports the visible share as it scrolls', async () => {
    const scroller = new Scroller();
    await show(() =>
      Scroll(scroller, () =>
        Column(() => [
          Box('a', 50, 100).onVisibleAreaChange([0, 1], (...args) => log.push(args)),
          Box('b', 50, 900),
        ]),
      ).height(200),
    );
    for (const distance of [25, 25, 100]) {
      scroller.scrollBy(0, distance);
      await settled();
    }
    expect(log).to.eql([
      [true, 1],
      [false, 0.75],
      [false, 0],
    ]);
  });
});
