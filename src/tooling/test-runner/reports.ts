// A run's results for people, for CI servers and for scripts.
import type { Result } from './run.ts';
import { fullName } from './selection.ts';

export interface Report {
  readonly total: number;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** How many of those that passed ran no assertion. */
  readonly unasserted: number;
  /** In real ms, the build included. */
  readonly duration: number;
  /** What the tests' sleeps add up to, in ms. */
  readonly slept: number;
  readonly tests: Entry[];
}

export interface Entry extends Omit<Result, 'fault'> {
  readonly failure?: {
    readonly kind: string;
    readonly message: string;
    /** The message with its place in the source. */
    readonly detail: string;
  };
}

const MARKS = { passed: '✓', failed: '✗', skipped: '-' };
const seconds = (ms: number, digits = 1): string => (ms / 1000).toFixed(digits);
const countOf = (tests: Entry[], status: Entry['status']): number =>
  tests.filter((test) => test.status === status).length;

const isUnasserted = ({ status, assertions }: Entry): boolean => status === 'passed' && assertions === 0;

export function summarise(tests: Entry[], duration: number): Report {
  return {
    total: tests.length,
    passed: countOf(tests, 'passed'),
    failed: countOf(tests, 'failed'),
    skipped: countOf(tests, 'skipped'),
    unasserted: tests.filter(isUnasserted).length,
    duration: Math.round(duration),
    slept: tests.reduce((sum, { slept }) => sum + slept, 0),
    tests,
  };
}

export function progressLine(result: Result, done: number, total: number): string {
  return `${String(done).padStart(String(total).length)}/${total} ${MARKS[result.status]} ${fullName(result)}`;
}

function failureText(test: Entry): string {
  const notes = test.notes.map((note) => `Note: ${note}`);
  return [test.failure?.detail, ...notes, test.screenshot && `Screenshot: ${test.screenshot}`]
    .filter(Boolean)
    .join('\n');
}

export function toText({ tests, passed, failed, skipped, unasserted, duration, slept }: Report): string {
  const failures = tests
    .filter(({ failure }) => failure)
    .map((test) => `✗ ${fullName(test)}\n${failureText(test)}\n\n`);
  const counts = `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
  const saved = slept >= 1000 ? ` (${seconds(slept)} s of sleep skipped)` : '';
  const names = tests.filter(isUnasserted).map((test) => `  ${fullName(test)}\n`);
  const list = unasserted > 0 ? `Passed with no assertion:\n${names.join('')}\n` : '';
  const empty = unasserted > 0 ? `; ${unasserted} passed with no assertion` : '';
  return `\n${list}${failures.join('')}${counts} in ${seconds(duration)} s${saved}${empty}`;
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
function escapeXml(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, '\ufffd')
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function tag(name: string, attributes: Record<string, string | number>, content = ''): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const lines = (items: string[]): string => `\n${items.join('\n')}\n`;
const suiteOf = (test: Entry): string => test.suites.join('.');

function testCase(test: Entry): string {
  const { failure, name, status, duration, assertions } = test;
  const content = failure
    ? tag('failure', { type: failure.kind, message: failure.message }, escapeXml(failureText(test)))
    : status === 'skipped'
      ? tag('skipped', { message: test.notes.join(' ') })
      : '';
  return tag('testcase', { name, classname: suiteOf(test), time: seconds(duration, 3), assertions }, content);
}

export function toJUnit({ tests }: Report): string {
  const totals = (some: Entry[]) => ({
    tests: some.length,
    failures: countOf(some, 'failed'),
    skipped: countOf(some, 'skipped'),
    assertions: some.reduce((sum, { assertions }) => sum + assertions, 0),
    time: seconds(
      some.reduce((sum, { duration }) => sum + duration, 0),
      3,
    ),
  });
  const suites = [...new Set(tests.map(suiteOf))].map((name) => {
    const own = tests.filter((test) => suiteOf(test) === name);
    return tag('testsuite', { name, ...totals(own) }, lines(own.map(testCase)));
  });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${tag('testsuites', totals(tests), lines(suites))}\n`;
}
