import assert from 'node:assert/strict';
import { test } from 'node:test';
import { live } from '../../src/state/live.ts';
import { Observed } from '../../src/state/public.ts';
import { signal } from '../../src/state/signal.ts';
import {
  byReference,
  call,
  decorate,
  unsupportedApi,
  unsupportedAttribute,
  unsupportedComponent,
} from '../../src/view/internal.ts';
import * as ui from '../../src/view/public.ts';
import { Label, problemsOf, render } from './harness.js';

const { deepEqual, equal, match, throws } = assert;

test('decorated fields are live while later initialisers run, and functions stay values', () => {
  class Child extends ui.View {
    constructor() {
      super();
      this.copy = undefined;
      this.shared = undefined;
      this.format = undefined;
      this.sum = this.copy + this.shared;
    }
    build() {
      Label(() => this.format(this.sum));
      this.shared++;
    }
  }
  decorate(Child, [ui.Component], {
    copy: [ui.Prop],
    shared: [ui.Link],
    format: [ui.State],
    sum: [ui.State],
  });
  const n = signal(2);
  const shared = live(
    () => n.value,
    (value) => (n.value = value),
  );
  const format = (sum) => `=${sum}`;
  const app = render(() => {
    call(Child, undefined, [byReference({ copy: 1, shared, format: live(() => format) })]);
    call(Child, undefined, [{ copy: 10, shared, format }]);
  });
  deepEqual([app.texts(), n.value], [['=3', '=12'], 4]);
});

test('a builder’s object argument is live and read-only, and other arguments are frozen', () => {
  const n = signal(1);
  const byValue = ui.Builder((value) => Label(() => value));
  const byRef = ui.wrapBuilder(ui.Builder((params) => Label(() => params.n + params.unit)));
  const params = byReference({ n: live(() => n.value), unit: 'px' });
  const app = render(() => {
    call(byValue, undefined, [n.value]);
    call(byRef.builder, byRef, [params]);
  });
  n.value = 2;
  deepEqual(app.texts(), ['1', '2px']);
  throws(() => (params.n = 3), /cannot assign 'n'/);
});

test('a builder called in an argument builds later, where it is used', () => {
  const title = ui.Builder((text) => Label(text));
  class Card extends ui.View {
    build() {
      Label('before');
      call(this.header, this, []);
    }
  }
  decorate(Card, [], { header: [ui.BuilderParam] });
  const app = render(() => call(Card, undefined, [byReference({ header: live(() => title('late')) })]));
  deepEqual(app.texts(), ['before', 'late']);
  throws(() => call(undefined, undefined, []), /it is undefined.*@BuilderParam/);
});

test('decorate applies users’ decorators bottom up, and returns the replacement class', () => {
  const order = [];
  const note = (label) => (_, name, descriptor) => void order.push([label, name, typeof descriptor]);
  const doubled = (_, __, { value }) => ({ value: (n) => value(n) * 2 });
  class Plain {
    static total = 0;
    same(n) {
      return n;
    }
  }
  const Result = decorate(
    Plain,
    [Observed],
    { field: [note(2), note(1)], same: [doubled] },
    { total: [note(3)] },
  );
  deepEqual(order, [
    [1, 'field', 'undefined'],
    [2, 'field', 'undefined'],
    [3, 'total', 'undefined'],
  ]);
  deepEqual([new Result().same(2), Result === Plain, new Result() instanceof Plain], [4, false, true]);
});

test('unsupported components and attributes warn once, and children still show', (t) => {
  const problems = problemsOf(t);
  const app = render(() => {
    for (const text of ['a', 'b']) {
      unsupportedComponent('Particle', 'A.ets:1:1', () => Label(text));
      unsupportedAttribute('.glow()', 'A.ets:2:1')();
    }
  });
  deepEqual(app.texts(), ['a', 'b']);
  equal(problems.length, 2);
  match(problems[0], /Particle is not supported.*A.ets:1:1/);
});

test('an unsupported API survives every use, and warns once', async (t) => {
  const problems = problemsOf(t);
  const api = unsupportedApi('camera', 'A.ets:3:1');
  equal(problems.length, 0);
  api.a.b(1).c = new api.Thing();
  class Mine extends api.Base {
    own() {
      this.inherited?.();
      return 1;
    }
  }
  equal(decorate(Mine, [api, api({ option: 1 })], { own: [api], field: [api('key')] }), Mine);
  deepEqual([new Mine().own(), `${api}`, [...api], (await api.open()) === api], [1, '', [], true]);
  equal(problems.length, 1);
});
