import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { AppStorage, LocalStorage } from '../../src/state/public.ts';
import { signal } from '../../src/state/signal.ts';
import { hidePage, pressBack, showPage } from '../../src/view/component/component.ts';
import { MODES, page, problemsOf } from './harness.js';

const { deepEqual, equal, match, throws } = assert;

for (const mode of Object.keys(MODES)) {
  describe(`V1 state, with ${mode} decorators`, () => {
    test('a write runs only the bindings that read it, once for a batch', () => {
      const app = page(
        `@Component class Page extends View {
          @State a = 1; @State b = NaN;
          build() { Label(() => this.a); Label(() => this.b); Label(() => this.a + this.b); Label('fixed'); }
        }`,
        mode,
      );
      app.page.a++;
      app.page.a++;
      app.page.b = NaN;
      deepEqual(app.texts(), ['3', 'NaN', 'NaN', 'fixed']);
      deepEqual(app.runs(), [2, 1, 2, 1]);
    });

    test('@State and plain fields take the first value, @Prop follows and @Link goes both ways', () => {
      const app = page(
        `@Component class Child extends View {
          plain = 0; @State first = 0; @Prop copy = 0; @Link shared: number; @Prop left = 'default';
          build() { keep(this); Label(() => [this.plain, this.first, this.copy, this.shared, this.left]); }
        }
        @Component class Page extends View {
          @State n = 1;
          build() {
            const shared = twoWay(() => this.n, (n) => (this.n = n));
            Child.create({ plain: this.n, first: () => this.n, copy: () => this.n, shared, left: undefined });
          }
        }`,
        mode,
      );
      deepEqual(app.texts(), ['1,1,1,1,default']);
      app.views.Child.copy = 9;
      deepEqual([app.texts(), app.page.n], [['1,1,9,1,default'], 1]);
      app.views.Child.shared = 2;
      equal(app.page.n, 2);
      deepEqual(app.texts(), ['1,1,2,2,default']);
    });

    test('@Watch is synchronous, nests, names the field and skips initialisation', () => {
      const app = page(
        `@Component class Page extends View {
          @Watch('onA') @State a = 0; @Watch('onList') @State list = []; @State other = 0;
          onA(name) { log.push(name + this.other); this.list.push(1, 2); log.push('end'); }
          onList(name) { log.push(name + this.list.length); }
          build() {}
        }`,
        mode,
      );
      deepEqual(app.log, []);
      app.page.a = 1;
      app.page.a = 1;
      app.page.other = 1;
      deepEqual(app.log, ['a0', 'list2', 'end']);
    });

    test('@Provide reaches @Consume by name and alias; allowOverride and defaults apply', (t) => {
      const problems = problemsOf(t);
      const app = page(
        `@Component class Leaf extends View {
          @Consume theme: string; @Consume('n') number: number; @Consume count: number; @Consume spare = 'own';
          build() { keep(this); Label(() => [this.theme, this.number, this.count, this.spare]); }
        }
        @Component class Middle extends View {
          @Provide({ allowOverride: 'theme' }) theme = 'dark';
          build() { Leaf.create(); }
        }
        @Component class Page extends View {
          @Provide theme = 'light'; @Provide('n') count = 1;
          build() { Middle.create(); }
        }`,
        mode,
      );
      app.views.Leaf.number = 2;
      deepEqual([app.texts(), app.page.count, problems], [['dark,2,2,own'], 2, []]);
    });

    test('@ObjectLink follows a nested @Observed object that its parent does not', () => {
      const app = page(
        `@Observed class Item { name = 'a'; }
        @Component class Row extends View {
          @ObjectLink item: Item;
          build() { keep(this); Label(() => this.item.name); }
        }
        @Component class Page extends View {
          @State items = [new Item()];
          build() { Label(() => this.items[0].name); Row.create({ item: () => this.items[0] }); }
        }`,
        mode,
      );
      app.page.items[0].name = 'b';
      deepEqual(app.texts(), ['a', 'b']);
      app.page.items[0] = new app.Item();
      deepEqual(app.texts(), ['a', 'a']);
      equal(app.Item.name, 'Item');
      throws(() => (app.views.Row.item = new app.Item()), /@ObjectLink Row.item cannot be assigned/);
    });

    test('@Track updates only the readers of the property', () => {
      const app = page(
        `@Observed class Named { @Track name = 'a'; }
        class Info extends Named { @Track age = 1; note = ''; }
        @Component class Page extends View {
          @Watch('changed') @State info = new Info();
          changed() { log.push('changed'); }
          build() { Label(() => this.info.name); Label(() => this.info.age); }
        }`,
        mode,
      );
      app.page.info.age++;
      app.page.info.note = 'x';
      deepEqual([app.texts(), app.runs(), app.log], [['a', '2'], [1, 2], ['changed']]);
    });

    test('`this` is the receiver in a @Builder, and the owner in a @LocalBuilder', () => {
      const app = page(
        `@Component class Card extends View {
          who = 'card'; @BuilderParam first: () => void; @BuilderParam second: () => void; @BuilderParam body: () => void;
          build() { this.first(); this.second(); this.body(); }
        }
        @Component class Page extends View {
          who = 'page';
          @Builder loose() { Label(this.who); }
          @LocalBuilder bound() { Label(this.who); }
          build() { Card.create({ first: this.loose, second: this.bound }, () => Label('trailing')); }
        }`,
        mode,
      );
      deepEqual(app.texts(), ['card', 'page', 'trailing']);
    });

    test('storage decorators link or copy, and a disposed tree leaves no subscription', () => {
      const storage = new LocalStorage({ size: 1 });
      const watched = [];
      const source = signal(0, { watched: () => watched.push(1), unwatched: () => watched.push(-1) });
      const app = page(
        `@Component class Child extends View {
          @LocalStorageLink('size') size = 0; @LocalStorageProp('size') sizeCopy = 0;
          @Watch('changed') @StorageProp('user') copy = 'unused';
          @Watch('changed') @Link linked: number; @Prop followed = 0;
          changed(name) { log.push(name); }
          build() { keep(this); Label(() => [this.size, this.sizeCopy, this.copy, this.linked]); }
        }
        @Entry(storage) @Component class Page extends View {
          @StorageLink('user') user = 'ann';
          build() { If(true, () => ForEach([1], () => Child.create({ linked: source, followed: source }))); }
        }`,
        mode,
        { storage, source },
      );
      app.views.Child.copy = 'local';
      equal(AppStorage.get('user'), 'ann');
      app.page.user = 'bo';
      app.views.Child.size = 2;
      source.value = 5;
      deepEqual([app.texts(), app.log, storage.get('size')], [['2,2,bo,5'], ['copy', 'copy', 'linked'], 2]);
      equal(AppStorage.delete('user'), false);
      const [label] = app.labels();
      app.root.dispose();
      AppStorage.set('user', 'cy');
      app.labels();
      deepEqual([label.runs, app.log.length, watched.reduce((a, b) => a + b)], [2, 3, 0]);
      deepEqual([AppStorage.delete('user'), storage.clear()], [true, true]);
    });
  });
}

