import assert from 'node:assert/strict';
import { test } from 'node:test';
import { openApp } from 'ararat/testing';

test('the form greets by name', async (context) => {
  const { page, problems, close } = await openApp('.');
  context.after(close);

  await page.locator('::-p-aria(Your name)').click();
  await page.keyboard.type('World');
  await page.locator('::-p-aria(Greet)').click();

  await page.waitForSelector('::-p-text(Hello, World!)', { visible: true });
  assert.deepEqual(await problems(), []);
});
