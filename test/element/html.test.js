import { expect } from 'chai';
import * as ararat from 'ararat';
import 'ararat/elements';
import { $, calm, markup, part } from '../support/markup.js';
import { click, hover, pixels, rect, size, styleOf, takeProblems, wheel, until } from '../support/page.js';

const { computed, FlexAlign, settled, signal } = ararat;
const box = (id, width, height, more = '') =>
  `<ark-stack id="${id}" width="${width}" height="${height}" ${more}></ark-stack>`;

describe('elements in HTML', () => {
  it('name an attribute that they lack and children that they cannot show, once', async () => {
    await markup(`<ark-column class="a" slot="b" title="c" data-d aria-busy="true" x-show v-cloak>
      <ark-button href="/" fontsize="9">Go</ark-button><ark-button href="/">Go</ark-button><ark-divider> <!-- none --> </ark-divider>
      <ark-slider>Volume</ark-slider><ark-checkbox type="checkbox" form="f">Agree</ark-checkbox><ark-text-area>Hello</ark-text-area></ark-column>`);
    expect(takeProblems().map((text) => text.replace('[ararat] ', ''))).to.have.members([
      'The attribute href has no effect. (at <ark-button>) If it is your own, start its name with data-.',
      'The attribute fontsize has no effect. (at <ark-button>) Write font-size.',
      'Its children are not shown. (at <ark-slider>) Put them beside it.',
    ]);
  });

  it('exist for every built-in', () => {
    const tags = Object.values(ararat).flatMap((value) =>
      value?.nodeType?.slug ? `ark-${value.nodeType.slug}` : [],
    );
    expect(tags.filter((tag) => !customElements.get(tag))).to.eql([]);
  });

  it("lay out by ArkUI's rules, from kebab-case attributes", async () => {
    await markup(
      `<ark-row id="row" space="10" padding="5" align-items="bottom">${box('a', 50, 40)}${box('b', 0, 10, 'layout-weight="1"')}</ark-row>`,
    );
    expect([rect($('row')), rect($('a')), rect($('b'))]).to.eql([
      [0, 0, 400, 50],
      [5, 5, 50, 40],
      [65, 35, 330, 10],
    ]);
  });

  it('read enum names, JSON, "false", layout policies and CSS colours', async () => {
    await markup(
      `<ark-row justify-content="space-between">${box('a', 20, 20, `margin='{"top":7}' clip="false" background-color="tomato"`)}${box('b', 20, 'match-parent')}</ark-row>`,
    );
    expect([rect($('a')), rect($('b'))]).to.eql([
      [0, 7, 20, 20],
      [380, 0, 20, 27],
    ]);
    expect([styleOf(part('a')).overflow, styleOf(part('a')).backgroundColor]).to.eql([
      'visible',
      'rgb(255, 99, 71)',
    ]);
  });

  it('name a bad value, its place and the choices', async () => {
    await markup(`<ark-row justify-content="middle" margin="{top:1}"></ark-row>`);
    const problems = takeProblems();
    expect(problems[0]).to.include(
      "'middle' is not a known value. (at <ark-row justify-content>) Use one of: start, center,",
    );
    expect(problems[1]).to.include('is not valid JSON. (at <ark-row margin>)');
  });

  it('take values and signals as properties, and forget a removed attribute', async () => {
    await markup(`<ark-row id="row">${box('a', 20, 20)}</ark-row>`);
    const width = signal(30);
    $('row').justifyContent = FlexAlign.End;
    $('a').width = computed(() => width.value * 2);
    width.value = 50;
    await settled();
    expect(rect($('a'))).to.eql([300, 0, 100, 20]);
    $('a').removeAttribute('height');
    await settled();
    expect(size($('a'))).to.eql([100, 0]);
  });

  it('show their text, with spans, and follow it', async () => {
    await markup(
      `<ark-text id="a">\n  one\n  two\n</ark-text><ark-text id="b">plain <ark-span id="span" font-size="40">big</ark-span></ark-text>`,
    );
    expect([part('a').textContent, size($('a')), size($('b'))[1]]).to.eql(['one two', [400, 19], 47]);
    expect(rect($('span'))[0]).to.be.within(30, 60);
    $('a').firstChild.data = '<b>three</b>';
    await settled();
    expect(part('a').textContent).to.equal('<b>three</b>');
  });

  it('follow children that come, go, move and hide', async () => {
    await markup(`<ark-column id="column">${box('a', 10, 10)}${box('b', 10, 20)}</ark-column>`);
    $('column').insertAdjacentHTML('beforeend', box('c', 10, 30));
    $('column').append($('a'));
    await settled();
    expect(['b', 'c', 'a'].map((id) => rect($(id))[1])).to.eql([0, 20, 50]);
    $('b').remove();
    $('c').hidden = true;
    await settled();
    expect([rect($('a'))[1], size($('column'))[1]]).to.eql([0, 10]);
  });

  it('are themed by custom properties and parts', async () => {
    await markup(
      `<style>#b::part(box){outline:3px solid red}</style><ark-button id="a">A</ark-button><ark-button id="b">B</ark-button>`,
      '--ark-brand:#0a0',
    );
    expect([styleOf(part('a')).backgroundColor, styleOf(part('b')).outlineWidth]).to.eql([
      'rgb(0, 170, 0)',
      '3px',
    ]);
  });

  it('send DOM events', async () => {
    await markup(`<ark-column id="outer">${box('a', 50, 50)}</ark-column>`);
    const log = [];
    $('outer').addEventListener('click', ({ target }) => log.push(target.id));
    $('outer').addEventListener('hover', ({ detail }) => log.push(detail[0]));
    $('a').addEventListener('area-change', ({ detail }) => log.push(detail[1].width));
    await settled();
    await hover([5, 5]);
    await click($('a'));
    await hover([5, 300]);
    expect(log).to.eql([50, true, 'a', false]);
  });

  it('virtualise a list', async () => {
    const items = Array.from(
      { length: 200 },
      (_, index) => `<ark-list-item id="i${index}" height="50"><p>${index}</p></ark-list-item>`,
    );
    await markup(`<ark-list id="list" style="height:200px">${items.join('')}</ark-list>`);
    expect([size($('list')), $('i3').checkVisibility(), $('i100').checkVisibility()]).to.eql([
      [400, 200],
      true,
      false,
    ]);
    await wheel($('list'), 5000);
    await until(() => $('i100').checkVisibility());
    expect(rect($('i100'))[1]).to.equal(0);
  });
});

