import { expect } from 'chai';
import * as ark from 'ararat';
import {
  afterTest,
  byId,
  cdp,
  click,
  frame,
  hover,
  mouse,
  press,
  rect,
  show,
  touch,
  until,
  wheel,
} from '../support/page.js';

const {
  Column,
  EdgeEffect,
  ForEach,
  List,
  ListItem,
  ListItemGroup,
  ListScroller,
  Row,
  Scroll,
  Scroller,
  Text,
} = ark;
const { NestedScrollMode: Mode, ScrollSnapAlign, ScrollSource, settled, signal } = ark;

const upTo = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);
const yOf = (scroller) => Math.round(scroller.currentOffset().yOffset) + 0;
const row = (name) =>
  ListItem(() => Text(`${name}`))
    .id(`row${name}`)
    .width('100%')
    .height(50);
const rows = (items) => () => void ForEach(items, row, String);

async function showList(style, items = upTo(40)) {
  const scroller = new ListScroller();
  await show(() => style(List({ scroller }, rows(items)).id('list').height(400)));
  return scroller;
}

/** The events carry their own times, so the velocity does not depend on the machine. */
async function stroke(from, to, x = 100) {
  let timestamp = Date.now() / 1000;
  const send = async (type, y, seconds) => {
    const touchPoints = y === undefined ? [] : [{ x, y }];
    await cdp('Input.dispatchTouchEvent', { type, touchPoints, timestamp: (timestamp += seconds) });
    await frame();
  };
  await send('touchStart', from, 0);
  for (const y of [(from + to) / 2, to]) await send('touchMove', y, 0.04);
  await settled();
  return {
    move: (y) => send('touchMove', y, 0.2).then(settled),
    lift: () => send('touchEnd', undefined, 0.2).then(settled),
    fling: () => send('touchEnd', undefined, 0),
  };
}

const scrollBy = {
  finger: async (distance) => (await stroke(300, 300 - distance)).lift(),
  wheel: (distance) => wheel([100, 300], distance),
};

describe('edge effects', () => {
  it('springs past the edge with real offsets, by finger and by mouse', async () => {
    let reached = 0;
    const scroller = await showList((list) =>
      list.edgeEffect(EdgeEffect.Spring).onReachStart(() => reached++),
    );
    const finger = await stroke(20, 320);
    expect(yOf(scroller)).to.be.within(-200, -170);
    expect(rect('row0')[1]).to.be.closeTo(-yOf(scroller), 1);
    await finger.move(0);
    expect(yOf(scroller)).to.equal(20);
    await finger.move(120);
    await finger.lift();
    expect([yOf(scroller), rect('row0')[1], reached]).to.eql([0, 0, 3]);
    await hover([100, 200]);
    await mouse('down');
    await hover([100, 300]);
    expect(yOf(scroller)).to.be.below(-60);
    await mouse('up');
    await mouse('down');
    await hover([100, 100]);
    await mouse('up');
    expect(yOf(scroller)).to.equal(0);
  });

  it('bounces at the end of a fling, and names each source', async () => {
    const sources = new Set();
    let furthest = 0;
    const scroller = await showList(
      (list) =>
        list
          .edgeEffect(EdgeEffect.Spring)
          .onWillScroll((_distance, _state, source) => void sources.add(ScrollSource[source]))
          .onDidScroll(() => (furthest = Math.max(furthest, scroller.currentOffset().yOffset))),
      upTo(14),
    );
    await (await stroke(380, 180)).fling();
    await settled();
    expect([yOf(scroller), furthest > 300]).to.eql([300, true]);
    await wheel('list', -20);
    scroller.scrollBy(0, -10);
    scroller.scrollToIndex(0, true);
    await settled();
    expect([...sources].join(' ')).to.equal(
      'DRAG FLING EDGE_EFFECT OTHER_USER_INPUT SCROLLER SCROLLER_ANIMATION',
    );
  });

  it('heeds alwaysEnabled and effectEdge, and shades the edge with Fade', async () => {
    const [effect, options] = [signal(EdgeEffect.Spring), signal({ alwaysEnabled: false })];
    const scroller = await showList((list) => list.edgeEffect(effect, options), upTo(2));
    const pull = async (from, to) => {
      const finger = await stroke(from, to);
      const seen = [Math.sign(yOf(scroller)), document.querySelectorAll('.ark-glow').length];
      await finger.lift();
      return seen;
    };
    expect(await pull(20, 120)).to.eql([0, 0]);
    options.value = { alwaysEnabled: true, effectEdge: ark.EffectEdge.END };
    expect([await pull(20, 120), await pull(120, 20)]).to.eql([
      [0, 0],
      [1, 0],
    ]);
    effect.value = EdgeEffect.Fade;
    expect([await pull(120, 20), document.querySelector('.ark-glow')]).to.eql([[0, 1], null]);
  });
});

