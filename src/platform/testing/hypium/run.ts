// Runs the registered suites in Hypium's order, and tells the runner of each result.
import { host, type TestHost } from '../host.ts';
import { Attempt } from './attempt.ts';
import { fill, Suite, type Test } from './suite.ts';

interface Driven {
  /** How many times to run. */
  readonly stress?: number;
  readonly params?: object;
}

/** What `Hypium.setData` takes. */
export interface TestData {
  readonly suites?: (Driven & { describe: string | string[]; items?: (Driven & { it: string })[] })[];
}

export const running: { test?: Test; data?: TestData } = {};

/** The data for each run of a test's body. */
function dataFor({ name, suite }: Test): (object | undefined)[] {
  const group = running.data?.suites?.find(({ describe }) => [describe].flat().includes(suite.name));
  const item = group?.items?.find(({ it }) => it === name);
  if (!group) return [undefined];
  const rows = [item?.params ?? {}].flat().map((row) => ({ ...row, ...group.params }));
  return Array.from({ length: (group.stress ?? 1) * (item?.stress ?? 1) }, () => rows).flat();
}

async function runSteps(test: Test, attempt: Attempt): Promise<void> {
  const { suite } = test;
  const before = [
    ...suite.hooksFor('beforeItSpecified', test),
    ...suite.lineage.flatMap((each) => each.hooksFor('beforeEachIt')),
    ...suite.hooksFor('beforeEach'),
  ];
  const after = [
    ...suite.hooksFor('afterItSpecified', test),
    ...suite.hooksFor('afterEach'),
    ...suite.lineage.reverse().flatMap((each) => each.hooksFor('afterEachIt')),
  ];
  for (const { name, body } of before) if (!attempt.isOver) await attempt.step(name, body);
  for (const data of dataFor(test)) if (!attempt.isOver) await attempt.step('The test', test.body, data);
  for (const { name, body } of after) await attempt.step(name, body);
}

/** A suite's `beforeAll` runs as part of its first test, and its `afterAll` as part of its last. */
async function runTests(runner: TestHost, all: Test[], chosen: number[]): Promise<void> {
  const live = chosen.map((index) => all[index]).filter((test) => test.skip === undefined);
  const setUps = new Map<Suite, Attempt | undefined>();
  for (const index of chosen) {
    const test = (running.test = all[index]);
    await runner.call('begin', index);
    const attempt = new Attempt(runner);
    if (test.skip !== undefined) attempt.skip(test.skip);
    const lineage = attempt.isOver ? [] : test.suite.lineage;
    for (const suite of lineage) {
      const failed = setUps.get(suite);
      if (failed?.fault) attempt.fault ??= failed.fault;
      else if (failed) attempt.skip('Skipped by beforeAll.');
      if (setUps.has(suite) || attempt.isOver) continue;
      for (const { name, body } of suite.hooksFor('beforeAll')) await attempt.step(name, body);
      setUps.set(suite, attempt.isOver ? attempt : undefined);
    }
    if (!attempt.isOver) await runSteps(test, attempt);
    const staying = live[live.indexOf(test) + 1]?.suite.lineage ?? [];
    for (const suite of lineage.reverse()) {
      if (staying.includes(suite) || !setUps.has(suite)) continue;
      for (const { name, body } of suite.hooksFor('afterAll')) await attempt.step(name, body);
    }
    await runner.call('finish', index, attempt.outcome);
  }
}

let hasStarted = false;

/** Only the first call counts: the page that makes it may be opened again by a test. */
export async function runSuites(register: () => unknown): Promise<void> {
  if (hasStarted) return;
  hasStarted = true;
  const runner = host('Hypium');
  const all = fill(new Suite(), register).allTests;
  const names = all.map(({ name, suite }) => ({
    suites: suite.lineage.slice(1).map((each) => each.name),
    name,
  }));
  const chosen = await runner.call('plan', names);
  // The call usually comes from the first page's aboutToAppear, which has yet to be shown.
  await runner.pause(100);
  Attempt.watchPage();
  await runTests(runner, all, chosen);
  await runner.call('end');
}
