// Motion from one state or page to another. The clock is held, so each check is of a known frame.
import { expect } from 'chai';
import * as ark from 'ararat';
import * as systemRouter from '../../src/platform/router/system-router.ts';
import { getUIObserver } from '../../src/platform/ui-observer.ts';
import { Page } from '../../src/view/router/page.ts';
import { backTo, become, closeAll, go, pages } from '../../src/view/router/stack.ts';
import { afterTest, byId, cdp, click, rect as exactRect, show, styleOf } from '../support/page.js';
import { holdClock } from './clock.js';

const {
  animateTo,
  Curve,
  If,
  NavDestination,
  Navigation,
  NavPathStack,
  Row,
  settled,
  signal,
  Stack,
  Text,
  View,
} = ark;

const rect = (id) => exactRect(id).map((length) => Math.round(length) + 0);
const linear = { duration: 100, curve: Curve.Linear };
const box = (id, [x, y, width, height]) => Row().id(id).position({ x, y }).size({ width, height });
const isSeen = (id) =>
  byId(id)?.checkVisibility({ visibilityProperty: true, opacityProperty: true }) ?? false;

function observe(type, ...args) {
  getUIObserver().on(type, ...args);
  afterTest(() => getUIObserver().off(type, ...args));
}

describe('under animateTo', () => {
  it('geometryTransition moves the node that comes and the one that goes, with what is in them', async () => {
    const isOpen = signal(false);
    await show(() =>
      Stack(() =>
        If(
          isOpen,
          () =>
            Stack(() => Row().id('inner').size({ width: '50%', height: '50%' }))
              .id('large')
              .position({ x: 100, y: 200 })
              .size({ width: 200, height: 200 })
              .geometryTransition('card'),
          () => box('small', [0, 0, 40, 40]).geometryTransition('card'),
        ),
      ).size({ width: '100%', height: '100%' }),
    );
    const advance = holdClock();
    animateTo(linear, () => (isOpen.value = true));
    advance(50);
    expect([rect('large'), rect('small'), rect('inner')]).to.eql([
      [50, 100, 120, 120],
      [50, 100, 120, 120],
      [80, 130, 60, 60],
    ]);
    advance(50);
    expect([rect('large'), byId('small')]).to.eql([[100, 200, 200, 200], null]);
  });

  it('motionPath takes a node round a corner', async () => {
    const far = signal(0);
    const path = { path: 'Mstart.x start.y Lend.x start.y Lend.x end.y' };
    await show(() =>
      Stack({ alignContent: ark.Alignment.TopStart }, () => {
        Row()
          .id('placed')
          .size({ width: 10, height: 10 })
          .position(() => ({ x: far.value, y: far.value }))
          .motionPath(path);
      }),
    );
    const advance = holdClock();
    animateTo(linear, () => (far.value = 100));
    advance(50);
    expect(rect('placed')).to.eql([100, 0, 10, 10]);
    advance(50);
    expect(rect('placed')).to.eql([100, 100, 10, 10]);
  });

  it('keeps a transition for Insert beside one for Delete', async () => {
    const isThere = signal(false);
    const { Insert, Delete } = ark.TransitionType;
    await show(() =>
      Stack(() =>
        If(isThere, () => {
          box('constant', [0, 0, 10, 10])
            .transition({ type: Insert, translate: { x: 80 } })
            .transition({ type: Delete, translate: { y: 80 } });
          box('followed', [0, 0, 10, 10])
            .transition(signal({ type: Insert, translate: { x: 80 } }))
            .transition(signal({ type: Delete, translate: { y: 80 } }));
        }),
      ),
    );
    const advance = holdClock();
    for (const expected of [
      [40, 0, 10, 10],
      [0, 40, 10, 10],
    ]) {
      animateTo(linear, () => (isThere.value = !isThere.value));
      advance(50);
      expect([rect('constant'), rect('followed')]).to.eql([expected, expected]);
      advance(50);
    }
  });
});

