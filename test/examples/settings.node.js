import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { buildForBrowser } from '../../scripts/browser/index.ts';
import { folderWith, host, open, shows } from '../tooling/support.js';

let url;

before(async () => {
  const site = folderWith({});
  cpSync(new URL('../../examples/settings', import.meta.url), join(site, 'examples/settings'), {
    recursive: true,
  });
  await buildForBrowser(join(site, 'dist/browser'));
  url = `${await host(site)}examples/settings/index.html`;
});

async function settings() {
  const page = await open(url, { width: 700, height: 1000 });
  await page.waitForFunction(() => !document.querySelector(':not(:defined)'));
  await page.waitForNetworkIdle({ idleTime: 100 });
  return page;
}

const press = (page, selector) => page.locator(selector).click();
const data = (page) => page.$eval('#settings', (form) => Object.fromEntries(new FormData(form)));

test('the settings page refuses an empty form, and takes a filled one', async () => {
  const page = await settings();
  await press(page, '#settings [type=submit]');
  await page.waitForSelector('[name=name]:state(user-invalid):focus');
  for (const text of ['Ani', 'ani@example.com', '0']) {
    await page.keyboard.type(text);
    await page.keyboard.press('Tab');
  }
  await press(page, '[name=digest] strong');
  await press(page, '[name=below]');
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('-1.5\n');
  await shows(page, 'Thank you, Ani.');
  assert.deepEqual(await data(page), {
    name: 'Ani',
    mail: 'ani@example.com',
    account: '4096-5137',
    zone: 'Asia/Yerevan',
    about: '',
    scheme: 'light dark',
    radius: '20',
    frost: 'on',
    below: '-1.5',
    digest: 'on',
  });
  assert.deepEqual(page.logs, []);
});

test("the settings page's menu, sheet and dialog act on it", async () => {
  const page = await settings();
  await press(page, '[name=scheme][value=dark]');
  await page.waitForFunction(() => document.documentElement.style.colorScheme === 'dark');
  await press(page, '#more');
  await press(page, '[value=direction]');
  await page.waitForSelector('html[dir=rtl]');
  await press(page, '#more');
  await press(page, '[value=review]');
  await shows(page, '"scheme": "dark"');
  await page.keyboard.press('Escape');
  await page.waitForSelector('#review >>> dialog', { hidden: true });
  await press(page, '#restore');
  await press(page, '[value=restore]');
  await page.waitForFunction(() => document.documentElement.style.colorScheme === 'light dark');
  assert.deepEqual(page.logs, []);
});
