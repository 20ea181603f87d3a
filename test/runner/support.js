import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ararat, etsPage, folderWith } from '../tooling/support.js';

const IMPORTS = `import { afterAll, afterEach, afterEachIt, ArgumentMatchers, beforeAll, beforeEach, beforeEachIt,
  beforeItSpecified, describe, expect, Hypium, it, MockKit, SysTestKit, when, xit } from '@ohos/hypium';
import { abilityDelegatorRegistry, Driver, MatchPattern, ON, PointerMatrix, UiDirection } from '@kit.TestKit';
import { router, screenshot } from '@kit.ArkUI';
const sleep = (ms: number) => new Promise<void>((resolve) => setTimeout(resolve, ms));`;

export const LIST = 'entry/src/ohosTest/ets/test/List.test.ets';

/** A project whose test list has `suites` for its body. */
export function projectWith(suites, { pages = { Index: etsPage("Text('Hello')") }, files, top = '' } = {}) {
  const sources = Object.entries(pages).map(([name, text]) => [`entry/src/main/ets/pages/${name}.ets`, text]);
  return folderWith({
    'AppScope/app.json5': { app: { bundleName: 'org.example.tested' } },
    'entry/src/main/module.json5': { module: { name: 'entry', type: 'entry', pages: '$profile:main_pages' } },
    'entry/src/main/resources/base/profile/main_pages.json': {
      src: Object.keys(pages).map((name) => `pages/${name}`),
    },
    ...Object.fromEntries(sources),
    ...(suites !== undefined && {
      [LIST]: `${IMPORTS}${top}\nexport default function testsuite() {\n${suites}\n}`,
    }),
    ...files,
  });
}

/** Runs `ararat test`. `tests` has the report's entries by name. */
export async function runIn(project, ...flags) {
  const out = folderWith({});
  const file = join(out, 'report.json');
  const run = await ararat(project, 'test', '.', '--report', file, '--screenshots', out, ...flags);
  try {
    const report = JSON.parse(readFileSync(file, 'utf8'));
    return { ...run, report, tests: Object.fromEntries(report.tests.map((test) => [test.name, test])) };
  } catch {
    return run;
  }
}
