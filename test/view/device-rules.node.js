import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page, problemsOf } from './harness.js';

test('an argument that changes the object it has read does not loop, and still follows it', (t) => {
  const problems = problemsOf(t);
  const app = page(`@Component class Page extends View {
    @State items = [2, 1];
    build() { Label(() => this.items.sort()); Label(() => this.items.sort()); }
  }`);
  app.page.items.push(0);
  assert.deepEqual([app.texts(), app.runs(), problems], [['0,1,2', '0,1,2'], [2, 2], []]);
});

test('a @Computed getter may count its own runs in state', () => {
  const app = page(`@ComponentV2 class Page extends View {
    @Local n = 1; @Local runs = 0;
    @Computed get double() { this.runs++; return this.n * 2; }
    build() { Label(() => this.runs); Label(() => this.double); }
  }`);
  app.page.n = 2;
  assert.deepEqual(app.texts(), ['2', '4']);
});

test('@Param takes the undefined that its parent passes, and its default only when nothing is', () => {
  const app = page(`@ComponentV2 class Child extends View {
    @Param a = 'a'; @Once @Param b = 'b'; @Param c = 'c';
    build() { Label(() => [this.a, this.b, this.c].map(String)); }
  }
  @ComponentV2 class Page extends View {
    build() { Child.create({ a: twoWay(() => undefined, () => {}), b: undefined }); }
  }`);
  assert.deepEqual(app.texts(), ['undefined,undefined,c']);
});

test('a Date in state still says that it is one', () => {
  const app = page('@Component class Page extends View { @State when = new Date(0); build() {} }');
  assert.equal(Object.prototype.toString.call(app.page.when), '[object Date]');
});
