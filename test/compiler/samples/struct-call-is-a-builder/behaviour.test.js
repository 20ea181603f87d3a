import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('struct call is a builder', () => {
  it('builds the struct only when the result is called, with its links', async () => {
    await show(input);
    expect(text('greeting')).to.equal('world!');
    await click('greeting');
    expect(text('name')).to.equal('there');
  });
});