test('a @Prop is a deep copy, which only a change of the source overwrites', () => {
  const app = page(`
    class Box { inner = { n: 1 }; tag = 'a'; }
    @Component class Child extends View {
      @Prop box: Box; @Prop big = false;
      build() { keep(this); Label(() => [this.box.tag, this.box.inner.n, this.big]); }
    }
    @Component class Page extends View {
      @State box = new Box(); @State n = 0;
      build() { Child.create({ box: () => this.box, big: () => this.n > 9 }); }
    }`);
  const child = app.views.Child;
  child.box.inner.n = 2;
  child.big = true;
  app.page.n = 1;
  deepEqual([app.texts(), app.page.box.inner.n, child.box instanceof app.Box], [['a,2,true'], 1, true]);
  app.page.box.tag = 'b';
  deepEqual(app.texts(), ['b,1,true']);
});

const LIFECYCLE = `
  class Logged extends View {
    aboutToAppear() { log.push(this.constructor.name + ' appear'); }
    onDidBuild() { log.push(this.constructor.name + ' built'); }
    aboutToDisappear() { log.push(this.constructor.name + ' gone'); }
    build() { log.push(this.constructor.name + ' build'); }
  }
  class Inner extends Logged {}
  class Last extends Logged {}
  class Outer extends Logged { build() { Inner.create(); } }
  class Page extends Logged {
    @State shown = true;
    build() { If(() => this.shown, () => Outer.create()); Last.create(); super.build(); }
  }`;

test('lifecycle hooks run in ArkUI’s order', () => {
  const app = page(LIFECYCLE);
  equal(
    app.log.splice(0).join(),
    'Page appear,Page build,Page built,Outer appear,Outer built,' +
      'Inner appear,Inner build,Inner built,Last appear,Last build,Last built',
  );
  app.page.shown = false;
  app.labels();
  deepEqual(app.log.splice(0), ['Outer gone', 'Inner gone']);
  app.root.dispose();
  deepEqual(app.log, ['Page gone', 'Last gone']);
});

test('page hooks are called, and freezeWhenInactive holds updates while the page is hidden', () => {
  const app = page(`
    @Entry @Component({ freezeWhenInactive: true }) class Page extends View {
      @State @Watch('changed') n = 0;
      changed() { log.push(this.n); }
      onPageShow() { log.push('show'); }
      onPageHide() { log.push('hide'); }
      onBackPress() { return this.n > 0; }
      build() { Label(() => this.n); }
    }`);
  equal(pressBack(app.page), false);
  hidePage(app.page);
  app.page.n++;
  app.page.n++;
  deepEqual([app.texts(), app.log], [['0'], ['hide']]);
  showPage(app.page);
  deepEqual([app.texts(), app.log, pressBack(app.page)], [['2'], ['hide', 'show', 2], true]);
});

