import { Text } from 'ararat';
import { expect } from 'chai';
import { click, show, style } from '../../page.js';
import * as input from './input.ets';

describe('state styles take names and blocks', () => {
  it('applies the style of the current state', async function () {
    if (!('stateStyles' in Text.nodeType.attributes)) this.skip();
    await show(input);
    expect(style('states').backgroundColor).to.equal('rgb(0, 255, 0)');
    await click('states');
    expect([style('states').backgroundColor, style('states').width]).to.eql(['rgb(1, 2, 3)', '200px']);
  });
});
