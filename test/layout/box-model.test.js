import { expect } from 'chai';
import {
  Alignment,
  Button,
  Column,
  Component,
  Direction,
  HorizontalAlign,
  LayoutPolicy,
  LengthMetrics,
} from 'ararat';
import { ListItem, List, Row, Stack, View, Visibility } from 'ararat';
import { Box, Content } from '../support/boxes.js';
import { byId, rect, show, size, takeProblems } from '../support/page.js';

describe('the constraint', () => {
  it('passes percentages through unsized parents', async () => {
    await show(
      () =>
        Column(() => Box('child', 10, '100%'))
          .id('column')
          .padding(10),
      { height: 780 },
    );
    expect([size('child')[1], size('column')[1]]).to.eql([760, 780]);
  });

  it('leaves the percent reference alone under constraintSize', async () => {
    await show(() => Column(() => Box('child', '50%', 10)).constraintSize({ maxWidth: 200 }));
    expect(size('child')[0]).to.equal(180);
  });

  it('keeps a minimum from the children', async () => {
    await show(() =>
      Stack(() => Content('child', 10, 10))
        .id('parent')
        .constraintSize({ minWidth: 100 }),
    );
    expect([size('parent')[0], size('child')[0]]).to.eql([100, 10]);
  });
});

describe('the box model', () => {
  it('raises a size to the padding', async () => {
    await show(() => Box('a', 10, 10).padding(20));
    expect(size('a')).to.eql([40, 40]);
  });

  it('lets an explicit size exceed the parent', async () => {
    await show(() => Column(() => Box('a', 400, 10)).width(300));
    expect(size('a')[0]).to.equal(400);
  });

  it('clamps a content size', async () => {
    await show(() => Column(() => Row(() => [Box('a', 200, 10), Box('b', 200, 10)]).id('row')).width(300));
    expect([size('row')[0], rect('b')[0]]).to.eql([300, 200]);
  });

  for (const [align, left] of [
    [HorizontalAlign.Center, 0],
    [HorizontalAlign.Start, 10],
  ]) {
    it(`does not take the margin off a percent size (${HorizontalAlign[align]})`, async () => {
      await show(() =>
        Column(() => Box('a', '100%', 10).margin(10))
          .width(300)
          .alignItems(align),
      );
      expect(rect('a')).to.eql([left, 10, 300, 10]);
    });
  }

  it('takes percent padding and margin from the width on all sides', async () => {
    await show(
      () =>
        Stack(() => Box('a', 10, 10))
          .padding('10%')
          .margin('5%'),
      { width: 200 },
    );
    expect(rect('a')).to.eql([30, 30, 10, 10]);
  });

  it('allows negative margins and never collapses them', async () => {
    await show(() =>
      Column(() => [Box('a', 10, 10).margin({ bottom: 8 }), Box('b', 10, 10).margin({ top: -3 })]),
    );
    expect(rect('b')[1]).to.equal(15);
  });

  it('places children inside the border', async () => {
    await show(() =>
      Stack(() => Box('a', 10, 10))
        .id('parent')
        .borderWidth(3)
        .padding(2),
    );
    expect([rect('a'), size('parent')]).to.eql([
      [5, 5, 10, 10],
      [20, 20],
    ]);
  });

  it('starts an oversized child at 0 in a plain box, and centres it in a Stack', async () => {
    await show(() =>
      Column(() => {
        Button({}, () => Box('plain', 200, 200)).size({ width: 100, height: 100 });
        Stack(() => Box('stacked', 200, 200)).size({ width: 100, height: 100 });
      }),
    );
    expect([rect('plain')[0], rect('stacked')[0]]).to.eql([0, -50]);
  });

  it('lets layoutGravity override a Stack, where layoutWeight does nothing', async () => {
    await show(() =>
      Stack({ alignContent: Alignment.BottomEnd }, () => {
        Box('a', 10, 10).layoutWeight(1);
        Box('b', 10, 10).layoutGravity(Alignment.Top);
      }).size({ width: 100, height: 100 }),
    );
    expect([rect('a'), rect('b')]).to.eql([
      [90, 90, 10, 10],
      [45, 0, 10, 10],
    ]);
  });

  it('mirrors start and end from right to left', async () => {
    await show(() =>
      Row(() => [Box('a', 20, 10), Box('b', 30, 10)])
        .width(100)
        .direction(Direction.Rtl)
        .padding({ start: LengthMetrics.vp(5) }),
    );
    expect([rect('a')[0], rect('b')[0]]).to.eql([75, 45]);
  });
});

describe('constraintSize and aspectRatio', () => {
  const inList = (build) =>
    show(() => List(() => build(ListItem(() => Box('content', 300, 20)).id('a'))).width(300));

  it('ranks the minimum over the maximum over the size', async () => {
    await show(() => Box('a', 50, 10).constraintSize({ minWidth: 120, maxWidth: 100 }));
    expect(size('a')[0]).to.equal(120);
  });

  it('discards the height', async () => {
    await inList((item) => item.width(300).height(50).aspectRatio(2));
    expect(size('a')).to.eql([300, 150]);
  });

  it("caps the width at the parent's", async () => {
    await inList((item) => item.width(400).aspectRatio(2));
    expect(size('a')).to.eql([300, 150]);
  });

  it('takes the width from the height', async () => {
    await inList((item) => item.height(50).aspectRatio(2));
    expect(size('a')).to.eql([100, 50]);
  });

  it('takes the height from the content width', async () => {
    await inList((item) => item.aspectRatio(2));
    expect(size('a')).to.eql([300, 150]);
  });

  it('ignores a ratio of 0', async () => {
    await show(() => Box('a', 30, 10).aspectRatio(0));
    expect(size('a')).to.eql([30, 10]);
  });
});

