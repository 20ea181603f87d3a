import assert from 'node:assert/strict';
import { byId, type Lab, type Subject } from '../harness/lab.ts';
import { meanRatio, summariseEach, type Result } from '../harness/results.ts';

const FRAMES = 60;
const STEP = 120;

function topRow({ page }: Subject): Promise<number> {
  return page.evaluate(() =>
    Number(
      document.elementFromPoint(5, 5)?.closest('.ark-list-item')?.querySelector('.ark-text')?.textContent,
    ),
  );
}

/** Scrolls down on one call and back on the next, so that the short list never reaches its end. */
async function scrollFrames(subject: Subject, step: number): Promise<{ frame: number; elements: number }> {
  const before = await topRow(subject);
  const { total } = await subject.cost(() =>
    subject.page.evaluate(
      async (frames, by) => {
        const viewport = document.querySelector('.ark-viewport') as HTMLElement;
        for (let frame = 0; frame < frames; frame++)
          await new Promise(requestAnimationFrame).then(() => viewport.scrollBy(0, by));
      },
      FRAMES,
      step,
    ),
  );
  // A row is 54 high on average.
  assert.ok(
    Math.abs((await topRow(subject)) - before - (FRAMES * step) / 54) < 3,
    'The list did not scroll as far as it should.',
  );
  return {
    frame: total / FRAMES,
    elements: await subject.page.evaluate(() => document.querySelectorAll('*').length),
  };
}

export async function scrolling(lab: Lab): Promise<Result> {
  const subjects = {
    '1,000 rows': await lab.open('LazyRows.ets', '?rows=1000'),
    '100,000 rows': await lab.open('LazyRows.ets', '?rows=100000'),
  };
  const steps = new Map<Subject, number>();
  const samples = await lab.interleave(subjects, (subject) =>
    scrollFrames(subject, steps.set(subject, -(steps.get(subject) ?? -STEP)).get(subject) as number),
  );
  const table = {
    'ms a frame': summariseEach(samples, ({ frame }) => frame),
    elements: summariseEach(samples, ({ elements }) => elements),
  };
  const ratios = Object.entries(table).map(([name, row]) => ({
    name,
    value: meanRatio({ row }, '100,000 rows', '1,000 rows'),
    target: 1.2,
  }));
  return { title: 'Scrolling LazyForEach rows of varying height', table, ratios };
}

const FINGER_STEP = 7;

/** A finger goes out and back, a step in each frame. Returns the time for a frame. */
async function dragFrames(subject: Subject, isNested: boolean): Promise<number> {
  const { page, session } = subject;
  const [start, step] = isNested ? [550, -FINGER_STEP] : [50, FINGER_STEP];
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...ys: number[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: ys.map((y) => ({ x: 400, y })) });
  const topOf = (selector: string): Promise<number> =>
    page.$eval(selector, (element) => element.getBoundingClientRect().top);
  const moved = isNested ? byId('list') : '.ark-list-item';
  const drag = async (from: number, by: number): Promise<void> => {
    for (let frame = 1; frame <= FRAMES; frame++) {
      await touch('touchMove', from + frame * by);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
  };
  await touch('touchStart', start);
  const out = await subject.cost(() => drag(start, step));
  assert.ok(Math.abs(await topOf(moved)) > 200, 'The content did not follow the finger.');
  const back = await subject.cost(() => drag(start + FRAMES * step, -step));
  await touch('touchEnd');
  return (out.total + back.total) / (2 * FRAMES);
}

export async function physics(lab: Lab): Promise<Result> {
  const measure = async (query: string) => {
    const subjects = {
      '1,000 rows': await lab.open('NestedRows.ets', `?rows=1000${query}`),
      '100,000 rows': await lab.open('NestedRows.ets', `?rows=100000${query}`),
    };
    return summariseEach(
      await lab.interleave(subjects, (subject) => dragFrames(subject, query !== ''), 1),
      (ms) => ms,
    );
  };
  const table = { 'spring, ms a frame': await measure(''), 'nested, ms a frame': await measure('&nested') };
  const ratios = Object.entries(table).map(([name, row]) => ({
    name,
    value: meanRatio({ row }, '100,000 rows', '1,000 rows'),
    target: 1.2,
  }));
  return { title: 'Dragging a List past its edge, and together with the Scroll around it', table, ratios };
}

const CLICKS = 10;

export async function oneChange(lab: Lab): Promise<Result> {
  const subjects = {
    '1,000 nodes': await lab.open('BigPage.ets', '?nodes=1000'),
    '10,000 nodes': await lab.open('BigPage.ets', '?nodes=10000'),
  };
  const samples = await lab.interleave(subjects, async (subject) => {
    const count = async (): Promise<number> =>
      Number.parseInt(await subject.page.$eval(byId('changing'), (text) => text.textContent ?? ''));
    const before = await count();
    await subject.pointAt(byId('change'));
    // One change is too quick to time by itself.
    const cost = await subject.cost(async () => {
      for (let click = 0; click < CLICKS; click++) await subject.press().then(() => subject.rest());
    });
    assert.equal(await count(), before + CLICKS);
    return cost;
  });
  const table = {
    script: summariseEach(samples, ({ script }) => script / CLICKS),
    'through paint': summariseEach(samples, ({ total }) => total / CLICKS),
  };
  return {
    title: 'One text change (ms)',
    table,
    ratios: [
      {
        name: 'script',
        value: meanRatio({ script: table.script }, '10,000 nodes', '1,000 nodes'),
        target: 2,
      },
    ],
  };
}
