import { expect } from 'chai';
import { Button, Menu, MenuItem, MenuItemGroup, Text, TextInput, settled, signal, twoWay } from 'ararat';
import { byId, click, hover, press, rect, show, size, type, until } from '../support/page.js';

const openMenus = () => document.querySelectorAll('.ark-layer:not([inert])').length;
const focused = () => document.activeElement.dataset.arkId;

async function open(builder) {
  await show(() => Button('Open').id('open').bindMenu(builder));
  await click('open');
  await until(() => openMenus() === 1);
  await settled();
}

describe('Menu', () => {
  let heard, wraps;
  const item = (content, more) =>
    MenuItem({ content, ...more })
      .id(content)
      .onClick(() => heard.push(content));
  const content = () =>
    Menu(() => {
      item('Copy', { labelInfo: 'Ctrl+C, or a long label' });
      item('Paste').enabled(false);
      MenuItemGroup({ header: 'View' }, () => {
        item('Wrap')
          .selectIcon(true)
          .selected(twoWay(wraps))
          .onChange((on) => heard.push(on));
        MenuItem({ content: 'Sort', builder: () => Menu(() => void [item('Name'), item('Date')]) }).id(
          'Sort',
        );
      });
      MenuItem(() => void Text('Own')).id('Own');
    }).fontColor('#ff0000');

  beforeEach(() => ([heard, wraps] = [[], signal(false)]));

  it('makes its items as wide as the widest, and closes on a choice', async () => {
    await open(content);
    expect(size('Wrap')).to.eql([size('Copy')[0], 48]);
    expect(size('Own')[0]).to.equal(size('Copy')[0]);
    expect([byId('Copy').role, byId('Wrap').role]).to.eql(['menuitem', 'menuitemcheckbox']);
    expect(getComputedStyle(byId('Wrap').querySelector('.ark-menu-content')).color).to.equal(
      'rgb(255, 0, 0)',
    );
    await click('Paste');
    expect(openMenus()).to.equal(1);
    await click('Wrap');
    expect([heard, wraps.value, openMenus()]).to.eql([[true, 'Wrap'], true, 0]);
  });

  it('is steered by the keyboard, into a submenu and out of it', async () => {
    await open(content);
    await press('ArrowDown', 'ArrowDown');
    expect(focused()).to.equal('Wrap');
    for (const back of ['ArrowLeft', 'Escape']) {
      await press('s', 'ArrowRight');
      await until(() => focused() === 'Name');
      await press(back);
      expect([focused(), openMenus(), byId('Sort').ariaExpanded]).to.eql(['Sort', 1, 'false']);
      await settled();
    }
    await press('Enter');
    await until(() => focused() === 'Name');
    await press('End', 'Enter');
    expect([heard, openMenus(), focused()]).to.eql([['Date'], 0, 'open']);
  });

  it('opens a submenu under a resting mouse, and closes it over another item', async () => {
    await open(content);
    await hover('Sort');
    await until(() => openMenus() === 2);
    await settled();
    expect(rect('Name')).not.to.eql(rect('Sort'));
    await hover('Copy');
    await until(() => openMenus() === 1);
    await click('Sort');
    await settled();
    await click('Name');
    expect([heard, openMenus()]).to.eql([['Name'], 0]);
  });

  it('leaves a field its keys', async () => {
    await open(() => Menu(() => void [TextInput().width(150).id('field'), item('Copy')]));
    await click('field');
    await type('cc');
    expect(document.activeElement.value).to.equal('cc');
  });
});
