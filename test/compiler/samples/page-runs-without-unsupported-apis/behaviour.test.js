import { expect } from 'chai';
import { click, show, style, text, warningsDuring } from '../../page.js';
import * as input from './input.ets';

describe('page runs without unsupported apis', () => {
  it('names each at its position, and runs the rest', async () => {
    const warnings = await warningsDuring(async () => {
      await show(input);
      await click('count');
      await click('count');
    });
    expect(warnings.map(({ text, place }) => `${text.split(' ')[0]} ${place}`)).to.eql([
      'RemoteWindow input.ets:8:7',
      'Text.fontSzie input.ets:11:41',
      'MissingThing input.ets:12:13',
    ]);
    expect([text('child'), text('count'), style('count').width]).to.eql(['inside', '2', '40px']);
  });
});
