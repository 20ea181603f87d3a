// Writes this folder's lists from a built copy of a release: `node test/released/record.js FOLDER`.
// Run it for a new release only. A list that is made from changed code promises nothing.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Declarations, ENTRIES } from './declared.js';
import { formatList } from './list.js';

const root = resolve(process.argv[2]);
const built = (path, ending = '.js') => join(root, 'dist', path + ending);
const readJson = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
const write = (name, rows) => writeFileSync(new URL(name, import.meta.url), formatList(rows));
const unique = (names) => [...new Set(names)];

const { PLATFORM_MODULES } = await import(built('src/tooling/platform-modules'));
const { systemModule } = await import(built('src/tooling/system-modules'));
const modules = Object.entries(PLATFORM_MODULES).map(([name, { file }]) => [name, `src/platform/${file}`]);
const declarations = new Declarations(
  [...Object.entries(ENTRIES), ...modules].map(([, path]) => built(path, '.d.ts')),
);
const { checker } = declarations;

function sharedBy(lists) {
  return lists[0].filter((name) => lists.every((list) => list.includes(name)));
}

/** What nearly all the rows have is written once, under the subject `*`, and is a name of those that have it. */
function factored(kind, rows) {
  const count = (name) => rows.filter(([, names]) => names.includes(name)).length;
  const shared = unique(rows.flatMap(([, names]) => names)).filter(
    (name) => count(name) > rows.length * 0.95,
  );
  const shorten = (names) =>
    shared.length > 0 && shared.every((name) => names.includes(name))
      ? ['*', ...names.filter((name) => !shared.includes(name))]
      : names;
  return [[[kind, '*'], shared], ...rows.map(([subject, names]) => [[kind, subject], shorten(names)])];
}

function types() {
  const rows = Object.entries(ENTRIES).flatMap(([name, path]) =>
    declarations.rowsOf(name, built(path, '.d.ts')),
  );
  // Most chains and elements have the same members, which are written once, as `...chain` and `...element`.
  const wide = (entry) => rows.filter(([[from], names]) => from === entry && names.includes('backdropBlur'));
  const groups = Object.entries({ '...chain': 'ararat', '...element': 'ararat/elements' }).map(
    ([group, entry]) => [group, sharedBy(wide(entry).map(([, names]) => names))],
  );
  const shortened = rows.map(([subject, names]) => {
    const [group, shared] = groups.find(([, all]) => all.every((name) => names.includes(name))) ?? [];
    return [subject, group ? [group, ...names.filter((name) => !shared.includes(name))] : names];
  });
  return [...groups.map(([group, shared]) => [[group], shared]), ...shortened];
}

/** The public members that a value has at run time, and theirs. */
function membersBelow(subject, value, type, depth) {
  if (Object(value) !== value || depth === 0 || 'nodeType' in value) return [];
  const members = declarations.membersOf(type).filter(({ name }) => name in value);
  const names = unique(members.map(({ name }) => name)).filter((name) => name !== 'prototype');
  const below = members.flatMap((member) => {
    const { value: inner } = Object.getOwnPropertyDescriptor(value, member.name) ?? {};
    const left = member.name === 'prototype' ? 1 : depth - 1;
    return membersBelow([...subject, member.name], inner, checker.getTypeOfSymbol(member), left);
  });
  return [[subject, names], ...below];
}

async function values() {
  const rows = [];
  for (const [name, path] of [...Object.entries(ENTRIES), ...modules]) {
    if (['ararat/vite', 'ararat/elements/jsx'].includes(name)) continue;
    const module = await import(built(path));
    const type = checker.getTypeOfSymbol(declarations.moduleOf(built(path, '.d.ts')));
    const [, ...below] = membersBelow([name], module, type, name === 'ararat/elements' ? 1 : 4);
    rows.push([[name], systemModule(name)?.exports ?? Object.keys(module)], ...below);
    if (PLATFORM_MODULES[name] && !('default' in module)) rows.push([[name, 'default'], Object.keys(module)]);
  }
  const kits = unique(Object.values(PLATFORM_MODULES).flatMap(({ kit }) => (kit ? [`@kit.${kit}`] : [])));
  for (const name of [...kits, '@ohos.arkui.node']) rows.push([[name], unique(systemModule(name).exports)]);
  return rows;
}

async function components() {
  const all = Object.entries(await import(built('src/index'))).filter(([, value]) => value?.nodeType);
  const keys = (table) => all.map(([name, { nodeType }]) => [name, Object.keys(nodeType[table])]);
  return [
    [['components'], all.map(([name]) => name)],
    ...factored('options', keys('options')),
    ...factored('attributes', keys('attributes')),
  ];
}

function elements() {
  const every = readJson('custom-elements.json').modules.map(({ declarations: [element] }) => element);
  const kinds = ['members', 'attributes', 'events', 'cssProperties'];
  return [
    [['tags'], every.map(({ tagName }) => tagName)],
    ...kinds.flatMap((kind) =>
      factored(
        kind,
        every.map((element) => [element.tagName, element[kind].map(({ name }) => name)]),
      ),
    ),
  ];
}

function packageNames() {
  const { exports, bin } = readJson('package.json');
  const help = (...args) =>
    execFileSync(process.execPath, [built('src/tooling/cli'), ...args, '--help']).toString();
  const commands = help().match(/(?<=^ {2}ararat )\w+/gm);
  return [
    [['exports'], Object.keys(exports)],
    [['bin'], Object.keys(bin)],
    [['elements'], readdirSync(join(root, 'components')).filter((name) => !name.includes('.'))],
    ...commands.map((command) => [['command', command], help(command).match(/(?<=^ {2})--[\w-]+/gm)]),
  ];
}

write('types.txt', types());
write('values.txt', await values());
write('components.txt', await components());
write('elements.txt', elements());
write('package.txt', packageNames());
