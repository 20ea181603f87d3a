import assert from 'node:assert/strict';
import { test } from 'node:test';
import { page, problemsOf } from './harness.js';

const { deepEqual } = assert;

for (const [component, state] of [
  ['Component', 'State'],
  ['ComponentV2', 'Local'],
]) {
  const pageWith = (initial, ...labels) =>
    page(`@${component} class Page extends View {
      @${state} items = ${initial};
      build() { ${labels.map((label) => `Label(() => ${label});`).join('')} }
    }`);

  test(`@${state}: a sort in a binding reaches the other readers`, (t) => {
    const problems = problemsOf(t);
    const app = pageWith(
      '[3, 1]',
      'this.items[0]',
      'this.items.length && this.items.sort().join()',
      'this.items[0]',
    );
    deepEqual(app.texts(), ['1', '1,3', '1']);
    app.page.items.push(0);
    deepEqual(app.texts(), ['0', '0,1,3', '0']);
    deepEqual([app.runs()[1], problems], [2, []]);
  });

  test(`@${state}: a change that is no sort is made once, and is seen`, () => {
    const list = pageWith('[1, 2]', 'this.items[0]', 'this.items.reverse().join()');
    deepEqual(list.texts(), ['2', '2,1']);
    const map = pageWith('new Map()', 'this.items.size', 'this.items.set(this.items.size, 0).size');
    deepEqual(map.texts(), ['1', '1']);
  });

  test(`@${state}: two bindings that sort in opposite ways come to rest`, (t) => {
    const problems = problemsOf(t);
    const app = pageWith('[2, 1]', 'this.items.sort().join()', 'this.items.sort((a, b) => b - a).join()');
    app.page.items.push(3);
    deepEqual([app.texts(), problems], [['1,2,3', '3,2,1'], []]);
  });
}

test('a watcher hears of a sort in a binding only if something moved', () => {
  const app = page(`@Component class Page extends View {
    @State @Watch('heard') items = [2, 1];
    @State other = 0;
    heard() { log.push(this.items.join()); }
    build() { Label(() => this.other + this.items.sort().join()); }
  }`);
  app.page.other++;
  deepEqual([app.texts(), app.log], [['11,2'], ['1,2']]);
});
