import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { observe, trackChanges } from '../../src/state/observe.ts';
import { shapeOf } from '../../src/state/shape.ts';

const SOURCES = {
  'a field': 'class A { open = 0; #n = 4; read() { return this.#n; } }',
  'a method': 'class A { open = 0; #n() { return 4; } read() { return this.#n(); } }',
  'an inherited field': 'class B { #n = 4; read() { return this.#n; } } class A extends B { open = 0; }',
};

const byTypeScript = (source) => ts.transpile(source, { target: ts.ScriptTarget.ES2020 });
const BUILDS = {
  'as written': (source) => source,
  'lowered by esbuild': (source) => transformSync(source, { target: 'es2020' }).code,
  'lowered and minified by esbuild': (source) =>
    transformSync(source, { target: 'es2020', minify: true, format: 'iife' }).code,
  'lowered by TypeScript': byTypeScript,
  'lowered by TypeScript and minified': (source) =>
    transformSync(byTypeScript(source), { minify: true, format: 'iife' }).code,
};

function instanceOf(source, build) {
  let made;
  new Function('give', build(`${source}; give(new A());`))((instance) => (made = instance));
  return made;
}

for (const [how, build] of Object.entries(BUILDS)) {
  for (const [what, source] of Object.entries(SOURCES)) {
    test(`${what} that is private, ${how}, can be read in state`, () => {
      const observed = observe(instanceOf(source, build), 'it');
      assert.equal(observed.read(), 4);
      observed.open++;
      assert.equal(trackChanges(observed), 1);
    });
  }

  test(`a class that only passes itself around, ${how}, is an ordinary one`, () => {
    const source = `const all = new Set(); const note = () => {};
      class A { a = 1; b = '#fff'; constructor(name) { Object.assign(this, name); all.add(this); note(this, name); } }`;
    assert.equal(shapeOf(instanceOf(source, build)), 'object');
  });
}
