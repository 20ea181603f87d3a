import ts from 'typescript';
import { buildInto, requireParent } from '../../src/node/cursor.ts';
import { TreeNode } from '../../src/node/tree.ts';
import { bind } from '../../src/state/binding.ts';
import { live, read, twoWay } from '../../src/state/live.ts';
import * as state from '../../src/state/public.ts';
import { flushUpdates } from '../../src/state/queue.ts';
import { signal } from '../../src/state/signal.ts';
import { onProblem } from '../../src/values/report.ts';
import { createView } from '../../src/view/component/component.ts';
import * as internal from '../../src/view/internal.ts';
import * as view from '../../src/view/public.ts';

/** A leaf with one binding, which counts its runs. */
export function Label(content) {
  const parent = requireParent('Label');
  const node = Object.assign(new TreeNode('Label', parent), { runs: 0, text: '' });
  parent.insert(node);
  bind(node, 'the text', () => {
    node.runs++;
    node.text = String(read(content));
  });
}

const labelsIn = (node) => (node.name === 'Label' ? [node] : node.children.flatMap(labelsIn));

/** Builds into a bare tree. Each way of looking at it first runs the pending updates. */
export function render(build) {
  const root = new TreeNode('', null);
  buildInto(root, build);
  function labels() {
    flushUpdates();
    return labelsIn(root);
  }
  return {
    root,
    labels,
    texts: () => labels().map(({ text }) => text),
    runs: () => labels().map(({ runs }) => runs),
  };
}

/** The warnings and errors of one test, kept off the console. */
export function problemsOf(t) {
  const problems = [];
  t.mock.method(console, 'warn', () => {});
  t.mock.method(console, 'error', () => {});
  t.after(onProblem(({ text }) => problems.push(text)));
  return problems;
}

const FIELD_DECORATOR =
  /(@(?:State|Prop|Link|ObjectLink|Provide|Consume|\w*Storage\w+|Trace|Local|Param|Event|Provider|Consumer)\b(?:\([^)]*\))? )(?!@)/g;

/** Every way TypeScript can compile decorators. */
export const MODES = {
  standard: { options: {} },
  'standard with accessor': {
    options: {},
    rewrite: (source) => source.replace(FIELD_DECORATOR, '$1accessor '),
  },
  legacy: { options: { experimentalDecorators: true, useDefineForClassFields: false } },
  'legacy with defined fields': { options: { experimentalDecorators: true, useDefineForClassFields: true } },
};

/** Runs TypeScript source with the framework in scope. Returns its classes, and the `log` it can write to. */
export function load(source, mode = 'legacy', extra = {}) {
  const { options, rewrite = (text) => text } = MODES[mode];
  const { outputText } = ts.transpileModule(rewrite(source), {
    compilerOptions: { target: ts.ScriptTarget.ES2022, ...options },
  });
  const log = [];
  const scope = { ...state, ...view, ...internal, live, twoWay, signal, Label, log, ...extra };
  const classes = [...source.matchAll(/\bclass (\w+)/g)].map(([, name]) => name);
  const run = new Function(...Object.keys(scope), `'use strict';${outputText}\nreturn { ${classes} };`);
  return { ...run(...Object.values(scope)), log };
}

/** Loads `source` and renders its `Page`. A view that calls `keep(this)` is found in `views` by its class. */
export function page(source, mode, extra) {
  const views = {};
  let instance;
  const keep = (kept) => (views[kept.constructor.name] = kept);
  const loaded = load(source, mode, { keep, ...extra });
  const rendered = render(() => (instance = createView(loaded.Page)));
  return { ...loaded, ...rendered, views, page: instance };
}
