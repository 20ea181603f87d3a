import { Button, Color, Column, Curve, Scroll, signal, settled, Text, Toggle, ToggleType } from 'ararat';
import { expect } from 'chai';
import { nodeOfElement } from '../../src/node/painting.ts';
import { needing } from '../support/abilities.js';
import {
  byId,
  click,
  hover,
  mouse,
  press,
  rect,
  show,
  size,
  styleOf,
  takeProblems,
  touch,
  until,
} from '../support/page.js';
import { holdClock } from './clock.js';

const [RED, BLUE, GREEN, NONE] = ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 128, 0)', 'rgba(0, 0, 0, 0)'];
const fill = (color) => (s) => s.backgroundColor(color);
const box = (id = 'box') => Text(id).id(id).width(100).height(100);
const background = (id = 'box') => styleOf(id).backgroundColor;

describe('stateStyles', () => {
  beforeEach(() => hover([700, 590]));

  it('shows pressed from mouse down to up, beside the handlers of the app', async () => {
    const heard = [];
    await show(() =>
      box()
        .stateStyles({ normal: fill(Color.Blue), pressed: fill(Color.Red) })
        .onTouch(({ type }) => heard.push(type))
        .onClick(() => heard.push('click')),
    );
    await hover('box');
    expect(background()).to.equal(BLUE);
    await mouse('down');
    expect(background()).to.equal(RED);
    await mouse('up');
    expect([background(), heard]).to.eql([BLUE, [0, 1, 'click']]);
  });

  it('takes clicked for pressed under a finger, lays out again, and restores what it set', async () => {
    await show(() =>
      Column(() => {
        box().stateStyles({ clicked: (s) => s.height(150).backgroundColor(Color.Red) });
        box('below');
      }),
    );
    await touch('touchStart', 'box');
    expect([background(), rect('below')[1]]).to.eql([RED, 150]);
    await touch('touchEnd');
    expect([background(), rect('below')[1]]).to.eql([NONE, 100]);
  });

  it('ends a press that leaves the node', async () => {
    await show(() => box().stateStyles({ pressed: fill(Color.Red) }));
    await hover('box');
    await mouse('down');
    await hover([300, 300]);
    expect(background()).to.equal(NONE);
    await mouse('up');
  });

  it('lets the block written last win, and a later attribute beat them all', async () => {
    await show(() =>
      box()
        .stateStyles({
          normal: (s) => s.height(40),
          pressed: (s) => s.backgroundColor(Color.Red).opacity(0.5).width(70),
          hovered: fill(Color.Green),
        })
        .width(90),
    );
    await hover('box');
    await mouse('down');
    expect([background(), styleOf('box').opacity, size('box')]).to.eql([GREEN, '0.5', [90, 100]]);
    await mouse('up');
  });

  it('keeps normal under a press that has no block, and reads state live', async () => {
    const color = signal(Color.Blue);
    await show(() =>
      box().stateStyles({ normal: (s) => s.backgroundColor(color.value), focused: fill(Color.Red) }),
    );
    await touch('touchStart', 'box');
    color.value = Color.Green;
    await settled();
    expect(background()).to.equal(GREEN);
    await touch('touchEnd');
  });

  it('is focused by Tab, and not by a click', async () => {
    await show(() =>
      Column(() => {
        for (const id of ['a', 'b'])
          Button(id)
            .id(id)
            .stateStyles({ normal: fill(Color.Blue), focused: fill(Color.Red) });
      }),
    );
    await click('a');
    expect(background('a')).to.equal(BLUE);
    await press('Tab');
    expect([background('a'), background('b')]).to.eql([BLUE, RED]);
    await click('b');
    expect(background('b')).to.equal(BLUE);
    await press('Tab');
    expect(background('b')).to.equal(RED);
  });

  it('is disabled with its parent, and then takes no press', async () => {
    const enabled = signal(false);
    await show(() =>
      Column(() => box().stateStyles({ disabled: fill(Color.Green), pressed: fill(Color.Red) })).enabled(
        enabled,
      ),
    );
    await touch('touchStart', 'box');
    expect(background()).to.equal(GREEN);
    await touch('touchEnd');
    enabled.value = true;
    await settled();
    expect(background()).to.equal(NONE);
  });

  it('is selected while a Toggle is on', async () => {
    await show(() =>
      Toggle({ type: ToggleType.Switch, isOn: true })
        .id('box')
        .stateStyles({ selected: (s) => s.opacity(0.5) }),
    );
    expect(styleOf('box').opacity).to.equal('0.5');
    await click('box');
    expect(styleOf('box').opacity).to.equal('1');
  });

  describe('in a scrollable', () => {
    async function scrollable() {
      const presses = [];
      await show(() =>
        Scroll(() =>
          Column(() =>
            box()
              .height(2000)
              .stateStyles({ pressed: () => presses.push('on'), normal: () => presses.push('off') }),
          ),
        ),
      );
      return presses;
    }

    it('starts a press late', async () => {
      const presses = await scrollable();
      await touch('touchStart', [50, 300]);
      expect(presses).to.eql(['off']);
      await until(() => presses.includes('on'));
      await touch('touchEnd');
    });

    it('shows a quick tap on release', async () => {
      const presses = await scrollable();
      await click([50, 300]);
      await until(() => presses.length === 3);
      expect(presses).to.eql(['off', 'on', 'off']);
    });

    needing('scrolling by touch').it('ends the press when it scrolls', async () => {
      const presses = await scrollable();
      await touch('touchStart', [50, 300]);
      await until(() => presses.includes('on'));
      for (const y of [260, 220]) await touch('touchMove', [50, y]);
      expect(presses.at(-1)).to.equal('off');
      await touch('touchEnd');
    });
  });

  it('replaces the styles when it is set again', async () => {
    await show(() => box().stateStyles({ normal: (s) => s.opacity(0.5) }));
    const node = nodeOfElement(byId('box'));
    node.type.chain(node).stateStyles({ normal: fill(Color.Red) });
    await settled();
    expect([background(), styleOf('box').opacity]).to.eql([RED, '1']);
  });

  it('animates between states', async () => {
    await show(() =>
      box()
        .stateStyles({ hovered: (s) => s.width(200) })
        .animation({ duration: 100, curve: Curve.Linear }),
    );
    const advance = holdClock();
    byId('box').dispatchEvent(new PointerEvent('pointerenter', { pointerType: 'mouse' }));
    advance(50);
    expect(size('box')[0]).to.equal(150);
  });

  it('names a state that it does not know', async () => {
    await show(() => box().stateStyles({ checked: fill(Color.Red) }));
    expect(takeProblems().join()).to.contain("'checked'");
  });
});
