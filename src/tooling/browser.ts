// Drives a site in headless Chromium.
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, TimeoutError, type Browser, type Page } from 'puppeteer-core';
import { chromiumArguments, findChromium, isExecutable } from './chromium.ts';
import type { PageProblem } from './client/probe.ts';
import { Failure } from './failure.ts';

export interface Screen {
  /** In vp. */
  readonly width: number;
  readonly height: number;
  readonly density: number;
  readonly dark?: boolean;
  /** A BCP 47 tag. */
  readonly locale?: string;
}

/** A page that animates or polls for ever never comes to rest, and is taken as it is after this long. */
const REST_LIMIT_MS = 10_000;
const HANG_LIMIT_MS = 60_000;

export async function launchBrowser(extraArguments: readonly string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath || !isExecutable(executablePath)) {
    const reason = executablePath
      ? `CHROME_PATH is ${executablePath}, which is not a program.`
      : 'No Chromium, Chrome or Edge was found.';
    throw new Failure('browser_missing', reason, 'Install one, or set CHROME_PATH to its executable.');
  }
  const args = [...chromiumArguments(), ...extraArguments];
  return launch({ executablePath, args, protocolTimeout: HANG_LIMIT_MS });
}

/** A blank page with storage of its own. */
export async function newPage(browser: Browser, screen: Screen): Promise<Page> {
  const page = await (await browser.createBrowserContext()).newPage();
  await page.setViewport({ width: screen.width, height: screen.height, deviceScaleFactor: screen.density });
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: screen.dark ? 'dark' : 'light' }]);
  if (screen.locale) {
    const session = await page.createCDPSession();
    const userAgent = await browser.userAgent();
    await session.send('Emulation.setUserAgentOverride', { userAgent, acceptLanguage: screen.locale });
  }
  return page;
}

/** Waits for lazy pages, layout, fonts and images. The site must have been built with `inspect`. */
export async function waitUntilReady(page: Page): Promise<void> {
  const limit = new AbortController();
  const rest = async (): Promise<void> => {
    // Twice: the first rest may start the requests for images, or for Pixi.
    for (let round = 0; round < 2; round++) {
      await page.waitForNetworkIdle({ idleTime: 100, timeout: REST_LIMIT_MS }).catch((error: unknown) => {
        if (!(error instanceof TimeoutError)) throw error;
      });
      await page.evaluate('window.__araratProbe?.ready()');
    }
  };
  try {
    await Promise.race([rest(), sleep(REST_LIMIT_MS, undefined, { signal: limit.signal })]);
  } finally {
    limit.abort();
  }
}

/** The warnings and errors that the page has had so far. */
export async function problemsOf(page: Page): Promise<PageProblem[]> {
  return (await page.evaluate('window.__araratProbe?.problems ?? []')) as PageProblem[];
}
