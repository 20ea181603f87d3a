import assert from 'node:assert/strict';
import { labelOf } from '../apps/rows/data.ts';
import { byId, type Lab, type Subject } from '../harness/lab.ts';
import { meanRatio, summariseEach, type Result } from '../harness/results.ts';

const PAGES = {
  Ararat: 'rows/Scroll.ets',
  'Ararat List': 'rows/List.ets',
  Solid: 'rows/solid.tsx',
  DOM: 'rows/dom.ts',
  Lit: 'rows/lit.ts',
  React: 'rows/react.tsx',
  'Lit virtualizer': 'rows/lit-virtualizer.ts',
};

type Name = keyof typeof PAGES;

interface Shown {
  readonly count: number;
  readonly elements: number;
  /** The first rows, as they are on screen. */
  readonly rows: { id: number; label: string; selected: boolean; top: number }[];
}

interface Operation {
  readonly before: 'create' | 'clear';
  readonly target: string | readonly [number, number];
  readonly count: number;
  /** How far the id of each of the first three rows is from the first id that the page showed before. */
  readonly ids?: readonly number[];
  check?(shown: Shown): void;
}

/** The middle of a row on screen. */
const row = (index: number): number => 40 + 32 * index + 16;

export const OPERATIONS: Record<string, Operation> = {
  'create 1k': { before: 'clear', target: byId('create'), count: 1000 },
  'replace 1k': { before: 'create', target: byId('create'), count: 1000, ids: [1000, 1001, 1002] },
  'update every 10th': {
    before: 'create',
    target: byId('update'),
    count: 1000,
    check: ({ rows }) =>
      assert.deepEqual(
        [0, 1, 10].map((index) => rows[index].label.endsWith('!!!')),
        [true, false, true],
      ),
  },
  select: {
    before: 'create',
    target: [120, row(1)],
    count: 1000,
    check: ({ rows }) =>
      assert.equal(
        rows.findIndex(({ selected }) => selected),
        1,
      ),
  },
  swap: { before: 'create', target: byId('swap'), count: 1000, ids: [0, 998, 2] },
  remove: { before: 'create', target: [764, row(1)], count: 999, ids: [0, 2, 3] },
  'create 10k': { before: 'clear', target: byId('create-many'), count: 10_000 },
  'append 1k': { before: 'create', target: byId('append'), count: 2000, ids: [0, 1, 2] },
  'clear 1k': { before: 'create', target: byId('clear'), count: 0 },
};

function read({ page }: Subject): Promise<Shown> {
  return page.evaluate((counter) => {
    const all = [...document.querySelectorAll('.row,.ark-viewport .ark-row')];
    const rows = all.slice(0, 12).map((element) => ({
      id: Number(element.children[0].textContent),
      label: element.children[1].textContent ?? '',
      selected: getComputedStyle(element).backgroundColor === 'rgb(255, 221, 221)',
      top: element.getBoundingClientRect().top,
    }));
    return { count: Number(document.querySelector(counter)?.textContent), elements: all.length, rows };
  }, byId('count'));
}

async function time(
  subject: Subject,
  name: Name,
  { before, target, count, ids, check }: Operation,
): Promise<number> {
  await subject.click(byId(before));
  const [first] = (await read(subject)).rows;
  const { total } = await subject.timeClick(target);
  const shown = await read(subject);
  assert.equal(shown.count, count, name);
  if (!/List|virtualizer/.test(name)) assert.equal(shown.elements, count, name);
  assert.equal(shown.rows.length, Math.min(12, count), name);
  shown.rows.forEach(({ id, label, top }, index) =>
    assert.deepEqual([label.replace(' !!!', ''), top], [labelOf(id), row(index) - 16], name),
  );
  if (ids)
    assert.deepEqual(
      shown.rows.slice(0, 3).map(({ id }) => id - first.id),
      ids,
      name,
    );
  check?.(shown);
  return total;
}

async function openAll(lab: Lab, names: readonly Name[]): Promise<Record<Name, Subject>> {
  const subjects = {} as Record<Name, Subject>;
  for (const name of names) subjects[name] = await lab.open(PAGES[name]);
  return subjects;
}

export async function rows(lab: Lab, names = Object.keys(PAGES) as Name[]): Promise<Result> {
  const subjects = await openAll(lab, names);
  const table: Result['table'] = {};
  for (const [title, operation] of Object.entries(OPERATIONS)) {
    // What one operation leaves behind must not slow the next: Lit's page would all but stop.
    for (const subject of Object.values(subjects)) await subject.page.reload();
    table[title] = summariseEach(
      await lab.interleave(subjects, (subject, name) => time(subject, name, operation), 1),
      Number,
    );
    // This case takes minutes, so it says how it is going.
    console.error(title, names.map((name) => table[title][name].median.toFixed(1)).join(' '));
  }
  const pairs: [Name, Name, number?][] = [
    ['Ararat', 'Solid', 1.5],
    ['Ararat List', 'Solid', 0.5],
    ['Ararat List', 'Lit virtualizer', 1],
    ['DOM', 'Solid'],
    ['Lit', 'Solid'],
    ['React', 'Solid'],
  ];
  const ratios = pairs
    .filter(([name, against]) => names.includes(name) && names.includes(against))
    .map(([name, against, target]) => ({
      name: `${name} to ${against}, geometric mean`,
      value: meanRatio(table, name, against),
      target,
    }));
  return { title: 'Nine operations on rows (ms)', table, ratios };
}

export async function heap(lab: Lab): Promise<Result> {
  const subjects = await openAll(lab, ['Ararat', 'Ararat List', 'Solid']);
  for (const subject of Object.values(subjects)) {
    await subject.page.bringToFront();
    await subject.click(byId('create'));
    assert.equal((await read(subject)).count, 1000);
  }
  const used = await lab.interleave(subjects, async (subject) => {
    await subject.collectGarbage();
    return (await subject.metric('JSHeapUsedSize'))[0] / 1e6;
  });
  const table = { heap: summariseEach(used, Number) };
  return {
    title: 'JS heap with 1,000 rows (MB)',
    table,
    ratios: [{ name: 'Ararat to Solid', value: meanRatio(table, 'Ararat', 'Solid'), target: 3 }],
  };
}
