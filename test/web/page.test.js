// An app as a page of the web: scrolling, printing, its outline, hosted elements and the translator.
import * as ark from 'ararat';
import { expect } from 'chai';
import { needing } from '../support/abilities.js';
import { range, source } from '../support/boxes.js';
import { calm } from '../support/markup.js';
import {
  afterTest,
  byId,
  cdp,
  click,
  frame,
  press,
  rect,
  show,
  size,
  takeProblems,
  until,
} from '../support/page.js';

const {
  Button,
  Column,
  Html,
  LazyForEach,
  List,
  ListItem,
  mount,
  Row,
  Scroll,
  settled,
  signal,
  Span,
  Text,
  TextInput,
} = ark;

async function showPage(content, options) {
  const app = mount(document.body, content, options);
  afterTest(() => app.unmount());
  await settled();
}

/** How many sheets the page prints on, at 960 px to a sheet. */
async function sheets() {
  const { data } = await cdp('Page.printToPDF', { paperHeight: 10, marginTop: 0, marginBottom: 0 });
  return atob(data).match(/\/Type \/Page\b/g).length;
}

const lines = () => range(200).forEach((at) => Text(`Line ${at}`).id(`line-${at}`).height(20));
const viewport = (id) => byId(id).querySelector('.ark-viewport');
const withBar = (scroller) => () => {
  Column(() => {
    Row(() => void [Button('Menu').id('menu'), TextInput().id('field').width(100)]).height(60);
    scroller().id('main').width('100%').layoutWeight(1);
  }).height('100%');
};
const scroll = () => Scroll(() => Column(lines));
const list = () =>
  List(() =>
    LazyForEach(source(200), (at) => ListItem(() => Text(`Line ${at}`).id(`line-${at}`).height(20))),
  );

describe('an app that scrolls as the document does', () => {
  it('is as tall as its content, from edge to edge', async () => {
    const count = signal(200);
    await showPage(
      () =>
        Column(() =>
          ark.ForEach(
            () => range(count.value),
            (at) => Text(`Line ${at}`).height(20),
          ),
        )
          .id('all')
          .width('100%')
          .constraintSize({ minHeight: '100%' }),
      { scroll: 'document' },
    );
    await calm();
    expect(rect('all')).to.eql([0, 0, document.documentElement.clientWidth, 4000]);
    await press('End');
    await until(() => scrollY + innerHeight >= 4000);
    count.value = 2;
    await calm();
    expect(rect('all')).to.eql([0, 0, innerWidth, innerHeight]);
  });

  it("is as tall as a Navigation's page, and Back pops that", async () => {
    const stack = new ark.NavPathStack();
    const lines = signal(100);
    const page = () => ark.NavDestination(() => Row().height(() => lines.value * 20)).title('Long');
    await showPage(
      () =>
        ark
          .Navigation(stack, () => Row().height(100))
          .id('all')
          .mode(ark.NavigationMode.Stack)
          .navDestination(page),
      { scroll: 'document' },
    );
    expect(rect('all')[3]).to.equal(100);
    stack.pushPathByName('long', undefined, false);
    await until(() => rect('all')[3] === 2056);
    lines.value = 150;
    await until(() => document.documentElement.scrollHeight >= 3056);
    history.back();
    await until(() => stack.size() === 0 && rect('all')[3] === 100);
  });

  needing('media emulation').it('prints whole on paper that is narrower than the window', async () => {
    // Each takes one line in the window, and two on paper.
    const pair = () => range(2).forEach(() => Row().size({ width: 380, height: 48 }));
    await showPage(() => Column(() => range(29).forEach(() => ark.Flex({ wrap: ark.FlexWrap.Wrap }, pair))), {
      scroll: 'document',
    });
    expect(await sheets()).to.equal(3);
  });

  it('names an option that is wrong', async () => {
    await showPage(() => Text('a'), { scroll: 'page', size: 1 });
    expect(takeProblems().join()).to.match(
      /'scroll' option of mount cannot be "page".*'size' option of mount is not supported/,
    );
  });
});

for (const [name, scroller] of Object.entries({ Scroll: scroll, List: list })) {
  describe(`a ${name} that fills the page`, () => {
    it('takes the keys on arrival, and from a button, but not from a field', async () => {
      await showPage(withBar(scroller));
      await press('PageDown');
      await until(() => viewport('main').scrollTop > (innerHeight - 60) * 0.87);
      await click('menu');
      await press('End');
      await until(() => byId('line-199') && rect('line-199')[1] === innerHeight - 20);
      await click('field');
      await press('Home', 'Space');
      await frame();
      expect(rect('line-199')[1]).to.equal(innerHeight - 20);
      document.activeElement.blur();
      await press('Home');
      await until(() => viewport('main').scrollTop === 0);
    });

    needing('media emulation').it('prints whole, and is where it was afterwards', async () => {
      await showPage(withBar(scroller));
      viewport('main').scrollTop = 500;
      await calm();
      expect(await sheets()).to.equal(5);
      await calm();
      expect([viewport('main').scrollTop, size('main')[1]]).to.eql([500, innerHeight - 60]);
    });
  });
}

