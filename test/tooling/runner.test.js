import { a11ySnapshot, executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';
import { expect } from 'chai';
import { needing } from '../support/abilities.js';

describe('the browser test set-up', () => {
  afterEach(() => document.querySelector('input')?.remove());

  needing('an input method').it('delivers real mouse, key and IME input', async () => {
    const input = document.body.appendChild(document.createElement('input'));
    input.ariaLabel = 'Name';
    await sendMouse({ type: 'click', position: [20, 16] });
    await sendKeys({ type: 'a' });
    await executeServerCommand('cdp', { method: 'Input.insertText', params: { text: '好' } });
    expect(input.value).to.equal('a好');
    expect(JSON.stringify(await a11ySnapshot())).to.include('Name');
  });

  it('resolves system modules', async () => {
    const { router, Text } = await import('@kit.ArkUI');
    expect(router).to.equal((await import('@ohos.router')).default);
    expect(Text).to.equal((await import('ararat')).Text);
  });

  needing('WebGL').it('loads the source and has WebGL 2 for Pixi', async () => {
    const { signal } = await import('ararat');
    const { isWebGLSupported } = await import('pixi.js');
    expect(signal(1).value).to.equal(1);
    expect(isWebGLSupported()).to.equal(true);
  });
});
