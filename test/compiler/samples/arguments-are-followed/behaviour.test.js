import { expect } from 'chai';
import { sendKeys } from '@web/test-runner-commands';
import { click, element, show, text } from '../../page.js';
import * as input from './input.ets';

describe('arguments are followed', () => {
  it('follows options, objects and spread arguments, whatever the app names its own types', async () => {
    await show(input);
    await click('change');
    const [left, right] = ['left', 'right'].map((id) => element(id).getBoundingClientRect());
    expect([left.width, right.left - left.right, right.height]).to.eql([80, 20, 20]);
    expect([text('change'), text('right')]).to.eql(['mine', 'Busy']);
  });

  it('writes back through $$ and !!', async () => {
    await show(input);
    for (const id of ['dollars', 'bangs']) {
      await click(id);
      await sendKeys({ press: 'End' });
      await sendKeys({ type: '1' });
    }
    await click('change');
    expect(text('typed')).to.equal('a1 b1');
  });
});
