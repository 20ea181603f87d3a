import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { AppStorageV2 } from '../../src/state/public.ts';
import { flushUpdates } from '../../src/state/queue.ts';
import { UIUtils } from '../../src/view/public.ts';
import { Label, load, MODES, page, problemsOf, render } from './harness.js';

const { deepEqual, equal, match, throws } = assert;

for (const mode of Object.keys(MODES)) {
  describe(`V2 state, with ${mode} decorators`, () => {
    test('@Trace is observed by property at any depth, and stays plain data', () => {
      const app = page(
        `@ObservedV2 class Son { @Trace age = 1; @Trace grid = [[0]]; name = 'a'; @Trace
          static count = 0; }
        class Father { son = new Son(); }
        @ComponentV2 class Page extends View {
          father = new Father();
          build() {
            const { son } = this.father;
            Label(() => son.age); Label(() => son.grid); Label(() => son.name); Label(() => Son.count);
          }
        }`,
        mode,
      );
      const { son } = app.page.father;
      son.grid[0].push(1);
      son.name = 'b';
      app.Son.count++;
      deepEqual(app.texts(), ['1', '0,1', 'a', '1']);
      deepEqual(app.runs(), [1, 2, 1, 2]);
      deepEqual(JSON.parse(JSON.stringify(son)), { age: 1, grid: [[0, 1]], name: 'b' });
    });

    test('@Param follows and is read-only, @Once does neither, and @Event calls back', () => {
      const app = page(
        `@ComponentV2 class Child extends View {
          @Param n = 0; @Once @Param first = 0; @Event $n: (n: number) => void; @Event unset: () => void;
          build() { keep(this); Label(() => [this.n, this.first]); }
        }
        @ComponentV2 class Page extends View {
          @Local n = 1;
          build() { Child.create({ n: () => this.n, first: () => this.n, $n: (n) => (this.n = n) }); }
        }`,
        mode,
      );
      const child = app.views.Child;
      child.unset();
      child.$n(2);
      deepEqual([child.n, app.texts()], [1, ['2,1']]);
      child.first = 5;
      deepEqual(app.texts(), ['2,5']);
      throws(() => (child.n = 3), /@Param Child.n cannot be assigned/);
    });

    test('@Consumer shares the nearest @Provider, or keeps its default', () => {
      const app = page(
        `@ComponentV2 class Child extends View {
          @Consumer('list') items = []; @Consumer() absent = 'own';
          build() { keep(this); Label(() => this.absent); }
        }
        @ComponentV2 class Page extends View {
          @Provider() list = [1];
          build() { Label(() => this.list); Child.create(); }
        }`,
        mode,
      );
      app.views.Child.items.push(2);
      deepEqual(app.texts(), ['1,2', 'own']);
    });

    test('@Computed runs once for a change, and an equal result updates nothing', () => {
      const app = page(
        `@ComponentV2 class Page extends View {
          @Local n = 1;
          @Computed get odd() { log.push(this.n); return this.n % 2; }
          build() { Label(() => this.odd); Label(() => this.odd); }
        }`,
        mode,
      );
      app.page.n = 3;
      deepEqual(app.runs(), [1, 1]);
      app.page.n = 4;
      deepEqual(app.texts(), ['0', '0']);
      deepEqual(app.log, [1, 3, 4]);
    });

    test('@Monitor batches changes at its paths, in classes and in components', () => {
      const app = page(
        `@ObservedV2 class Base { @Trace age = 1; @Monitor('age') aged(m) { log.push(m.value()); } }
        @ObservedV2 class User extends Base { @Trace tags = []; constructor() { super(); this.age = 2; } }
        @ComponentV2 class Page extends View {
          @Local user = new User(); @Local n = 0;
          @Monitor('n', 'user.age', 'user.tags.length') changed(m) { log.push(m.dirty, m.value('n')); }
          build() {}
        }`,
        mode,
      );
      flushUpdates();
      const { user } = app.page;
      user.age++;
      user.age++;
      user.tags.push('a');
      app.page.n++;
      app.page.n--;
      deepEqual(app.log, []);
      flushUpdates();
      deepEqual(app.log.splice(0), [
        { before: 2, now: 4, path: 'age' },
        ['user.age', 'user.tags.length'],
        undefined,
      ]);
      app.page.user = undefined;
      flushUpdates();
      app.root.dispose();
      app.page.n++;
      flushUpdates();
      deepEqual(app.log, []);
    });
  });
}

