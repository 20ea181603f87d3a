import { expect } from 'chai';
import {
  Blank,
  Column,
  Flex,
  FlexAlign,
  FlexDirection,
  FlexWrap,
  ItemAlign,
  LayoutPolicy,
  LengthMetrics,
} from 'ararat';
import { Row, Text, VerticalAlign } from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, rect, show, size } from '../support/page.js';

const widths = (...ids) => ids.map((id) => (byId(id) ? size(id)[0] : 'hidden'));
const lefts = (...ids) => ids.map((id) => rect(id)[0]);
const row = (width, space, children) => show(() => Row({ space }, children).id('row').width(width));

describe('Row, Column and Flex', () => {
  it('hug and centre, while Flex fills and starts', async () => {
    await show(() =>
      Column(() => {
        Row(() => [Box('a', 10, 10), Box('tall', 10, 30)]).id('row');
        Flex(() => [Box('b', 10, 10), Box('tall', 10, 30)]).id('flex');
      }),
    );
    expect([size('row'), size('flex')]).to.eql([
      [20, 30],
      [360, 30],
    ]);
    expect([rect('a')[1], rect('b')[1]]).to.eql([10, 30]);
  });

  it('measure each child against the whole content box', async () => {
    await row(300, 0, () => [Box('icon', 100, 10), Text('word '.repeat(40)).id('text')]);
    expect(rect('text')[0]).to.equal(100);
    expect(size('text')[0]).to.be.within(250, 300);
  });

  it('ignore their padding when empty', async () => {
    await show(() => Column().id('a').padding(20));
    expect(size('a')).to.eql([0, 0]);
  });

  it('stop a Flex filling under auto and wrapContent', async () => {
    await show(() =>
      Column(() =>
        ['auto', LayoutPolicy.wrapContent].map((width, id) =>
          Flex(() => Box('x', 10, 10))
            .id(id)
            .width(width),
        ),
      ),
    );
    expect(widths('0', '1')).to.eql([10, 10]);
  });
});

describe('layoutWeight', () => {
  it("replaces the children's sizes", async () => {
    await row(350, 10, () => [100, 200, 150].map((width, id) => Box(id, width, 10).layoutWeight(1)));
    expect(widths('0', '1', '2')).to.eql([110, 110, 110]);
  });

  it('takes the margin out of the share', async () => {
    await row(300, 0, () => [
      Box('a', 0, 10).layoutWeight(1).margin({ left: 20 }),
      Box('b', 0, 10).layoutWeight(1),
    ]);
    expect(widths('a', 'b')).to.eql([130, 150]);
  });

  it('turns off flexGrow and Blank', async () => {
    await row(300, 0, () => [
      Box('a', 50, 10).flexGrow(1),
      Blank().id('blank'),
      Box('b', 0, 10).layoutWeight(1),
    ]);
    expect(widths('a', 'blank', 'b')).to.eql([50, 0, 250]);
  });

  it('does not pass on a clamped share', async () => {
    await row(300, 0, () => [
      Box('a', 0, 10).layoutWeight(1).constraintSize({ maxWidth: 50 }),
      Box('b', 0, 10).layoutWeight(1),
    ]);
    expect(widths('a', 'b')).to.eql([50, 150]);
  });

  it('makes an unsized Row fill its parent', async () => {
    await row(undefined, 0, () => Box('a', 0, 10).layoutWeight(1));
    expect(widths('row')).to.eql([360]);
  });
});

describe('displayPriority', () => {
  it('hides the first group that does not fit, and all below it', async () => {
    await row(350, 10, () => [100, 150, 200].map((width, id) => Box(id, width, 10).displayPriority(id + 1)));
    expect(widths('0', '1', '2')).to.eql(['hidden', 'hidden', 200]);
  });
});

describe('flexBasis, flexGrow and flexShrink', () => {
  it('take a basis of 0 as auto', async () => {
    await row(350, 0, () => [
      Box('a', 200, 10).flexBasis(0),
      Box('b', 200, 10).flexBasis(50).margin({ left: 10 }),
    ]);
    expect(widths('a', 'b')).to.eql([200, 40]);
  });

  it('give a lone half factor all the room', async () => {
    await row(300, 0, () => Box('a', 100, 10).flexGrow(0.5));
    expect(widths('a')).to.eql([300]);
  });

  it('do nothing in an unsized Row, unless it has a minimum', async () => {
    await show(() =>
      Column(() => {
        Row(() => Box('a', 100, 10).flexGrow(1));
        Row(() => Box('b', 100, 10).flexGrow(1)).constraintSize({ minWidth: 150 });
      }),
    );
    expect(widths('a', 'b')).to.eql([100, 150]);
  });

  it('shrink in proportion to factor and size', async () => {
    await row(350, 10, () =>
      [
        [150, 0],
        [200, 1],
        [200, 1],
      ].map(([width, factor], id) => Box(id, width, 10).flexShrink(factor)),
    );
    expect(widths('0', '1', '2')).to.eql([150, 90, 90]);
  });

  it('stop at a minimum, and the others absorb the rest', async () => {
    await show(() =>
      Flex(() => [Box('a', 200, 10).constraintSize({ minWidth: 180 }), Box('b', 200, 10)]).width(300),
    );
    expect(widths('a', 'b')).to.eql([180, 120]);
  });

  it('hide a child that reaches 0', async () => {
    await row(100, 0, () => [Box('a', 100, 10), Box('b', 50, 10).flexShrink(1)]);
    expect(widths('a', 'b')).to.eql([100, 'hidden']);
  });
});

