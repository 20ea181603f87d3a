import * as ark from 'ararat';
import { expect } from 'chai';
import { byId, press, show, styleOf } from '../support/page.js';

const { Column, FocusPriority, ModifierKey, Row } = ark;

let log;
beforeEach(() => (log = []));
const Key = (id) => ark.Button(id).id(id).width(80);
const focus = (id) => new ark.UIContext().getFocusController().requestFocus(id);

/** Where the focus is after each key. */
async function trail(...keys) {
  const seen = [];
  for (const key of keys) {
    await press(key);
    seen.push(document.activeElement.closest('[data-ark-id]')?.dataset.arkId);
  }
  return seen.join(' ');
}

describe('the focus', () => {
  it('a group is one stop for Tab, is entered at its prior node, remembers, and can keep the arrows in', async () => {
    await show(() =>
      Column(() => {
        Key('before');
        Column(() => {
          Row(() => [Key('a'), Key('b').focusScopePriority('pad', FocusPriority.PRIOR)]);
          Row(() => [Key('c'), Key('d')]);
        }).focusScopeId('pad', true, false);
        Key('after');
      }),
    );
    focus('before');
    expect(
      await trail('ArrowDown', 'Tab', 'ArrowLeft', 'ArrowDown', 'ArrowDown', 'Tab', 'Shift+Tab', 'Shift+Tab'),
    ).to.equal('before b a c c after c before');
  });

  it('follows nextFocus, and a tabStop is entered by Enter and left by Escape', async () => {
    await show(() =>
      Column(() => {
        Key('a').nextFocus({ right: 'z', backward: 'z' });
        Row(() => [Key('b'), Key('c')])
          .id('stop')
          .tabStop(true);
        Key('z');
      }),
    );
    focus('a');
    expect(await trail('ArrowRight', 'Shift+Tab', 'Enter', 'ArrowRight', 'Escape', 'Tab')).to.equal(
      'z stop b c stop z',
    );
  });

  it('requestFocus says why it cannot, and focusBox styles the ring', async () => {
    await show(() =>
      Column(() => {
        ark.Text('plain').id('plain');
        Row(() => Key('inside')).enabled(false);
        Key('a');
        Key('ringed').focusBox({
          strokeWidth: ark.LengthMetrics.vp(5),
          strokeColor: ark.ColorMetrics.rgba(255, 0, 0),
        });
      }),
    );
    const codeFor = (id) => {
      try {
        return focus(id);
      } catch ({ code }) {
        return code;
      }
    };
    expect(['plain', 'inside', 'none', 'a'].map(codeFor)).to.eql([150001, 150002, 150003, undefined]);
    await press('Tab');
    expect(styleOf('ringed').outline).to.equal('rgb(255, 0, 0) solid 5px');
  });
});

describe('keys', () => {
  it('shortcuts work from anywhere, and not for a node that is hidden', async () => {
    await show(() =>
      Column(() => {
        ark.TextInput().id('field');
        Key('a')
          .onClick(() => log.push('click'))
          .keyboardShortcut('k', [ModifierKey.CTRL, ModifierKey.SHIFT])
          .keyboardShortcut(ark.FunctionKey.F2, [], () => log.push('F2'));
        Key('b')
          .visibility(ark.Visibility.Hidden)
          .keyboardShortcut('j', [ModifierKey.CTRL], () => log.push('hidden'));
      }),
    );
    focus('field');
    await press('k', 'Control+k', 'Control+Shift+K', 'F2', 'Control+j');
    expect([log, byId('field').querySelector('input').value]).to.eql([['click', 'F2'], 'k']);
  });

  it('onKeyPreIme comes before a field, and onKeyEventDispatch in place of the children', async () => {
    const hear = (name, consumed) => (event) => (
      event.type === 0 && log.push(name),
      event.keyText === consumed
    );
    await show(() =>
      Column(() =>
        Row(() =>
          ark.TextInput().id('field').onKeyPreIme(hear('pre', 'KEYCODE_X')).onKeyEvent(hear('own')),
        ).onKeyEventDispatch(hear('dispatch')),
      ).onKeyEvent(hear('outer')),
    );
    focus('field');
    await press('x', 'y');
    expect([log, byId('field').querySelector('input').value]).to.eql([
      ['pre', 'pre', 'dispatch', 'outer'],
      'y',
    ]);
  });
});
