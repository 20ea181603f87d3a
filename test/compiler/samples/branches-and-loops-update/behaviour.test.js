import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('branches and loops update', () => {
  it('takes each branch of an else-if chain', async () => {
    await show(input);
    expect(text('branch')).to.equal('one');
    await click('add');
    expect(text('branch')).to.equal('two!');
    await click('add');
    expect(text('branch')).to.equal('many');
  });

  it('describes UI in block and expression callbacks', async () => {
    await show(input);
    await click('add');
    expect(['block', 'expression', 'lazy', 'repeat'].map((id) => text(id))).to.eql(['a,b', 'ab', 'xy', 'aB']);
  });
});