describe('nested scrolling', () => {
  async function showNested(style) {
    const [outer, inner] = [new Scroller(), new Scroller()];
    await show(() =>
      Scroll(outer, () =>
        Column(() => {
          Row().height(100);
          style(List({ scroller: inner }, rows(upTo(10))).height(400), outer);
        }),
      ).height(400),
    );
    return () => [yOf(outer), yOf(inner)];
  }

  const AFTER_150 = {
    PARENT_FIRST: [100, 50],
    SELF_FIRST: [50, 100],
    PARALLEL: [100, 100],
    SELF_ONLY: [0, 100],
  };
  for (const [device, scroll] of Object.entries(scrollBy)) {
    for (const [mode, expected] of Object.entries(AFTER_150)) {
      it(`shares a movement of the ${device} by ${mode}`, async () => {
        const offsets = await showNested((list) =>
          list.nestedScroll({ scrollForward: Mode[mode], scrollBackward: Mode.SELF_FIRST }),
        );
        await scroll(150);
        await until(() => offsets()[1] === expected[1]);
        expect(offsets()).to.eql(expected);
      });
    }

    it(`scrolls as onScrollFrameBegin and onWillScroll say, by ${device}`, async () => {
      const offsets = await showNested((list, outer) =>
        list
          .onScrollFrameBegin((distance) => (outer.scrollBy(0, distance / 2), { offsetRemain: distance / 2 }))
          .onWillScroll((distance) => ({ offsetRemain: distance / 2 })),
      );
      await scroll(120);
      expect(offsets()).to.eql([60, 30]);
    });
  }

  it('carries a fling from the parent into the child', async () => {
    const offsets = await showNested((list) =>
      list.nestedScroll({ scrollForward: Mode.PARENT_FIRST, scrollBackward: Mode.SELF_FIRST }),
    );
    await (await stroke(380, 300)).fling();
    await settled();
    expect(offsets()).to.eql([100, 100]);
  });

  it('goes on from a scroll into the pull of a Refresh', async () => {
    const scroller = new Scroller();
    await show(() =>
      ark
        .Refresh({ refreshing: false }, () =>
          List({ scroller }, rows(upTo(40)))
            .id('list')
            .height('100%'),
        )
        .pullDownRatio(1),
    );
    scroller.scrollBy(0, 60);
    await settled();
    const finger = await stroke(100, 200);
    expect([yOf(scroller), rect('list')[1]]).to.eql([0, 40]);
    await finger.move(130);
    expect([yOf(scroller), rect('list')[1]]).to.eql([30, 0]);
    await finger.lift();
  });

  it('leaves a plain List to the browser, and a drag at the end of a row to its Swiper', async () => {
    let page = 0;
    const taken = [];
    await show(() =>
      Column(() => {
        List(rows(upTo(20))).height(200);
        ark
          .Swiper(() => {
            Scroll(() => Row().width(400).height(200))
              .scrollable(ark.ScrollDirection.Horizontal)
              .edgeEffect(EdgeEffect.Spring)
              .nestedScroll({ scrollForward: Mode.SELF_FIRST, scrollBackward: Mode.SELF_FIRST });
            Row();
          })
          .size({ width: 360, height: 200 })
          .duration(0)
          .onChange((index) => (page = index));
      }),
    );
    addEventListener('touchmove', (event) => taken.push(event.defaultPrevented), { once: true });
    await (await stroke(150, 50)).lift();
    await touch('touchStart', [20, 300]);
    for (const x of [120, 300]) await touch('touchMove', [x, 300]);
    await touch('touchEnd');
    expect([taken, page]).to.eql([[false], 1]);
  });
});

