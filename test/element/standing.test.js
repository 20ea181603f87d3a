// How an element stands among ordinary HTML.
import { expect } from 'chai';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, cdp, click, rect, size, styleOf } from '../support/page.js';
import { elements } from './samples.js';

const NEIGHBOUR = '<u style="display:inline-block;width:30px;height:12px"></u>';
const among = (element) => NEIGHBOUR + element + NEIGHBOUR;

const PARENTS = {
  block: (element) => `<div>${among(element)}</div>`,
  inline: (element) => `<div><span>${among(element)}</span></div>`,
  'inline block': (element) => `<div><span style="display:inline-block">${among(element)}</span></div>`,
  flex: (element) => `<div style="display:flex">${among(element)}<ark-button>Go</ark-button></div>`,
  'flex column': (element) =>
    `<div style="display:flex;flex-direction:column;align-items:start">${among(element)}</div>`,
  grid: (element) => `<div style="display:grid;grid-template-columns:auto auto 1fr">${among(element)}</div>`,
  table: (element) => `<table><tr><td>${NEIGHBOUR}<td>${element}<td>${'long words '.repeat(30)}</table>`,
  floated: (element) => `<div style="display:flow-root"><div style="float:left">${element}</div></div>`,
  absolute: (element) => `<div style="position:absolute">${element}</div>`,
  dialog: (element) => `<dialog>${element}</dialog>`,
  popover: (element) => `<div popover="manual">${element}</div>`,
  details: (element) => `<details><summary>${NEIGHBOUR}</summary>${element}</details>`,
};

const overlap = ([x, y, width, height], [left, top, wide, high]) =>
  Math.min(x + width, left + wide) - Math.max(x, left) > 0.6 &&
  Math.min(y + height, top + high) - Math.max(y, top) > 0.6;

describe('every element is visible, and overlaps nothing,', () => {
  for (const [kind, parent] of Object.entries(PARENTS)) {
    it(`in a ${kind} parent`, async () => {
      const page = await markup(
        [...elements]
          .map(([tag, element]) => `<section>${parent(element(`id="${tag}"`))}</section>`)
          .join(''),
      );
      for (const dialog of page.querySelectorAll('dialog')) dialog.show();
      for (const popover of page.querySelectorAll('[popover]')) popover.showPopover();
      for (const details of page.querySelectorAll('details')) details.open = true;
      await calm();
      await calm();
      const faults = [...elements.keys()].flatMap((tag) => {
        const [box, host] = [rect(part(tag)), rect($(tag))];
        const others = [...$(tag).closest('section').querySelectorAll('u,div>ark-button:not([id])')];
        if (box[2] < 12 || box[3] < 0.9 || !part(tag).checkVisibility())
          return `${tag} is ${box[2]} by ${box[3]}`;
        if (box[0] + box[2] > host[0] + host[2] + 1 || box[1] + box[3] > host[1] + host[3] + 1)
          return `${tag} overflows`;
        return others.some((other) => overlap(box, rect(other))) ? `${tag} overlaps` : [];
      });
      expect(faults).to.eql([]);
    });
  }
});

