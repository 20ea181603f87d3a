import { compile } from 'ararat/compiler';
import { expect } from 'chai';
import { show, text } from '../../page.js';
import * as input from './input.ets';

describe("a component's children", () => {
  it('are its required @BuilderParam', async () => {
    await show(input);
    expect(text('all')).to.equal('one two three');
  });

  it('stand for nothing else that is required', () => {
    const { diagnostics } = compile(`
      @Component struct Card { @Require @BuilderParam content: () => void; @Require @Prop title: string; build() {} }
      @Component struct Page { build() { Column() { Card() { Text('a') }; Card({ title: 'a' }) } } }`);
    expect(diagnostics.map(({ code }) => code)).to.eql(['argument_missing', 'argument_missing']);
  });
});
