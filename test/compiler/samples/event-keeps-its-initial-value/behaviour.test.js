import { expect } from 'chai';
import { show, text } from '../../page.js';
import * as input from './input.ets';

describe('an @Event', () => {
  it('is an empty function only where it has no initial value', async () => {
    await show(input);
    expect([text('bare'), text('given')]).to.eql(['none null function c undefined', '2.5 null function $ function']);
  });
});
