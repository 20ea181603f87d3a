import { once } from 'node:events';
import { createServer } from 'node:net';
import { chromeLauncher, defaultReporter } from '@web/test-runner';
import { a11ySnapshotPlugin } from '@web/test-runner-commands/plugins';
import { register } from 'tsx/esm/api';
import { bidiPlugin, firefoxOptions } from './scripts/wtr-firefox.mjs';
import { cdpPlugin, sourcePlugin, tallyReporter } from './scripts/wtr-plugins.mjs';
import { runtimePlugin } from './scripts/wtr-runtime.mjs';

register();
const { chromiumArguments, findChromium } = await import('./src/tooling/chromium.ts');

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

const firefox = process.env.npm_lifecycle_event === 'test:firefox';
const launcher = chromeLauncher({
  launchOptions: firefox
    ? firefoxOptions()
    : {
        executablePath: findChromium(),
        args: [...chromiumArguments(), '--use-fake-device-for-media-stream'],
      },
});
if (firefox) launcher.name = 'Firefox';

// The launcher reuses pages, and with them the last file's viewport, emulation and held buttons.
const stopSession = launcher.stopSession.bind(launcher);
launcher.stopSession = async (id) => {
  const result = await stopSession(id);
  await launcher.inactivePages.pop()?.puppeteerPage.close();
  return result;
};

export default {
  files: 'test/**/*.test.js',
  // 127.0.0.1 in short form: given the usual spellings, the server listens on every interface.
  hostname: '127.1',
  port: await freePort(),
  nodeResolve: { browser: true, exportConditions: ['browser', 'development'] },
  preserveSymlinks: true,
  // One page at a time: only the front page has focus and gets animation frames.
  concurrency: 1,
  browsers: [launcher],
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 20_000 } },
  reporters: [
    defaultReporter(),
    ...(process.env.ARARAT_TALLY ? [tallyReporter(process.env.ARARAT_TALLY)] : []),
  ],
  plugins: [runtimePlugin(), sourcePlugin(), firefox ? bidiPlugin() : cdpPlugin(), a11ySnapshotPlugin()],
};