describe('the outermost element', () => {
  it('fills a flex row beside a button, and shares it with another field', async () => {
    await markup(`<div style="display:flex;gap:8px"><ark-text-input id="a"></ark-text-input><ark-button id="go">Go</ark-button></div>
      <div style="display:flex"><ark-search id="b"></ark-search><ark-slider id="c"></ark-slider></div>
      <div style="display:flex"><ark-text-input id="d" width="100%"></ark-text-input><ark-button>Go</ark-button></div>`);
    const button = size(part('go'))[0];
    expect(['a', 'b', 'c', 'd'].map((id) => size(part(id))[0])).to.eql([
      392 - button,
      200,
      200,
      400 - button,
    ]);
  });

  it('asks for the width of its content, and again when that changes', async () => {
    await markup(`<div id="card" style="float:left"><ark-column><ark-text id="words">Hi</ark-text></ark-column></div>
      <div id="field" style="float:left;clear:both"><ark-text-input></ark-text-input></div>`);
    expect([size($('card'))[0], size($('field'))[0]]).to.eql([size($('words'))[0], 200]);
    $('words').textContent = 'many words '.repeat(12);
    await calm();
    expect(size($('card'))[0]).to.equal(400);
    expect(size($('words'))[1]).to.be.above(30);
    $('words').textContent = 'Hi';
    await calm();
    expect(size($('card'))[0]).to.be.below(20);
  });

  it('has its size, and takes the focus, as soon as its dialog opens', async () => {
    await markup(
      `<dialog id="ask"><ark-column id="body"><ark-text>Delete this?</ark-text><ark-button id="ok">OK</ark-button></ark-column></dialog>`,
    );
    $('ask').showModal();
    expect(size($('body'))[0]).to.be.within(70, 100);
    expect(document.activeElement).to.equal($('ok'));
    $('ask').close();
  });

  needing('media emulation').it('is laid out for the paper while the page is printed', async () => {
    await markup(
      `<style>@media print{#sheet{width:200px}}</style><div id="sheet"><ark-text id="words">${'many words '.repeat(12)}</ark-text></div>`,
    );
    const printed = new Promise((resolve) =>
      matchMedia('print').addEventListener('change', () => resolve(size(part('words'))), { once: true }),
    );
    afterTest(() => cdp('Emulation.setEmulatedMedia', { media: '' }));
    await cdp('Emulation.setEmulatedMedia', { media: 'print' });
    expect((await printed)[0]).to.equal(200);
  });

  it('keeps its look and its state in another document, and back', async () => {
    const page = await markup(
      `<ark-column id="moved" width="300"><ark-text-input id="name"></ark-text-input><ark-button id="go">Go</ark-button></ark-column><iframe id="frame" width="400"></iframe>`,
    );
    const [column, field, button] = [$('moved'), part('name', 'control'), part('go')];
    const look = () => [size(column), size(button), styleOf(button).backgroundColor, field.value];
    $('name').value = 'Ani';
    await calm();
    const before = look();
    for (const parent of [$('frame').contentDocument.body, page]) {
      parent.append(column);
      await calm();
      expect(look()).to.eql(before);
    }
  });

  it('lets go of its node when the frame that it moved to is removed', async () => {
    await markup('<ark-button id="go">Go</ark-button><iframe id="frame"></iframe>');
    const button = $('go');
    $('frame').contentDocument.body.append(button);
    await calm();
    $('frame').remove();
    await calm();
    expect(button.shadowRoot.querySelector('[part~=box]')).to.equal(null);
  });

  it('is not stretched by a flex or grid parent if it is a mark or a shape, but follows a size in CSS', async () => {
    const tags = [
      'checkbox',
      'checkbox-group',
      'radio',
      'toggle',
      'rating',
      'badge',
      'loading-progress',
      'path',
    ];
    const all = tags.map((tag) => elements.get(`ark-${tag}`)()).join('');
    const parents = [
      '',
      'display:flex;flex-direction:column',
      'display:flex;height:150px',
      'display:grid;height:900px',
    ];
    const page = await markup(
      parents.map((style) => `<div style="${style}">${all}</div>`).join('') +
        '<ark-checkbox id="big" style="width:60px;height:60px"></ark-checkbox>',
    );
    await calm();
    const [natural, ...others] = [...page.querySelectorAll('div')].map(({ children }) =>
      [...children].map(size),
    );
    for (const sizes of others) expect(sizes).to.eql(natural);
    expect(size(part('big'))[0]).to.be.above(50);
  });
});

describe('a nested element', () => {
  it("keeps its place whatever the page's style and class say", async () => {
    await markup(
      `<style>.loud{margin:9px;position:relative;left:40px;width:3px}</style><ark-row space="8"><ark-button>AAAA</ark-button><ark-button id="b">BB</ark-button></ark-row>`,
    );
    const before = rect(part('b'));
    $('b').setAttribute('style', '--ark-brand:green');
    $('b').className = 'loud';
    await calm();
    expect([rect(part('b')), rect($('b')), styleOf(part('b')).backgroundColor]).to.eql([
      before,
      before,
      'rgb(0, 128, 0)',
    ]);
  });
});

describe('markup', () => {
  it('stands beside the text of a button, inside its padding', async () => {
    await markup(`<ark-button id="a"><svg id="icon" width="16" height="16"></svg> <span id="word">Download</span></ark-button>
      <ark-button id="b">Save <b>now</b></ark-button><ark-button id="c">Save</ark-button>`);
    const [[left, , width, height], icon, word] = [rect(part('a')), rect($('icon')), rect($('word'))];
    expect([height, icon[0] - left]).to.eql([40, 16]);
    expect(word[0]).to.be.above(icon[0] + 16);
    expect(left + width - word[0] - word[2]).to.be.closeTo(16, 1);
    expect([size(part('b'))[1], styleOf($('word')).color]).to.eql([40, 'rgb(255, 255, 255)']);
    expect(size(part('b'))[0]).to.be.above(size(part('c'))[0] + 25);
  });

  it('flows in a text: a link is a link, and lines break around it', async () => {
    await markup(`<style>.big{font-size:40px}</style><ark-column align-items="start"><ark-text id="text">Read
      <a id="link" href="#terms">the <em id="em">terms</em></a>, <ark-span font-weight="bold">all</ark-span> of them.</ark-text></ark-column>`);
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await click($('link'));
    expect([location.hash, size($('text'))[1] < 22]).to.eql(['#terms', true]);
    const [width] = size($('text'));
    $('em').className = 'big';
    await calm();
    expect(size($('text'))[0]).to.be.above(width + 40);
    $('em').append(' and many more words than fit in a line');
    await calm();
    const [, top, , height] = rect($('text'));
    expect(height).to.be.above(80);
    expect($('em').getBoundingClientRect().bottom).to.be.at.most(top + height + 1);
  });
});
