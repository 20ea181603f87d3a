// Writes stored.json by running a built release in a browser: `npx tsx test/released/record-stored.js FOLDER`.
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { launchBrowser } from '../../src/tooling/browser.ts';

const built = (path) => JSON.stringify(join(resolve(process.argv[2]), 'dist/src', path));
const contents = `import * as ararat from ${built('index.js')};
import * as preferences from ${built('platform/storage/preferences.js')};
import { save } from './stored.js';
window.saved = save(ararat, preferences);`;
const stdin = { contents, resolveDir: import.meta.dirname };
const { outputFiles } = await build({ stdin, bundle: true, write: false, target: 'es2022', keepNames: true });

const server = createServer((_, response) => {
  response.setHeader('content-type', 'text/html;charset=utf-8');
  response.end('<meta name="ararat-bundle" content="com.example.kept">');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
const browser = await launchBrowser();
try {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  await page.addScriptTag({ content: outputFiles[0].text });
  const entries = await page.evaluate('window.saved.then(() => Object.entries(localStorage).sort())');
  writeFileSync(
    new URL('stored.json', import.meta.url),
    `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
  );
} finally {
  await browser.close();
  server.close();
}