describe("the router's pages", () => {
  const log = [];

  function page(url, build = () => {}, pageTransition) {
    class Type extends View {
      build = () => Stack(build).id(url).size({ width: '100%', height: '100%' });
      aboutToDisappear = () => log.push(`${url} gone`);
    }
    Type.prototype.pageTransition = pageTransition;
    return { url, type: Type };
  }

  async function start(first) {
    log.length = 0;
    become([new Page(first)]);
    afterTest(closeAll);
    await settled();
    return holdClock();
  }

  it('slide by default, and one that is left lives until it is out of sight', async () => {
    const advance = await start(page('a'));
    observe('routerPageUpdate', ({ name, state, index }) => log.push(`${name}${index}:${state}`));
    go(page('b'));
    advance(100);
    expect([rect('a')[0] < 0, rect('b')[0] > 0, isSeen('a')]).to.eql([true, true, true]);
    advance(250);
    expect([rect('b')[0], isSeen('a')]).to.eql([0, false]);
    backTo(0);
    advance(100);
    expect([isSeen('b'), rect('b')[0] > 0, log.includes('b gone')]).to.eql([true, true, false]);
    advance(250);
    expect([pages.length, rect('a')[0], log.join(' ')]).to.eql([
      1,
      0,
      'b2:0 a1:3 b2:2 b2:3 a1:2 b2:1 b gone',
    ]);
  });

  it('follow pageTransition, by the kind of change', async () => {
    const advance = await start(page('a'));
    go(
      page('b', undefined, () => {
        ark
          .PageTransitionEnter(linear)
          .slide(ark.SlideEffect.Bottom)
          .onEnter((type, progress) => log.push([type, progress.toFixed(2)]));
        ark.PageTransitionExit({ ...linear, type: ark.RouteType.Pop, delay: 100 }).opacity(0);
        ark.PageTransitionExit({ ...linear, type: ark.RouteType.Push }).scale({ x: 0 });
      }),
    );
    advance(25);
    expect([rect('b')[1], log.at(-1)]).to.eql([innerHeight * 0.75, [ark.RouteType.Push, '0.25']]);
    advance(400);
    backTo(0);
    advance(150);
    expect([styleOf(byId('b').closest('[data-ark-page]')).opacity, rect('b')[2]]).to.eql(['0.5', innerWidth]);
  });

  it('ask before going back, and are cleared at once', async () => {
    become(['a', 'b', 'c'].map((url) => new Page(page(url))));
    afterTest(closeAll);
    const answers = [];
    systemRouter.enableAlertBeforeBackPage({
      message: 'Leave?',
      success: () => answers.push('left'),
      cancel: () => answers.push('stayed'),
    });
    for (const button of [0, 1]) {
      systemRouter.back();
      await settled();
      await click(document.querySelectorAll('.ark-alert button')[button]);
      answers.push(systemRouter.getLength());
    }
    systemRouter.clear();
    expect([...answers, systemRouter.getLength()]).to.eql(['stayed', '3', 'left', '2', '1']);
  });

  it('carry a shared element over both, there and back, unless motion is reduced', async () => {
    const shared = (id, frame) => () => box(id, frame).sharedTransition('picture', linear);
    const advance = await start(page('a', shared('small', [0, 0, 40, 40])));
    const second = page('b', shared('large', [100, 200, 200, 200]));
    go(second);
    advance(50);
    expect([rect('large'), isSeen('small')]).to.eql([[50, 100, 120, 120], false]);
    advance(400);
    expect([rect('large'), byId('large').popover]).to.eql([[100, 200, 200, 200], null]);
    backTo(0);
    advance(25);
    expect(rect('small')).to.eql([75, 150, 160, 160]);
    await cdp('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-reduced-motion', value: 'reduce' }],
    });
    afterTest(() => cdp('Emulation.setEmulatedMedia', { features: [] }));
    go(second);
    advance(0);
    expect([rect('large'), isSeen('a')]).to.eql([[100, 200, 200, 200], false]);
  });
});