describe('snapping', () => {
  it('rests a List on an item, and lets the first reach the middle', async () => {
    const align = signal(ScrollSnapAlign.START);
    const scroller = await showList((list) => list.scrollSnapAlign(align));
    await scrollBy.finger(80);
    expect(yOf(scroller)).to.equal(100);
    await scrollBy.wheel(60);
    expect(yOf(scroller)).to.equal(200);
    await (await stroke(380, 303)).fling();
    await settled();
    expect([yOf(scroller) > 350, yOf(scroller) % 50]).to.eql([true, 0]);
    align.value = ScrollSnapAlign.CENTER;
    scroller.scrollToIndex(0, false, ark.ScrollAlign.CENTER);
    await settled();
    expect(rect('row0')[1]).to.equal(175);
  });

  it('turns one page of a Scroll at a time, or goes by scrollSnap', async () => {
    const [scroller, snap] = [new Scroller(), signal(undefined)];
    await show(() =>
      Scroll(scroller, () => Row().size({ width: 300, height: 2000 }))
        .height(400)
        .enablePaging(true)
        .scrollSnap(snap),
    );
    await (await stroke(390, 200)).fling();
    await settled();
    expect(yOf(scroller)).to.equal(400);
    await scrollBy.finger(100);
    expect(yOf(scroller)).to.equal(400);
    snap.value = { snapAlign: ScrollSnapAlign.START, snapPagination: [520, 100], enableSnapToEnd: false };
    await scrollBy.finger(100);
    expect(yOf(scroller)).to.equal(520);
    await scrollBy.finger(250);
    expect(yOf(scroller)).to.equal(770);
  });
});

describe('a List whose data changes', () => {
  it('scrolls to an index that the same update adds', async () => {
    const items = signal([]);
    const scroller = await showList(() => {}, items);
    for (const [count, smooth, align] of [
      [30, false],
      [60, true],
      [90, false, ark.ScrollAlign.AUTO],
    ]) {
      items.value = upTo(count);
      scroller.scrollToIndex(count - 1, smooth, align);
      await settled();
      expect(rect(`row${count - 1}`)[1]).to.equal(350);
    }
  });

  it('keeps its place when items come before it, and stacks from the end', async () => {
    const [items, stacks] = [signal(upTo(40, 100)), signal(false)];
    const scroller = await showList(
      (list) => list.maintainVisibleContentPosition(true).stackFromEnd(stacks),
      items,
    );
    scroller.scrollBy(0, 20);
    await settled();
    items.value = upTo(140);
    await settled();
    expect([rect('row100')[1], scroller.getItemIndex(10, 40)]).to.eql([-20, 101]);
    stacks.value = true;
    for (const count of [2, 30]) {
      items.value = upTo(count);
      await settled();
      expect(rect(`row${count - 1}`)[1]).to.equal(350);
    }
  });
});

describe('ListScroller', () => {
  it('finds and reaches the items of groups', async () => {
    const scroller = new ListScroller();
    const seen = [];
    await show(() =>
      List({ scroller }, () => {
        for (const group of upTo(6))
          ListItemGroup({ header: () => Row().height(30) }, rows(upTo(40, group * 100)));
      })
        .height(400)
        .sticky(ark.StickyStyle.Header)
        .onScrollVisibleContentChange((start) => seen.push(start)),
    );
    scroller.scrollToItemInGroup(4, 30);
    await settled();
    expect([rect('row430')[1], scroller.getItemRectInGroup(4, 30)]).to.eql([
      30,
      { x: 0, y: 30, width: 360, height: 50 },
    ]);
    expect([seen[0], scroller.getVisibleListContentInfo(10, 100)]).to.eql([
      { index: 0, itemGroupArea: ark.ListItemGroupArea.IN_HEADER_AREA },
      { index: 4, itemGroupArea: ark.ListItemGroupArea.IN_LIST_ITEM_AREA, itemIndexInGroup: 31 },
    ]);
    expect([scroller.contentSize(), scroller.getFrameNode().getNodeType()]).to.eql([
      { width: 360, height: 12180 },
      'List',
    ]);
    expect(() => scroller.fling()).to.throw(/Scroller.fling was given undefined/);
    expect(() => new Scroller().fling(9)).to.throw(/no component/);
  });
});

