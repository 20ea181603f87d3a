import { setViewport } from '@web/test-runner-commands';
import { expect } from 'chai';
import {
  BreakpointsReference,
  Column,
  Edge,
  FlowItem,
  ForEach,
  Grid,
  GridCol,
  GridDirection,
  GridItem,
  GridRow,
} from 'ararat';
import {
  ItemAlign,
  LazyForEach,
  Scroll,
  Scroller,
  settled,
  signal,
  WaterFlow,
  WaterFlowSections,
} from 'ararat';
import { resolveTracks } from '../../src/layout/tracks.ts';
import { Box, range, source } from '../support/boxes.js';
import { afterTest, byId, rect, show, size, until } from '../support/page.js';

const items =
  (count, height, build = (item) => item) =>
  () =>
    range(count).map((id) => build(GridItem(() => Box('x', 10, height)).id(id), id));

describe('grid templates', () => {
  const cases = {
    '1fr 3fr': [50, 150],
    '30 1fr 20%': [30, 118, 42],
    'repeat(2, 1fr)': [100, 100],
    'repeat(auto-fit, 90)': [100, 100],
    'repeat(auto-fill, 60)': [60, 60, 60],
    '1 fr': [210],
    '': [210],
  };
  for (const [template, lengths] of Object.entries(cases)) {
    it(`divides 210 by '${template}'`, () =>
      expect(resolveTracks(template, 210, 10, 1).map(({ length }) => length)).to.eql(lengths));
  }

  it('stops a huge repeat', () =>
    expect(resolveTracks('repeat(999999999, 1fr)', 210, 0, 1)).to.have.length(1000));
});

describe('Grid', () => {
  it('fills fixed cells, with spans, and hides the rest', async () => {
    const span = (item, id) =>
      id === 0
        ? item.rowStart(0).rowEnd(1).columnStart(1).columnEnd(1)
        : id === 2
          ? item.size({ width: 20, height: 20 })
          : item;
    await show(() =>
      Grid(items(4, 5, span))
        .columnsTemplate('1fr 1fr')
        .rowsTemplate('1fr 1fr')
        .columnsGap(10)
        .rowsGap(20)
        .size({ width: 210, height: 120 }),
    );
    expect([rect('0'), rect('1'), rect('2'), byId('3')]).to.eql([
      [110, 0, 100, 120],
      [0, 0, 100, 50],
      [40, 85, 20, 20],
      null,
    ]);
  });

  it('scrolls with one template, and fills its parent', async () => {
    await show(() => Grid(items(4, 30)).id('grid').columnsTemplate('1fr 1fr 1fr').rowsGap(5));
    expect([size('grid'), rect('2'), rect('3')]).to.eql([
      [360, 560],
      [240, 0, 120, 30],
      [0, 35, 120, 30],
    ]);
  });

  it('hugs inside a Scroll', async () => {
    await show(() => Scroll(() => Grid(items(4, 30)).id('grid').columnsTemplate('1fr 1fr')));
    expect(size('grid')[1]).to.equal(60);
  });

  it('gives irregular items a line, or the cells that they ask for', async () => {
    await show(() =>
      Column(() => {
        Grid(undefined, { regularSize: [1, 1], irregularIndexes: [1] }, items(3, 30))
          .columnsTemplate('1fr 1fr')
          .height(100);
        Grid(() =>
          ['a', 'b', 'c'].map((id) =>
            GridItem(() => Box('x', 5, 20))
              .id(id)
              .use((item) => id === 'a' && item.rowStart(0).rowEnd(1)),
          ),
        ).columnsTemplate('1fr 1fr');
      }),
    );
    expect([rect('1'), rect('2')[1], rect('c')]).to.eql([[0, 30, 360, 30], 60, [180, 120, 180, 20]]);
  });

  it('runs sideways with a rows template', async () => {
    await show(() => Grid(items(3, 5)).rowsTemplate('1fr 1fr').height(100));
    expect([rect('1'), rect('2')]).to.eql([
      [0, 50, 10, 50],
      [10, 0, 10, 50],
    ]);
  });

  it('sizes its cells by the first item with no template', async () => {
    await show(() =>
      Grid(items(5, 20)).id('grid').layoutDirection(GridDirection.Row).maxCount(3).columnsGap(2),
    );
    expect([size('grid'), rect('4')]).to.eql([
      [34, 40],
      [12, 20, 10, 20],
    ]);
  });

  it('builds only the lazy items near the viewport', async () => {
    const [scroller, ranges] = [new Scroller(), []];
    await show(() =>
      Grid(scroller, () => LazyForEach(source(90_000), (id) => GridItem(() => Box(id, 10, 50)), String))
        .columnsTemplate('1fr 1fr 1fr')
        .height(200)
        .onScrollIndex((first, last) => ranges.push([first, last])),
    );
    scroller.scrollToIndex(60_001);
    await settled();
    expect([ranges, rect('60000')[1]]).to.eql([
      [
        [0, 11],
        [60_000, 60_011],
      ],
      0,
    ]);
    expect(document.querySelectorAll('.ark-grid-item').length).to.be.below(40);
  });
});

