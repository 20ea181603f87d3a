import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'puppeteer-core';
import { newPage } from '../../src/tooling/browser.ts';
import { serve, type Server } from '../../src/tooling/serve.ts';
import { buildApp } from './apps.ts';

/** Milliseconds that the page's main thread was busy, and the part of them in which it ran script. */
export interface Cost {
  readonly total: number;
  readonly script: number;
}

/** The page counts as idle once it has done next to nothing for this long, which is several frames. */
const QUIET_MS = 70;
const NEXT_TO_NOTHING_MS = 1;

export const byId = (id: string): string => `:is([id="${id}"],[data-ark-id="${id}"])`;

/** An open page of one implementation. */
export class Subject {
  readonly errors: string[] = [];

  constructor(
    readonly page: Page,
    readonly session: CDPSession,
  ) {
    page.on('pageerror', (error) => this.errors.push(String(error)));
    page.on('console', (entry) => /error|warn/.test(entry.type()) && this.errors.push(entry.text()));
  }

  async metric(...names: string[]): Promise<number[]> {
    const { metrics } = await this.session.send('Performance.getMetrics');
    return names.map((wanted) => metrics.find(({ name }) => name === wanted)?.value ?? NaN);
  }

  private async spent(): Promise<Cost> {
    const [tasks, tools, script] = await this.metric(
      'TaskDuration',
      'DevToolsCommandDuration',
      'ScriptDuration',
    );
    return { total: (tasks - tools) * 1000, script: script * 1000 };
  }

  /** Waits until the page is idle, and returns what it has spent in all. */
  async rest(): Promise<Cost> {
    for (let last = await this.spent(); ;) {
      await sleep(QUIET_MS);
      const now = await this.spent();
      if (this.errors.length > 0) throw new Error(this.errors.join('\n'));
      if (now.total - last.total < NEXT_TO_NOTHING_MS) return now;
      last = now;
    }
  }

  async collectGarbage(): Promise<void> {
    await this.session.send('HeapProfiler.collectGarbage');
  }

  /** All that `act` costs the page until it is idle again: script, style, layout, paint and deferred work. */
  async cost(act: () => Promise<unknown>): Promise<Cost> {
    const before = await this.rest();
    await act();
    const after = await this.rest();
    return { total: after.total - before.total, script: after.script - before.script };
  }

  async pointAt(target: string | readonly [number, number]): Promise<void> {
    if (typeof target === 'string') await this.page.hover(target);
    else await this.page.mouse.move(...target);
  }

  /** A real press and release where the mouse is. */
  async press(): Promise<void> {
    await this.page.mouse.down();
    await this.page.mouse.up();
  }

  async click(target: string): Promise<void> {
    await this.pointAt(target);
    await this.press();
    await this.rest();
  }

  async timeClick(target: string | readonly [number, number]): Promise<Cost> {
    await this.pointAt(target);
    await this.collectGarbage();
    return this.cost(() => this.press());
  }
}

/** The one browser, and what the cases have open in it. */
export class Lab {
  private servers: Server[] = [];
  private subjects: Subject[] = [];

  constructor(
    readonly browser: Browser,
    readonly samples: number,
    /** Leaves ArkTS builds unminified, for a profiler. */
    private readonly readable = false,
  ) {}

  async open(app: string, query = '', beforeLoad?: (page: Page) => void): Promise<Subject> {
    const files = await buildApp(app, this.readable);
    const server = await serve(() => files);
    const page = await newPage(this.browser, { width: 800, height: 600, density: 1 });
    const subject = new Subject(page, await page.createCDPSession());
    this.servers.push(server);
    this.subjects.push(subject);
    beforeLoad?.(page);
    // The tools that compile this folder name functions through a helper, which a page does not have.
    await page.evaluateOnNewDocument('globalThis.__name = (named) => named');
    await page.goto(server.url + query);
    // The thread's own clock leaves out the time in which the machine ran something else.
    await subject.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await subject.rest();
    return subject;
  }

  /** Measures each subject in turn, round after round, so that a slow spell of the machine falls on all alike. */
  async interleave<Name extends string, Value>(
    subjects: Record<Name, Subject>,
    measure: (subject: Subject, name: Name) => Promise<Value>,
    warmUps = 2,
  ): Promise<Record<Name, Value[]>> {
    const names = Object.keys(subjects) as Name[];
    const values = Object.fromEntries(names.map((name) => [name, [] as Value[]])) as Record<Name, Value[]>;
    for (let round = -warmUps; round < this.samples; round++) {
      for (const name of round % 2 === 0 ? names : names.toReversed()) {
        await subjects[name].page.bringToFront();
        const value = await measure(subjects[name], name).catch((cause: unknown) => {
          throw new Error(`Measuring ${name} failed.`, { cause });
        });
        if (round >= 0) values[name].push(value);
      }
    }
    return values;
  }

  async closeAll(): Promise<void> {
    for (const { page } of this.subjects.splice(0)) await page.browserContext().close();
    for (const server of this.servers.splice(0)) await server.close();
  }
}
