import { expect } from 'chai';
import {
  ComponentContent,
  RefreshModifier,
  wrapBuilder,
  List,
  ListItem,
  Refresh,
  RefreshStatus,
  Scroller,
  Text,
  settled,
  signal,
  twoWay,
} from 'ararat';
import { byId, hover, mouse, rect, show, touch } from '../support/page.js';
import { context } from './support.js';

async function showRefresh(style = () => {}, options = {}) {
  const page = { refreshing: signal(false), scroller: new Scroller(), log: [] };
  await show(() => {
    const refresh = Refresh({ refreshing: twoWay(page.refreshing), ...options }, () =>
      List({ scroller: page.scroller }, () => {
        for (let at = 0; at < 30; at++)
          ListItem(() => Text(`Row ${at}`))
            .width('100%')
            .height(50)
            .onClick(() => page.log.push('click'));
      })
        .id('list')
        .height('100%'),
    );
    refresh
      .id('refresh')
      .pullDownRatio(1)
      .onStateChange((state) => page.log.push(RefreshStatus[state]))
      .onRefreshing(() => page.log.push('refreshing'));
    style(refresh.onOffsetChange((offset) => (page.offset = offset)));
  });
  return page;
}

const devices = {
  async mouse(from, to) {
    await hover([100, from]);
    await mouse('down');
    for (const y of [(from + to) / 2, to]) await hover([100, y]);
    return () => mouse('up');
  },
  async touch(from, to) {
    await touch('touchStart', [100, from]);
    for (const y of [(from + to) / 2, to]) await touch('touchMove', [100, y]);
    return () => touch('touchEnd');
  },
};

describe('Refresh', () => {
  for (const [name, drag] of Object.entries(devices)) {
    it(`refreshes on a long pull by ${name}, until the app says it is done`, async () => {
      const page = await showRefresh();
      const release = await drag(20, 120);
      expect([rect('list')[1], page.offset]).to.eql([100, 100]);
      await release();
      expect([rect('list')[1], page.refreshing.value, byId('refresh').ariaBusy]).to.eql([64, true, 'true']);
      page.refreshing.value = false;
      await settled();
      expect([rect('list')[1], page.log.join(' ')]).to.eql([
        0,
        'Drag OverDrag Refresh refreshing Done Inactive',
      ]);
    });

    it(`goes back after a short pull by ${name}, and leaves a scrolled list alone`, async () => {
      const page = await showRefresh();
      await (
        await drag(20, 70)
      )();
      page.scroller.scrollTo({ xOffset: 0, yOffset: 600 });
      await settled();
      const release = await drag(20, 120);
      expect(rect('list')[1]).to.equal(0);
      await release();
      expect(page.log).to.eql(['Drag', 'Inactive']);
    });
  }

  it('takes a RefreshModifier, and content in place of its indicator', async () => {
    const refreshingContent = new ComponentContent(
      context,
      wrapBuilder(() => Text('Wait').id('header').width(60).height(20)),
    );
    const page = await showRefresh(
      (refresh) => refresh.attributeModifier(new RefreshModifier().refreshOffset(30)),
      { refreshingContent },
    );
    page.refreshing.value = true;
    await settled();
    expect([rect('list')[1], rect('header')[1]]).to.eql([30, 5]);
  });

  it('heeds pullToRefresh and maxPullDownDistance', async () => {
    const page = await showRefresh((refresh) => refresh.pullToRefresh(false).maxPullDownDistance(80));
    const release = await devices.mouse(20, 220);
    expect(page.offset).to.equal(80);
    await release();
    expect([page.offset, page.refreshing.value]).to.eql([0, false]);
  });

  it('starts from code, with its own header and offset, and ends when pushed back', async () => {
    const page = await showRefresh((refresh) => refresh.refreshOffset(40), {
      builder: () => Text('Wait').id('header').width(60).height(20),
    });
    page.refreshing.value = true;
    await settled();
    expect([rect('list')[1], rect('header')]).to.eql([40, [150, 10, 60, 20]]);
    await (
      await devices.mouse(200, 100)
    )();
    expect([page.refreshing.value, byId('header')]).to.eql([false, null]);
  });
});
