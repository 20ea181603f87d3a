import { expect } from 'chai';
import {
  Button,
  Column,
  LaunchMode,
  NavDestination,
  NavDestinationMode,
  Navigation,
  NavigationMode,
} from 'ararat';
import { NavigationTitleMode, NavPathStack, NavRouter, Scroll, settled, signal, Text } from 'ararat';
import 'ararat/elements';
import { drag } from '../support/drag.js';
import { afterTest, byId, click, press, rect, show, takeProblems, until, wheel } from '../support/page.js';

const isSeen = (element) => element?.checkVisibility({ visibilityProperty: true }) ?? false;
const named = (name) => [...document.querySelectorAll(`[aria-label="${name}"]`)].find(isSeen);
const EVENTS = ['onReady', 'onWillShow', 'onShown', 'onWillHide', 'onHidden', 'onWillDisappear'];

async function showStack(size, decorate = () => {}) {
  const [stack, log] = [new NavPathStack(), []];
  const destination = (name) => {
    if (name === 'missing') return;
    const chain = NavDestination(() => Text(name).id(`${name}-text`))
      .title(name)
      .id(name);
    for (const event of EVENTS) chain[event](() => log.push(`${name} ${event}`));
    decorate(chain, name);
  };
  const open = () =>
    Button('Open')
      .id('open')
      .onClick(() => stack.pushPathByName('a', 1));
  await show(() => Navigation(stack, open).title('Home').navDestination(destination), size);
  return { stack, log };
}

