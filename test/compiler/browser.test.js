import { compile } from 'ararat/compiler';
import { expect } from 'chai';

describe('the compiler in a browser', () => {
  it('compiles code that runs, with a source map', async () => {
    const { code, map } = compile('enum Size { Large = 3 }\nexport const size: number = Size.Large');
    const module = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect(module.size).to.equal(3);
    expect(map.mappings).not.to.equal('');
  });
});
