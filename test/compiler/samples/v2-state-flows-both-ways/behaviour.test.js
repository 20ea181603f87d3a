import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('v2 state flows both ways', () => {
  it('turns !! into a parameter and its event', async () => {
    await show(input);
    await click('step');
    expect([text('step'), text('total')]).to.eql(['2 from 1', '6 after 1']);
    await click('total');
    expect(text('total')).to.equal('20 after 1');
  });
});
