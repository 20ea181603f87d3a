import { a11ySnapshot } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  Axis,
  Button,
  ButtonType,
  Column,
  ControlSize,
  InputType,
  Row,
  settled,
  signal,
  Slider,
  SliderChangeMode,
} from 'ararat';
import { Text, TextInput, TextInputController, Toggle, ToggleType, twoWay } from 'ararat';
import { needing } from '../support/abilities.js';
import { Box } from '../support/boxes.js';
import { byId, cdp, click, hover, mouse, pixels, press, show, size, styleOf, type } from '../support/page.js';

const input = (id) => byId(id).querySelector('input');

describe('Button', () => {
  it('is its label and padding wide, and 40 high', async () => {
    await show(() =>
      Column(() => [
        Button('Label').id('a'),
        Text('Label').id('text').fontWeight(500),
        Button('x', { controlSize: ControlSize.SMALL }).id('small'),
      ]),
    );
    expect([size('a'), size('small')[1]]).to.eql([[size('text')[0] + 32, 40], 28]);
    expect([styleOf('a').backgroundColor, styleOf('a').color, styleOf('a').borderRadius]).to.eql([
      'rgb(0, 125, 255)',
      'rgb(255, 255, 255)',
      '20px',
    ]);
  });

  it('shrinks a label with no fontSize to fit', async () => {
    await show(() =>
      Column(() => [
        Button('A long label').id('a').width(100),
        Button('A long label').id('b').width(100).fontSize(16),
      ]),
    );
    expect(Number.parseFloat(styleOf('a').fontSize)).to.be.within(9, 13);
    expect([styleOf('b').fontSize, size('b')]).to.eql(['16px', [100, 40]]);
  });

  it('is a plain box around a child', async () => {
    await show(() => Button(() => Box('child', 30, 10)).id('a'));
    expect(size('a')).to.eql([30, 10]);
  });

  it('ignores borderRadius as a Capsule, and is round as a Circle', async () => {
    await show(() =>
      Row(() => [
        Button('', { type: ButtonType.Capsule }).width(100).borderRadius(0),
        Button('+', { type: ButtonType.Circle }).id('a').width(60).height(40),
      ]),
    );
    expect([await pixels([2, 2]), size('a')]).to.eql([[[255, 255, 255]], [40, 40]]);
  });

  it('follows a label that is a function', async () => {
    const count = signal(0);
    await show(() =>
      Button(() => `Count ${count.value}`)
        .id('a')
        .onClick(() => count.value++),
    );
    await click('a');
    await press('Enter', 'Space');
    expect(byId('a').textContent).to.equal('Count 3');
  });
});

describe('Toggle', () => {
  it('switches by mouse and by Space, and writes back', async () => {
    const isOn = signal(false);
    const events = [];
    await show(() =>
      Row(() =>
        Toggle({ type: ToggleType.Switch, isOn: twoWay(isOn) })
          .id('a')
          .onChange((value) => events.push(value)),
      ).onClick(() => events.push('row')),
    );
    await click('a');
    expect([isOn.value, byId('a').ariaChecked, size('a')]).to.eql([true, 'true', [36, 20]]);
    await press('Space');
    isOn.value = true;
    await settled();
    expect(events).to.eql([true, false, true]);
  });
});

describe('Slider', () => {
  it('follows a drag, and reports its phases', async () => {
    const value = signal(0);
    const modes = [];
    await show(() =>
      Slider({ value: twoWay(value), step: 10 })
        .id('a')
        .width(220)
        .onChange((_, mode) => modes.push(SliderChangeMode[mode])),
    );
    await hover([10, 20]);
    await mouse('down');
    await hover([110, 20]);
    await mouse('up');
    expect([value.value, modes]).to.eql([50, ['Begin', 'Moving', 'End']]);
    await click([170, 20]);
    expect([value.value, modes.slice(3)]).to.eql([80, ['Begin', 'Click', 'End']]);
    await press('ArrowRight');
    expect(value.value).to.equal(90);
    expect(await pixels([50, 20])).to.eql([[0, 125, 255]]);
  });

  it('runs from the top when vertical, and from the bottom when also reversed', async () => {
    const values = [signal(0), signal(0)];
    await show(() =>
      Row(() =>
        values.map((value, reverse) =>
          Slider({ value: twoWay(value), direction: Axis.Vertical, reverse: reverse === 1 }).height(220),
        ),
      ),
    );
    await click([20, 50]);
    await click([60, 50]);
    expect(values.map(({ value }) => value)).to.eql([20, 80]);
  });
});

