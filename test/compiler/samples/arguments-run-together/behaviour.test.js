import { settled } from 'ararat';
import { expect } from 'chai';
import { byId, click, frame, press, rect, show, size, styleOf, takeProblems, type } from '../../../support/page.js';
import { __entry as Page, log, views } from './input.ets';

const text = (id) => byId(id).textContent;
const input = (id) => byId(id).querySelector('input') ?? byId(id);

describe("a node's arguments", () => {
  let page;
  const change = (fields) => (Object.assign(page, fields), settled());

  beforeEach(async () => {
    log.length = 0;
    await show(() => Page.create());
    page = views.pop();
  });

  it('run once each, before its children', () => {
    expect(log).to.eql(['space', 'align', 'caption', 'other', 'badge', 'prop']);
  });

  it('all run again when one reads changed state, and those of no other node', async () => {
    await change({ caption: 'new', size1: 12, tint: 0.5, action: () => log.push('new action') });
    expect(text('caption')).to.equal('old');
    log.length = 0;
    await change({ span: 120 });
    const { fontSize, opacity } = styleOf('caption');
    expect([text('caption'), fontSize, opacity, size('caption')]).to.eql(['new', '12px', '0.5', [120, 20]]);
    await click('caption');
    expect(log.filter((entry) => entry !== 'badge')).to.eql(['caption', 'prop', 'new action']);
  });

  it("are a custom component's too, once for each update, and keep what it did to an unchanged one", async () => {
    await click('summary');
    log.length = 0;
    await change({ caption: 'new', span: 120 });
    expect(text('summary')).to.equal('new 120 a,b');
    Object.assign(page, { span: 130, fade: 0.5 });
    await frame();
    expect(log.filter((entry) => entry === 'prop').length).to.equal(2);
  });

  it('do not run for a press that only a state style follows', async () => {
    log.length = 0;
    await click('caption');
    expect(log).to.eql(['old action']);
  });

  it('go on when one throws, which runs again at its next change', async () => {
    await change({ isBroken: true, span: 120 });
    expect([text('broken'), size('broken')]).to.eql(['120', [120, 15]]);
    expect(takeProblems().join()).to.match(/height.*broken argument/);
    await change({ isBroken: false, span: 130 });
    expect(size('broken')).to.eql([130, 15]);
  });

  it('are animated only before .animation()', async () => {
    Object.assign(page, { fade: 0, span: 120 });
    await frame();
    await frame();
    expect(size('covered')[0]).to.equal(120);
    expect(Number(styleOf('covered').opacity)).to.be.above(0.5);
  });

  it('leave what the user did alone, until their own value changes', async () => {
    await click('field');
    await press('End');
    await type('ed');
    await click('bound');
    await type('hi');
    await click('toggle');
    await click('slider');
    byId('swiper').focus();
    await press('ArrowRight');
    const shown = () => [input('field').value, input('bound').value, byId('toggle').matches(':checked, :has(:checked), [aria-checked=true], :has([aria-checked=true])'), input('slider').valueAsNumber > 0, rect('second')[0]];
    expect(shown()).to.eql(['started', 'hi', true, true, 0]);
    await change({ span: 120 });
    expect([shown(), page.bound]).to.eql([['started', 'hi', true, true, 0], 'hi']);
    await change({ draft: 'reset', bound: '', span: 130 });
    expect(shown().slice(0, 2)).to.eql(['reset', '']);
  });

  it('build a builder anew only when it is given something else', async () => {
    const built = () => log.filter((entry) => entry === 'badge').length;
    await change({ span: 120 });
    expect(built()).to.equal(1);
    await change({ caption: 'new', span: 130 });
    expect([built(), text('title')]).to.eql([2, 'new']);
  });
});
