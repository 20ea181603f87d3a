import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transformSync } from 'esbuild';
import { compile, formatDiagnostic } from '../../src/compiler/index.ts';
import * as ararat from '../../src/index.ts';
import * as internal from '../../src/internal.ts';
import { createView } from '../../src/view/component/component.ts';
import { Label, render } from './harness.js';

/** Compiles an ArkTS page and renders it. `show(() => text)` in its UI adds a label. */
function run(source) {
  const { code, diagnostics } = compile(`import { show } from './show';\n${source}`);
  assert.deepEqual(diagnostics.map(formatDiagnostic), []);
  const module = {};
  const modules = { ararat, 'ararat/internal': internal };
  const load = (id) => modules[id] ?? { show: Label };
  new Function('module', 'require', transformSync(code, { format: 'cjs' }).code)(module, load);
  let page;
  const app = render(() => (page = createView(module.exports.Page)));
  return { ...app, page };
}

test('a compiled V1 page: links, builders, a trailing closure and a list', () => {
  const app = run(`
    @Observed class Task { done: boolean = false }
    @Builder function total($$: { n: number }) { show(() => 'total ' + $$.n) }
    @Reusable @Component struct Line {
      @ObjectLink task: Task
      @Link @Watch('changed') n: number
      @Consume unit: string
      @State changes: number = 0
      @BuilderParam body: () => void
      changed() { this.changes++ }
      build() { Row() { show(() => [this.task.done, this.n, this.unit, this.changes]); this.body() } }
    }
    @Component export struct Page {
      @State n: number = 1
      @Provide unit: string = 'kg'
      @State tasks: Task[] = [new Task()]
      build() {
        Column() {
          ForEach(this.tasks, (task: Task) => { Line({ task: task, n: $n }) { total({ n: this.n }) } })
          if (this.n > 1) { show('many') }
        }
      }
    }`);
  app.page.n++;
  app.page.tasks[0].done = true;
  assert.deepEqual(app.texts(), ['true,2,kg,1', 'total 2', 'many']);
});

test('a compiled V2 page: Repeat, !! and a reuse id', () => {
  const app = run(`
    @ReusableV2 @ComponentV2 struct Line {
      @Param @Require name: string
      @Param n: number = 0
      @Event $n: (n: number) => void
      aboutToAppear() { this.$n(5) }
      build() { show(() => this.name + this.n) }
    }
    @ComponentV2 export struct Page {
      @Local n: number = 1
      @Local names: string[] = ['a']
      build() {
        Column() {
          Repeat<string>(this.names)
            .each((row: RepeatItem<string>) => { Line({ name: row.item, n: this.n!! }).reuse({ reuseId: () => 'line' }) })
            .key((name: string) => name)
        }
      }
    }`);
  app.page.names.unshift('b');
  assert.deepEqual(app.texts(), ['b5', 'a5']);
});
