import { expect } from 'chai';
import {
  Axis,
  BarState,
  Column,
  Edge,
  ForEach,
  LazyForEach,
  List,
  ListItem,
  Scroll,
  ScrollAlign,
} from 'ararat';
import { ScrollDirection, Scroller, ScrollState, settled, signal, Text, Visibility, Row } from 'ararat';
import { needing } from '../support/abilities.js';
import { Box, range, source } from '../support/boxes.js';
import { byId, hover, mouse, pixels, rect, show, size, touch, until, wheel } from '../support/page.js';

const itemCount = () => document.querySelectorAll('.ark-list-item').length;

describe('Scroll', () => {
  it('centres a short child', async () => {
    await show(() => Scroll(() => Box('a', 50, 100)).height(500));
    expect(rect('a')[1]).to.equal(200);
  });

  it('hugs, is clamped to its parent, and makes 100% the viewport', async () => {
    await show(
      () =>
        Scroll(() => Column(() => [Box('a', 50, '100%'), Box('b', 50, 100)]))
          .id('scroll')
          .height(900),
      { height: 300 },
    );
    expect(size('scroll')).to.eql([50, 300]);
    await show(() => Scroll(() => Box('c', 50, '100%')).height(200));
    expect(size('c')[1]).to.equal(200);
  });

  it('is scrolled by the wheel, and reports it', async () => {
    const scroller = new Scroller();
    const events = [];
    let total = 0;
    await show(() =>
      Scroll(scroller, () => Box('a', 100, 400))
        .id('scroll')
        .height(300)
        .padding(10)
        .onScrollStart(() => events.push('start'))
        .onScrollStop(() => events.push('stop'))
        .onScroll((_, dy) => (total += dy))
        .onScrollEdge((edge) => events.push(Edge[edge])),
    );
    await wheel('scroll', 500);
    await until(() => events.includes('stop') && scroller.isAtEnd());
    expect([rect('a')[1], total, scroller.currentOffset().yOffset]).to.eql([-110, 120, 120]);
    expect(events).to.eql(['start', 'Bottom', 'stop']);
  });

  needing('scrolling by touch').it(
    'does not stop under a resting finger, and reports an animation as a fling',
    async () => {
      const [scroller, states] = [new Scroller(), new Set()];
      let stops = 0;
      await show(() =>
        Scroll(scroller, () => Box('a', 300, 4000))
          .height(400)
          .onDidScroll((_x, _y, state) => states.add(ScrollState[state]))
          .onScrollStop(() => stops++),
      );
      await touch('touchStart', [180, 300]);
      for (const y of [260, 220, 180]) await touch('touchMove', [180, y]);
      await new Promise((resolve) => setTimeout(resolve, 300));
      expect([stops, ...states]).to.eql([0, 'Scroll']);
      await touch('touchEnd');
      await until(() => stops === 1);
      states.clear();
      scroller.scrollTo({ xOffset: 0, yOffset: 900, animation: { duration: 100 } });
      await until(() => stops === 2);
      expect([...states]).to.eql(['Fling', 'Idle']);
    },
  );

  it('moves a row with the wheel too', async () => {
    await show(() =>
      Scroll(() => Box('a', 900, 50))
        .id('scroll')
        .scrollable(ScrollDirection.Horizontal),
    );
    await wheel('scroll', 100);
    await until(() => rect('a')[0] === -100);
  });

  it('obeys a Scroller, also for content that grows in the same frame', async () => {
    const [scroller, height] = [new Scroller(), signal(400)];
    await show(() => Scroll(scroller, () => Box('a', 100, height)).height(300));
    scroller.scrollTo({ xOffset: 0, yOffset: 60, animation: { duration: 50 } });
    await settled();
    expect(rect('a')[1]).to.equal(-60);
    height.value = 1000;
    scroller.scrollEdge(Edge.Bottom);
    await settled();
    expect(rect('a')[1]).to.equal(-700);
  });

  it('has a bar that can be dragged', async () => {
    await show(() =>
      Scroll(() => Box('a', 100, 1000))
        .height(200)
        .scrollBar(BarState.On),
    );
    await hover([94, 20]);
    await mouse('down');
    await hover([94, 96]);
    await mouse('up');
    expect(rect('a')[1]).to.equal(-400);
  });

  it('keeps its position while it is gone', async () => {
    const [scroller, visibility] = [new Scroller(), signal(Visibility.Visible)];
    await show(() =>
      Column(() =>
        Scroll(scroller, () => Box('a', 100, 1000))
          .height(200)
          .visibility(visibility),
      ),
    );
    scroller.scrollBy(0, 70);
    for (const next of [Visibility.Visible, Visibility.None, Visibility.Visible]) {
      visibility.value = next;
      await settled();
    }
    expect(rect('a')[1]).to.equal(-70);
  });
});

