/* global routes, settled, user -- the fixture puts these on the page */
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { buildSite, writeSite } from '../../src/tooling/site.ts';
import { click, folderWith, host, open, shows } from './support.js';

let base;

before(async () => {
  const folder = folderWith({});
  const site = await buildSite(fileURLToPath(new URL('fixtures/routed', import.meta.url)), {
    base: '/some/path/',
  });
  assert.deepEqual(site.diagnostics, []);
  writeSite(site, folder);
  base = await host(folder);
});

async function start(address) {
  const page = await open('data:text/html,Before');
  await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  await page.goto(base + address);
  return page;
}

/** Waits for the address, and for the page to come to rest on it. */
async function isAt(page, address, text) {
  await page
    .waitForFunction((url) => location.href === url, { timeout: 10_000 }, base + address)
    .catch(() => {});
  assert.equal(page.url(), base + address);
  if (text) await shows(page, text);
  await page.evaluate(() => settled());
}

const go = (page, steps) => page.evaluate((steps) => history.go(steps), steps);
const names = (page) => page.evaluate(() => routes.stack.getAllPathName());
const entries = (page) => page.evaluate(() => history.length);
const up = (page) => page.locator('.ark-nav-page:not([inert]) .ark-back').click();
const viewport = (id) => `[data-ark-id=${id}] .ark-viewport`;

test('links, Back and Forward change the page, the title and the focus, and load a page when it is needed', async () => {
  const page = await start('');
  const isLoaded = () => page.requests.some((url) => /edit-/.test(url));
  await click(page, 'row2');
  await isAt(page, 'issues/2', 'Issue 2');
  assert.deepEqual(
    [await page.title(), await page.evaluate(() => document.activeElement.ariaLabel), isLoaded()],
    ['#2 - App', '#2', false],
  );
  await click(page, 'edit');
  await isAt(page, 'issues/2/edit', 'Editing 2');
  await go(page, -2);
  await isAt(page, '', 'Row 2');
  assert.deepEqual(
    [await page.title(), await page.evaluate(() => document.activeElement.textContent)],
    ['Issues - App', 'Row 2'],
  );
  await go(page, 1);
  await isAt(page, 'issues/2', 'Issue 2');
  await up(page);
  await isAt(page, '', 'Row 2');
  await go(page, 2);
  await isAt(page, 'issues/2/edit', 'Editing 2');
  assert.deepEqual([page.requests.filter((url) => url === base).length, page.logs], [1, []]);
});

test('a deep link builds the stack, and the browser leaves it in one step', async () => {
  const page = await start('issues/7/edit');
  await shows(page, 'Editing 7');
  assert.deepEqual(await names(page), ['issue', 'edit']);
  await up(page);
  await isAt(page, 'issues/7', 'Issue 7');
  await go(page, -1);
  await shows(page, 'Before');
});

