import { expect } from 'chai';
import {
  Image,
  Indicator,
  LazyForEach,
  settled,
  signal,
  Swiper,
  SwiperController,
  Text,
  twoWay,
} from 'ararat';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { drag } from '../support/drag.js';
import { afterTest, byId, cdp, click, frame, press, rect, show, until, wheel } from '../support/page.js';

const pages = (count) => () => {
  for (let index = 0; index < count; index++) Text(`${index}`).width('100%').height(100).id(`p${index}`);
};
const dots = () => [...document.querySelectorAll('.ark-swiper-dot')];

describe('Swiper', () => {
  it('takes the size of its page, and imposes its own when it has one', async () => {
    const height = signal(undefined);
    await show(() => Swiper(pages(3)).id('s').height(height));
    expect(rect('s')).to.eql([0, 0, 360, 100]);
    height.value = 200;
    await settled();
    expect(rect('p0')).to.eql([0, 0, 360, 200]);
  });

  it('loads the pictures next to the one in view, so that it keeps its height in a turn', async () => {
    const loaded = [];
    const picture = (index) =>
      `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" id="n${index}" width="40" height="20"/>`;
    await show(() =>
      Swiper(() => {
        for (const index of [0, 1, 2, 3]) Image(picture(index)).onComplete(() => loaded.push(index));
      }),
    );
    expect(loaded.sort()).to.eql([0, 1, 3]);
  });

  it('shares its length between pages, gaps and margins, around the loop', async () => {
    await show(() => Swiper(pages(5)).displayCount(2).itemSpace(10).prevMargin(20).nextMargin(30));
    expect(['p4', 'p0', 'p1', 'p2'].map((id) => rect(id)[0])).to.eql([-120, 30, 180, 330]);
  });

  for (const tool of ['mouse', 'touch']) {
    it(`turns by ${tool}, and stops at the ends with no loop`, async () => {
      const [index, loop] = [signal(0), signal(true)];
      await show(() => Swiper(pages(3)).index(twoWay(index)).loop(loop).duration(50));
      await drag([40, 30], [300, 30], tool);
      expect([index.value, rect('p2')[0]]).to.eql([2, 0]);
      loop.value = false;
      await drag([300, 30], [40, 30], tool);
      expect([index.value, rect('p2')[0]]).to.eql([2, 0]);
    });
  }

  it('turns by its controller, dots, arrows, keys and the wheel', async () => {
    const [controller, seen] = [new SwiperController(), []];
    await show(() =>
      Swiper(controller, pages(4))
        .duration(20)
        .displayArrow(true)
        .onChange((index) => seen.push(index))
        .id('s'),
    );
    byId('s').focus();
    await press('ArrowRight');
    controller.changeIndex(3);
    controller.showNext();
    await settled();
    await click(dots()[2]);
    await click(document.querySelector('[aria-label=Previous]'));
    await wheel([100, 30], 0, 80);
    expect(seen).to.eql([1, 3, 0, 2, 1, 2]);
    expect(dots().map((dot) => dot.ariaCurrent)).to.eql([null, null, 'true', null]);
    expect(byId('p1').inert).to.equal(true);
  });

  it('turns by groups, and counts them in digits', async () => {
    const controller = new SwiperController();
    await show(() =>
      Swiper(controller, pages(5)).displayCount(2, true).duration(0).indicator(Indicator.digit()),
    );
    const seen = [];
    for (const turn of ['showNext', 'showNext', 'showNext', 'showPrevious']) {
      controller[turn]();
      await settled();
      seen.push(document.querySelector('.ark-swiper-marks').textContent);
    }
    expect(seen).to.eql(['2/3', '3/3', '1/3', '3/3']);
  });

  it('keeps only the lazy pages near the one in view', async () => {
    const [controller, alive] = [new SwiperController(), new Set()];
    const source = {
      totalCount: () => 1000,
      getData: (index) => index,
      registerDataChangeListener() {},
      unregisterDataChangeListener() {},
    };
    const page = (item) =>
      Text(`${item}`)
        .onAttach(() => alive.add(item))
        .onDetach(() => alive.delete(item));
    await show(() =>
      Swiper(controller, () => LazyForEach(source, page))
        .indicator(false)
        .width(300),
    );
    expect([...alive]).to.have.members([999, 0, 1]);
    controller.changeIndex(500);
    await settled();
    expect([...alive]).to.have.members([499, 500, 501]);
  });

  needing('media emulation').it(
    'plays by itself, but not with the focus or under reduced motion',
    async () => {
      let turns = 0;
      await show(() =>
        Swiper(pages(3))
          .autoPlay(true)
          .interval(20)
          .duration(10)
          .onChange(() => turns++)
          .id('s'),
      );
      await until(() => turns > 3);
      const standsStill = async () => {
        await settled();
        const before = turns;
        for (let left = 10; left > 0; left--) await frame();
        expect(turns).to.equal(before);
      };
      byId('s').focus();
      await press('ArrowRight');
      await standsStill();
      afterTest(() => cdp('Emulation.setEmulatedMedia', { features: [] }));
      await cdp('Emulation.setEmulatedMedia', {
        features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
      });
      byId('s').blur();
      await standsStill();
    },
  );

  it('works in HTML', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    afterTest(() => host.remove());
    host.innerHTML =
      '<ark-swiper width="300" height="100" duration="0"><div>a</div><div>b</div></ark-swiper>';
    await settled();
    const swiper = host.firstElementChild;
    await click(swiper.shadowRoot.querySelectorAll('.ark-swiper-dot')[1]);
    expect([swiper.index, rect(swiper.lastElementChild)[0]]).to.eql([1, rect(swiper)[0]]);
  });
});