describe('Navigation', () => {
  it('puts its own children one below another', async () => {
    await show(() => Navigation(new NavPathStack(), () => ['a', 'b'].forEach((id) => Button(id).id(id))));
    expect(rect('b')[1] - rect('a')[1]).to.equal(40);
  });

  it('stacks destinations, tells them in order, and moves the focus', async () => {
    const { stack, log } = await showStack();
    expect(rect('open')[1]).to.equal(112);
    byId('open').focus();
    await press('Enter');
    expect([rect('a'), rect('a-text')[1], isSeen(byId('open'))]).to.eql([[0, 0, 360, 560], 56, false]);
    expect(document.activeElement.contains(byId('a'))).to.equal(true);
    log.length = 0;
    stack.pushPath({ name: 'b' });
    await settled();
    await click(named('Back'));
    expect(log.join()).to.equal(
      'b onReady,a onWillHide,b onWillShow,a onHidden,b onShown,' +
        'b onWillHide,a onWillShow,b onHidden,b onWillDisappear,a onShown',
    );
    await click(named('Back'));
    expect([stack.size(), byId('a'), document.activeElement === byId('open')]).to.eql([0, null, true]);
  });

  it('edits the stack, and hands results back', () => {
    const [stack, results] = [new NavPathStack(), []];
    for (const name of 'abcab')
      stack.pushPathByName(name, name.toUpperCase(), ({ result }) => results.push(result));
    expect([stack.getIndexByName('b'), stack.getParamByName('a'), stack.moveToTop('c')]).to.eql([
      [1, 4],
      ['A', 'A'],
      2,
    ]);
    stack.pop('done');
    stack.pop(false);
    stack.pushPath({ name: 'b' }, { launchMode: LaunchMode.POP_TO_SINGLETON });
    stack.replacePathByName('z');
    expect([stack.getAllPathName(), results, stack.popToName('none')]).to.eql([['a', 'z'], ['done'], -1]);
  });

  it('stays when onBackPressed says so, and shows what is under a dialog', async () => {
    const { stack } = await showStack(undefined, (chain) =>
      chain.mode(NavDestinationMode.DIALOG).onBackPressed(() => true),
    );
    await click('open');
    await click(named('Back'));
    expect([stack.size(), isSeen(byId('open')), byId('open').closest('[inert]') !== null]).to.eql([
      1,
      true,
      true,
    ]);
  });

  it('names a destination that nothing builds', async () => {
    const { stack } = await showStack();
    const error = await stack.pushDestinationByName('missing').catch((reason) => reason);
    expect([error.code, stack.size()]).to.eql([100006, 0]);
    stack.pushPathByName('missing');
    await settled();
    expect(takeProblems().join()).to.contain("NavDestination for 'missing'");
    await click(named('Back'));
    expect(stack.size()).to.equal(0);
  });

  it('lets an interceptor redirect', async () => {
    const { stack, log } = await showStack();
    stack.setInterception({
      willShow: (_from, to) => to.pathInfo?.name === 'a' && stack.replacePathByName('login'),
    });
    await click('open');
    expect([isSeen(byId('login')), byId('a'), log.includes('a onShown')]).to.eql([true, null, false]);
  });

  it('splits when it is wide, at a line that can be dragged', async () => {
    await showStack({ width: 760 });
    await click('open');
    expect([rect('a')[0], isSeen(byId('open')), named('Back')]).to.eql([241, true, undefined]);
    await drag([240, 300], [280, 300]);
    expect(rect('a')[0]).to.equal(281);
  });

  it('has menus and a tool bar, with the overflow in a menu', async () => {
    const ran = [];
    const items = (names) => [...names].map((value) => ({ value, action: () => ran.push(value) }));
    await show(() =>
      Navigation(() => Column().width('100%').height('100%').id('content'))
        .title('T')
        .titleMode(NavigationTitleMode.Mini)
        .menus(items('abcd'))
        .toolbarConfiguration(items('xy')),
    );
    expect(rect('content')).to.eql([0, 56, 360, 448]);
    for (const name of ['a', 'More', 'd', 'y']) await click(named(name));
    expect([ran, named('d')]).to.eql([['a', 'd', 'y'], undefined]);
  });

  it('shortens a Free title bar as the content scrolls', async () => {
    await show(() =>
      Navigation(() => Scroll(() => Column().height(2000).width('100%')).id('list')).title('T'),
    );
    await wheel('list', 200);
    await until(() => rect('list')[1] === 56);
    await wheel('list', -400);
    await until(() => rect('list')[1] === 112);
    expect(rect('list')[3]).to.equal(448);
  });

  it("opens a NavRouter's destination", async () => {
    const active = signal(false);
    const route = () => {
      Text('Go').id('go');
      NavDestination(() => Text('There').id('there'));
    };
    await show(() =>
      Navigation(() => NavRouter(route).onStateChange((on) => (active.value = on))).mode(
        NavigationMode.Stack,
      ),
    );
    for (let visit = 0; visit < 2; visit++) {
      await click('go');
      expect([active.value, isSeen(byId('there'))]).to.eql([true, true]);
      await click(named('Back'));
      expect([active.value, byId('there')]).to.eql([false, null]);
    }
  });

  it('says so when an element nests its destination, and stays on its page', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    afterTest(() => host.remove());
    host.innerHTML = `<ark-navigation width="300" height="300">
      <ark-nav-router><b>Go</b><ark-nav-destination></ark-nav-destination></ark-nav-router></ark-navigation>`;
    await settled();
    await click(host.querySelector('b'));
    expect(JSON.stringify(takeProblems())).to.contain('cannot open an element that is inside it');
    expect(isSeen(host.querySelector('b'))).to.be.true;
  });

  it('works in HTML', async () => {
    const host = document.body.appendChild(document.createElement('div'));
    afterTest(() => host.remove());
    host.innerHTML = `<ark-navigation width="300" height="300" ark-title="Home">
      <ark-nav-router name="more"><b>Go</b></ark-nav-router>
      <ark-nav-destination id="more" ark-title="More"><p>There</p></ark-nav-destination></ark-navigation>`;
    await settled();
    const seen = () => [...host.querySelectorAll('b,p')].map(isSeen);
    expect(seen()).to.eql([true, false]);
    await click(host.querySelector('b'));
    expect(seen()).to.eql([false, true]);
    await click(host.querySelector('#more').shadowRoot.querySelector('[aria-label=Back]'));
    expect(seen()).to.eql([true, false]);
  });
});
