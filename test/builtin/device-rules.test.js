// Rules that a device follows and that its documentation does not state.
import { expect } from 'chai';
import { Flex, Grid, GridItem, ItemAlign, LazyForEach, List, ListItem, ListItemGroup } from 'ararat';
import {
  ChildrenMainSize,
  ListScroller,
  Scroller,
  settled,
  SwipeActionState,
  Visibility,
  vp2px,
} from 'ararat';
import { Box, range, source } from '../support/boxes.js';
import { byId, hover, mouse, rect, show, size, takeProblems, until } from '../support/page.js';

const items = (count) => range(count).map((id) => ListItem(() => Box(id, '100%', 40)));

describe('as on a device', () => {
  it("an item's rectangle leaves its offset out, and a unit converts only numbers", async () => {
    const scroller = new Scroller();
    await show(() => List({ scroller }, () => items(2)[1].offset({ x: 20, y: 5 })));
    expect(scroller.getItemRect(1)).to.include({ x: 0, y: 40 });
    expect(vp2px('30')).to.equal(undefined);
    expect(takeProblems().join()).to.contain('"30" cannot be converted');
  });

  it('a top margin moves a child off the common baseline', async () => {
    await show(() =>
      Flex({ alignItems: ItemAlign.Baseline }, () => [Box('a', 9, 20).margin(10), Box('b', 9, 60)]),
    );
    expect(rect('a')[1]).to.equal(50);
  });

  it('calc() takes exponents, and comes to 0 when it makes no sense', async () => {
    await show(() =>
      Flex(() => [
        Box('a', 'calc(1e2vp)', 9),
        Flex(() => Box('', 50, 9))
          .id('b')
          .width('calc(x)'),
      ]),
    );
    expect([size('a')[0], size('b')[0]]).to.eql([100, 0]);
    expect(takeProblems().join()).to.contain('"calc(x)" in width cannot be read');
  });

  it("a List's space and gutter may be percentages", async () => {
    await show(() =>
      List({ space: '10%' }, () => items(4))
        .lanes(2, '20%')
        .size({ width: 200, height: 300 }),
    );
    expect(rect('3')).to.eql([120, 70, 80, 40]);
  });

  it('a space as long as the List is dropped', async () => {
    await show(() => List({ space: 200 }, () => items(2)).height(200));
    expect(rect('1')[1]).to.equal(40);
  });

  it('a ListItem with Visibility.None keeps its gap', async () => {
    await show(() => List({ space: 10 }, () => items(2)[0].visibility(Visibility.None)));
    expect(rect('1')[1]).to.equal(10);
  });

  it('a ListItemGroup has no aspect ratio', async () => {
    await show(() =>
      List(() =>
        ListItemGroup(() => items(2))
          .id('a')
          .aspectRatio(1),
      ),
    );
    expect([size('a'), takeProblems().length]).to.eql([[360, 80], 1]);
  });

  it('cachedCount(0) builds only what is in view', async () => {
    const built = [];
    const item = (id) => ListItem(() => Box(built.push(id), '100%', 40));
    await show(() =>
      List(() => LazyForEach(source(50), item, String))
        .cachedCount(0)
        .height(100),
    );
    expect(built).to.eql([0, 1, 2]);
  });

  it('offsets count from after contentStartOffset, and friction shortens a fling', async () => {
    const scroller = new Scroller();
    await show(() =>
      List({ scroller }, () => items(50))
        .contentStartOffset(10)
        .friction(2.4),
    );
    expect([scroller.currentOffset().yOffset, takeProblems().length]).to.eql([-10, 0]);
    scroller.fling(-1100);
    await settled();
    expect(scroller.currentOffset().yOffset).to.be.closeTo(96, 1);
    scroller.scrollToIndex(undefined);
    await settled();
    expect(rect('0')[1]).to.equal(10);
  });

  it('childrenMainSize makes far offsets exact, and is followed', async () => {
    const [scroller, sizes] = [new Scroller(), new ChildrenMainSize(40)];
    const item = (id) => ListItem(() => Box(id, '100%', id === 50 ? 1040 : 40));
    await show(() =>
      List({ scroller }, () => LazyForEach(source(500), item, String)).childrenMainSize(sizes),
    );
    sizes.update(50, 1040);
    await settled();
    scroller.scrollTo({ xOffset: 0, yOffset: 9000 });
    await settled();
    expect(rect('200')[1]).to.equal(0);
    scroller.scrollToIndex(400);
    await settled();
    expect(scroller.currentOffset().yOffset).to.equal(17_000);
    expect(() => sizes.update(-1, 1)).to.throw('-1 is not a size or an index');
  });

  it('an item of a scrolling Grid waits for the column that it names', async () => {
    const item = (id) =>
      GridItem(() => Box('', 9, 40))
        .id(id)
        .columnStart(1)
        .columnEnd(2);
    await show(() => Grid(() => ['a', 'b'].map(item)).columnsTemplate('1fr 1fr 1fr 1fr 1fr 1fr'));
    expect([rect('a'), rect('b')]).to.eql([
      [60, 0, 120, 40],
      [60, 40, 120, 40],
    ]);
  });

  it('with no template, percentages are of the Grid', async () => {
    const item = (id) => GridItem().id(`${id}`).size({ width: '50%', height: '10%' });
    await show(() => Grid(() => range(3).map(item)).size({ width: 200, height: 400 }));
    expect(rect('2')).to.eql([0, 40, 100, 40]);
  });

  it('a scroll bar that cannot be seen takes no touch', async () => {
    await hover([500, 590]);
    await show(() => List(() => items(50)));
    expect(document.elementFromPoint(354, 20)).to.equal(byId('0'));
  });

  describe('a swipe', () => {
    async function swipe(distance, side) {
      const [scroller, states] = [new ListScroller(), []];
      const end = {
        builder: () => Box('actions', 100, 40),
        onStateChange: (state) => states.push(state),
        ...side,
      };
      await show(() => List({ scroller }, () => items(1)[0].swipeAction({ end })));
      await hover([350, 20]);
      await mouse('down');
      for (const share of [0.5, 1]) await hover([350 - distance * share, 20]);
      // At rest before it is let go, so that it is no flick.
      await new Promise((resolve) => setTimeout(resolve, 150));
      await mouse('up');
      return { scroller, states };
    }

    it('opens from a quarter of the way, and says when it has been closed', async () => {
      const { scroller } = await swipe(36);
      expect(rect('0')[0]).to.equal(-100);
      let left;
      scroller.closeAllSwipeActions({ onFinish: () => (left = true) });
      await until(() => left);
      expect(rect('0')[0]).to.equal(0);
    });

    it('stays ACTIONING after its action', async () => {
      expect((await swipe(300, { onAction() {} })).states).to.eql([SwipeActionState.ACTIONING]);
    });

    it('has no action area at a distance of 0', async () => {
      expect((await swipe(300, { onAction() {}, actionAreaDistance: 0 })).states).to.eql([
        SwipeActionState.EXPANDED,
      ]);
    });
  });
});
