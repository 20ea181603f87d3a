// What a build for testing has that another has not.
import { join } from 'node:path';
import { formatDiagnostic, type Diagnostic } from '../../compiler/index.ts';
import { displayPath } from '../diagnostics.ts';
import { Failure } from '../failure.ts';
import { filesUnder, ownFile, readText, toId } from '../files.ts';
import { findSource } from '../packages.ts';
import { withTestModule } from '../project.ts';
import type { Target } from '../target.ts';

const quote = JSON.stringify;
const LISTS = ['src/ohosTest/ets/test/List.test', 'src/test/List.test'];

function startsItsOwnTests(entryFolder: string): boolean {
  const sources = join(entryFolder, 'src/main/ets');
  const startsTests = (path: string): boolean =>
    /^[^/*\n]*\.hypiumTest\s*\(/m.test(readText(join(sources, path)));
  return filesUnder(sources).some((path) => /\.(ets|ts|js)$/.test(path) && startsTests(path));
}

/** The project with its test module's pages and resources, and the code that starts its tests. */
export function forTesting(target: Target): { target: Target; start: string } {
  if (target.kind !== 'project') {
    throw new Failure('target_unknown', "'test' needs a DevEco project.", 'Name the project folder instead.');
  }
  const { entryFolder } = target.project;
  const tested = { ...target, project: withTestModule(target.project) };
  if (startsItsOwnTests(entryFolder)) return { target: tested, start: '' };
  const list = LISTS.map((path) => findSource(join(entryFolder, path))).find(Boolean);
  if (!list) {
    const remedy = `Add ${displayPath(join(entryFolder, LISTS[0]))}.ets, or call Hypium.hypiumTest from the app.`;
    throw new Failure('tests_missing', 'The project has no tests.', remedy);
  }
  const start = `\nimport { runList } from ${quote(ownFile('src/tooling/client/run-list'))};
runList(() => import(${quote(toId(list))}));`;
  return { target: tested, start };
}

const EXPORTED_NAME =
  /^\s*export\s+(?:async\s+|abstract\s+)?(?:function|class|struct|enum|const|let|var)\s+([\w$]+)/gm;

/** Stands in for a file that does not compile, so that only the tests which use it fail. */
export function brokenModule(file: string, errors: Diagnostic[]): string {
  const text = errors.map((error) => formatDiagnostic(error)).join('\n\n');
  const source = readText(file);
  // With `then`, opening it as a page fails too, and leaves the page stack as it was.
  const names = new Set(['default', 'then', ...[...source.matchAll(EXPORTED_NAME)].map(([, name]) => name)]);
  const make = /\bdescribe\s*\(/.test(source) ? 'brokenSuite' : 'brokenExport';
  return `import { ${make} } from ${quote(ownFile('src/tooling/client/broken'))};
const broken = ${make}(${quote(text)}, ${quote(displayPath(file))});
export { ${[...names].map((name) => `broken as ${name}`).join(', ')} };`;
}
