// Drives a built site through its tests. A page that hangs or crashes is replaced, and the run goes on.
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page, ScreenshotClip } from 'puppeteer-core';
import type { Fault, HostCalls, Outcome, TestName } from '../../platform/testing/host.ts';
import { launchBrowser, newPage, problemsOf, type Screen } from '../browser.ts';
import type { PageSettings } from '../client/test-page.ts';
import { Failure } from '../failure.ts';
import { serve } from '../serve.ts';
import type { Site } from '../site.ts';
import { describeProblem } from '../stack.ts';
import { inputOf, type Answers } from './input.ts';
import { fullName, select, type Selection } from './selection.ts';

export interface Result extends TestName, Outcome {
  /** In real ms. */
  readonly duration: number;
  readonly screenshot?: string;
}

export interface RunOptions extends Selection, PageSettings {
  readonly screen: Screen;
  /** The folder for pictures. Without it none are taken. */
  readonly screenshots?: string;
  readonly onResult: (result: Result, done: number, total: number) => void;
  readonly print: (text: string) => void;
  /** Gets what the page writes to its console. */
  readonly onConsole?: (text: string) => void;
}

/** The longest that a page may go without answering, or without starting its tests. */
const SILENCE_LIMIT_MS = 30_000;
/** However short the time limit, a busy machine gets this long to answer. */
const LEAST_PATIENCE_MS = 5000;
const PULSE_MS = 500;

class Run {
  readonly results = new Map<number, Result>();
  private tests: TestName[] = [];
  private chosen: number[] | undefined;
  private current: { index: number; start: number } | undefined;
  private heardAt = 0;

  constructor(
    private readonly site: Site,
    private readonly options: RunOptions,
  ) {}

  get remaining(): number[] | undefined {
    return this.chosen?.filter((index) => !this.results.has(index));
  }

  /** Opens the app, and runs the remaining tests until they are done or the page is lost. */
  async visit(browser: Browser, url: string): Promise<void> {
    const { screen, timeout, realTime, onConsole } = this.options;
    const page = await newPage(browser, screen);
    const over = new AbortController();
    const end = (fault?: Fault): void => over.abort(fault ?? null);
    const answers = { ...inputOf(page, await page.createCDPSession(), screen), ...this.answers(page, end) };
    await page.exposeFunction('__araratTestCall', (name: keyof HostCalls, ...args: unknown[]) => {
      this.heardAt = performance.now();
      return over.signal.aborted ? undefined : (answers[name] as (...args: unknown[]) => unknown)(...args);
    });
    await page.evaluateOnNewDocument(
      `window.__araratTestSettings = ${JSON.stringify({ timeout, realTime })}`,
    );
    page.on('error', () => end({ kind: 'error', text: 'The page crashed.' }));
    page.on('dialog', (dialog) => void dialog.accept());
    if (onConsole) page.on('console', (message) => onConsole(message.text()));

    const before = this.results.size;
    this.heardAt = performance.now();
    page.goto(url, { timeout: 0 }).catch(() => {});
    await this.watch(page, over.signal, end);
    const fault = over.signal.reason as Fault | null;
    if (fault && this.current) this.record({ status: 'failed', fault, notes: [], slept: 0, assertions: 0 });
    await page.browserContext().close();
    if (fault && this.results.size === before) {
      const reason = describeProblem({ severity: 'error', ...fault }, this.site);
      throw new Failure(
        'tests_not_started',
        `The tests did not start.\n${reason}\n`,
        'No further test was run.',
      );
    }
  }

  /** The page enforces the time limit itself. This catches a page that is in no state to. */
  private async watch(page: Page, over: AbortSignal, end: (fault: Fault) => void): Promise<void> {
    let aliveAt = performance.now();
    let isAsking = false;
    while (await sleep(PULSE_MS, true, { signal: over }).catch(() => false)) {
      const now = performance.now();
      const { timeout } = this.options;
      const patience = this.current
        ? Math.max(LEAST_PATIENCE_MS, Math.min(timeout, SILENCE_LIMIT_MS))
        : SILENCE_LIMIT_MS;
      if (now - aliveAt > patience) {
        end({ kind: 'timeout', text: 'The page stopped responding. Look for an endless loop.' });
      } else if (this.current && !this.options.realTime && now - this.heardAt > timeout + patience) {
        end({ kind: 'timeout', text: `The test did not finish within ${timeout} ms.` });
      }
      if (isAsking) continue;
      isAsking = true;
      void (this.current ? page.evaluate('[]') : problemsOf(page))
        .then((problems) => {
          aliveAt = performance.now();
          if (!this.current) this.checkStart(problems as Awaited<ReturnType<typeof problemsOf>>, end);
        })
        .catch(() => {})
        .finally(() => (isAsking = false));
    }
  }

  private checkStart(problems: Awaited<ReturnType<typeof problemsOf>>, end: (fault: Fault) => void): void {
    const error = problems.find(({ severity }) => severity === 'error');
    if (performance.now() - this.heardAt < (error ? LEAST_PATIENCE_MS : SILENCE_LIMIT_MS)) return;
    end({ kind: 'error', text: 'The app did not call Hypium.hypiumTest.', ...error });
  }

  private answers(
    page: Page,
    end: (fault?: Fault) => void,
  ): Answers<'plan' | 'begin' | 'finish' | 'end' | 'print' | 'capture' | 'screenshot'> {
    return {
      plan: (tests) => {
        this.tests = tests;
        this.chosen ??= select(tests, this.options);
        return this.remaining ?? [];
      },
      begin: (index) => void (this.current = { index, start: performance.now() }),
      finish: async (index, outcome) => {
        const name = `${index + 1} ${fullName(this.tests[index])}`;
        this.record(outcome, outcome.status === 'failed' ? await this.photograph(page, name) : undefined);
      },
      end,
      print: this.options.print,
      screenshot: () => page.screenshot({ encoding: 'base64', optimizeForSpeed: true }),
      capture: async (path, clip) => Boolean(await this.photograph(page, basename(path, '.png'), clip)),
    };
  }

  private async photograph(page: Page, name: string, clip?: ScreenshotClip): Promise<string | undefined> {
    const { screenshots } = this.options;
    if (!screenshots) return undefined;
    const file = join(screenshots, `${name.replace(/[^\p{L}\p{N}_]+/gu, '-').slice(0, 80)}.png`);
    const png = await page.screenshot({ clip, captureBeyondViewport: false, optimizeForSpeed: true });
    mkdirSync(screenshots, { recursive: true });
    writeFileSync(file, png);
    return file;
  }

  private record(outcome: Outcome, screenshot?: string): void {
    if (!this.current) return;
    const { index, start } = this.current;
    const result = { ...this.tests[index], ...outcome, duration: performance.now() - start, screenshot };
    this.current = undefined;
    this.results.set(index, result);
    this.options.onResult(result, this.results.size, this.chosen?.length ?? 0);
  }
}

export async function runTests(site: Site, options: RunOptions): Promise<Result[]> {
  const browser = await launchBrowser();
  const server = await serve(() => site.files);
  try {
    const run = new Run(site, options);
    do await run.visit(browser, server.url);
    while (run.remaining?.length);
    return [...run.results.values()];
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
