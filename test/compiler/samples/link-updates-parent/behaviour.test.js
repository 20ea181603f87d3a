import { expect } from 'chai';
import { click, element, show, text } from '../../page.js';
import * as input from './input.ets';

describe('link updates parent', () => {
  it('initialises plain and decorated fields in the order written', async () => {
    await show(input);
    expect(text('parent')).to.equal('0 10 0');
    expect(input.__entry.name).to.equal('Page');
  });

  it('links through $x and through this.x, and follows other arguments', async () => {
    await show(input);
    await click('dollar');
    expect([text('parent'), text('dollar'), text('plain')]).to.eql(['1 10 2', 'some 1', 'fixed 1']);
    await click('plain');
    expect(text('parent')).to.equal('2 2 4');
    expect(element('plain').checkVisibility()).to.equal(true);
    expect(element('plain').closest('[style*="opacity"]').style.opacity).to.equal('0.5');
  });
});
