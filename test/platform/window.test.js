import { setViewport } from '@web/test-runner-commands';
import { AppStorage, ColorMode, Environment, getContext, settled } from 'ararat';
import { expect } from 'chai';
import { getDefaultDisplaySync } from '../../src/platform/device/display.ts';
import { matchMediaSync } from '../../src/platform/device/mediaquery.ts';
import { getLastWindow } from '../../src/platform/window/module.ts';

describe('the window', () => {
  it('tells media queries, the display and size listeners of a resize', async () => {
    await setViewport({ width: 400, height: 700 });
    const seen = [];
    matchMediaSync('(600vp<=width<840vp)').on('change', ({ matches }) => seen.push(matches));
    const window = await getLastWindow(getContext());
    const resized = new Promise((resolve) =>
      window.on('windowSizeChange', (size) => size.width === 700 && resolve(size)),
    );
    await setViewport({ width: 700, height: 400 });
    expect(await resized).to.deep.equal({ width: 700, height: 400 });
    expect(seen).to.deep.equal([false, true]);
    expect(getDefaultDisplaySync().width).to.equal(700);
  });

  it("publishes the app's colour mode through Environment", async () => {
    expect(Environment.envProp('colorMode', ColorMode.DARK)).to.equal(true);
    expect(AppStorage.get('colorMode')).to.equal(ColorMode.LIGHT);
    getContext().getApplicationContext().setColorMode(0);
    await settled();
    expect(AppStorage.get('colorMode')).to.equal(ColorMode.DARK);
  });
});
