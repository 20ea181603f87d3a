// What an element takes from the page: direction, CSS values, the theme and the reader's settings.
import { expect } from 'chai';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { $, calm, markup, part } from '../support/markup.js';
import { afterTest, cdp, rect, size, styleOf, until } from '../support/page.js';

const pair = (first, second, more = '') =>
  `<ark-row ${more}><ark-button id="${first}">one</ark-button><ark-button id="${second}">two</ark-button></ark-row>`;
const isRightOf = (a, b) => rect($(a))[0] > rect($(b))[0];

describe('direction', () => {
  it('comes from dir, on the page or on an element, unless the attribute sets it', async () => {
    await markup(`<div dir="rtl">${pair('a', 'b')}<div dir="ltr">${pair('c', 'd')}</div>
      <ark-scroll><ark-column width="100%">${pair('e', 'f')}${pair('g', 'h', 'dir="ltr"')}${pair('i', 'j', 'direction="ltr"')}</ark-column></ark-scroll>
      <ark-slider id="slider" value="20"></ark-slider></div>`);
    expect(['ab', 'cd', 'ef', 'gh', 'ij'].map(([first, second]) => isRightOf(first, second))).to.eql([
      true,
      false,
      true,
      false,
      false,
    ]);
    expect(rect(part('slider').querySelector('b'))[0]).to.be.above(280);
  });

  it("puts a select's arrow at its end", async () => {
    await markup(
      `<ark-select id="a" value="One"></ark-select><ark-select id="b" value="One" dir="rtl"></ark-select>`,
    );
    const [ltr, rtl] = ['a', 'b'].map((id) => getComputedStyle(part(id), '::after'));
    expect([ltr.right, rtl.left]).to.eql(['16px', '16px']);
    expect(styleOf(part('b'))).to.include({ paddingLeft: '36px', paddingRight: '16px' });
  });

  it('follows a change', async () => {
    const page = await markup(pair('a', 'b'));
    page.dir = 'rtl';
    await until(() => isRightOf('a', 'b'));
    expect(rect($('a'))[0] + size($('a'))[0]).to.equal(400);
  });
});

describe('a CSS value in an attribute', () => {
  it('may be a variable, a relative length or any colour, also inside an object', async () => {
    await markup(
      `<ark-column align-items="start" style="--gap:7px"><ark-text id="a" font-size="1.5rem" font-color="var(--c)" width="calc(100% - 2em)" border-width="1" border-color="oklch(1 0 0)"
        margin='{"left":"var(--gap)"}' background-color="currentColor" height="10vw">2em</ark-text><ark-text id="b" content="red"></ark-text></ark-column>`,
      '--c:green;color:#123456;font-size:20px',
    );
    expect(styleOf(part('a'))).to.include({
      fontSize: '24px',
      color: 'rgb(0, 128, 0)',
      borderColor: 'rgb(255, 255, 255)',
    });
    expect(rect($('a'))).to.eql([7, 0, 360, innerWidth / 10]);
    expect([part('a').textContent, part('b').textContent]).to.eql(['2em', 'red']);
  });

  it('follows a change of the variable', async () => {
    const page = await markup(
      `<ark-row><ark-stack id="a" width="var(--w)" height="9" background-color="var(--c)"></ark-stack></ark-row>`,
      '--w:20px;--c:red',
    );
    page.style.setProperty('--w', '50px');
    page.style.setProperty('--c', 'blue');
    await until(() => size($('a'))[0] === 50);
    expect(styleOf(part('a')).backgroundColor).to.equal('rgb(0, 0, 255)');
  });
});

describe('the theme', () => {
  it('sets fonts, corners and the height of controls, and an attribute outranks it', async () => {
    const page = await markup(
      `<ark-column><ark-button id="a">Go</ark-button><ark-text-input id="b" height="50"></ark-text-input><ark-text id="c">iiii</ark-text></ark-column>`,
      'font-size:32px;--ark-font-family:monospace;--ark-font-size:20px;--ark-radius:4px;--ark-control-height:32px',
    );
    expect(['a', 'b'].map((id) => [size($(id))[1], styleOf(part(id)).borderRadius])).to.eql([
      [32, '4px'],
      [50, '4px'],
    ]);
    expect(size($('c'))[0]).to.be.closeTo(48, 1.5);
    page.style.setProperty('--ark-font-size', '10px');
    await until(() => size($('c'))[0] < 26);
  });

  needing('media emulation').it("follows the browser's font size, and not the page's", async () => {
    afterTest(() => cdp('Page.setFontSizes', { fontSizes: { standard: 16 } }));
    await markup(
      `<ark-button id="a">Go</ark-button><ark-text id="b" font-size="20">Hi</ark-text>`,
      'font-size:9px',
    );
    const sizes = () => ['a', 'b'].map((id) => styleOf(part(id)).fontSize).join();
    expect(sizes()).to.equal('16px,20px');
    await cdp('Page.setFontSizes', { fontSizes: { standard: 24 } });
    await calm();
    await until(() => sizes() === '24px,30px');
  });
});
