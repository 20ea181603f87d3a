import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('imports may be structs or builders', () => {
  it("links a struct's fields before a LocalStorage, and freezes a builder's two arguments", async () => {
    await show(input);
    await click('stored');
    expect([text('stored'), text('qualified'), text('frozen')]).to.eql(['1kg', '1', '0']);
  });
});
