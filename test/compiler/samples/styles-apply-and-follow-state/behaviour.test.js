import { expect } from 'chai';
import { click, show, style } from '../../page.js';
import * as input from './input.ets';

describe('styles apply and follow state', () => {
  it('applies @Extend per component, with parameters, nested styles and the caller as this', async () => {
    await show(input);
    expect([style('extended').fontSize, style('extended').width]).to.eql(['10px', '100px']);
    expect(style('column').height).to.equal('7px');
    await click('extended');
    expect([style('extended').fontSize, style('extended').width]).to.eql(['20px', '200px']);
  });

  it('prefers a member @Styles to a global one', async () => {
    await show(input);
    expect(style('member').backgroundColor).to.equal('rgb(0, 255, 0)');
    await click('extended');
    expect(style('member').backgroundColor).to.equal('rgb(0, 0, 255)');
  });
});
