import assert from 'node:assert/strict';
import type { Frame } from 'puppeteer-core';
import type { StoryPage } from './story-page.ts';

/** The editor closes brackets by itself, and typing a closing one on the same line steps over it. */
const PROGRAM = `@Entry @Component
struct Typed { @State n: number = 1; build() { Button('Count ' + this.n).onClick(() => this.n++) } }
`;

/** Types in the playground as a user would: a good program, then each kind of error. */
export async function checkPlayground(page: StoryPage): Promise<void> {
  const { tab } = page;
  const status = (name: string): Promise<unknown> => tab.waitForSelector(`[data-status=${name}]`);

  async function preview(): Promise<Frame> {
    const element = await tab.waitForSelector('.screen iframe:not(.starting)');
    return (await element?.contentFrame()) as Frame;
  }

  /** Makes an edit, and waits until it has replaced the preview. */
  async function runs(edit: () => Promise<unknown>): Promise<Frame> {
    const old = await tab.$('.screen iframe');
    await edit();
    await tab.waitForFunction((frame) => !frame?.isConnected, {}, old);
    await status('running');
    return preview();
  }

  async function press(key: 'a' | 'End'): Promise<void> {
    await tab.focus('.cm-content');
    await tab.keyboard.press(key, { commands: [key === 'a' ? 'SelectAll' : 'MoveToEndOfDocument'] });
  }

  async function failsAtLine3(line: string, wording: string): Promise<void> {
    await press('End');
    // In one piece: on a slow machine, half of it could run as a good program.
    await tab.keyboard.sendCharacter(line);
    await tab.waitForSelector(`.problems .error::-p-text(${wording})`);
    await status('broken');
    assert.equal(await tab.$eval('.problems .error b', (place) => place.textContent), 'Line 3');
    await tab.waitForSelector('.cm-lint-marker-error');
    assert.ok(await (await preview()).$('::-p-text(Count 2)'), 'The last good preview is gone.');
    await page.audit();
    await tab.keyboard.down('Shift');
    await tab.keyboard.press('Home');
    await tab.keyboard.up('Shift');
    await tab.keyboard.press('Backspace');
  }

  async function count(frame: Frame): Promise<void> {
    await frame.locator('::-p-text(Count 1)').click();
    await frame.waitForSelector('::-p-text(Count 2)', { visible: true });
  }

  await page.show('playground--playground');
  await status('running');
  assert.equal(await (await preview()).evaluate(() => origin), 'null', 'The preview is not sandboxed.');

  const [, ...samples] = await tab.$$eval('.playground option', (all) => all.map(({ value }) => value));
  for (const sample of samples) {
    await runs(() => tab.select('.playground select', sample));
    assert.equal(await tab.$eval('.problems', (list) => list.textContent.trim()), '', sample);
  }

  await count(await runs(() => press('a').then(() => tab.keyboard.type(PROGRAM))));
  await count(await runs(() => failsAtLine3('const = 1', 'Unexpected')));
  await count(await runs(() => failsAtLine3('null.length', 'TypeError')));
  await runs(() => failsAtLine3('while (true) Math.random()', 'A loop was stopped'));
}
