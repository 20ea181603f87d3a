import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import axe from 'axe-core';
import { createApi } from '../../examples/trails/server/api.ts';
import { serve } from '../../src/tooling/serve.ts';
import { buildSite } from '../../src/tooling/site.ts';
import { open, shows } from '../tooling/support.js';

let server;
/** Answers in place of the API while it is set. */
let instead;

before(async () => {
  const site = await buildSite(fileURLToPath(new URL('../../examples/trails', import.meta.url)), {
    base: '/',
  });
  assert.deepEqual(site.diagnostics, []);
  const api = createApi();
  const intercept = (request, response) =>
    instead && request.url.startsWith('/api/trails') ? (instead(response), true) : api(request, response);
  server = await serve(() => site.files, { intercept, fallback: 'index.html' });
});
after(() => server.close());

async function start(address, screen) {
  const page = await open('about:blank', screen);
  const scheme = { name: 'prefers-color-scheme', value: screen?.dark ? 'dark' : 'light' };
  await page.emulateMediaFeatures([scheme, { name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(server.url + address);
  return page;
}

async function isAt(page, address, title) {
  const wanted = [server.url + address, `${title} · Trails`];
  await page
    .waitForFunction(
      ([url, title]) => location.href === url && document.title === title,
      { timeout: 15_000 },
      wanted,
    )
    .catch(() => {});
  assert.deepEqual([page.url(), await page.title()], wanted);
}

async function passesAxe(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
}

const noWarnings = (page) =>
  assert.deepEqual(
    page.logs.filter((line) => !line.startsWith('Failed to load')),
    [],
  );
const go = (page, steps) => page.evaluate((steps) => history.go(steps), steps);
const LIST = '[data-ark-id=trails] .ark-viewport';

test('deep links open a trail, a search and the page for what is missing', async () => {
  const page = await start('trails/3', { width: 1100, height: 800, dark: true });
  await isAt(page, 'trails/3', 'Rowan Gorge Trail');
  const chartFills = () => {
    const chart = document.querySelector('.uplot');
    return chart?.offsetWidth === chart?.closest('.ark-html').offsetWidth && chart?.offsetWidth;
  };
  assert.ok((await (await page.waitForFunction(chartFills)).jsonValue()) > 800);
  await passesAxe(page);
  await page.setViewport({ width: 360, height: 640 });
  await page.waitForFunction(() => document.querySelector('.uplot')?.offsetWidth < 360);
  await page.locator('::-p-text(All trails)').click();
  await isAt(page, '', 'Find a trail');

  await page.goto(`${server.url}?q=ibex+lake&grade=easy`);
  await shows(page, ' found');
  const names = await page.$$eval(`${LIST} a`, (rows) => rows.map((row) => row.innerText));
  assert.ok(names.length > 0 && names.every((text) => /Ibex.*Lake.*Easy/s.test(text)), names.join());
  assert.equal(await page.$eval('input', (input) => input.value), 'ibex lake');
  await passesAxe(page);

  await page.goto(`${server.url}trails/99999`);
  await shows(page, 'There is no such trail.');
  await page.goto(`${server.url}no/where`);
  await shows(page, 'Nothing is at /no/where.');
  noWarnings(page);
});

test('Back, Forward and a reload keep the search and the place in the list', async () => {
  const page = await start('');
  await page.locator('input').fill('o');
  await isAt(page, '?q=o', 'Find a trail');
  await page.waitForFunction(
    () => /found/.test(document.body.innerText) && !/2,000/.test(document.body.innerText),
  );
  await page.mouse.move(180, 400);
  await page.mouse.wheel({ deltaY: 9000 });
  await page.waitForFunction((list) => document.querySelector(list).scrollTop === 9000, {}, LIST);
  const rowAtMiddle = () => document.elementFromPoint(180, 400).closest('a')?.pathname;
  const path = await (await page.waitForFunction(rowAtMiddle)).jsonValue();
  const name = await page.$eval(`a[href="${path}"] .ark-text`, (text) => text.innerText);
  const showsRow = () => page.waitForFunction(`(${rowAtMiddle})() === '${path}'`);

  await page.mouse.click(180, 400);
  await isAt(page, path.slice(1), name);
  await go(page, -1);
  await isAt(page, '?q=o', 'Find a trail');
  await showsRow();
  await go(page, 1);
  await isAt(page, path.slice(1), name);
  await page.reload();
  await isAt(page, path.slice(1), name);
  await go(page, -1);
  await isAt(page, '?q=o', 'Find a trail');
  await showsRow();
  noWarnings(page);
});

test('a slow request shows a spinner, and one that fails can be tried again', async () => {
  const held = new Promise((resolve) => (instead = resolve));
  const page = await start('');
  await page.waitForSelector('[aria-label=Loading]');
  (await held).writeHead(503).end();
  await shows(page, 'The server answered 503.');
  instead = (response) => response.destroy();
  await page.locator('::-p-text(Try again)').click();
  await shows(page, 'The server cannot be reached.');
  instead = undefined;
  await page.locator('::-p-text(Try again)').click();
  await shows(page, '2,000 found');
  noWarnings(page);
});

test('by keyboard alone: sign in, add a trail, correct it, and delete it', async () => {
  const page = await start('');
  async function tabTo(name) {
    const nameNow = () => {
      const element = document.activeElement;
      return element.ariaLabel || element.name || element.innerText;
    };
    for (let step = 0; step < 15; step++) {
      if ((await page.evaluate(nameNow)) === name) return;
      await page.keyboard.press('Tab');
    }
    assert.fail(`Tab never reached '${name}'.`);
  }
  const keys = async (name, text) => (await tabTo(name), page.keyboard.type(text));
  const hasFocus = (name) => page.waitForSelector(`[name=${name}]:focus`);

  await shows(page, 'Amber Ridge Loop');
  await keys('Add a trail', '\n');
  await isAt(page, 'sign-in?next=%2Ftrails%2Fnew', 'Sign in');
  await keys('email', 'demo@example.org');
  await keys('password', 'switchbac\n');
  await shows(page, 'The email or the password is wrong.');
  await page.keyboard.type('k\n');
  await isAt(page, 'trails/new', 'Add a trail');

  await keys('name', 'Amber Ridge Loop\n');
  await hasFocus('distance');
  await passesAxe(page);
  await page.keyboard.type('12.5');
  await page.keyboard.press('Tab');
  await page.keyboard.type('m');
  await keys('Save', '\n');
  await shows(page, 'Another trail has this name.');
  await hasFocus('name');
  await page.keyboard.press('End');
  await page.keyboard.type(' <b>2\n');
  await isAt(page, 'trails/2001', 'Amber Ridge Loop <b>2');
  await shows(page, '12.5 km');
  await shows(page, 'Moderate');

  await keys('Delete', '\n');
  await shows(page, 'Delete this trail?');
  await go(page, -1);
  await page.waitForFunction(() => !document.querySelector('dialog[open]'));
  await isAt(page, 'trails/2001', 'Amber Ridge Loop <b>2');
  await page.keyboard.press('Enter');
  await page.waitForSelector('dialog[open] :focus');
  await keys('Delete', '\n');
  await isAt(page, '', 'Find a trail');
  await shows(page, '2,000 found');

  await page.keyboard.down('Shift');
  await tabTo('Dark mode');
  await page.keyboard.up('Shift');
  await page.keyboard.press('Space');
  await page.waitForFunction(
    () => getComputedStyle(document.querySelector('header')).backgroundColor === 'rgb(28, 34, 32)',
  );
  noWarnings(page);
});
