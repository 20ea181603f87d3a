import { expect } from 'chai';
import * as ark from 'ararat';
import { unsupportedApi } from 'ararat/internal';
import { byId, click, hover, mouse, press, show, size, styleOf, takeProblems } from '../support/page.js';

const { Button, Checkbox, CheckboxGroup, Column, settled, signal, Text, Toggle, twoWay, wrapBuilder } = ark;

/** Content that shows some of the configuration, and calls `use` with it when it is clicked. */
function showing(id, names, use) {
  const builder = wrapBuilder((config) => {
    Text(() => names.map((name) => config[name]).join(' '))
      .id(id)
      .size({ width: 120, height: 30 })
      .onClick(() => use?.(config));
  });
  return { applyContent: () => builder };
}

const textOf = (id) => byId(id).textContent;

describe('contentModifier', () => {
  it("shows each control's state, and lets the content change it once for each click", async () => {
    const heard = [];
    const hear =
      (name) =>
      (...args) =>
        heard.push([name, ...args].join(' '));
    const [isOn, done] = [signal(false), signal(10)];
    await show(() =>
      Column(() => {
        Toggle({ type: ark.ToggleType.Switch, isOn: twoWay(isOn) })
          .id('switch')
          .onChange(hear('toggle'))
          .contentModifier(
            showing('toggle', ['isOn', 'enabled'], (config) => config.triggerChange(!config.isOn)),
          );
        CheckboxGroup({ group: 'g' }).contentModifier(
          showing('group', ['name', 'status'], (config) => config.triggerChange(true)),
        );
        Checkbox({ name: 'a', group: 'g' })
          .onChange(hear('box'))
          .contentModifier(
            showing('box', ['name', 'selected'], (config) => config.triggerChange(!config.selected)),
          );
        Checkbox({ name: 'b', group: 'g' })
          .onChange(hear('idle'))
          .contentModifier(showing('idle', ['selected']));
        for (const value of ['x', 'y'])
          ark
            .Radio({ value, group: 'r' })
            .contentModifier(showing(value, ['value', 'checked'], (config) => config.triggerChange(true)))
            .checked(value === 'x');
        ark
          .Slider({ value: 4, max: 10, step: 2 })
          .onChange(hear('slider'))
          .contentModifier(
            showing('slider', ['value', 'min', 'max', 'step'], (config) =>
              config.triggerChange(99, ark.SliderChangeMode.Click),
            ),
          );
        ark
          .Rating({ rating: 2 })
          .onChange(hear('rating'))
          .contentModifier(
            showing('rating', ['rating', 'stars', 'stepSize', 'indicator'], (config) =>
              config.triggerChange(3),
            ),
          );
        ark
          .Progress({ value: done, total: 50, type: ark.ProgressType.Capsule })
          .id('bar')
          .contentModifier(showing('progress', ['value', 'total']));
        ark.LoadingProgress().contentModifier(showing('loading', ['enableLoading']));
      }),
    );
    const all = () =>
      'toggle group box idle x y slider rating progress loading'.split(' ').map(textOf).join(', ');
    expect(all()).to.equal(
      'false true, g 2, a false, false, x true, y false, 4 0 10 2, 2 5 0.5 false, 10 50, true',
    );
    expect([size('switch'), size('bar')]).to.eql([
      [120, 30],
      [120, 30],
    ]);
    expect(styleOf('switch').backgroundColor).to.equal('rgba(0, 0, 0, 0)');
    expect(getComputedStyle(byId('switch'), '::after').content).to.equal('none');

    done.value = 70;
    for (const id of ['toggle', 'box', 'idle', 'y', 'slider', 'rating']) await click(id);
    expect(all()).to.equal(
      'true true, g 1, a true, false, x false, y true, 10 0 10 2, 3 5 0.5 false, 50 50, true',
    );
    expect(heard).to.eql(['toggle true', 'box true', 'slider 10 3', 'rating 3']);
    expect([isOn.value, byId('switch').ariaChecked]).to.eql([true, 'true']);
    await click('group');
    expect([textOf('group'), textOf('idle')]).to.eql(['g 0', 'true']);

    byId('switch').focus();
    await press('Space');
    expect(isOn.value).to.be.false;
  });

  it("gives a Button's click to triggerClick, follows its modifier, and gives the usual look back", async () => {
    const clicks = [];
    const first = showing('content', ['label', 'pressed', 'enabled'], (config) => config.triggerClick(5, 6));
    const [modifier, enabled] = [signal(first), signal(true)];
    await show(() =>
      Button('Go')
        .id('button')
        .width(200)
        .enabled(enabled)
        .contentModifier(modifier)
        .onClick(({ x, y }) => clicks.push([x, y])),
    );
    const content = byId('content');
    expect([textOf('button'), size('button')]).to.eql(['Go false true', [200, 30]]);
    await hover('content');
    await mouse('down');
    expect(textOf('content')).to.equal('Go true true');
    await mouse('up');
    await click([5, 15]);
    expect(clicks).to.eql([[5, 6]]);

    modifier.value = { ...first };
    enabled.value = false;
    await settled();
    expect([byId('content'), textOf('content')]).to.eql([content, 'Go false false']);

    [modifier.value, enabled.value] = [{ applyContent() {} }, true];
    await settled();
    expect(takeProblems()[0]).to.include('gave no wrapped builder');
    expect([textOf('button'), size('button'), styleOf('button').backgroundColor]).to.eql([
      'Go',
      [200, 40],
      'rgb(0, 125, 255)',
    ]);
    await click('button');
    expect(clicks).to.have.length(2);
  });
});

describe('gestureModifier', () => {
  it('binds afresh when its state changes, and keeps the gestures of the chain', async () => {
    const [heard, name] = [[], signal('first')];
    const modifier = {
      applyGesture(event) {
        const now = name.value;
        if (now) event.addParallelGesture(new ark.TapGestureHandler().onAction(() => heard.push(now)));
      },
    };
    await show(() =>
      Text('Tap')
        .id('text')
        .gesture(ark.TapGesture().onAction(() => heard.push('chain')))
        .gestureModifier(modifier),
    );
    for (const next of ['second', '', '']) {
      await click('text');
      name.value = next;
      await settled();
    }
    expect(heard.sort()).to.eql(['chain', 'chain', 'chain', 'first', 'second']);
  });
});

it('the modifier of a missing component warns, and its subclass can still be chained', () => {
  class Own extends unsupportedApi('@ohos.arkui.modifier.PanelModifier') {
    own = () => this.mode(1);
  }
  const modifier = new Own();
  expect(modifier.dragBar(true).own()).to.equal(modifier);
  expect(takeProblems()[0]).to.include('PanelModifier is not supported');
});
