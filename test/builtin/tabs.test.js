import { expect } from 'chai';
import { BarMode, BarPosition, BottomTabBarStyle, Column, ForEach, Scroll, Scroller } from 'ararat';
import { settled, signal, SubTabBarStyle, TabContent, Tabs, TabsController, Text, twoWay } from 'ararat';
import 'ararat/elements';
import { drag } from '../support/drag.js';
import { afterTest, byId, click, press, rect, show, takeProblems, until } from '../support/page.js';

const tabs = () => [...document.querySelectorAll('[role=tab]')];
const selected = () => tabs().findIndex((tab) => tab.ariaSelected === 'true');

function pages(names = ['a', 'b', 'c'], built = []) {
  for (const name of names) {
    TabContent(() => {
      built.push(name);
      Text(`page ${name}`);
    })
      .tabBar(name)
      .id(name);
  }
}

describe('Tabs', () => {
  it('puts the bar on any side, and gives the rest to the page', async () => {
    const [vertical, position] = [signal(false), signal(BarPosition.Start)];
    await show(() => Tabs({ barPosition: position }, pages).vertical(vertical));
    expect([rect(tabs()[1]), rect('a')]).to.eql([
      [120, 0, 120, 56],
      [0, 56, 360, 504],
    ]);
    position.value = BarPosition.End;
    await settled();
    expect([rect(tabs()[0]), rect('a')]).to.eql([
      [0, 504, 120, 56],
      [0, 0, 360, 504],
    ]);
    vertical.value = true;
    await settled();
    expect([rect(tabs()[0])[0], rect('a')]).to.eql([304, [0, 0, 304, 560]]);
  });

  it('builds only the pages that are shown, and reports a change in order', async () => {
    const [built, log, index] = [[], [], signal(0)];
    await show(() => {
      const chain = Tabs({ index: twoWay(index) }, () => pages(undefined, built));
      for (const name of ['onTabBarClick', 'onSelected', 'onAnimationStart', 'onChange', 'onAnimationEnd'])
        chain[name]((at) => log.push(`${name} ${at}`));
    });
    await click(tabs()[2]);
    expect(built).to.eql(['a', 'c']);
    expect(log).to.eql([
      'onTabBarClick 2',
      'onSelected 2',
      'onAnimationStart 0',
      'onChange 2',
      'onAnimationEnd 2',
    ]);
    expect([index.value, rect('c')[0], byId('a').inert, byId('c').ariaLabel]).to.eql([2, 0, true, 'c']);
    index.value = 1;
    await settled();
    expect([selected(), log.at(-1)]).to.eql([1, 'onChange 1']);
  });

  it('keeps the scroll position of a hidden page', async () => {
    const [controller, scroller] = [new TabsController(), new Scroller()];
    await show(() =>
      Tabs({ controller }, () => {
        TabContent(() => Scroll(scroller, () => Column().height(2000).width(50).id('tall'))).tabBar('a');
        pages(['b']);
      }).animationDuration(0),
    );
    scroller.scrollTo({ xOffset: 0, yOffset: 300 });
    for (const index of [0, 1, 0]) {
      controller.changeIndex(index);
      await settled();
    }
    expect(rect('tall')[1]).to.equal(56 - 300);
  });

  for (const tool of ['mouse', 'touch']) {
    it(`turns by ${tool}, unless that is refused`, async () => {
      const allowed = signal(true);
      await show(() => Tabs(pages).onContentWillChange(() => allowed.value));
      await drag([320, 300], [60, 300], tool);
      expect([selected(), rect('b')[0]]).to.eql([1, 0]);
      allowed.value = false;
      await drag([320, 300], [60, 300], tool);
      await click(tabs()[0]);
      expect([selected(), rect('b')[0]]).to.eql([1, 0]);
    });
  }

  it("is one Tab stop with arrow keys, which run a builder's own onClick", async () => {
    const [controller, clicked] = [new TabsController(), []];
    const tab = (index) => () =>
      Text(`tab ${index}`).onClick(() => {
        clicked.push(index);
        controller.changeIndex(index);
      });
    await show(() =>
      Tabs({ controller }, () => [0, 1, 2].forEach((index) => TabContent().tabBar(tab(index)))),
    );
    tabs()[0].focus();
    await press('ArrowLeft');
    expect([selected(), tabs().indexOf(document.activeElement)]).to.eql([2, 2]);
    await press('Home', 'ArrowRight');
    expect(clicked).to.eql([2, 0, 1]);
    const stops = [...document.querySelectorAll('[role=tablist] [tabindex="0"]')];
    expect(stops.map((stop) => tabs().indexOf(stop))).to.eql([1]);
  });

  it('scrolls a long bar to the selected tab, and underlines its label', async () => {
    const controller = new TabsController();
    await show(() =>
      Tabs({ controller }, () => {
        for (let index = 0; index < 20; index++) TabContent().tabBar(SubTabBarStyle.of(`Tab ${index}`));
      }).barMode(BarMode.Scrollable),
    );
    controller.changeIndex(10);
    await until(() => Math.abs(rect(tabs()[10])[0] + rect(tabs()[10])[2] / 2 - 180) < 2);
    const [line, label] = [
      document.querySelector('.ark-tab-underline'),
      tabs()[10].querySelector('.ark-text'),
    ].map(rect);
    expect(line[0]).to.be.closeTo(label[0], 1.5);
    expect(line[2]).to.be.closeTo(label[2], 1);
  });

  it('follows pages that come and go', async () => {
    const names = signal(['a', 'b', 'c']);
    await show(() =>
      Tabs({ index: 2 }, () =>
        ForEach(
          names,
          (name) => pages([name]),
          (name) => name,
        ),
      ),
    );
    names.value = ['b', 'd'];
    await settled();
    expect([tabs().map((tab) => tab.textContent), selected(), rect('b')[0]]).to.eql([['b', 'd'], 0, 0]);
  });

  it('has a lower bar with BottomTabBarStyle, and names what it leaves out', async () => {
    await show(() =>
      Tabs(() => TabContent().tabBar(BottomTabBarStyle.of('', 'Home').symmetricExtensible(true))),
    );
    expect(rect(tabs()[0])).to.eql([0, 0, 360, 48]);
    expect(takeProblems().join()).to.contain('symmetricExtensible');
  });

  it('works in HTML', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    afterTest(() => host.remove());
    host.innerHTML = `<ark-tabs width="300" height="200">
      <ark-tab-content tab-bar="One"><p>first</p></ark-tab-content>
      <ark-tab-content tab-bar="Two"><p>second</p></ark-tab-content></ark-tabs>`;
    await settled();
    const element = host.firstElementChild;
    const seen = () =>
      [...host.querySelectorAll('p')].map((p) => p.checkVisibility({ visibilityProperty: true }));
    expect(seen()).to.eql([true, false]);
    await click(element.shadowRoot.querySelectorAll('[role=tab]')[1]);
    expect([element.index, seen()]).to.eql([1, [false, true]]);
  });
});
