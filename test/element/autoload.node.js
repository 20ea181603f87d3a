// dist/browser as a page with no bundler meets it, under a strict content security policy.
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { deferredNames } from '../../scripts/browser/deferred.ts';
import { buildForBrowser } from '../../scripts/browser/index.ts';
import { usesAny } from '../../scripts/browser/tags.ts';
import { launchBrowser } from '../../src/tooling/browser.ts';
import { filesUnder } from '../../src/tooling/files.ts';
import { serve } from '../../src/tooling/serve.ts';

const files = new Map();
let browser, server;

before(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ararat-browser-'));
  await buildForBrowser(folder);
  for (const file of filesUnder(folder)) files.set(file, readFileSync(join(folder, file)));
  rmSync(folder, { recursive: true });
  const samples = readFileSync(new URL('samples.js', import.meta.url), 'utf8');
  files.set('samples.js', samples.replace("'ararat'", "'./ararat.js'"));
  [browser, server] = await Promise.all([launchBrowser(), serve(() => files)]);
});

after(() => Promise.all([browser?.close(), server?.close()]));

const script = (name) => `<script type="module" src="${name}.js"></script>`;
const STRICT = `<meta http-equiv="Content-Security-Policy" content="default-src 'self'; img-src 'self' data:">`;

async function open(t, body, head = script('autoload')) {
  files.set('index.html', `<!doctype html>${STRICT}<link rel="icon" href="data:,">${head}<body>${body}`);
  const page = await browser.newPage();
  const [requested, problems] = [new Set(), []];
  page.on('request', (request) => requested.add(request.url().slice(server.url.length)));
  page.on('console', (message) => problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  t.after(() => page.close().then(() => assert.deepEqual(problems, [])));
  const rest = async () => {
    await page.waitForNetworkIdle({ idleTime: 100 });
    await page.evaluate(async () => {
      for (let frame = 0; frame < 4; frame++) await new Promise(requestAnimationFrame);
    });
  };
  await page.goto(server.url);
  await rest();
  const scripts = () => [...requested].filter((path) => path.endsWith('.js'));
  return {
    page,
    rest,
    problems,
    loaded: (pattern) => scripts().filter((path) => pattern.test(path)),
    kilobytes: () => scripts().reduce((sum, path) => sum + gzipSync(files.get(path)).length, 0) / 1000,
    boxes: (selector = '[id]') =>
      page.$$eval(selector, (all) =>
        all.map((each) => {
          const { x, y, width, height } = each.getBoundingClientRect();
          return [each.localName, ...[x, y, width, height].map(Math.round)];
        }),
      ),
  };
}

test('one button downloads at most 40 KB gzipped, and submits its form', async (t) => {
  const { page, kilobytes, loaded } = await open(
    t,
    '<form><ark-button type="submit">Save</ark-button></form>',
  );
  t.diagnostic(`${kilobytes()} KB gzipped`);
  assert.ok(kilobytes() > 10 && kilobytes() <= 40, `It downloads ${kilobytes()} KB.`);
  assert.deepEqual(loaded(/^elements/), ['elements/button.js']);
  await Promise.all([page.waitForNavigation(), page.click('ark-button')]);
});

test('an icon downloads a small part of the set', async (t) => {
  const { page, loaded } = await open(t, '<ark-symbol-glyph name="content-save"></ark-symbol-glyph>');
  const parts = loaded(/icons-/);
  assert.equal(parts.length, 1);
  assert.ok(gzipSync(files.get(parts[0])).length < 10_000);
  assert.ok(await page.$eval('ark-symbol-glyph >>> path', (path) => path.getBBox().width > 10));
});

test('parents and children find each other, whichever is defined first', async (t) => {
  const { page, rest, boxes, problems } = await open(t, '<ark-row id="row" space="10"></ark-row><p></p>');
  await page.evaluate(() => {
    document.querySelector('#row').innerHTML =
      '<ark-button id="a">A</ark-button><ark-button id="b">B</ark-button>';
  });
  await rest();
  const [, a, b] = await boxes();
  assert.equal(b[1] - a[1] - a[3], 10);
  await page.evaluate(() => {
    const shadow = document.querySelector('p').attachShadow({ mode: 'open' });
    document.body.append(shadow.host, document.createElement('ark-buton'));
    setTimeout(() => {
      shadow.innerHTML = '<ark-column space="7"></ark-column>';
      shadow.firstChild.append(...document.querySelectorAll('ark-button'));
    });
  });
  await rest();
  const [first, second] = await boxes('p >>> ark-button');
  assert.equal(second[2] - first[2] - first[4], 7);
  assert.match(problems.splice(0).join(), /<ark-buton>/);
});

test('a rare attribute, event or system colour loads its code, and takes effect', async (t) => {
  const style = (page) =>
    page.$eval('ark-button >>> button', (button) => {
      const { filter, backgroundColor } = getComputedStyle(button);
      return { filter, backgroundColor };
    });
  const inHtml = await open(t, '<ark-button grayscale="1">A</ark-button>');
  assert.equal((await style(inHtml.page)).filter, 'grayscale(1)');

  const colour = await open(t, '<ark-button>A</ark-button>');
  await colour.page.$eval('ark-button', (button) => {
    button.backgroundColor = { id: -1, bundleName: '', params: ['sys.color.ohos_id_color_alert'] };
  });
  await colour.rest();
  assert.equal((await style(colour.page)).backgroundColor, 'rgb(255, 117, 0)');

  const { page, rest, loaded } = await open(t, '<ark-button>A</ark-button>');
  assert.deepEqual(loaded(/deferred/), []);
  await page.$eval('ark-button', (button) => {
    button.addEventListener('hover', () => (button.sepia = 1));
    button.stateStyles = { normal: (chain) => chain.backgroundColor('#ff0000') };
  });
  await rest();
  await page.hover('ark-button');
  await rest();
  assert.deepEqual(await style(page), { filter: 'sepia(1)', backgroundColor: 'rgb(255, 0, 0)' });

  const custom = await open(t, '<ark-button>A</ark-button>');
  await custom.page.$eval('ark-button', (button) => {
    button.contentModifier = { applyContent: () => ({ builder: ({ enabled }) => (window.built = enabled) }) };
  });
  await custom.page.waitForFunction(() => window.built);
});

test('elements are laid out as elements.js lays them out', async (t) => {
  const source = await open(t, '', '');
  const samples = await source.page.evaluate(async () =>
    [...(await import('./samples.js')).elements].map(([tag, element]) => [tag.slice(4), element('id="it"')]),
  );
  const needsAll = usesAny(await deferredNames());
  for (const demanding of [false, true]) {
    const body = samples.flatMap(([name, html]) => (needsAll(name) === demanding ? html : [])).join('');
    const expected = await (await open(t, body, script('elements'))).boxes();
    const { boxes, loaded } = await open(t, body);
    assert.ok(expected.length > 10);
    assert.deepEqual(await boxes(), expected);
    assert.equal(loaded(/deferred/).length > 0, demanding);
  }
});

test('a mistake is named, and a toast is shown, by code that loads then', async (t) => {
  const { page, problems } = await open(t, `<ark-button margin='{"up":4}' href="/">A</ark-button>`);
  assert.match(problems.join(), /The attribute href has no effect/);
  assert.match(problems.splice(0).join(), /The 'up' option of Button.margin is not supported/);
  await page.evaluate(async () => (await import('./autoload.js')).showToast('Done'));
  await page.waitForSelector('.ark-toast');
});

test('elements.js comes in a few files', async (t) => {
  const { loaded } = await open(t, '<ark-button>A</ark-button>', script('elements'));
  assert.ok(loaded(/./).length < 10, loaded(/./).join());
});

test('importing the API after the autoloader has loaded its own runtime warns', async (t) => {
  const { page, problems } = await open(t, '<ark-button>A</ark-button>');
  await page.evaluate(async () => void (await import('./ararat.js')));
  assert.match(problems.splice(0).join(), /imported after the autoloader/);
});

test('the autoloader shares the runtime of a page that imports the API, and settled() waits for it', async (t) => {
  const { page } = await open(t, '<ark-button>A</ark-button>', script('autoload') + script('ararat'));
  const result = await page.evaluate(async () => {
    const { signal, settled } = await import('./ararat.js');
    const width = signal(30);
    const rating = document.body.appendChild(Object.assign(document.createElement('ark-rating'), { width }));
    width.value = 120;
    await null;
    await settled();
    const shown = rating.shadowRoot.querySelector('[part~=box]').offsetWidth;
    await (await import('./autoload.js')).showToast('Done');
    return [shown, (await import('./elements.js')).ArkRating === rating.constructor];
  });
  assert.deepEqual(result, [120, true]);
  await page.waitForSelector('.ark-toast');
});

test('the stylesheet hides elements, and keeps their room, until they are defined', async (t) => {
  const body = `<ark-text id="a">Hello</ark-text><ark-text-input id="b"></ark-text-input>
    <ark-button id="c">Save</ark-button><ark-dialog>Later</ark-dialog><hr id="d">`;
  const { page, rest, boxes } = await open(t, body, '<link rel="stylesheet" href="elements.css">');
  const opacity = () =>
    page.$eval('#c', (button) => {
      for (const animation of button.getAnimations()) animation.currentTime = 0;
      return getComputedStyle(button).opacity;
    });
  const waiting = (await boxes()).flat();
  assert.equal(await opacity(), '0');
  await page.addScriptTag({ url: 'autoload.js', type: 'module' });
  await rest();
  const defined = (await boxes()).flat();
  assert.equal(await opacity(), '1');
  assert.ok(
    defined.every((value, at) => !(Math.abs(value - waiting[at]) > 1)),
    `${waiting}\n${defined}`,
  );
});