test('@Local observes collections, but not plain objects, and refuses a value from the parent', (t) => {
  const problems = problemsOf(t);
  const app = page(`
    @ComponentV2 class Child extends View {
      @Local plain = { n: 0 }; @Local map = new Map(); @Local set = new Set(); @Local date = new Date(0);
      build() {
        keep(this);
        Label(() => this.plain.n); Label(() => [...this.map]); Label(() => this.set.size); Label(() => +this.date);
      }
    }
    @ComponentV2 class Page extends View { build() { Child.create({ plain: { n: 9 } }); } }`);
  const child = app.views.Child;
  child.plain.n++;
  child.map.set('k', 1);
  child.set.add(1);
  child.date.setTime(5);
  deepEqual(app.texts(), ['0', 'k,1', '1', '5']);
  match(problems[0], /Child.plain cannot be set by its parent/);
});

test('@ReusableV2 resets its state before aboutToReuse', () => {
  const app = page(`
    @ReusableV2 @ComponentV2 class Row extends View {
      @Param id = 0; @Param @Once first = 0; @Local twice = this.id * 2; @Event send: () => void; kept = 0;
      aboutToReuse() { log.push([this.id, this.first, this.twice, this.kept, this.send()]); }
      build() { keep(this); Label(() => this.twice); }
    }
    @ComponentV2 class Page extends View {
      @Local ids = [1];
      build() { ForEach(() => this.ids, (id) => Row.create({ id, first: id, send: () => id }).reuse({ reuseId: () => 'r' })); }
    }`);
  Object.assign(app.views.Row, { twice: 99, kept: 7 }).send();
  app.page.ids = [2];
  deepEqual([app.texts(), app.log], [['4'], [[2, 2, 4, 7, 2]]]);
});

test('makeObserved observes every depth, and getTarget gives the bare object', () => {
  const raw = { user: { name: 'a', age: 1 }, byId: new Map([[1, { n: 0 }]]) };
  const data = UIUtils.makeObserved(raw);
  const app = render(() => {
    Label(() => data.user.name);
    Label(() => data.user.age);
    Label(() => data.byId.get(1).n);
  });
  data.user.name = 'b';
  for (const item of data.byId.values()) item.n++;
  UIUtils.getTarget(data).user.age = 2;
  deepEqual(app.texts(), ['b', '1', '1']);
  deepEqual([UIUtils.getTarget(data) === raw, UIUtils.makeObserved(data) === data], [true, true]);
});

test('makeBinding, makeV1Observed and enableV2Compatibility keep a reader up to date', () => {
  const inner = UIUtils.makeV1Observed({ n: 0 });
  const data = UIUtils.enableV2Compatibility(UIUtils.makeV1Observed({ inner }));
  const binding = UIUtils.makeBinding(
    () => data.inner.n,
    (n) => (inner.n = n),
  );
  const app = render(() => Label(() => binding.value));
  binding.value = 3;
  deepEqual(app.texts(), ['3']);
});

test('addMonitor, clearMonitor, applySync and @SyncMonitor', () => {
  const { Point, log } = load(`
    @ObservedV2 class Point { @Trace x = 0; @Trace y = 0; @SyncMonitor('y') moved(m) { log.push(m.value().now); } }`);
  const point = new Point();
  const callback = ({ dirty }) => log.push(dirty.join());
  UIUtils.addMonitor(point, ['x', 'y'], callback);
  UIUtils.addMonitor(point, 'x', callback);
  UIUtils.applySync(() => Object.assign(point, { x: 1, y: 5 }));
  UIUtils.clearMonitor(point, 'x');
  UIUtils.applySync(() => Object.assign(point, { x: 2, y: 6 }));
  deepEqual(log, [5, 'x,y', 6, 'y']);
  throws(() => UIUtils.addMonitor(point, 'x'), { code: 130002 });
});

test('AppStorageV2 shares one object for each key', () => {
  class Settings {}
  const first = AppStorageV2.connect(Settings, () => new Settings());
  equal(AppStorageV2.connect(Settings), first);
  deepEqual(AppStorageV2.keys(), ['Settings']);
  throws(() => AppStorageV2.connect(Map, 'Settings'), /is not a Map/);
  AppStorageV2.remove(Settings);
  throws(() => AppStorageV2.connect(Settings), /holds nothing under 'Settings'/);
});
