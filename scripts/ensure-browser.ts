import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { Browser, install } from '@puppeteer/browsers';
import { PUPPETEER_REVISIONS } from 'puppeteer-core/internal/revisions.js';
import { findChromium } from '../src/tooling/chromium.ts';

/** Debian's package brings the libraries and fonts that a downloaded browser may lack. It takes root. */
function installWithApt(): string | undefined {
  if (process.getuid?.() !== 0 || spawnSync('apt-get', ['--version']).error) return undefined;
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } } as const;
  spawnSync('apt-get', ['update', '-qq'], options);
  // On Ubuntu the name leads to a snap, which has no candidate here and would not start in a container.
  if (
    !/Candidate: \d/.test(
      execFileSync('apt-cache', ['policy', 'chromium'], { env: { ...process.env, LC_ALL: 'C' } }).toString(),
    )
  )
    return undefined;
  spawnSync(
    'apt-get',
    ['install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation'],
    options,
  );
  return findChromium();
}

async function download(): Promise<string> {
  const cacheDir = fileURLToPath(new URL('../.cache/browser', import.meta.url));
  const installed = await install({ browser: Browser.CHROME, buildId: PUPPETEER_REVISIONS.chrome, cacheDir });
  return installed.executablePath;
}

/** The path of a browser for the tests, installed first if there is none. */
export async function ensureBrowser(): Promise<string> {
  const found = findChromium();
  if (found) return found;
  console.log('No Chromium is on PATH or in CHROME_PATH, so the tests are getting one.');
  try {
    return installWithApt() ?? (await download());
  } catch (error) {
    throw new Error('No browser could be installed. Install Chromium or Chrome, or set CHROME_PATH.', {
      cause: error,
    });
  }
}
