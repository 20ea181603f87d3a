import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('builders follow references', () => {
  it('freezes values, and follows one object literal and state read in the body', async () => {
    await show(input);
    await click('add');
    const ids = ['value', 'reference', 'forwarded', 'trailing', 'arrow', 'passed'];
    expect(ids.map((id) => text(id))).to.eql(['0', '1', '1', 'page 1', 'arrow 1', 'passed 1']);
  });

  it('gives a passed @Builder the child as this, and a @LocalBuilder its owner', async () => {
    await show(input);
    expect([text('whose'), text('local')]).to.eql(['card', 'page']);
  });

  it('calls wrapped builders, and skips an absent optional one', async () => {
    await show(input);
    expect([text('wrapped'), text('inline'), text('after')]).to.eql(['first', 'second', 'after']);
  });
});