describe('looks', () => {
  it('fades the edges that hide content', async () => {
    const scroller = await showList((list) => list.fadingEdge(true));
    const mask = () => byId('list').querySelector('.ark-viewport').style.maskImage;
    expect(mask()).to.match(/ 0px, .* - 32px/);
    scroller.scrollEdge(ark.Edge.Bottom);
    await settled();
    expect(mask()).to.match(/ 32px, .*100%/);
  });

  it('lets chained rows trail the finger, unless motion is reduced', async () => {
    let gaps = [];
    const gap = (at) => rect(`row${at + 1}`)[1] - rect(`row${at}`)[1] - 50;
    await showList((list) =>
      list
        .chainAnimation(true)
        .edgeEffect(EdgeEffect.Spring)
        .onDidScroll(() => gaps.push([gap(1), gap(3)])),
    );
    await (await stroke(230, 130)).lift();
    expect([gaps[0][0] < 20, gaps[0][1] > 20, gap(1), gap(3)]).to.eql([true, true, 20, 20]);
    await cdp('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
    });
    afterTest(() => cdp('Emulation.setEmulatedMedia', { features: [] }));
    gaps = [];
    await (await stroke(130, 230)).lift();
    expect(gaps[0]).to.eql([20, 20]);
  });
});

describe('ScrollBar and AlphabetIndexer', () => {
  it('has a thumb that follows the content, and drags it', async () => {
    const scroller = new Scroller();
    await show(() =>
      Row(() => {
        ark.ScrollBar({ scroller, state: ark.BarState.On }, () =>
          Row().id('thumb').size({ width: 20, height: 80 }),
        );
        List({ scroller }, rows(upTo(40))).layoutWeight(1);
      }).height(400),
    );
    scroller.scrollBy(0, 400);
    await settled();
    expect(rect('thumb')).to.eql([0, 80, 20, 80]);
    await hover('thumb');
    await mouse('down');
    await hover([10, 200]);
    await mouse('up');
    expect(yOf(scroller)).to.equal(800);
    await (await stroke(200, 120, 10)).lift();
    expect(yOf(scroller)).to.equal(400);
  });

  it('chooses letters by finger, mouse and key, with a popup, and collapses', async () => {
    const [selected, height, log] = [signal(0), signal(540), []];
    const arrayValue = [...'#ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    await show(() =>
      Row(() =>
        ark
          .AlphabetIndexer({ arrayValue, selected: ark.twoWay(selected) })
          .id('indexer')
          .usingPopup(true)
          .alignStyle(ark.IndexerAlign.Left, 10)
          .onSelect((index) => log.push(arrayValue[index]))
          .onRequestPopupData((index) => [`${arrayValue[index]}1`, '<b>'])
          .onPopupSelect((index) => log.push(index)),
      )
        .height(height)
        .alignItems(ark.VerticalAlign.Top),
    );
    expect(rect('indexer')).to.eql([0, 0, 24, 440]);
    await (await stroke(28, 92, 12)).lift();
    await click([12, 44]);
    await press('ArrowDown', 'x');
    const popup = document.querySelector('.ark-indexer-popup');
    await click(popup.querySelectorAll('button')[1]);
    expect([log.join(''), selected.value, popup.textContent, rect(popup)[0]]).to.eql([
      'ACEBCX1',
      24,
      'XX1<b>',
      34,
    ]);
    height.value = 200;
    await settled();
    expect(document.querySelector('.ark-indexer-bar').textContent).to.equal('#A•G•N•T•Z');
  });
});

describe('custom content transitions', () => {
  it('keeps a page of a Swiper on screen until the app lets it go', async () => {
    const controller = new ark.SwiperController();
    const last = {};
    await show(() =>
      ark
        .Swiper(controller, () => upTo(3).forEach((at) => Row().id(`page${at}`)))
        .size({ width: 200, height: 100 })
        .duration(50)
        .customContentTransition({ timeout: 60_000, transition: (proxy) => (last[proxy.index] = proxy) }),
    );
    controller.showNext();
    await settled();
    expect([last[0].position, last[1].position, last[1].mainAxisLength, byId('page0').inert]).to.eql([
      -1,
      0,
      200,
      false,
    ]);
    last[0].finishTransition();
    await settled();
    expect(byId('page0').inert).to.equal(true);
  });

  it('shows both pages of a Tabs in one place until then', async () => {
    const controller = new ark.TabsController();
    let proxy;
    await show(() =>
      ark
        .Tabs({ controller }, () =>
          upTo(3).forEach((at) =>
            ark
              .TabContent(() => Row())
              .id(`page${at}`)
              .tabBar(`${at}`),
          ),
        )
        .customContentTransition(() => ({ timeout: 60_000, transition: (given) => (proxy = given) })),
    );
    controller.changeIndex(2);
    await settled();
    expect([proxy.from, proxy.to, rect('page0'), byId('page0').inert]).to.eql([0, 2, rect('page2'), false]);
    proxy.finishTransition();
    await settled();
    expect(byId('page0').inert).to.equal(true);
  });
});
