import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, test } from 'node:test';
import { toJUnit } from '../../src/tooling/test-runner/reports.ts';
import { select } from '../../src/tooling/test-runner/selection.ts';
import { ararat, etsPage, folderWith } from '../tooling/support.js';
import { projectWith, runIn } from './support.js';

const { deepEqual, equal, match, ok } = assert;

describe('a run in which things go wrong', () => {
  const junit = join(folderWith({}), 'junit.xml');
  let run;

  before(async () => {
    const project = projectWith(
      `describe('faults', () => {
        it('wrong', 0, () => expect(1 + 1).assertEqual(3));
        it('throws', 0, async () => { await sleep(10); throw new Error('boom'); });
        it('caught', 0, () => { try { expect(true).assertFalse(); } catch (error) {} });
        it('in a timer', 0, (done: Function) => { setTimeout(() => { expect('a').assertEqual('b'); done(); }, 5); });
        it('never done', 0, (done: Function) => {});
        it('spins', 0, () => { while (true) {} });
        it('handler', 0, async () => (await Driver.create().findComponent(ON.id('bad'))).click());
        it('broken page', 0, async () => { try { await router.pushUrl({ url: 'pages/Broken' }); } catch (error) {} });
        xit('later', 0, () => expect().assertFail());
        it('fine', 0, () => Driver.create().assertComponentExist(ON.id('bad')));
      });
      describe('set-up', () => {
        beforeAll(() => { throw new Error('no database'); });
        it('first', 0, () => {});
        it('second', 0, () => {});
      });
      brokenSuite();`,
      {
        top: `import brokenSuite from './Broken.test';
          import '../../../main/ets/pages/Broken';`,
        pages: {
          Index: etsPage("Button('Go').id('bad').onClick(() => { throw new Error('in the app'); })"),
          Broken: etsPage('Text(('),
        },
        files: {
          'entry/src/ohosTest/ets/test/Broken.test.ets':
            "export default function () { describe('x', () => { ( }) }",
        },
      },
    );
    run = await runIn(project, '--timeout', '3000', '--junit', junit);
  });

  for (const [name, kind, wording] of [
    ['wrong', 'assertion', /List\.test\.ets:\d+:\d+\nExpected 2 to equal 3\./],
    ['throws', 'error', /List\.test\.ets:\d+:\d+\nError: boom/],
    ['caught', 'assertion', /Expected true to be false/],
    ['in a timer', 'assertion', /Expected "a" to equal "b"/],
    ['never done', 'timeout', /did not finish within 3000 ms\. Is done\(\) called/],
    ['spins', 'timeout', /stopped responding/],
    ['handler', 'error', /Index\.ets:\d+:\d+\nError in onClick.*in the app/],
    ['broken page', 'error', /Broken\.ets:\d+:\d+ error/],
    ['first', 'error', /no database/],
    ['second', 'error', /no database/],
    ['compiles', 'error', /Broken\.test\.ets:1:\d+ error/],
  ]) {
    test(`'${name}' fails, and says why`, () => {
      equal(run.tests[name].failure?.kind, kind);
      match(run.tests[name].failure.detail, wording);
    });
  }

  test('the other tests still run, and the run fails', () => {
    deepEqual([run.status, run.tests.fine.status, run.tests.later.status], [1, 'passed', 'skipped']);
    match(run.stdout, /10\/13 ✓ faults > fine[^]*1 passed, 11 failed, 1 skipped/);
  });

  test('a failure has a screenshot, and is in the JUnit report', () => {
    equal(readFileSync(run.tests.wrong.screenshot).toString('latin1', 1, 4), 'PNG');
    const xml = readFileSync(junit, 'utf8');
    match(xml, /<testsuites tests="13" failures="11" skipped="1"/);
    match(
      xml,
      /<testcase name="wrong" classname="faults" time="[\d.]+" assertions="1"><failure type="assertion"/,
    );
  });
});

test('an app may start its own tests, whose waiting is skipped unless --real-time is given', async () => {
  const top = `import { describe, expect, Hypium, it } from '@ohos/hypium';
    function suites() {
      describe('time', () => {
        it('an hour', 0, (done: Function) => {
          const start = Date.now();
          let ticks = 0;
          setInterval(() => ticks++, 60000);
          setTimeout(() => {
            expect([ticks, Math.round((new Date().getTime() - start) / 1000)]).assertDeepEquals([60, 3601]);
            done();
          }, 3601000);
        });
        it('a moment', 0, (done: Function) => { setTimeout(done, 300); });
      });
    }`;
  const members = 'aboutToAppear() { Hypium.hypiumTest(null, null, suites); }';
  const project = projectWith(undefined, { pages: { Index: etsPage("Text('a')", { top, members }) } });
  const skipping = await runIn(project, '--timeout', '4000000');
  deepEqual([skipping.status, skipping.report.slept], [0, 3_601_300]);
  const waiting = await runIn(project, '--real-time', '--timeout', '1000');
  deepEqual([waiting.tests['an hour'].failure.kind, waiting.tests['a moment'].status], ['timeout', 'passed']);
});

test('a run with no tests fails', async () => {
  const none = await runIn(projectWith(undefined));
  const filtered = await runIn(projectWith("describe('a', () => it('b', 0, () => {}));"), '--filter', 'c');
  deepEqual([none.status, filtered.status], [1, 1]);
  match(none.stderr, /has no tests.*List\.test\.ets/s);
  match(filtered.stderr, /No test ran.*--filter/s);
});

test('a list that cannot be loaded fails the run at its line', async () => {
  const { status, stderr } = await runIn(projectWith('', { top: "\nthrow new Error('too early');" }));
  equal(status, 1);
  match(stderr, /did not start\.\n.*List\.test\.ets:\d+.*\nError: too early/);
});

test('shards share out whole suites, and leave no test out', async () => {
  const tests = ['a1', 'a2', 'b1', 'c1', 'c2'].map(([suite, name]) => ({ suites: [suite], name }));
  deepEqual(
    [1, 2].map((index) => select(tests, { shard: { index, count: 2 } })),
    [[0, 1, 3, 4], [2]],
  );
  deepEqual(select(tests, { filter: 'C > 2' }), [4]);
  const { status, stderr } = await ararat('.', 'test', '.', '--shard', '3/2');
  deepEqual([status, /--shard takes a share such as 2\/4/.test(stderr)], [2, true]);
});

test('any name or message makes well-formed XML', () => {
  const failure = { kind: 'error', message: '"<&\u0000', detail: ']]></failure>' };
  const xml = toJUnit({
    tests: [{ suites: ['<'], name: '\ud800', status: 'failed', notes: [], duration: 1, failure }],
  });
  ok(xml.includes('message="&#34;&#60;&#38;\ufffd">]]&#62;&#60;/failure&#62;</failure>'));
  ok(xml.includes('name="\ufffd" classname="&#60;"'));
});
