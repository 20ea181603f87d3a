import { expect } from 'chai';
import { Column, ForEach, Row, Scroll, Scroller, settled, signal, Text, TextInput } from 'ararat';
import { range } from '../support/boxes.js';
import { byId, click, frame, pixels, rect, show, type } from '../support/page.js';

const tops = (ids) => ids.map((id) => rect(`row${id}`)[1]);
const order = () =>
  [...document.querySelectorAll('.ark-row')].map((row) => Number(row.dataset.arkId.slice(3)));

async function showRows(items, decorate = () => {}, scroller = new Scroller()) {
  await show(() =>
    Scroll(scroller, () =>
      Column(() =>
        ForEach(
          items,
          (id) =>
            decorate(
              Row(() => (id === 5 ? TextInput().id('input') : Text(`text ${id}`)))
                .id(`row${id}`)
                .width(200)
                .height(40),
              id,
            ),
          String,
        ),
      ).border({ width: 3 }),
    ).size({ width: 206, height: 400 }),
  );
}

describe('a long run of children in a Scroll', () => {
  it('keeps every row in the DOM, and the browser skips the far ones', async () => {
    await showRows(range(1000));
    await frame();
    expect(order()).to.eql(range(1000));
    expect(byId('row3').checkVisibility({ contentVisibilityAuto: true })).to.equal(true);
    expect(byId('row900').checkVisibility({ contentVisibilityAuto: true })).to.equal(false);
    expect(tops([900])[0] - tops([0])[0]).to.equal(36_000);
  });

  it('paints and takes clicks after a jump', async () => {
    const scroller = new Scroller();
    const clicked = [];
    await showRows(
      range(1000),
      (row, id) => row.backgroundColor(id === 701 ? '#ff0000' : '#ffffff').onClick(() => clicked.push(id)),
      scroller,
    );
    scroller.scrollTo({ xOffset: 0, yOffset: 28_000 });
    await settled();
    await frame();
    await click('row701');
    const [left, top] = rect('row701');
    expect(clicked).to.eql([701]);
    expect(await pixels([left + 190, top + 20])).to.eql([[255, 0, 0]]);
  });

  it('keeps order and positions through seeded edits', async () => {
    const items = signal(range(300));
    await showRows(items);
    let seed = 7;
    let next = 300;
    const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
    for (let round = 0; round < 40; round++) {
      const list = [...items.value];
      const cut = list.splice(random(list.length + 1), random(round % 5 === 0 ? 200 : 4));
      const fresh = range(random(round % 3 === 0 ? 120 : 3)).map(() => next++);
      list.splice(random(list.length + 1), 0, ...(round % 2 ? cut.reverse() : []), ...fresh);
      items.value = list;
      await settled();
      expect(order()).to.eql(list);
      const [first, ...rest] = tops(list);
      expect(rest.map((top) => top - first)).to.eql(rest.map((_, index) => 40 * (index + 1)));
    }
  });

  for (const [title, from, to] of [
    ['the run grows long', range(20), range(400)],
    [
      'its row moves to another band',
      range(400),
      [...range(100).filter((id) => id !== 5), 5, ...range(400).slice(100)],
    ],
  ]) {
    it(`keeps the focus when ${title}`, async () => {
      const items = signal(from);
      await showRows(items);
      await click('input');
      items.value = to;
      await settled();
      await type('ab');
      expect(byId('input').querySelector('input').value).to.equal('ab');
    });
  }

  it('lays out what is reordered inside a far row, and a whole run that is moved', async () => {
    const order = signal(['a', 'b', 'c']);
    const cells = () => ForEach(order, (name) => Text(name).id(name).width(10), String);
    const run = () => ForEach(range(300), (id) => Row(() => id === 250 && cells()).height(40), String);
    const part = (name) => Column(() => name === 'c' && run()).width(100);
    await show(() => Scroll(() => Row(() => ForEach(order, part, String))));
    expect(rect('c')[0] - rect('a')[0]).to.equal(20);
    order.value = ['c', 'a', 'b'];
    await settled();
    expect(rect('c')[0] - rect('a')[0]).to.equal(-10);
    expect(rect('c')[2]).to.equal(10);
  });

  it('shows a row that is moved far from its place', async () => {
    const shift = signal(undefined);
    await showRows(range(1000), (row, id) => id === 900 && row.backgroundColor('#ff0000').translate(shift));
    shift.value = { y: -35_960 };
    await settled();
    const [left, top] = rect('row1');
    expect(await pixels([left + 190, top + 20])).to.eql([[255, 0, 0]]);
  });
});
