import assert from 'node:assert/strict';
import { test } from 'node:test';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile } from '../../src/compiler/index.ts';

const source = `enum Kind { A = 'atEnum'.length }

@Entry
@Component
struct Page {
  @State 计数: number = this.atInitializer()
  @Styles card() { .width(this.atStyle) }

  build() {
    Column() {
      if (this.atCondition) {
        Text(\`a
          \${this.atTemplate}\`).card()
          .onClick((event: ClickEvent): void => { (event as Object).atHandler() })
      }
    }.height(this.atAttribute)
  }
}`;

function positionOf(text, word) {
  const lines = text.slice(0, text.indexOf(word)).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}

test('each expression maps back to its line and column', () => {
  const { code, map } = compile(source, { filename: 'my pages/首页.ets' });
  const traced = new TraceMap(map);
  for (const word of [...source.match(/'atEnum|\bat(?!Enum)[A-Z]\w+/g), 'onClick', 'height']) {
    const { line, column } = originalPositionFor(traced, positionOf(code, word));
    assert.deepEqual({ line, column }, positionOf(source, word), word);
  }
  assert.deepEqual([map.sources, map.sourcesContent], [['my pages/首页.ets'], [source]]);
});

test('a BOM and CRLF change neither the code nor any position', () => {
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
  const [clean, other] = [compile(source), compile(windows(source))];
  assert.equal(other.code, clean.code);
  assert.equal(other.map.mappings, clean.map.mappings);
  const broken = source.replace('if (', 'if ((');
  assert.deepEqual(compile(windows(broken)).diagnostics, compile(broken).diagnostics);
});
