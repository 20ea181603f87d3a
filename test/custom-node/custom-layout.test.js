import { expect } from 'chai';
import {
  Column,
  Direction,
  ForEach,
  LayoutPolicy,
  LengthMetrics,
  Row,
  Text,
  View,
  settled,
  signal,
} from 'ararat';
import { __entry as Masonry } from '../../examples/masonry/Index.ets';
import { byId, click, rect, show, size, takeProblems } from '../support/page.js';

const block = (id, width, height) => Row().id(id).width(width).height(height);

/** A component with these methods. */
function component(methods) {
  class Custom extends View {}
  Object.assign(Custom.prototype, methods);
  return Custom;
}

describe('a component with its own layout', () => {
  it('runs once a layout, and again when children or their sizes change', async () => {
    const [ids, width, color] = [signal(['a', 'b']), signal(20), signal('#f00')];
    const runs = [0, 0];
    const Line = component({
      onMeasureSize(_self, children) {
        runs[0]++;
        return {
          width: children.reduce((sum, child) => sum + child.measure({ maxHeight: 15 }).width, 0),
          height: 40,
        };
      },
      onPlaceChildren(_self, children) {
        runs[1]++;
        children.reduce((x, child) => (child.layout({ x, y: 1 }), x + child.measureResult.width), 0);
      },
      build: () =>
        ForEach(
          ids,
          (id) => block(id, width, 30).backgroundColor(color),
          (id) => id,
        ),
    });
    await show(() => Column(() => Line.create()).id('column'));
    expect([rect('b'), size('column'), runs]).to.eql([
      [20, 1, 20, 15],
      [40, 40],
      [1, 1],
    ]);
    color.value = '#00f';
    await settled();
    expect(runs).to.eql([1, 1]);
    width.value = 30;
    await settled();
    ids.value = ['c', 'a', 'b'];
    await settled();
    expect([rect('b'), runs]).to.eql([
      [60, 1, 30, 15],
      [3, 3],
    ]);
  });

  it('outranks its own size attributes, and yields to a child’s offset and position', async () => {
    let seen;
    const Custom = component({
      onMeasureSize(self, children, constraint) {
        seen = {
          self,
          constraint,
          margin: children[0].getMargin(),
          border: children[0].getBorderWidth().top,
        };
        for (const child of children) child.measure({ minWidth: 50, maxWidth: 50 });
        return { width: 120, height: 90 };
      },
      onPlaceChildren(self, children, { maxWidth }) {
        seen.placed = [self.width, maxWidth];
        for (const child of children) child.layout({ x: 10, y: '50%' });
      },
      build() {
        block('a', 10, 10)
          .direction(Direction.Rtl)
          .margin({ start: LengthMetrics.vp(3), end: LengthMetrics.vp(7) })
          .borderWidth(1)
          .offset({ x: 1, y: 1 });
        block('b', 10, 10).position({ x: 2, y: 2 });
      },
    });
    await show(() => Custom.create().id('custom').width(300).height(200).padding(5));
    expect([size('custom'), rect('a'), rect('b')]).to.eql([
      [120, 90],
      [23, 51, 50, 10],
      [7, 7, 50, 10],
    ]);
    expect([seen.self.width, seen.self.padding.left, seen.constraint.maxWidth, seen.placed]).to.eql([
      300,
      5,
      290,
      [120, 110],
    ]);
    expect([seen.margin, seen.border]).to.eql([{ top: 0, bottom: 0, start: 3, end: 7 }, 1]);
  });

  it('lets a fixAtIdealSize child pass the parent’s limit, up to the bounds it is given', async () => {
    const Custom = component({
      onMeasureSize: (_self, children) => (
        children.forEach((child) => child.measure({ maxWidth: 150 })),
        { width: 100, height: 20 }
      ),
      build() {
        Row(() => block('x', 400, 10))
          .id('free')
          .width(LayoutPolicy.fixAtIdealSize);
        Row(() => block('y', 400, 10)).id('bound');
      },
    });
    await show(() => Column(() => Custom.create()).width(100));
    expect([size('free')[0], size('bound')[0]]).to.eql([150, 100]);
  });

  it('sees a change that shows only in a first, trial measure', async () => {
    const width = signal(30);
    const Custom = component({
      onMeasureSize(_self, [child]) {
        const natural = child.measure({ minWidth: 0, maxWidth: Infinity }).width;
        child.measure({ minWidth: 10, maxWidth: 10 });
        return { width: natural, height: 10 };
      },
      build: () => Row(() => block('inner', width, 10)),
    });
    await show(() => Custom.create().id('custom'));
    width.value = 70;
    await settled();
    expect(size('custom')[0]).to.equal(70);
  });

  it('supports the deprecated onMeasure and onLayout', async () => {
    const Legacy = component({
      onMeasure: (children) =>
        children.forEach((child, at) => child.measure({ minWidth: 40 + at * 10, minHeight: 40 })),
      onLayout: (children) =>
        children.forEach((child, at) => child.layout({ position: { x: at * 7, y: at * 7 } })),
      build: () => ['a', 'b'].forEach((id) => block(id, 5, 5)),
    });
    await show(() => Legacy.create().id('legacy'));
    expect([rect('b'), size('legacy')]).to.eql([
      [7, 7, 50, 40],
      [50, 40],
    ]);
  });

  it('falls back on a plain box when a callback throws or gives NaN, and refuses a late measure', async () => {
    let late;
    const build = () => Row().width(30).height(20);
    const Throws = component({ build, onMeasureSize: (_self, [child]) => ((late = child), null.width) });
    const NotANumber = component({ build, onMeasureSize: () => ({ width: NaN, height: 1 }) });
    await show(() => Column(() => [Throws, NotANumber].forEach((each) => each.create())).id('column'));
    expect(size('column')).to.eql([30, 40]);
    expect(takeProblems().join())
      .to.match(/Error in onMeasureSize\(\) \(at Column > Custom\)/)
      .and.match(/width of the returned size is NaN/);
    expect(() => late.measure({})).to.throw(/outside onMeasureSize/);
  });

  it('warns of a state write during measure, and does not loop', async () => {
    const width = signal(1, { name: 'width' });
    const Custom = component({
      onMeasureSize: (_self, [child]) => (width.value++, child.measure({})),
      build: () => Text('a').width(width),
    });
    await show(() => Custom.create());
    expect(takeProblems().join())
      .to.match(/writes width/)
      .and.match(/keeps changing/);
    expect(width.value).to.be.below(20);
  });
});

describe('the masonry example', () => {
  it('puts each card in the shortest column', async () => {
    await show(Masonry, { width: 324 });
    const place = (index) => rect(`card-${index}`).slice(0, 3);
    expect([0, 1, 2, 3].map(place)).to.eql([
      [8, 56, 150],
      [166, 56, 150],
      [166, 124, 150],
      [8, 184, 150],
    ]);
    await click('add');
    expect([place(6), byId('card-6').textContent]).to.eql([[8, 342, 150], '7']);
  });
});
