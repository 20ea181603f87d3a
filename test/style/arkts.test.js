import { settled } from 'ararat';
import { expect } from 'chai';
import { byId, click, show, size } from '../support/page.js';
import { holdClock } from './clock.js';
import { __entry as Page } from './samples/page.ets';

describe('from ArkTS', () => {
  it('animates the argument of an @AnimatableExtend, and changes made in a @Watch', async () => {
    await show(() => Page.create());
    const advance = holdClock();
    byId('go').click();
    advance(50);
    expect([size('number')[0], size('pair'), size('follower')[0]]).to.eql([25, [50, 20], 40]);
  });

  it('follows modifiers that are held in state', async () => {
    await show(() => Page.create());
    byId('go').click();
    await settled();
    expect([size('modified')[0], size('fixed')[1], size('updated')[0]]).to.eql([90, 24, 33]);
  });

  it('binds gestures', async () => {
    await show(() => Page.create());
    await click('taps');
    expect(byId('taps').textContent).to.equal('1');
  });
});
