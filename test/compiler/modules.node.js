import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parse } from 'acorn';
import { compile } from '../../src/compiler/index.ts';
import { runModules } from './run.js';

/** What the output imports, as `module: name`. */
function importsOf(code) {
  return parse(code, { ecmaVersion: 2022, sourceType: 'module' })
    .body.filter(({ type }) => type === 'ImportDeclaration')
    .flatMap(({ source, specifiers }) =>
      specifiers.length === 0
        ? source.value
        : specifiers.map(({ imported }) => `${source.value}: ${imported?.name ?? '*'}`),
    );
}

test('types pass through other files without the word type', async () => {
  const { default: result } = await runModules({
    types: `
      export interface Shape {}
      export type Size = number
      interface Local {}
      export { Local }
      export declare class Ambient {}
      export interface Both {}
      export const Both = 'both'
      export default interface Main {}`,
    barrel: `
      import { Size } from './types'
      export { Shape, Local, Ambient, Both, default as Main } from './types'
      export type { Size as Length } from './types'
      export { Size }`,
    outer: `export { Shape, Length, Size, Main, Both } from './barrel'`,
    main: `
      import { Shape, Both } from './outer'
      import { OnlyAType } from './does-not-exist'
      const shape: Shape | OnlyAType = Both
      export default shape`,
  });
  assert.equal(result, 'both');
});

test('every form of import and export links', async () => {
  const { default: result } = await runModules({
    values: `
      export enum Mode { On = 1 }
      export enum Mode { Off = 2 }
      export namespace Space { export const size = 3 }
      export default class { static id = 4 }`,
    fn: `export default function () { return 5 }`,
    type: `interface T {}\nexport default T`,
    all: `export * from './values'\nexport * as fn from './fn'\nexport { default as T } from './type'`,
    main: `
      import lazy { Mode, Space as S } from './all'
      import * as all from './all'
      import Anonymous from './values'
      import lazy from './fn'
      export default [Mode.On, Mode.Off, S.size, Anonymous.id, all.fn.default(), lazy(), (await import('./fn')).default()]`,
  });
  assert.deepEqual(result, [1, 2, 3, 4, 5, 5, 5]);
});

test("ArkUI's globals are imported where they are free, and only there", () => {
  const { code } = compile(`
    const a = Color.Red
    function f(Alignment: number) { return Alignment }
    class FontWeight {}
    let b: TextAlign = { Axis: new FontWeight() }.Axis
    addEventListener('x', (event) => event instanceof Event)`);
  assert.deepEqual(importsOf(code), ['ararat: Color']);
});

test("Ararat's own additions are not globals", () => {
  assert.deepEqual(
    compile('signal(0); mount()').diagnostics.map(({ api }) => api),
    ['signal', 'mount'],
  );
});

test('a name that a known module lacks is reported only if it is used as a value', () => {
  const { code, diagnostics } = compile(
    `import { router, RouterOptions, pip } from '@kit.ArkUI'
     export { Want } from '@kit.ArkUI'
     const options: RouterOptions = pip.create(router)`,
    { resolveImport: () => ({ id: '/platform/arkui.js', exports: ['router'] }) },
  );
  assert.deepEqual(
    diagnostics.map(({ api, line, column }) => [api, line, column]),
    [['@kit.ArkUI.pip', 1, 33]],
  );
  assert.deepEqual(importsOf(code), ['ararat/internal: unsupportedApi', '/platform/arkui.js: router']);
});

test('an unsupported module is never loaded, however it is named', () => {
  const { code, diagnostics } = compile(
    `import 'a'; import b from 'b'; import * as c from 'c'; export * from 'd'; import('e'); b(c)`,
    { resolveImport: () => ({ unsupported: true }) },
  );
  assert.deepEqual(
    diagnostics.map(({ api }) => api),
    ['a', 'b', 'c', 'd', 'e'],
  );
  assert.deepEqual(importsOf(code), ['ararat/internal: unsupportedApi']);
  assert.doesNotMatch(code, /import\(|export \*/);
});

test('a .js file keeps an unused import for its effects, and a .ts file has no structs', () => {
  assert.deepEqual(importsOf(compile(`import { a } from './a'`, { filename: 'x.js' }).code), ['./a']);
  assert.deepEqual(importsOf(compile(`import { a } from './a'`, { filename: 'x.ts' }).code), []);
  assert.equal(compile('struct A {}', { filename: 'x.ts' }).diagnostics[0].code, 'syntax_error');
});

test('entry says whether the file is a page', () => {
  assert.equal(compile('@Entry @Component struct A { build() {} }').entry, true);
  assert.equal(compile('@Component struct A { build() {} }').entry, false);
});
