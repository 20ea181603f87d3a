import assert from 'node:assert/strict';
import { test } from 'node:test';
import { untracked } from '@preact/signals-core';
import { batch } from '../../src/state/effect.ts';
import { flushUpdates } from '../../src/state/queue.ts';
import { signal } from '../../src/state/signal.ts';
import * as view from '../../src/view/public.ts';
import { Label, page, problemsOf, render } from './harness.js';

const { If, createContext, createResource, effect, onCleanup, provideContext, useContext } = view;
const { deepEqual, equal, match, throws } = assert;
const turn = () => new Promise(setImmediate);

test('an effect runs at each write, once for a batch, and cleans up before each run', () => {
  const [a, b, unseen, log] = [signal(1), signal(1), signal(1), []];
  const stop = effect(() => {
    log.push(a.value + b.value + untracked(() => unseen.value));
    onCleanup(() => log.push('hook'));
    return () => log.push('returned');
  });
  unseen.value = 0;
  batch(() => (a.value++, b.value++));
  stop();
  a.value++;
  deepEqual(log, [3, 'hook', 'returned', 4, 'hook', 'returned']);
});

test('effects end with their branch, row, component or outer effect', () => {
  const [shown, rows, tick, log] = [signal(true), signal(['a', 'b']), signal(0), []];
  const follow = (name) => effect(() => log.push(name + tick.value));
  const app = page(
    `@Component class Page extends View {
      aboutToAppear() { follow('hook'); }
      build() { If(shown, () => follow('if')); ForEach(rows, follow, String); effect(() => shown.value && void follow('in')); }
    }`,
    'legacy',
    { shown, rows, follow },
  );
  shown.value = false;
  rows.value = ['b'];
  flushUpdates();
  log.length = 0;
  tick.value++;
  app.root.dispose();
  tick.value++;
  deepEqual(log, ['hook1', 'b1']);
});

test('an effect in a branch never sees the state that closes the branch', (t) => {
  const [problems, user, log] = [problemsOf(t), signal({ name: 'a' }), []];
  render(() => If(user, () => effect(() => log.push(user.value.name))));
  for (const next of [{ name: 'b' }, null]) {
    user.value = next;
    flushUpdates();
  }
  deepEqual([log, problems], [['a', 'b'], []]);
});

test('a parent that builds its children afresh ends their clean-ups', () => {
  const log = [];
  render(() => onCleanup(() => log.push('ended'))).root.disposeChildren();
  deepEqual(log, ['ended']);
});

test('an effect that throws goes on, and a loop is stopped', (t) => {
  const [problems, count, log] = [problemsOf(t), signal(0), []];
  const stop = effect(() => log.push(count.value || assert.fail('zero')));
  count.value = 1;
  stop();
  effect(() => count.value++)();
  onCleanup(() => {});
  deepEqual(log, [1]);
  equal(problems.length, 3);
  match(problems.join(), /an effect: zero.*update loop.*outside a component/);
});

test('a context reaches later branches, arguments and effects, and the nearest provider wins', (t) => {
  const problems = problemsOf(t);
  const [Theme, Needed, shown] = [createContext('theme', 'plain'), createContext('needed'), signal(false)];
  const Themed = () => Label(useContext(Theme));
  let seen;
  const app = render(() => {
    provideContext(Theme, 'dark', () => {
      If(shown, Themed);
      Label(() => `${useContext(Theme)} ${shown.value}`);
      effect(() => (seen = shown.value && useContext(Theme)));
      provideContext(Theme, 'light', Themed);
    });
    Themed();
    useContext(Needed);
  });
  shown.value = true;
  deepEqual([seen, ...app.texts()], ['dark', 'dark', 'dark true', 'light', 'plain']);
  match(problems.join(), /Nothing provides the context 'needed'/);
  throws(() => useContext(Theme), /outside a component/);
});

test('a resource loads, drops stale answers, fails, retries and is cancelled', async () => {
  const [id, calls] = [signal(null), []];
  let user;
  const app = render(() => {
    user = createResource(id, (key, { signal }) => {
      return new Promise((resolve, reject) => calls.push({ key, signal, resolve, reject }));
    });
    Label(() => `${user.loading} ${user.value} ${user.error?.message}`);
  });
  const shows = async (text) => deepEqual((await turn(), app.texts()), [text]);
  await shows('false undefined undefined');
  id.value = 0;
  id.value = 1;
  calls[1].resolve('one');
  calls[0].resolve('zero');
  await shows('false one undefined');
  id.value = 2;
  await shows('true one undefined');
  calls[2].reject('down');
  await shows('false one down');
  const retried = user.reload();
  await shows('true one undefined');
  user.value = 'mine';
  await retried;
  calls[3].resolve('late');
  await shows('false mine undefined');
  user.reload();
  app.root.dispose();
  await user.reload();
  deepEqual(
    calls.map(({ key, signal }) => `${key} ${signal.aborted}`),
    ['0 true', '1 false', '2 false', '2 true', '2 true'],
  );
});

test('a failure that nothing reads is reported', async (t) => {
  const problems = problemsOf(t);
  createResource(() => assert.fail('at once'));
  await turn();
  deepEqual(problems, ['Error in createResource(): at once']);
});