describe('placement', () => {
  it('ignores space when it spreads the children', async () => {
    await show(() =>
      Row({ space: 50 }, () => [Box('a', 100, 10), Box('b', 100, 10)])
        .width(210)
        .justifyContent(FlexAlign.SpaceBetween),
    );
    expect(lefts('a', 'b')).to.eql([0, 110]);
  });

  for (const [name, expected] of Object.entries({
    Start: [0, 30],
    Center: [30, 60],
    End: [60, 90],
    SpaceAround: [15, 75],
    SpaceEvenly: [20, 70],
  })) {
    it(`justifies to ${name}`, async () => {
      await show(() =>
        Row(() => [Box('a', 30, 10), Box('b', 30, 10)])
          .width(120)
          .justifyContent(FlexAlign[name]),
      );
      expect(lefts('a', 'b')).to.eql(expected);
    });
  }

  for (const name of ['Center', 'End']) {
    it(`starts overflowing content at 0 under ${name}`, async () => {
      await show(() =>
        Row(() => Box('a', 400, 10))
          .width(300)
          .justifyContent(FlexAlign[name]),
      );
      expect(lefts('a')).to.eql([0]);
    });
  }

  it('stretches over an explicit size', async () => {
    await show(() => Flex({ alignItems: ItemAlign.Stretch }, () => Box('a', 10, 50)).height(200));
    expect(size('a')[1]).to.equal(200);
  });

  it('lets alignSelf override a Row', async () => {
    await show(() =>
      Row(() => [
        Box('a', 10, 10).alignSelf(ItemAlign.End),
        Box('b', 10, 10).alignSelf(ItemAlign.Stretch),
        Box('c', 10, 40),
      ]).alignItems(VerticalAlign.Top),
    );
    expect([rect('a')[1], size('b')[1]]).to.eql([30, 40]);
  });

  it("aligns a box's bottom with a text's baseline", async () => {
    await show(() =>
      Flex({ alignItems: ItemAlign.Baseline }, () => [Text('Hg').id('text').fontSize(40), Box('a', 10, 10)]),
    );
    expect(rect('a')[1] + 10).to.be.within(33, 41);
  });

  it('reverses', async () => {
    await show(() =>
      Flex({ direction: FlexDirection.RowReverse }, () => [Box('a', 10, 10), Box('b', 20, 10)]).width(100),
    );
    expect(lefts('a', 'b')).to.eql([90, 70]);
  });
});

describe('Blank', () => {
  it('grows and stretches', async () => {
    await row(300, 0, () => [Box('a', 100, 30), Blank().id('blank'), Box('b', 50, 10)]);
    expect(rect('blank')).to.eql([100, 0, 150, 30]);
  });

  it('is its minimum long in an unsized Row', async () => {
    await row(undefined, 0, () => [Box('a', 100, 30), Blank(20).id('blank')]);
    expect(widths('blank')).to.eql([20]);
  });
});

describe('a wrapping Flex', () => {
  const wrap = (
    options,
    children = () => [Box('a', 120, 20), Box('b', 120, 10), Box('c', 120, 10)],
    height,
  ) =>
    show(() =>
      Flex({ wrap: FlexWrap.Wrap, ...options }, children)
        .id('flex')
        .width(300)
        .height(height),
    );

  it('fills lines greedily, with both gaps', async () => {
    await wrap({ space: { main: LengthMetrics.vp(10), cross: LengthMetrics.vp(5) } });
    expect([rect('b')[0], rect('c'), size('flex')]).to.eql([130, [0, 25, 120, 10], [300, 35]]);
  });

  it('grows within a line, and ignores layoutWeight', async () => {
    await wrap({}, () => [
      Box('a', 120, 10).layoutWeight(1),
      Box('b', 120, 10).flexGrow(1),
      Box('c', 120, 10),
    ]);
    expect(widths('a', 'b', 'c')).to.eql([120, 180, 120]);
  });

  it('reverses the main axis, not the lines', async () => {
    await wrap({ wrap: FlexWrap.WrapReverse });
    expect([rect('a'), rect('c')]).to.eql([
      [180, 0, 120, 20],
      [180, 20, 120, 10],
    ]);
  });

  it('stretches to the line, and aligns the lines in spare room', async () => {
    await wrap({ alignItems: ItemAlign.Stretch, alignContent: FlexAlign.End }, undefined, 100);
    expect([rect('b'), rect('c')[1]]).to.eql([[120, 70, 120, 20], 90]);
  });
});
