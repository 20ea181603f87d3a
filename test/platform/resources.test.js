import { $r, getContext } from 'ararat';
import { expect } from 'chai';
import { addResources } from '../../src/platform/resources/table.ts';
import { colorMode, density, locale } from '../../src/values/environment.ts';
import { resolve } from '../../src/values/resource.ts';

addResources({
  'app.string.hi': {
    base: 'base',
    en_US: 'us',
    en_GB: 'gb',
    zh_CN: '简',
    'zh_CN-dark': '夜',
    dark: 'dark',
    tv: 'tv',
  },
  'app.string.order': { base: '%2$s, %1$d and %3$.2f: 100%%' },
  'app.string.alias': { base: '$string:hi' },
  'app.string.circle': { base: '$string:circle' },
  'app.plural.apples': { base: { one: '%d apple', other: '%d apples' } },
  'app.strarray.sizes': { base: ['S', '$string:hi'] },
  'app.color.accent': { base: '$ohos:color:brand' },
  'app.float.gap': { base: '8vp' },
  'app.float.ratio': { base: '0.5' },
  'app.media.icon': { base: 'base.png', xldpi: '2x.png', xxldpi: '3x.png' },
  'rawfile/data/a.bin': { base: URL.createObjectURL(new Blob([new Uint8Array([0, 200, 255])])) },
});

describe('resources', () => {
  const { resourceManager } = getContext();
  const value = (...args) => resolve($r(...args));

  beforeEach(() => {
    locale.value = 'en-US';
    colorMode.value = 'light';
    density.value = 1;
  });

  it('ranks language above colour mode, and falls back to base', () => {
    const pick = (tag, mode) => {
      [locale.value, colorMode.value] = [tag, mode];
      return value('app.string.hi');
    };
    expect(pick('en-GB', 'dark')).to.equal('gb');
    expect(pick('en-AU', 'light')).to.equal('us');
    expect(pick('zh-Hans', 'dark')).to.equal('夜');
    expect(pick('zh-TW', 'light')).to.equal('base');
    expect(pick('de', 'dark')).to.equal('dark');
  });

  it('picks the nearest density at or above the screen', () => {
    density.value = 2.5;
    expect(value('app.media.icon')).to.equal('3x.png');
    density.value = 2;
    expect(value('app.media.icon')).to.equal('2x.png');
  });

  it('formats strings and plurals, and follows references', () => {
    expect(value('app.string.order', 1.9, $r('app.string.hi'), 2)).to.equal('us, 1 and 2.00: 100%');
    expect([1, 2].map((count) => value('app.plural.apples', count, count))).to.deep.equal([
      '1 apple',
      '2 apples',
    ]);
    expect(value('app.string.alias')).to.equal('us');
    expect(value('app.string.circle')).to.equal(undefined);
    expect(value('app.float.ratio')).to.equal(0.5);
  });

  it('resourceManager answers by resource, id and name', async () => {
    density.value = 2;
    expect(resourceManager.getStringSync($r('app.string.hi').id)).to.equal('us');
    expect(await resourceManager.getStringArrayByName('sizes')).to.deep.equal(['S', 'us']);
    expect(resourceManager.getColorSync($r('app.color.accent'))).to.equal(0xff007dff);
    expect(resourceManager.getNumber($r('app.float.gap'))).to.equal(16);
    expect([...resourceManager.getRawFileContentSync('data/a.bin')]).to.deep.equal([0, 200, 255]);
    expect(resourceManager.getRawFileListSync('')).to.deep.equal(['data']);
    expect(() => resourceManager.getStringByNameSync('gone'))
      .to.throw(/app\.string\.gone/)
      .with.property('code', 9001003);
    expect(() => resourceManager.getRawFdSync('data/gone.bin'))
      .to.throw(/gone\.bin/)
      .with.property('code', 9001005);
  });
});
