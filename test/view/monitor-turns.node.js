import assert from 'node:assert/strict';
import { test } from 'node:test';
import { freeze, setUpdateScheduler, thaw } from '../../src/state/queue.ts';
import { UIUtils } from '../../src/view/public.ts';
import { page, problemsOf } from './harness.js';

const { deepEqual, equal, match } = assert;

// As on a screen, bindings wait for a frame, which here is the next look at the labels.
let framesAsked = 0;
setUpdateScheduler(() => framesAsked++);

const counter = () =>
  page(`@ComponentV2 class Page extends View {
    @Local a = 0; @Local b = 0; @Local echo = 0;
    @Monitor('a') onA(m) { log.push('a ' + m.value().before + '>' + m.value().now); this.echo = this.a; }
    @Monitor('b') onB() { log.push('b'); }
    build() { Label(() => this.echo); }
  }`);

test('a monitor hears each turn, and the writes of one turn together', async () => {
  const app = counter();
  app.page.a = 5;
  app.page.a = 1;
  deepEqual(app.log, []);
  await null;
  app.page.a = 0;
  await null;
  deepEqual(app.log, ['a 0>1', 'a 1>0']);
  deepEqual(app.texts(), ['0']);
});

test('monitors run in the order of the writes, and what they write asks for a frame', async () => {
  const app = counter();
  framesAsked = 0;
  app.page.b = 1;
  app.page.a = 2;
  await null;
  deepEqual([app.log, framesAsked], [['b', 'a 0>2'], 1]);
  deepEqual(app.texts(), ['2']);
});

test('a flush that comes before the microtask runs the monitors first, once', async () => {
  const app = counter();
  app.page.a = 3;
  UIUtils.flushUIUpdates();
  deepEqual(app.log, []);
  deepEqual(app.texts(), ['3']);
  await null;
  deepEqual(app.log, ['a 0>3']);
});

test('a frozen monitor waits, and then hears of the whole change', async () => {
  const app = counter();
  freeze(app.root);
  for (const value of [1, 2]) await (app.page.a = value);
  deepEqual(app.log, []);
  thaw(app.root);
  await null;
  deepEqual(app.log, ['a 0>2']);
});

test('the parameters that one update passes are one change', () => {
  const app = page(`@ComponentV2 class Child extends View {
    @Param x = 0; @Param y = 0;
    @Monitor('x', 'y') moved(m) { log.push(m.dirty.join()); }
    build() {}
  }
  @ComponentV2 class Page extends View {
    @Local n = 0;
    build() { Child.create({ x: () => this.n, y: () => -this.n - 1 }); }
  }`);
  app.page.n++;
  app.texts();
  deepEqual(app.log, ['x,y']);
});

test('a monitor that keeps setting itself off is stopped', async (t) => {
  const problems = problemsOf(t);
  const app = page(`@ComponentV2 class Page extends View {
    @Local n = 0;
    @Monitor('n') again() { this.n++; }
    build() {}
  }`);
  app.page.n++;
  await null;
  equal(problems.length, 1);
  match(problems[0], /update loop.*Page\.n/);
});
