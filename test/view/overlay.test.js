import { expect } from 'chai';
import {
  AlertDialog,
  Button,
  Column,
  DismissReason,
  If,
  Placement,
  promptAction,
  ResponseType,
  settled,
  SheetType,
} from 'ararat';
import { signal, twoWay } from 'ararat';
import { offerBack } from '../../src/view/host/back.ts';
import { Box } from '../support/boxes.js';
import { byId, click, hover, mouse, press, rect, show, size, type, until } from '../support/page.js';
import { Page } from './dialog.ets';

const panel = () => document.querySelector('.ark-panel');
const labelled = (text) =>
  [...panel().querySelectorAll('button')].find((button) => button.textContent === text);

let log;
beforeEach(() => (log = []));

describe('@CustomDialog', () => {
  it("is modal, shares its opener's state, and closes itself", async () => {
    await show(Page);
    await click('open');
    expect([
      byId('greeting').textContent,
      rect(panel()),
      document.querySelector('dialog').matches(':modal'),
    ]).to.eql(['Your name?', [200, 414, 400, 150], true]);
    await click('name');
    await type('Ann');
    await click('done');
    expect([panel(), byId('open').textContent, document.activeElement]).to.eql([null, 'Ann 0', byId('open')]);
  });

  it('is cancelled by the mask, by Escape and by Back, and ends with its page', async () => {
    const { unmount } = await show(Page);
    for (const cancel of [() => click([10, 300]), () => press('Escape'), offerBack]) {
      await click('open');
      await cancel();
      await settled();
    }
    expect([panel(), byId('open').textContent]).to.eql([null, ' 3']);
    await click('open');
    unmount();
    expect([panel(), offerBack()]).to.eql([null, false]);
  });
});

describe('AlertDialog and promptAction', () => {
  it('show text as text, run an action, and may refuse to be dismissed', async () => {
    await show(() => {});
    AlertDialog.show({
      title: '<b>Delete?</b>',
      message: 'For good',
      primaryButton: { value: 'No', action: () => log.push('no') },
      secondaryButton: { value: 'Yes', action: () => log.push('yes') },
      onWillDismiss: ({ reason }) => log.push(DismissReason[reason]),
    });
    await settled();
    await press('Escape', 'Escape');
    expect(panel().querySelector('h2').textContent).to.equal('<b>Delete?</b>');
    await click(labelled('Yes'));
    expect([log, panel()]).to.eql([['PRESS_BACK', 'PRESS_BACK', 'yes'], null]);
  });

  it('resolve with the button that was pressed', async () => {
    await show(() => {});
    const answer = promptAction.showDialog({ message: 'Which?', buttons: [{ text: 'A' }, { text: 'B' }] });
    await settled();
    await click(labelled('B'));
    expect(await answer).to.eql({ index: 1 });
  });

  it('open and close a dialog by its id', async () => {
    await show(() => {});
    const id = await promptAction.openCustomDialog({ builder: () => Box('inside', '50%', 40) });
    await settled();
    expect(rect('inside')).to.eql([300, 280, 200, 40]);
    promptAction.closeCustomDialog(id);
    await settled();
    expect(panel()).to.equal(null);
  });
});

describe('menus', () => {
  const items = ['Cut', 'Copy', 'Paste'].map((value) => ({
    value,
    enabled: value !== 'Copy',
    action: () => log.push(value),
  }));

  it('open below the node, and take the mouse and the keyboard', async () => {
    await show(() => Column(() => Box('a', 60, 30).bindMenu(items)).padding(20));
    await click('a');
    expect([rect(panel()).slice(0, 2), byId('a').ariaExpanded]).to.eql([[20, 58], 'true']);
    await click(labelled('Cut'));
    await press('Enter');
    await press('ArrowDown', 'ArrowDown', 'Enter');
    expect([log, panel(), document.activeElement]).to.eql([['Cut', 'Paste'], null, byId('a')]);
  });

  it('flip above a node near the bottom', async () => {
    await show(() => Box('a', 60, 30).position({ x: 20, y: 520 }).bindMenu(items));
    await click('a');
    expect(rect(panel())[1] + size(panel())[1]).to.equal(512);
  });

  it('open at a right click, or after a long press', async () => {
    const menu = () =>
      Button('Go')
        .id('go')
        .onClick(() => log.push('go'));
    await show(() =>
      Column(() => [
        Box('a', 90, 90).bindContextMenu(menu, ResponseType.RightClick),
        Box('b', 90, 90)
          .bindContextMenu(menu, ResponseType.LongPress)
          .onClick(() => log.push('click')),
      ]),
    );
    await click([30, 40], 'right');
    expect(rect(panel()).slice(0, 2)).to.eql([30, 40]);
    await click('go');
    await hover('b');
    await mouse('down');
    await until(panel);
    await mouse('up');
    expect([log, panel() !== null]).to.eql([['go'], true]);
  });
});

describe('bindPopup', () => {
  it('points at its node, and writes its dismissal back', async () => {
    const shown = signal(true);
    await show(() =>
      Box('a', 40, 40)
        .position({ x: 160, y: 200 })
        .bindPopup(twoWay(shown), {
          builder: () => Box('tip', 100, 30),
          placement: Placement.Top,
          onStateChange: ({ isVisible }) => log.push(isVisible),
        }),
    );
    expect(rect('tip')).to.eql([130, 154, 100, 30]);
    await click([10, 10]);
    expect([shown.value, log, panel()]).to.eql([false, [true, false], null]);
  });
});

describe('bindSheet', () => {
  it('stops at its detents, and is dismissed by a long drag', async () => {
    const shown = signal(false);
    await show(() =>
      Box('a', 10, 10).bindSheet(twoWay(shown), () => Box('inside', '100%', '100%'), {
        detents: [200, 400],
        preferType: SheetType.BOTTOM,
        onDisappear: () => log.push('gone'),
      }),
    );
    shown.value = true;
    await settled();
    expect(rect('inside')).to.eql([160, 416, 480, 184]);
    const drag = async (from, to) => {
      await hover([400, from]);
      await mouse('down');
      await hover([400, from + Math.sign(to - from) * 6]);
      await hover([400, to]);
      await mouse('up');
    };
    await drag(408, 230);
    await until(() => rect(panel())[1] === 200);
    expect(size('inside')[1]).to.equal(384);
    await drag(208, 560);
    expect([shown.value, log]).to.eql([false, ['gone']]);
  });

  it('goes with its node, as a cover does', async () => {
    const present = signal(true);
    await show(() =>
      If(present, () => Box('a', 10, 10).bindContentCover(true, () => Box('inside', '100%', '100%'))),
    );
    expect(size('inside')).to.eql([800, 600]);
    present.value = false;
    await settled();
    expect(panel()).to.equal(null);
  });
});
