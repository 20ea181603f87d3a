import * as ark from 'ararat';
import inspector from '@ohos.arkui.inspector';
import { expect } from 'chai';
import { byId, show, until } from '../support/page.js';

const { Button, Column, Text, Toggle, sendEventByKey, settled, signal } = ark;

describe('sendEventByKey, with no test runner', () => {
  it('is a finger: touches, then a click', async () => {
    const log = [];
    await show(() =>
      Button('Go')
        .id('go')
        .onTouch(({ type }) => log.push(ark.TouchType[type]))
        .onClick(({ source }) => log.push(ark.SourceType[source])),
    );
    sendEventByKey('go', 10, '');
    expect(log).to.eql([]);
    await until(() => log.length === 3);
    expect(log).to.eql(['Down', 'Up', 'TouchScreen']);
  });

  it('reaches gestures and controls, in the order sent', async () => {
    const log = [];
    await show(() =>
      Column(() => {
        Text('tap')
          .id('tap')
          .gesture(ark.TapGesture().onAction(() => log.push('tap')));
        Text('hold')
          .id('hold')
          .onClick(() => log.push('click'))
          .gesture(ark.LongPressGesture().onAction(() => log.push('hold')));
        Toggle({ type: ark.ToggleType.Switch })
          .id('switch')
          .onChange((isOn) => log.push(isOn));
      }),
    );
    sendEventByKey('tap', 10, '');
    sendEventByKey('hold', 11, '');
    sendEventByKey('switch', 10, '');
    await until(() => log.length === 3);
    expect(log).to.eql(['tap', 'hold', true]);
  });
});

describe('a component observer', () => {
  it('looks at no frame once its last listener is off, and can be turned on again', async () => {
    const width = signal(10);
    await show(() => Column().id('box').width(width).height(10));
    const observer = inspector.createComponentObserver('box');
    let [layouts, looks] = [0, 0];
    Object.defineProperty(byId('box'), 'isConnected', { get: () => ++looks });
    const resize = () => (width.value++, settled());

    observer.on('layout', () => layouts++);
    await resize();
    expect([layouts, looks > 0]).to.eql([1, true]);
    observer.off('layout');
    looks = 0;
    await resize();
    expect([layouts, looks]).to.eql([1, 0]);
    observer.on('layout', () => layouts++);
    await resize();
    expect(layouts).to.equal(2);
    observer.off('layout');
  });
});

describe('customProperty', () => {
  it('keeps a function as it is', async () => {
    const kept = () => expect.fail('It was called.');
    await show(() => Column().id('box').customProperty('kept', kept));
    expect(new ark.UIContext().getFrameNodeById('box').getCustomProperty('kept')).to.equal(kept);
  });
});
