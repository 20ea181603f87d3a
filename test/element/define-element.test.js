import { expect } from 'chai';
import { settled } from 'ararat';
import { defineElement } from 'ararat/elements';
import { $, calm, markup } from '../support/markup.js';
import { click, size } from '../support/page.js';
import { Card } from './card.ets';

defineElement('my-card', Card);
const inside = (id) => $('card').shadowRoot.querySelector(`[data-ark-id=${id}]`);

describe('defineElement', () => {
  it('turns fields into typed attributes and live properties', async () => {
    await markup('<my-card id="card" heading="12" description="x" likes="4" padding="10"></my-card>');
    expect([inside('heading').textContent, inside('like').textContent, size($('card'))]).to.eql([
      '12 x',
      '5',
      [400, 79],
    ]);
    Object.assign($('card'), { heading: 'New', likes: 9 });
    await settled();
    expect([inside('heading').textContent, inside('like').textContent]).to.eql(['New x', '10']);
  });

  it('turns callbacks and links into events, and shows its children', async () => {
    await markup('<my-card id="card"><p id="child" style="margin:0;height:30px">Body</p></my-card>');
    const log = [];
    for (const type of ['like', 'open-change'])
      $('card').addEventListener(type, ({ detail }) => log.push(detail));
    expect($('child').checkVisibility()).to.equal(false);
    await click(inside('like'));
    await click(inside('heading'));
    await calm();
    expect([log, $('card').open, $('child').checkVisibility(), size($('card'))[1]]).to.eql([
      [1, true],
      true,
      true,
      89,
    ]);
  });

  it('joins the layout of a parent element', async () => {
    await markup(
      '<ark-row><ark-stack width="100"></ark-stack><my-card id="card" layout-weight="1"></my-card></ark-row>',
    );
    expect(size($('card'))[0]).to.equal(300);
  });

  it('refuses what is not a component', () => {
    expect(() => defineElement('not-one', class {})).to.throw(
      "The second argument is not a component. (at defineElement('not-one'))",
    );
  });
});
