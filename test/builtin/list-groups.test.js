import { expect } from 'chai';
import { Button, LazyForEach, List, ListItem, ListItemGroup, Scroller, settled, StickyStyle } from 'ararat';
import { Box, range, source } from '../support/boxes.js';
import { byId, click, hover, mouse, pixels, press, rect, show, size } from '../support/page.js';

describe('ListItemGroup', () => {
  const group = (name, count, options) =>
    ListItemGroup(
      {
        header: () => Box(`${name}-header`, '100%', 20),
        footer: () => Box(`${name}-footer`, '100%', 10),
        ...options,
      },
      () => LazyForEach(source(count), (index) => ListItem(() => Box(`${name}${index}`, '100%', 40)), String),
    ).id(name);

  it("has a header, a footer, dividers and the List's lanes", async () => {
    await show(() =>
      List(() => group('a', 3, { space: 4 }).divider({ strokeWidth: 2, color: '#f00' })).lanes(2),
    );
    expect([rect('a1'), rect('a2')[1], rect('a-footer')[1], size('a')]).to.eql([
      [180, 20, 180, 40],
      64,
      104,
      [360, 114],
    ]);
    expect(await pixels([100, 62])).to.eql([[255, 0, 0]]);
  });

  it('pins the header and the footer while the group is in view', async () => {
    const scroller = new Scroller();
    await show(() =>
      List({ scroller }, () => ['a', 'b'].map((name) => group(name, 10)))
        .height(200)
        .sticky(StickyStyle.Header | StickyStyle.Footer),
    );
    scroller.scrollBy(0, 100);
    await settled();
    expect([rect('a-header')[1], rect('a-footer')[1], rect('a3')[1]]).to.eql([0, 190, 40]);
    scroller.scrollBy(0, 400);
    await settled();
    expect(rect('b-header')[1]).to.equal(0);
  });

  it('builds only the items of a long group that are near the viewport', async () => {
    const scroller = new Scroller();
    await show(() => List({ scroller }, () => group('a', 5000)).height(200));
    scroller.scrollTo({ xOffset: 0, yOffset: 20 + 40 * 3000 });
    await settled();
    expect(rect('a3000')[1]).to.equal(0);
    expect(document.querySelectorAll('.ark-list-item').length).to.be.below(25);
  });
});

describe('swipeAction', () => {
  let log;
  const list =
    (side = {}) =>
    () =>
      List(() =>
        range(2).map((id) =>
          ListItem(() => Box(id, '100%', 50).onClick(() => log.push('row'))).swipeAction({
            end: {
              builder: () =>
                Button('Delete')
                  .id(`delete${id}`)
                  .width(80)
                  .onClick(() => log.push(`delete ${id}`)),
              ...side,
            },
          }),
        ),
      );

  async function drag(y, from, to) {
    await hover([from, y]);
    await mouse('down');
    for (const share of [0.3, 0.6, 1]) await hover([Math.round(from + (to - from) * share), y]);
    await mouse('up');
  }

  beforeEach(() => (log = []));

  it('uncovers the actions of one item at a time', async () => {
    await show(list());
    await drag(25, 300, 230);
    expect([rect('0')[0], rect('delete0')]).to.eql([-80, [280, 5, 80, 40]]);
    await click('delete0');
    await drag(75, 300, 230);
    expect([log, rect('0')[0], byId('delete0'), rect('1')[0]]).to.eql([['delete 0'], 0, null, -80]);
  });

  it('does not move towards a side with no actions, and acts on a long pull', async () => {
    await show(list({ onAction: () => log.push('action') }));
    await drag(25, 100, 200);
    await drag(25, 300, 100);
    expect([log, rect('0')[0]]).to.eql([['action'], 0]);
  });

  it('opens and closes by the arrow keys', async () => {
    await show(list());
    byId('0').focus();
    await press('ArrowLeft');
    expect(rect('0')[0]).to.equal(-80);
    await press('ArrowRight');
    expect(rect('0')[0]).to.equal(0);
  });
});
