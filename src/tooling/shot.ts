import { setTimeout as sleep } from 'node:timers/promises';
import { TimeoutError } from 'puppeteer-core';
import { launchBrowser, newPage, problemsOf, waitUntilReady, type Screen } from './browser.ts';
import type { PageProblem } from './client/probe.ts';
import { Failure } from './failure.ts';
import { serve } from './serve.ts';
import type { Site } from './site.ts';

export interface Shot {
  readonly png: Uint8Array;
  readonly problems: PageProblem[];
}

/** `waitMs` is extra time for a splash screen or an animation, once the page is at rest. */
export async function takeShot(site: Site, screen: Screen, waitMs = 0): Promise<Shot> {
  const browser = await launchBrowser();
  const server = await serve(() => site.files);
  try {
    const page = await newPage(browser, screen);
    const uncaught: PageProblem[] = [];
    page.on('pageerror', (error) => uncaught.push({ severity: 'error', text: String(error) }));
    await page.goto(server.url, { waitUntil: 'domcontentloaded' });
    await waitUntilReady(page);
    if (waitMs > 0) await sleep(waitMs).then(() => waitUntilReady(page));
    const png = await page.screenshot();
    const problems = await problemsOf(page);
    // The probe misses only what is thrown before it runs.
    return { png, problems: problems.length > 0 ? problems : uncaught };
  } catch (error) {
    if (!(error instanceof TimeoutError) && !/timed out/.test(String(error))) throw error;
    throw new Failure('page_hangs', 'The page stopped responding.', 'Look for an endless loop in its code.');
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