describe('a Navigation', () => {
  async function showStack(decorate = () => {}, style = () => {}) {
    const [stack, log] = [new NavPathStack(), []];
    class Destination extends View {
      name = '';
      aboutToAppear = () => log.push(`${this.name} built`);
      aboutToDisappear = () => log.push(`${this.name} gone`);
      build() {
        decorate(NavDestination(() => Text(this.name)).id(this.name), this.name, log);
      }
    }
    await show(() =>
      style(
        Navigation(stack, () => Text('Home').id('home'))
          .id('nav')
          .navDestination((name) => Destination.create({ name })),
      ),
    );
    return { stack, log };
  }

  it("tells its pages in a device's order, before they move", async () => {
    const events =
      'onWillAppear onAppear onWillShow onShown onActive onWillHide onInactive onHidden onWillDisappear onDisAppear'.split(
        ' ',
      );
    const { stack, log } = await showStack((chain, name, log) =>
      events.forEach((event) => chain[event](() => log.push(event))),
    );
    const [states, switches] = [[], []];
    observe('navDestinationUpdate', { navigationId: 'nav' }, ({ state }) => states.push(state));
    observe('navDestinationUpdate', { navigationId: 'other' }, () => states.push('wrong'));
    observe('navDestinationSwitch', ({ from, to }) => switches.push(`${from.name ?? from}>${to.name ?? to}`));
    const advance = holdClock();
    stack.pushPath({ name: 'a' });
    advance(10);
    expect([log.splice(0), rect('a')[0] > 0]).to.eql([['a built', ...events.slice(0, 5)], true]);
    advance(400);
    stack.pop();
    advance(10);
    expect([log.splice(0), isSeen('a')]).to.eql([events.slice(5, 9), true]);
    advance(400);
    expect([log, states.join(''), switches]).to.eql([
      ['onDisAppear', 'a gone'],
      '6240859173',
      ['navBar>a', 'a>navBar'],
    ]);
  });

  it('takes back a page that is popped and pushed in one frame, unless a new one is asked for', async () => {
    const { stack, log } = await showStack();
    stack.disableAnimation(true);
    for (const launchMode of [undefined, undefined, ark.LaunchMode.NEW_INSTANCE]) {
      stack.pop();
      stack.pushPath({ name: 'a' }, { launchMode });
      await settled();
    }
    expect(log).to.eql(['a built', 'a built', 'a gone']);
  });

  it('shows a NavDestination that is part of its own content', async () => {
    await show(() => Navigation(new NavPathStack(), () => NavDestination(() => Text('Home').id('home'))));
    expect(isSeen('home')).to.equal(true);
  });

  it("places a NavRouter's destination by the page that shows it", async () => {
    let position;
    const inner = () =>
      Row()
        .size({ width: 10, height: 10 })
        .onAreaChange((_, area) => (position = area.globalPosition));
    await show(() =>
      Navigation(new NavPathStack(), () =>
        ark.NavRouter(() => [Text('Open').id('open'), NavDestination(inner).hideTitleBar(true)]).margin(90),
      ),
    );
    await click('open');
    expect(position).to.eql({ x: 175, y: 0 });
  });

  it('carries a geometryTransition to a destination and back', async () => {
    const stack = new NavPathStack();
    const card = (id, frame) => () =>
      Stack(() => box(id, frame).geometryTransition('card')).size({ width: '100%', height: '100%' });
    await show(() =>
      Navigation(stack, card('small', [0, 0, 40, 40])).navDestination(() =>
        NavDestination(card('large', [100, 200, 200, 200])).hideTitleBar(true),
      ),
    );
    const advance = holdClock();
    animateTo(linear, () => stack.pushPath({ name: 'a' }, false));
    advance(50);
    expect(rect('large')).to.eql([50, 100, 120, 120]);
    advance(50);
    animateTo(linear, () => stack.pop(false));
    advance(75);
    expect(rect('small')).to.eql([25, 50, 80, 80]);
  });

  it('lets an interactive transition be scrubbed, and taken back', async () => {
    const shift = signal(0);
    const ends = [];
    let proxy;
    const transition = (given) => {
      proxy = given;
      animateTo(linear, () => (shift.value = 200));
    };
    const onTransitionEnd = (success) => (ends.push(success), (shift.value = 0));
    const { stack, log } = await showStack(
      (chain) => chain.translate(() => ({ y: shift.value })),
      (navigation) =>
        navigation.customNavContentTransition((from) =>
          from.index < 0 ? undefined : { isInteractive: true, transition, onTransitionEnd },
        ),
    );
    stack.pushPath({ name: 'a' }, false);
    await settled();
    for (const end of ['cancelTransition', 'finishTransition']) {
      stack.pop();
      await settled();
      proxy.updateTransition(0.25);
      await settled();
      expect([rect('a')[1], isSeen('home'), proxy.from.name, proxy.to.index]).to.eql([50, true, 'a', -1]);
      proxy[end]();
      await settled();
      log.push(stack.size());
    }
    expect([ends, log]).to.eql([
      [false, true],
      ['a built', 1, 'a gone', 0],
    ]);
  });

  it("plays a destination's own transition in place of the system's", async () => {
    const shift = signal(0);
    const { stack } = await showStack((chain) =>
      chain
        .translate(() => ({ y: shift.value }))
        .customTransition((_operation, enters) => [
          { ...linear, event: () => (shift.value = enters ? 0 : 200) },
        ]),
    );
    stack.pushPath({ name: 'a' }, false);
    await settled();
    const advance = holdClock();
    stack.pop();
    advance(50);
    expect(rect('a').slice(0, 2)).to.eql([0, 100]);
    advance(50);
    expect(byId('a')).to.equal(null);
  });
});

it('the UI observer hears of scrolling and of tabs', async () => {
  const [scroller, controller, log] = [new ark.Scroller(), new ark.TabsController(), []];
  await show(() =>
    ark.Tabs({ controller }, () => {
      ark.TabContent(() => ark.Scroll(scroller, () => Row().height(2000)).id('scroll')).id('first');
      ark.TabContent(() => Row()).id('second');
    }),
  );
  const stopped = new Promise((resolve) =>
    observe('scrollEvent', { id: 'scroll' }, ({ scrollEvent, offset }) => scrollEvent && resolve(offset)),
  );
  observe('tabContentUpdate', ({ tabContentId, state }) => log.push(`${tabContentId} ${state}`));
  scroller.scrollTo({ xOffset: 0, yOffset: 70, animation: { duration: 20 } });
  expect(await stopped).to.equal(70);
  controller.changeIndex(1);
  expect(log).to.eql(['first 1', 'second 0']);
});
