import { expect } from 'chai';
import { click, show, text } from '../../page.js';
import * as input from './input.ets';

describe('class decorators apply', () => {
  it('observes instances made by static fields, by methods and by subclasses', async () => {
    await show(input);
    const ids = ['static', 'copy', 'urgent'];
    for (const id of ids) await click(id);
    expect(ids.map((id) => text(id))).to.eql(['true', 'true', 'false']);
  });

  it("calls the app's own decorators as TypeScript does, and keeps names and exports", () => {
    expect(input.log).to.eql(['object copy', 'function created']);
    expect([input.Task.name, input.Task.created]).to.eql(['Task', 0]);
    expect(input.default).to.equal(input.__entry);
  });
});
