import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'acorn';
import fc from 'fast-check';
import { compile } from '../../src/compiler/index.ts';
import { limits } from '../../src/compiler/limits.ts';
import { programs } from './programs.js';
import { samples } from './samples.js';

const codesOf = (source) => compile(source).diagnostics.map(({ code }) => code);
const nest = (open, middle, close, depth) => open.repeat(depth) + middle + close.repeat(depth);
const builder = (body) => `@Builder function f() { ${body} }`;

const tooDeep = {
  parentheses: nest('(', '1', ')', 50_000),
  blocks: nest('{', '', '}', 50_000),
  components: builder(nest('Column() {', '', '}', 50_000)),
  types: `let a: ${nest('Array<', 'number', '>', 50_000)}`,
  patterns: `let ${nest('[', 'a', ']', 50_000)} = []`,
  negations: `${'!'.repeat(50_000)}1`,
  sums: `1${' + 1'.repeat(50_000)}`,
  attributes: builder(`Text()${'.width(1)'.repeat(50_000)}`),
  'casts, which are read twice at each level': nest('<T>(', '1', ')', 60),
};

for (const [name, source] of Object.entries(tooDeep)) {
  test(`endless ${name} are refused`, () => assert.deepEqual(codesOf(source), ['source_too_deep']));
}

test('deep and long code within the limits compiles', () => {
  assert.deepEqual(codesOf(builder(nest('Column() {', '', '}', 150))), []);
  assert.deepEqual(codesOf(builder(`Text()${'.width(1)'.repeat(500)}`)), []);
  assert.deepEqual(codesOf(builder(`${'if (false) { Text() } else '.repeat(300)} {}`)), []);
  assert.deepEqual(codesOf(`let a = 1${' + 1'.repeat(1000)}`), []);
});

test('a huge source is refused', () => {
  assert.deepEqual(codesOf(' '.repeat(limits.sourceLength + 1)), ['source_too_large']);
});

test('the frame of a very long line stays short', () => {
  const [{ frame, column }] = compile(`${'1;'.repeat(5000)})${'1;'.repeat(5000)}`).diagnostics;
  const [line, caret] = frame.split('\n');
  assert.deepEqual([column, line[caret.indexOf('^')]], [10_001, ')']);
  assert.ok(line.length < 300);
});

test('malformed code that the TypeScript plugin accepts is a syntax error', () => {
  const malformed = [
    'f(1?)',
    'f(f() += 1)',
    'f(this: T = 1)',
    '({ a }?: T) => a',
    'const this = 1',
    'const [@State a] = []',
    'let a; delete a!',
    'enum E { A = await 1 }',
    'namespace N { export default 1 }',
  ];
  for (const source of malformed) assert.ok(codesOf(source).includes('syntax_error'), source);
});

const tokenise = (source) => source.match(/[\w$]+|\s+|[^]/gu);
const sources = [...samples.map(({ source }) => source), ...Object.values(programs)];
const vocabulary = [...new Set(sources.flatMap(tokenise))].concat(
  ...[
    'export default ',
    'declare ',
    'abstract ',
    'static ',
    'async ',
    'await ',
    'new ',
    'namespace ',
    'enum ',
  ],
  ...['?.', '...', '!!', ' as T', '<T>', '=>', '${', '/*', '\\', '\0', '\u2028', '\ud800', '#'],
);
const edit = fc.record({
  at: fc.nat(),
  remove: fc.nat(3),
  insert: fc.array(fc.constantFrom(...vocabulary), { maxLength: 2 }),
});

test('a mutated sample gives valid JavaScript or a positioned error', () => {
  const mutant = fc
    .tuple(fc.constantFrom(...sources), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 2 }))
    .map(([source, edits]) => {
      const tokens = tokenise(source);
      for (const { at, remove, insert } of edits) tokens.splice(at % tokens.length, remove, ...insert);
      return tokens.join('');
    });
  fc.assert(
    fc.property(mutant, (source) => {
      const { code, diagnostics } = compile(source);
      const lines = source.split('\n');
      for (const { line, column } of diagnostics)
        assert.ok(column >= 1 && column <= lines[line - 1].length + 1);
      assert.equal(
        code === '',
        diagnostics.some(({ severity }) => severity === 'error'),
      );
      parse(code, { ecmaVersion: 2022, sourceType: 'module' });
    }),
    { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 3000) },
  );
});
