// `npm test`: the Node tests, then the browser tests, then one line with the sum.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesUnder } from '../src/tooling/files.ts';
import { ensureBrowser } from './ensure-browser.ts';

interface Tally {
  passed: number;
  failed: number;
}

const scratch = mkdtempSync(join(tmpdir(), 'ararat-test-'));
const tallyFile = join(scratch, 'tally');
const env = { ...process.env, CHROME_PATH: await ensureBrowser(), ARARAT_TALLY: tallyFile };

/** Both runners leave TAP's closing `# pass N` and `# fail N` lines in the tally file. */
function run(args: string[]): Tally {
  writeFileSync(tallyFile, '');
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit', env });
  const report = readFileSync(tallyFile, 'utf8');
  const total = (name: string): number => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(report)?.[1] ?? 0);
  // A runner that crashes has failed, whatever it counted before.
  return {
    passed: total('pass'),
    failed: Math.max(total('fail') + total('cancelled'), status === 0 ? 0 : 1),
  };
}

const nodeTests = filesUnder('test').filter((path) => path.endsWith('.node.js'));
const node = run([
  ...['--import', 'tsx', '--test'],
  ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
  ...['--test-reporter=tap', `--test-reporter-destination=${tallyFile}`],
  ...nodeTests.map((path) => join('test', path)),
]);
const browser = run(['node_modules/@web/test-runner/dist/bin.js']);
rmSync(scratch, { recursive: true });

const failed = node.failed + browser.failed;
console.log(`\n${node.passed + browser.passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