describe('List', () => {
  const heightOf = (index) => 20 + ((index * 7) % 5) * 15;
  const lazyList = (scroller, count, built = []) =>
    List({ scroller }, () =>
      LazyForEach(
        source(count),
        (index) => {
          built.push(index);
          ListItem(() => Box(index, 100, heightOf(index)));
        },
        String,
      ),
    )
      .id('list')
      .height(300);

  it('fills the width, hugs its items and leaves them unstretched', async () => {
    await show(() =>
      List({ space: 5 }, () => range(3).map((id) => ListItem(() => Box('x', 50, 20)).id(id))).id('list'),
    );
    expect([size('list'), rect('2')]).to.eql([
      [360, 70],
      [0, 50, 50, 20],
    ]);
    expect([byId('2').role, byId('2').parentElement.role]).to.eql(['listitem', 'list']);
  });

  it('uses the larger of space and the divider as the gap', async () => {
    await show(() =>
      List({ space: 2 }, () => range(2).map((id) => ListItem(() => Box(id, 50, 20)))).divider({
        strokeWidth: 6,
        color: '#f00',
        startMargin: 10,
      }),
    );
    expect(rect('1')[1]).to.equal(26);
    expect(await pixels([100, 23], [5, 23], [100, 49])).to.eql([
      [255, 0, 0],
      [255, 255, 255],
      [255, 255, 255],
    ]);
  });

  it('lays out lanes, and rows', async () => {
    await show(() =>
      Column(() => {
        List(() => range(3).map((id) => ListItem(() => Box(id, '100%', 20))))
          .lanes(2, 10)
          .width(210);
        List(() => ['a', 'b'].map((id) => ListItem(() => Box(id, 30, 20))))
          .listDirection(Axis.Horizontal)
          .size({ width: 210, height: 20 });
      }),
    );
    expect([rect('1'), rect('2'), rect('b')]).to.eql([
      [110, 0, 100, 20],
      [0, 20, 100, 20],
      [30, 40, 30, 20],
    ]);
  });

  it('builds and shows only the ForEach items near the viewport', async () => {
    let built = 0;
    await show(() =>
      List(() =>
        ForEach(range(5000), (index) => ListItem(() => Text(`Row ${built++ && index}`).height(50)), String),
      ).height(300),
    );
    expect([built, itemCount()]).to.eql([10, 10]);
  });

  it('jumps through 100,000 lazy rows with a few built', async () => {
    const [scroller, built] = [new Scroller(), []];
    await show(() => lazyList(scroller, 100_000, built));
    scroller.scrollToIndex(50_000);
    await settled();
    expect(rect('50000')[1]).to.be.closeTo(0, 1);
    scroller.scrollToIndex(70_001, false, ScrollAlign.CENTER);
    await settled();
    expect(rect('70001')[1] + heightOf(70_001) / 2).to.be.closeTo(150, 1);
    scroller.scrollEdge(Edge.Bottom);
    await settled();
    expect(rect('99999')[1] + heightOf(99_999)).to.be.closeTo(300, 1);
    expect(scroller.isAtEnd()).to.equal(true);
    expect(built.length).to.be.below(80);
    expect(itemCount()).to.be.below(20);
  });

  it('scrolls back to the exact start after a jump, with no row shifting', async () => {
    const scroller = new Scroller();
    await show(() => lazyList(scroller, 500));
    scroller.scrollToIndex(40);
    await settled();
    const distance = range(40).reduce((sum, index) => sum + heightOf(index), 0);
    for (let moved = 0; moved < distance; moved += 100) {
      const row = [...document.querySelectorAll('.ark-list-item')].find((item) => rect(item)[1] >= 0);
      const [, before] = rect(row);
      scroller.scrollBy(0, -100);
      await settled();
      expect(rect(row)[1] - before).to.be.closeTo(Math.min(100, distance - moved), 1);
    }
    expect([rect('0')[1], scroller.currentOffset().yOffset]).to.eql([0, 0]);
  });

  it('is scrolled by the browser, and reports the rows in view and the end', async () => {
    const events = [];
    await show(() =>
      List(() => ForEach(range(30), (id) => ListItem(() => Box(id, 100, 50)), String))
        .id('list')
        .height(200)
        .onScrollIndex((start, end) => events.push([start, end]))
        .onReachEnd(() => events.push('end')),
    );
    expect(events).to.eql([[0, 3]]);
    await wheel('list', 5000);
    await until(() => events.includes('end'));
    expect([events.at(-2), rect('29')[1]]).to.eql([[26, 29], 150]);
  });

  it('starts at initialIndex, and comes back when its items go', async () => {
    const items = signal(range(100));
    await show(() =>
      List({ initialIndex: 50 }, () =>
        ForEach(items, (id) => ListItem(() => Box(id, 100, 50)), String),
      ).height(200),
    );
    expect(rect('50')[1]).to.equal(0);
    items.value = range(3);
    await settled();
    expect(rect('0')[1]).to.equal(0);
  });

  it('lays out all its items inside a Scroll', async () => {
    await show(() =>
      Scroll(() =>
        Row(() => List(() => ForEach(range(40), (id) => ListItem(() => Box(id, 100, 50)))).id('list')),
      ),
    );
    expect(size('list')[1]).to.equal(2000);
  });
});