describe('position and visibility', () => {
  it('positions the margin box in the content box', async () => {
    await show(() =>
      Column(() => Box('a', 10, 10).margin(5).position({ x: 20, y: 0 }))
        .id('parent')
        .padding(10),
    );
    expect([rect('a')[0], size('parent')[0]]).to.eql([35, 20]);
  });

  it('counts a positioned child in a Stack as if unmoved', async () => {
    await show(() => Stack(() => Box('a', 100, 100).position({ x: 500, y: 500 })).id('stack'));
    expect([size('stack'), rect('a')]).to.eql([
      [100, 100],
      [500, 500, 100, 100],
    ]);
  });

  it('positions from the far edges', async () => {
    await show(() =>
      Stack(() => Box('a', 10, 10).position({ right: 5, bottom: '10%' })).size({ width: 100, height: 100 }),
    );
    expect(rect('a')).to.eql([85, 80, 10, 10]);
  });

  it('ignores offset beside position, and subtracts markAnchor', async () => {
    await show(() =>
      Column(() => {
        Box('a', 20, 20).offset({ x: 7, y: 1 }).markAnchor({ x: '50%', y: 0 });
        Box('b', 20, 20).offset({ x: 7, y: 1 }).position({ x: 40, y: 40 });
      }),
    );
    expect([rect('a'), rect('b')]).to.eql([
      [-3, 1, 20, 20],
      [40, 40, 20, 20],
    ]);
  });

  it('keeps room for Hidden, and gives None neither room nor a gap', async () => {
    await show(() =>
      Row({ space: 10 }, () => {
        Box('hidden', 20, 10).visibility(Visibility.Hidden);
        Box('none', 20, 10).margin(5).visibility(Visibility.None);
        Box('last', 20, 10);
      }),
    );
    expect([
      rect('last')[0],
      byId('none'),
      byId('hidden').checkVisibility({ visibilityProperty: true }),
    ]).to.eql([30, null, false]);
  });
});

describe('custom components', () => {
  class Card extends View {
    build() {
      Content('root', 80, 10).layoutWeight(1);
    }
  }
  Component(Card);

  it('have no box without attributes', async () => {
    await show(() => Row(() => Card.create()).width(200));
    expect(size('root')[0]).to.equal(200);
  });

  it('get a top-left wrapper with them, which hides the root from the parent', async () => {
    await show(() => Row(() => Card.create().id('wrapper').width(300)));
    expect([size('wrapper')[0], rect('root')]).to.eql([300, [0, 0, 80, 10]]);
  });
});

describe('LayoutPolicy', () => {
  it('takes the margin off matchParent', async () => {
    await show(() => Column(() => Box('a', LayoutPolicy.matchParent, 10).margin(10)).width(300));
    expect(size('a')[0]).to.equal(280);
  });

  it('matches a parent that hugs its other children', async () => {
    await show(() =>
      Column(() => [Box('a', 120, 10), Content('b', 200, 10).width(LayoutPolicy.matchParent)]).padding(5),
    );
    expect(rect('b')).to.eql([5, 15, 120, 10]);
  });

  it('clamps wrapContent but not fixAtIdealSize', async () => {
    await show(() =>
      Column(() => {
        Content('wrap', 400, 10).width(LayoutPolicy.wrapContent);
        Content('ideal', 400, 10).width(LayoutPolicy.fixAtIdealSize);
      }).width(300),
    );
    expect([size('wrap')[0], size('ideal')[0]]).to.eql([300, 400]);
  });
});

describe('pixel rounding', () => {
  it('rounds each edge', async () => {
    await show(() => Box('a', 20.4, 10).position({ x: 10.4, y: 0 }));
    expect(rect('a')).to.eql([10, 0, 21, 10]);
  });

  it('leaves no seam between thirds', async () => {
    await show(() => Row(() => ['a', 'b', 'c'].map((id) => Box(id, 0, 10).layoutWeight(1))).width(100));
    expect(['a', 'b', 'c'].map((id) => [rect(id)[0], size(id)[0]])).to.eql([
      [0, 33],
      [33, 34],
      [67, 33],
    ]);
  });

  it('floors padding, and draws a thin border 1 px wide', async () => {
    await show(() =>
      Stack(() => Box('a', 10, 10))
        .padding(2.9)
        .borderWidth(0.1),
    );
    expect(rect('a')[0]).to.equal(3);
  });
});

describe('lengths', () => {
  for (const [length, width] of [
    ['40', 40],
    ['40vp', 40],
    ['40fp', 40],
    ['40px', 40],
    ['10%', 36],
    ['calc(50% - 2 * 10vp)', 160],
    [-5, 7],
    ['4em', 64],
    ['wide', 7],
    [undefined, 7],
    [NaN, 7],
    ['auto', 7],
    ['calc(1 +)', 0],
  ]) {
    it(`makes width(${length}) ${width}`, async () => {
      await show(() => Content('a', 7, 7).width(99).width(length));
      expect(size('a')[0]).to.equal(width);
      expect(takeProblems()).to.have.length(['wide', 'calc(1 +)'].includes(length) ? 1 : 0);
    });
  }

  it('scales lpx with the window', async () => {
    await show(() => Box('a', '360lpx', 10));
    expect(size('a')[0]).to.equal(innerWidth / 2);
  });

  it('takes negative padding and space as none', async () => {
    await show(() => Row({ space: -4 }, () => [Box('a', 10, 10), Box('b', 10, 10)]).padding(-3));
    expect(rect('b')[0]).to.equal(10);
  });
});