test('an exception in a binding is reported with its path, stops nothing else, and recovers', (t) => {
  const problems = problemsOf(t);
  const app = page(`
    class Card extends View { @Prop user: object; build() { Label(() => this.user.name); Label(() => typeof this.user); } }
    class Page extends View { @State user = { name: 'a' }; build() { Card.create({ user: () => this.user }); } }`);
  app.page.user = null;
  deepEqual(app.runs(), [2, 2]);
  equal(problems.length, 1);
  match(problems[0], /at Page > Card > Label/);
  app.page.user = { name: 'b' };
  deepEqual(app.texts(), ['b', 'object']);
});

test('an exception in an initialiser, a hook, a watcher or build() stops nothing else', (t) => {
  const problems = problemsOf(t);
  const app = page(`
    const fail = () => { throw new Error('no'); };
    class A extends View { @StorageLink('left') left = 1; n = fail(); build() { Label('a'); } }
    class B extends View { aboutToAppear() { fail(); } build() { Label('b'); fail(); } }
    class Page extends View {
      @State @Watch('changed') n = 0;
      changed() { fail(); }
      build() { A.create(); B.create(); Label(() => this.n); }
    }`);
  app.page.n++;
  deepEqual(app.texts(), ['b', '1']);
  deepEqual(problems, [
    'Error in creating A (at Page > A): no',
    'Error in aboutToAppear() (at Page > B): no',
    'Error in build() (at Page > B): no',
    'Error in the watcher of Page.n (at Page): no',
  ]);
  equal(AppStorage.delete('left'), true);
});

test('update loops are stopped and name their state', (t) => {
  const problems = problemsOf(t);
  const app = page(`
    class Page extends View {
      @State count = 0; @State @Watch('twice') echo = 0;
      twice() { this.echo++; this.echo++; }
      build() { Label(() => this.count++); }
    }`);
  app.labels();
  app.page.echo++;
  equal(problems.length, 2);
  match(problems[0], /update loop.*Page\.count/);
  match(problems[1], /update loop.*Page\.echo/);
});

test('each misuse is named, and the component still builds', (t) => {
  const problems = problemsOf(t);
  const app = page(`
    class Child extends View {
      @Require @Prop needed: number; @Link linked: number; @Consume absent: number;
      @State @Watch('typo') n = 0; @Provide taken = 1; @StorageProp('misuse') stored = 0;
      build() { Label(() => this.linked); }
    }
    class Page extends View { @Provide taken = 0; build() { Child.create({ linked: 7, stored: 1 }, () => {}); } }`);
  deepEqual(app.texts(), ['7']);
  for (const expected of [
    /Child.needed needs a value/,
    /@Link Child.linked was not given state/,
    /no @Provide named 'absent'/,
    /names 'typo'/,
    /already provides 'taken'/,
    /Child.stored cannot be set/,
    /no @BuilderParam/,
  ]) {
    match(problems.join('\n'), expected);
  }
  app.root.dispose();
  throws(() => app.Child.create(), /Child was called outside a build/);
});

test('getUIContext and getUniqueId work in field initialisers', () => {
  const app = page(
    `class Page extends View { context = this.getUIContext(); id = this.getUniqueId(); build() {} }`,
  );
  equal(app.page.context, app.page.getUIContext());
  equal(app.page.id, app.page.getUniqueId());
});

test('@Reusable keeps instances by reuse id, and gives them their new props', () => {
  const app = page(`
    class Inner extends View {
      aboutToReuse() { log.push('inner reuse'); }
      aboutToRecycle() { log.push('inner recycle'); }
      build() {}
    }
    @Reusable @Component class Row extends View {
      @State first = ''; @Prop copy = ''; @Link shared: number;
      aboutToAppear() { log.push('appear ' + this.copy); }
      aboutToRecycle() { log.push('recycle ' + this.copy); }
      aboutToReuse(params) { log.push('reuse ' + this.copy); this.first = params.first; }
      aboutToDisappear() { log.push('gone ' + this.copy); }
      build() { Label(() => [this.first, this.copy, this.shared]); Inner.create(); }
    }
    class Page extends View {
      @State items = ['a1'];
      build() {
        const row = (item) => Row.create({ first: item, copy: item, shared: signal(item[1]) }).reuseId(item[0]);
        ForEach(() => this.items, row, (item) => item);
      }
    }`);
  const [label] = app.labels();
  app.page.items = ['b2', 'a3'];
  deepEqual(app.texts(), ['b2,b2,2', 'a3,a3,3']);
  equal(app.labels()[1], label);
  equal(app.log.splice(0).join(), 'appear a1,recycle a1,inner recycle,appear b2,reuse a3,inner reuse');
  app.page.items = ['a3'];
  app.labels();
  app.root.dispose();
  equal(app.log.join(), 'recycle b2,inner recycle,gone b2,gone a3');
});