describe("the browser's translator", () => {
  function translate(id, words) {
    const text = document.createTreeWalker(byId(id), NodeFilter.SHOW_TEXT).nextNode();
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).textContent = words;
    text.replaceWith(font);
  }
  const texts = () => ['text', 'span', 'button'].map((id) => byId(id).textContent);
  const counter = (count) => () => {
    Column(() => {
      Text(() => `Count ${count.value}`).id('text');
      Text(() => void Span(() => `Total ${count.value}`)).id('span');
      Button(() => `Add ${count.value}`)
        .id('button')
        .onClick(() => count.value++);
    });
  };

  it('does not stop text from changing', async () => {
    await show(counter(signal(0)));
    for (const id of ['text', 'span', 'button']) translate(id, 'Zahl 0');
    await click('button');
    expect(texts()).to.eql(['Count 1', 'Total 1', 'Add 1']);
  });

  it('gets room for its words, which stay through a layout', async () => {
    await show(counter(signal(0)));
    const before = size('button');
    const long = 'Die Anzahl der bisher gezählten Dinge ist und bleibt fürs Erste null';
    document.documentElement.classList.add('translated-ltr');
    afterTest(() => document.documentElement.classList.remove('translated-ltr'));
    for (const id of ['text', 'span']) translate(id, long);
    translate('button', 'Hinzufügen 0');
    await calm();
    expect(texts()).to.eql([long, long, 'Hinzufügen 0']);
    expect([size('text')[1], size('span')[1]]).to.eql([38, 38]);
    expect(size('button')[0]).to.be.above(before[0] + 30);
    await click('button');
    expect([texts(), size('button')]).to.eql([['Count 1', 'Total 1', 'Add 1'], before]);
  });
});

describe('Html', () => {
  const make = (tag, css = '', text = '') =>
    Object.assign(document.createElement(tag), { style: css, textContent: text });

  it('has the size of its element, and follows it', async () => {
    const [box, canvas] = [make('div', 'width:50px;height:30px'), make('canvas')];
    const prose = make('div', 'font:16px/20px sans-serif', 'word '.repeat(12));
    await show(() => {
      Column(() => {
        Html(box).id('box').padding(5).borderWidth(1);
        Html(canvas).id('canvas');
        Html(prose).id('prose');
      });
    });
    expect([size('box'), size('canvas'), size('prose')]).to.eql([
      [62, 42],
      [300, 150],
      [360, 40],
    ]);
    expect(rect(box)[1]).to.equal(6);
    box.style.height = '70px';
    await until(() => rect('canvas')[1] === 82);
  });

  it('makes its element fill the size that layout gives', async () => {
    const [canvas, map] = [make('canvas'), make('some-map')];
    await show(() => {
      Row(() => {
        Html(canvas).width(100).height(40).padding(4);
        Html(map).layoutWeight(1).height('50%');
      }).size({ width: 300, height: 200 });
    });
    expect([size(canvas), size(map)]).to.eql([
      [92, 32],
      [200, 100],
    ]);
  });

  it('follows a signal, passes input on, and lets go of its element', async () => {
    const [first, second] = [make('button', '', 'One'), make('div', 'width:7px;height:9px')];
    const shown = signal(first);
    let clicks = 0;
    first.onclick = () => clicks++;
    const { unmount } = await show(() => Scroll(() => Column(() => Html(shown).id('host'))));
    await click(first);
    shown.value = second;
    await settled();
    expect([clicks, first.isConnected, size('host')]).to.eql([1, false, [7, 9]]);
    unmount();
    expect(second.parentNode).to.equal(null);
  });

  it('refuses a string', async () => {
    const { container } = await show(() => Column(() => Html('<b>bold</b>')));
    expect(container.querySelector('b')).to.equal(null);
    expect(takeProblems().join()).to.contain('Html takes an element, not a string.');
  });
});

describe('headings and landmarks', () => {
  it("are HTML's own elements, with the look that they had", async () => {
    const level = signal(2);
    await show(() => {
      Column(() => {
        Text('Title').id('heading').heading(level);
        Text('Title').id('plain');
      })
        .id('main')
        .landmark('main');
    });
    expect([byId('main').localName, byId('heading').localName]).to.eql(['main', 'h2']);
    expect([rect('heading')[1], size('heading')]).to.eql([0, size('plain')]);
    expect(getComputedStyle(byId('heading')).font).to.equal(getComputedStyle(byId('plain')).font);
    level.value = 3;
    await settled();
    expect(byId('heading').ariaLevel).to.equal('3');
    level.value = undefined;
    await settled();
    expect(byId('heading').role).to.equal('none');
  });
});
