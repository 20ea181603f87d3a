import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApp } from 'ararat/testing';

test('the button counts, and the link opens a page', async (context) => {
  const { page, problems, close } = await openApp('.');
  context.after(close);

  await page.locator('::-p-aria(Add one)').click();
  await page.waitForSelector('::-p-text(Count 1)', { visible: true });

  await page.locator('::-p-aria(About)').click();
  await page.waitForSelector('::-p-text(its own URL)', { visible: true });
  assert.equal(new URL(page.url()).pathname, '/about');
  assert.deepEqual(await problems(), []);
});