describe('TextInput', () => {
  it('fills the width, is 40 high, and hugs under auto', async () => {
    await show(() => Column(() => [TextInput().id('a'), TextInput({ text: 'hi' }).id('b').width('auto')]));
    expect(size('a')).to.eql([360, 40]);
    expect(size('b')[0]).to.be.within(40, 60);
  });

  it('reports typing and Enter, and keeps the caret when the text comes back', async () => {
    const text = signal('ac');
    const submitted = [];
    await show(() =>
      TextInput({ text })
        .id('a')
        .onChange((value) => (text.value = value))
        .onSubmit((_, event) => submitted.push(event.text)),
    );
    await click('a');
    await press('ArrowLeft');
    await type('b');
    await type('B');
    await press('Enter');
    expect(submitted).to.eql(['abBc']);
  });

  needing('an input method').it(
    'composes with an input method, undisturbed by filters and updates',
    async () => {
      const [text, width] = [signal(''), signal(200)];
      const events = [];
      await show(() =>
        TextInput({ text: twoWay(text) })
          .id('a')
          .width(width)
          .inputFilter('[^a-z]')
          .onChange((value) => events.push(value))
          .onSubmit(() => events.push('submit')),
      );
      await click('a');
      await cdp('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
      width.value = 250;
      await settled();
      await cdp('Input.imeSetComposition', { text: 'nihao', selectionStart: 5, selectionEnd: 5 });
      expect([input('a').value, events]).to.eql(['nihao', []]);
      await cdp('Input.insertText', { text: '你好' });
      await settled();
      expect([input('a').value, text.value, events]).to.eql(['你好', '你好', ['你好']]);
    },
  );

  it('filters by type, by pattern and by length', async () => {
    const dropped = [];
    await show(() =>
      TextInput()
        .id('a')
        .type(InputType.Number)
        .inputFilter('[0-5]', (text) => dropped.push(text))
        .maxLength(3),
    );
    await click('a');
    await type('1a9234');
    expect([input('a').value, dropped]).to.eql(['123', ['9']]);
  });

  it('is cleared even if the state ends the frame as it began', async () => {
    const text = signal('');
    await show(() =>
      TextInput({ text: twoWay(text) })
        .id('a')
        .onChange(() => (text.value = '')),
    );
    await click('a');
    await type('x');
    expect(input('a').value).to.equal('');
  });

  it('hides a password until its button is pressed', async () => {
    await show(() => TextInput({ text: 'secret' }).id('a').type(InputType.Password));
    expect(input('a').type).to.equal('password');
    await click(byId('a').querySelector('button'));
    expect(input('a').type).to.equal('text');
  });

  it('selects through its controller', async () => {
    const controller = new TextInputController();
    await show(() => TextInput({ text: 'hello', controller }).id('a'));
    await click('a');
    controller.setTextSelection(1, 4);
    await settled();
    await type('-');
    expect(input('a').value).to.equal('h-o');
  });
});

describe('controls together', () => {
  const form = (enabled) => () =>
    Column(() => {
      TextInput({ placeholder: 'Name' });
      Toggle({ type: ToggleType.Checkbox, isOn: true }).accessibilityText('Agree');
      Toggle({ type: ToggleType.Switch }).accessibilityText('Wi-Fi');
      Slider({ value: 30 }).accessibilityText('Volume');
      Text('More').onClick(() => {});
      Button('Send');
    }).enabled(enabled);

  needing('the accessibility tree').it('have roles and names', async () => {
    await show(form(true));
    const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
    const named = flatten(await a11ySnapshot()).filter(({ role }) => !/Text|WebArea/.test(role));
    expect(named.map(({ role, name }) => `${role} ${name}`)).to.eql([
      'textbox Name',
      'checkbox Agree',
      'switch Wi-Fi',
      'slider Volume',
      'button More',
      'button Send',
    ]);
  });

  it('are reached by Tab in reading order, unless a parent is disabled', async () => {
    const enabled = signal(false);
    const { container } = await show(form(enabled));
    const stops = () => [...container.querySelectorAll('input:enabled,button:enabled,[tabindex]')];
    expect(stops()).to.eql([]);
    enabled.value = true;
    await settled();
    await click([300, 500]);
    container.querySelector('input').focus();
    expect(stops()).to.have.length(6);
    for (const stop of stops().slice(1)) {
      await press('Tab');
      expect(document.activeElement).to.equal(stop);
    }
  });
});
