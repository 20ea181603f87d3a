// `ararat/testing`: opens an app in a headless browser, for tests in any runner.
import type { Page } from 'puppeteer-core';
import { launchBrowser, newPage, problemsOf, waitUntilReady } from './browser.ts';
import { formatAll, isError } from './diagnostics.ts';
import { serve } from './serve.ts';
import { buildSite } from './site.ts';
import { describeProblem } from './stack.ts';

export interface OpenApp {
  /** Puppeteer's page, at the app's start. */
  readonly page: Page;
  /** The warnings and errors that the page has had since it loaded, each with its line. */
  problems(this: void): Promise<string[]>;
  close(this: void): Promise<void>;
}

/** Builds a target of the command line, serves it on this machine, and opens it at 360 by 780 once it is at rest. */
export async function openApp(target: string): Promise<OpenApp> {
  const site = await buildSite(target, { inspect: true });
  const errors = site.diagnostics.filter(isError);
  if (errors.length > 0) throw new Error(`${target} does not build.\n${formatAll(errors)}`);
  const browser = await launchBrowser();
  const serving = serve(() => site.files, { fallback: 'index.html' });
  const close = async (): Promise<void> => {
    await browser.close();
    await (await serving).close();
  };
  try {
    const { url } = await serving;
    const page = await newPage(browser, { width: 360, height: 780, density: 1 });
    await page.goto(url);
    await waitUntilReady(page);
    const problems = async (): Promise<string[]> =>
      (await problemsOf(page)).map((each) => describeProblem(each, site));
    return { page, problems, close };
  } catch (error) {
    await close();
    throw error;
  }
}