describe('the outermost element', () => {
  const words = 'some words that wrap '.repeat(6);

  it('takes its width from CSS and its height from its content', async () => {
    const page = await markup(`<ark-text id="a">${words}</ark-text><p id="after" style="margin:0">x</p>`);
    const [, before] = size($('a'));
    expect(rect($('after'))[1]).to.equal(before);
    page.style.width = '200px';
    await calm();
    expect(size($('a'))[0]).to.equal(200);
    expect(rect($('after'))[1]).to.be.above(before * 1.5);
  });

  it('is as wide as its own width says', async () => {
    await markup(box('a', 120, 30));
    expect(size($('a'))).to.eql([120, 30]);
  });

  it('stands in a line of text as a button, and stretches when CSS says so', async () => {
    await markup(
      `<span id="before">Press</span><ark-button id="a">OK</ark-button><span id="after">now</span><ark-button id="b" style="width:100%">Wide</ark-button>`,
    );
    expect(rect($('a'))[0]).to.equal(size($('before'))[0]);
    expect(rect($('after'))[0]).to.be.closeTo(rect($('a'))[0] + size($('a'))[0], 0.1);
    expect([size($('a')), size(part('b'))]).to.eql([size(part('a')), [400, 40]]);
  });

  it('hugs as a flex item, and can still grow and shrink', async () => {
    await markup(
      `<ark-column id="a">${box('inner', 70, 30)}</ark-column><div style="height:20px"></div>`,
      'display:flex',
    );
    expect(size($('a'))).to.eql([70, 30]);
    for (const length of [90, 25]) {
      Object.assign($('inner'), { width: length, height: length });
      await calm();
      await calm();
      expect(size($('a'))).to.eql([length, length]);
    }
  });

  it('fills the rest of a flex column', async () => {
    await markup(
      `<div style="height:50px"></div><ark-column id="a" style="flex:1">${box('inner', 10, '100%')}</ark-column>`,
      'display:flex;flex-direction:column;height:300px',
    );
    expect(size($('inner'))[1]).to.equal(250);
  });

  it('is laid out when it stops being hidden', async () => {
    const page = await markup(`<ark-text id="a">${words}</ark-text>`, 'display:none');
    page.style.display = '';
    await calm();
    expect(size($('a'))[1]).to.be.above(19);
  });
});

describe('HTML children', () => {
  it('take part in the layout, and are followed when they resize', async () => {
    await markup(
      `<ark-row space="4"><div id="div" style="width:60px;height:30px;background:#f00"></div>${box('a', 0, 10, 'layout-weight="1"')}</ark-row>`,
    );
    expect([rect($('a')), await pixels([30, 15])]).to.eql([[64, 10, 336, 10], [[255, 0, 0]]]);
    $('div').style.width = '100px';
    await calm();
    expect(rect($('a'))[0]).to.equal(104);
  });

  it('wrap to the room they are given, and may hold elements again', async () => {
    await markup(
      `<ark-column id="column" width="100"><p style="margin:0">one two three four five <ark-button id="a">Go</ark-button></p>${box('b', 5, 5)}</ark-column>`,
    );
    await calm();
    expect(rect($('b'))[1]).to.equal($('a').parentElement.offsetHeight);
    expect($('a').parentElement.offsetHeight).to.be.at.least(60);
  });
});

describe('the life of an element', () => {
  it('keeps its node when it is moved, in and out of a layout', async () => {
    const page = await markup(
      `<ark-column id="column" padding="10"></ark-column><ark-text-input id="a"></ark-text-input>`,
    );
    const field = part('a', 'control');
    $('a').value = 'kept';
    $('column').append($('a'));
    await calm();
    expect(rect($('a'))).to.eql([10, 10, 380, 40]);
    page.prepend($('a'));
    await calm();
    expect([rect($('a')), part('a', 'control'), field.value]).to.eql([[0, 0, 400, 40], field, 'kept']);
  });

  it('lets go of its signals when it is removed, and comes back as it was', async () => {
    const page = await markup('<ark-text id="a"></ark-text>');
    let watchers = 0;
    const element = $('a');
    element.content = signal('hello', { watched: () => watchers++, unwatched: () => watchers-- });
    await settled();
    element.remove();
    await calm();
    expect(watchers).to.equal(0);
    page.append(element);
    await calm();
    expect(part('a').textContent).to.equal('hello');
  });

  it('keeps properties that were set before the upgrade', async () => {
    const page = await markup('');
    const template = Object.assign(document.createElement('template'), {
      innerHTML: '<ark-button id="a">x</ark-button>',
    });
    Object.assign(template.content.firstChild, { width: 123, disabled: true });
    page.append(template.content);
    await calm();
    expect([size($('a'))[0], part('a').disabled]).to.eql([123, true]);
  });

  it('survives a second definition', async () => {
    const first = customElements.get('ark-button');
    await import('../../components/button/index.ts?again');
    expect(customElements.get('ark-button')).to.equal(first);
  });
});
