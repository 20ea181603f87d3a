import { expect } from 'chai';
import {
  Axis,
  BarrierDirection,
  ChainStyle,
  HorizontalAlign,
  RelativeContainer,
  VerticalAlign,
} from 'ararat';
import { Box } from '../support/boxes.js';
import { byId, rect, show, size, takeProblems } from '../support/page.js';

const { Start, Center, End } = HorizontalAlign;
const to = (align, anchor = '__container__') => ({ anchor, align });
const container = (children, more = (chain) => chain) =>
  show(() => more(RelativeContainer(children).id('container')), { width: 300, height: 200 });

describe('RelativeContainer', () => {
  it('fills its parent, and ties children to it and to later siblings', async () => {
    await container(() => {
      Box('b', 20, 20)
        .alignRules({ left: to(End, 'a'), bottom: to(VerticalAlign.Top, 'a') })
        .margin({ left: 5 });
      Box('a', 100, 50)
        .alignRules({ middle: to(Center), center: to(VerticalAlign.Center) })
        .position({ x: 1, y: 1 });
      Box('free', 10, 10);
    });
    expect([size('container'), rect('a'), rect('b'), rect('free')]).to.eql([
      [300, 200],
      [100, 75, 100, 50],
      [205, 55, 20, 20],
      [0, 0, 10, 10],
    ]);
  });

  it('stretches between two anchors, or biases a child that has a size', async () => {
    await container(() => {
      Box('a', undefined, 10).alignRules({ left: to(Start), right: to(Center) });
      Box('b', 100, 10).alignRules({ left: to(Start), right: to(End), bias: { horizontal: 0.25 } });
    });
    expect([size('a')[0], rect('b')[0]]).to.eql([150, 50]);
  });

  it('has guide lines and barriers, and hugs under auto', async () => {
    await container(
      () => {
        Box('a', 30, 10).alignRules({ left: to(Start, 'guide') });
        Box('b', 90, 10).alignRules({ top: to(VerticalAlign.Bottom, 'a') });
        Box('c', 10, 10).alignRules({ left: to(End, 'barrier') });
      },
      (chain) =>
        chain
          .width('auto')
          .guideLine([{ id: 'guide', direction: Axis.Vertical, position: { start: 40 } }])
          .barrier([{ id: 'barrier', direction: BarrierDirection.RIGHT, referencedId: ['a', 'b'] }]),
    );
    expect([rect('a')[0], rect('c')[0], size('container')[0]]).to.eql([40, 90, 100]);
  });

  for (const [style, lefts] of Object.entries({
    SPREAD: [60, 180],
    SPREAD_INSIDE: [0, 240],
    PACKED: [90, 150],
  })) {
    it(`lays out a ${style} chain`, async () => {
      await container(() => {
        Box('a', 60, 10)
          .alignRules({ left: to(Start), right: to(Start, 'b') })
          .chainMode(Axis.Horizontal, ChainStyle[style]);
        Box('b', 60, 10).alignRules({ left: to(End, 'a'), right: to(End) });
      });
      expect([rect('a')[0], rect('b')[0]]).to.eql(lefts);
    });
  }

  it('shows nothing, and says why, when anchors form a cycle', async () => {
    await container(() => [
      Box('a', 9, 9).alignRules({ left: to(End, 'b') }),
      Box('b', 9, 9).alignRules({ left: to(End, 'a') }),
    ]);
    expect([byId('a'), takeProblems()[0]]).to.eql([
      null,
      "The alignRules of 'a' lead back to it, so no child is shown. (at RelativeContainer) Tie one of them to something else, or set chainMode on the first.",
    ]);
  });
});