test('an address finds the most specific route, a redirect or the not-found page', async () => {
  const page = await start('bugs/3');
  await isAt(page, 'issues/3', 'Issue 3');
  for (const [address, text] of [
    ['issues/new', 'New'],
    ['issues/x', 'no page at this address'],
    ['issues/4?tab=a+b&utm=1', 'Issue 4, tab a b'],
    ['files/a/%C3%A9%20b.txt', 'File a/é b.txt'],
    ['%E0%A4%A', 'no page at this address'],
    ['broken', 'could not be opened'],
  ]) {
    await page.evaluate((url) => routes.open(url), base + address);
    await isAt(page, address, text);
  }
  assert.equal(
    await page.evaluate(() => routes.href('home', { q: 'a&b', tags: ['x', 'y'], open: false })),
    '/some/path/?q=a%26b&tags=x&tags=y&open=false',
  );
  await assert.rejects(
    page.evaluate(() => routes.href('user', { name: '..' })),
    /cannot have ".." as its 'name'/,
  );
  await page.evaluate(() => routes.open('//elsewhere.invalid/'));
  await isAt(page, '', 'Row 1');
  assert.match(page.logs.join('\n'), /offline.*\n.*is not one of the app's URLs/s);
});

test('a guard covers the pages above its own, and follows the state that it reads', async () => {
  const page = await start('admin/users/ann');
  const signIn = 'sign-in?next=%2Fsome%2Fpath%2Fadmin%2Fusers%2Fann';
  await isAt(page, signIn, 'Sign in');
  const length = await entries(page);
  await page.evaluate(() => (user.value = true));
  await isAt(page, 'admin/users/ann', 'User ann');
  await page.evaluate(() => (user.value = false));
  await isAt(page, signIn, 'Sign in');
  assert.equal(await entries(page), length);
  await page.evaluate(() => routes.stack.pushPathByName('user', { name: 'bob' }));
  await isAt(page, signIn.replace('ann', 'bob'));
  assert.deepEqual(await names(page), ['signIn']);
});

test('a search box changes the query in place, and keeps it under a dialog and a page', async () => {
  const page = await start('?q=a');
  await click(page, 'ask');
  await shows(page, 'Really?');
  await go(page, -1);
  await page.waitForFunction(() => !document.querySelector('.ark-layer'));
  await click(page, 'ask');
  await page.keyboard.press('Escape');
  await page.waitForFunction(() => !document.querySelector('.ark-layer'));
  const length = await entries(page);
  await click(page, 'search');
  await page.keyboard.type('bc');
  await isAt(page, '?q=abc');
  assert.equal(await entries(page), length);
  await click(page, 'row1');
  await isAt(page, 'issues/1', 'Issue 1');
  await page.reload();
  await shows(page, 'Issue 1');
  await go(page, -1);
  await isAt(page, '?q=abc', 'Row 1');
  assert.equal(await page.$eval('input', ({ value }) => value), 'abc');
  await go(page, -1);
  await shows(page, 'Before');
});

test('Back, Forward and a reload restore scroll positions, once the content has come', async () => {
  const page = await start('');
  await shows(page, 'Row 1');
  await page.$eval(viewport('list'), (list) => (list.scrollTop = 5000));
  await page.waitForSelector('[data-ark-id=row103]');
  const place = () =>
    page.$eval(
      '[data-ark-id=row103]',
      (row) => row.getBoundingClientRect().top - row.closest('.ark-list').getBoundingClientRect().top,
    );
  const before = await place();
  await page.evaluate(() => routes.go('issue', { id: 103 }));
  await isAt(page, 'issues/103', 'Issue 103');
  await page.$eval(
    viewport('body'),
    (body) => new Promise((done) => ((body.onscroll = done), (body.scrollTop = 700))),
  );
  const isScrolled = () =>
    page.waitForFunction((body) => document.querySelector(body)?.scrollTop === 700, {}, viewport('body'));
  await page.reload();
  await isScrolled();
  await go(page, -1);
  await isAt(page, '', 'Row 103');
  assert.equal(await place(), before);
  await go(page, 1);
  await isScrolled();
});

test('a page can refuse to be left, by a link or by Back', async () => {
  const page = await start('issues/5');
  await click(page, 'edit');
  await isAt(page, 'issues/5/edit', 'Editing 5');
  await page.evaluate(() => (window.isDirty = true));
  await click(page, 'leave');
  await page.evaluate(() => new Promise((done) => (addEventListener('popstate', done), history.back())));
  await isAt(page, 'issues/5/edit', 'Editing 5');
  await page.evaluate(() => delete window.isDirty);
  await go(page, -1);
  await isAt(page, 'issues/5', 'Issue 5');
});

test('in hash mode, a typed address and a destination with no route have entries too', async () => {
  const page = await start('?hash#/issues/9');
  await shows(page, 'Issue 9');
  await page.evaluate(() => (location.hash = '/issues/new'));
  await isAt(page, '?hash#/issues/new', 'New');
  assert.equal(await page.title(), 'A new issue - App');
  await page.evaluate(() => routes.stack.pushPathByName('Picker'));
  await isAt(page, '?hash#/issues/new', 'Picker');
  await go(page, -2);
  await isAt(page, '?hash#/issues/9', 'Issue 9');
  await go(page, 2);
  await isAt(page, '?hash#/issues/new', 'Picker');
  await up(page);
  await up(page);
  await click(page, 'row0');
  await isAt(page, '?hash#/issues/0', 'Issue 0');
  assert.deepEqual(page.logs, []);
});

const isClosed = (page) => page.waitForFunction(() => !document.querySelector('.ark-layer'));
const isDeep = (page, depth) =>
  page.waitForFunction((n) => (history.state?.araratDepth ?? 0) === n, {}, depth);

test('with no URLs, Back closes a dialog, pops a destination and then leaves', async () => {
  const page = await start('?plain=full');
  await click(page, 'ask');
  await isDeep(page, 1);
  await go(page, -1);
  await isClosed(page);
  await click(page, 'open');
  await shows(page, 'Detail');
  await page.evaluate(() => (location.hash = 'part'));
  await go(page, -2);
  await shows(page, 'Pressed 0');
  await click(page, 'ask');
  await isDeep(page, 1);
  await page.keyboard.press('Escape');
  await isDeep(page, 0);
  await go(page, -1);
  await shows(page, 'Before');
});

test('the only page can refuse Back, and is left at once when it does not', async () => {
  const page = await start('?plain=refusing');
  await page.mouse.click(5, 500);
  for (const presses of [1, 2]) {
    await isDeep(page, 1);
    await go(page, -1);
    await shows(page, `Pressed ${presses}`);
  }
  await isDeep(page, 1);
  await go(page, -1);
  await shows(page, 'Before');
});

test('an app that is a part of a page leaves the history alone', async () => {
  const page = await start('?plain=part');
  await click(page, 'ask');
  await shows(page, 'Really?');
  await page.keyboard.press('Escape');
  await click(page, 'open');
  await shows(page, 'Detail');
  assert.equal(await page.evaluate(() => history.state), null);
});