describe('WaterFlow', () => {
  it('puts each item in the shortest column, then the footer, and follows a change', async () => {
    const first = signal(50);
    await show(() =>
      WaterFlow({ footer: () => Box('footer', 100, 10) }, () =>
        [first, 20, 20, 20].map((height, id) => FlowItem().id(id).height(height)),
      )
        .columnsTemplate('1fr 1fr')
        .rowsGap(4)
        .width(200),
    );
    expect([rect('2'), rect('3'), rect('footer')]).to.eql([
      [100, 24, 100, 20],
      [100, 48, 100, 20],
      [50, 68, 100, 10],
    ]);
    first.value = 10;
    await settled();
    expect(rect('2')).to.eql([0, 14, 100, 20]);
  });

  it('reaches the end of many lazy items with few elements', async () => {
    const scroller = new Scroller();
    let ended = false;
    await show(() =>
      WaterFlow({ scroller }, () =>
        LazyForEach(
          source(2000),
          (id) =>
            FlowItem()
              .id(id)
              .height(40 + (id % 3) * 20),
          String,
        ),
      )
        .columnsTemplate('1fr 1fr')
        .height(300)
        .onReachEnd(() => (ended = true)),
    );
    expect(byId('100')).to.equal(null);
    scroller.scrollEdge(Edge.Bottom);
    await settled();
    expect([ended, Math.max(...['1998', '1999'].map((id) => rect(id)[1] + size(id)[1]))]).to.eql([true, 300]);
    expect(document.querySelectorAll('.ark-flow-item').length).to.be.below(30);
  });

  it('gives sections columns of their own', async () => {
    const sections = new WaterFlowSections();
    sections.push({ itemsCount: 1, crossCount: 1, onGetItemMainSizeByIndex: () => 30 });
    await show(() =>
      WaterFlow({ sections }, () => ForEach(range(3), (id) => FlowItem().id(id).height(10))).width(200),
    );
    expect(sections.push({ itemsCount: -1 })).to.equal(false);
    sections.push({ itemsCount: 2, crossCount: 2, margin: 10 });
    await settled();
    expect([rect('0'), rect('2')]).to.eql([
      [0, 0, 200, 30],
      [100, 40, 90, 10],
    ]);
  });
});

describe('GridRow', () => {
  const col = (id, options, height = 10) => GridCol(options, () => Box('x', 5, height)).id(id);

  it('wraps spans, with offsets, gutters and order', async () => {
    await show(() =>
      GridRow({ columns: 4, gutter: { x: 8, y: 3 } }, () => [
        col('a', { span: 2, order: 1 }),
        col('b', { span: 2, offset: 1 }, 20),
        col('none', { span: 0 }),
      ]).alignItems(ItemAlign.End),
    );
    expect([rect('b'), rect('a'), byId('none')]).to.eql([[92, 0, 176, 20], [0, 23, 176, 10], null]);
  });

  it("follows the window's breakpoint, or its own", async () => {
    const seen = [];
    afterTest(() => setViewport({ width: 800, height: 600 }));
    await show(() =>
      Column(() => {
        GridRow({ columns: { sm: 2, md: 4 } }, () => col('window', {})).onBreakpointChange((name) =>
          seen.push(name),
        );
        GridRow(
          {
            columns: 4,
            breakpoints: { value: ['100vp', '400vp'], reference: BreakpointsReference.ComponentSize },
          },
          () => col('own', { span: { xs: 1, sm: 2, md: 4 } }),
        );
      }),
    );
    expect([size('window')[0], size('own')[0]]).to.eql([90, 180]);
    await setViewport({ width: 500, height: 600 });
    await until(() => seen.length === 2);
    expect([seen, size('window')[0]]).to.eql([['md', 'sm'], 180]);
  });
});
