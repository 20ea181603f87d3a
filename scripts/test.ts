// `npm test`: the Node tests and the browser tests side by side, then one line with the sum.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesUnder } from '../src/tooling/files.ts';
import { ensureBrowser } from './ensure-browser.ts';

interface Tally {
  passed: number;
  failed: number;
}

/** These build many apps each, and together take as long as all the rest. `--all` adds them. */
const SLOW = [
  'endurance/flat',
  'examples/settings',
  'runner/command',
  'tooling/hot',
  'tooling/library',
  'tooling/missing-members',
  'tooling/navigation',
  'tooling/scrolling',
  'tooling/strip',
  'tooling/stripped-components',
];
const runsAll = process.argv.includes('--all');

const scratch = mkdtempSync(join(tmpdir(), 'ararat-test-'));
const env = { ...process.env, CHROME_PATH: await ensureBrowser() };

/** Both runners leave TAP's closing `# pass N` and `# fail N` lines in their tally file. */
async function run(args: string[], tallyFile: string): Promise<Tally> {
  writeFileSync(tallyFile, '');
  const runner = spawn(process.execPath, args, {
    stdio: 'inherit',
    env: { ...env, ARARAT_TALLY: tallyFile },
  });
  const [status] = await once(runner, 'close');
  const report = readFileSync(tallyFile, 'utf8');
  const total = (name: string): number => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(report)?.[1] ?? 0);
  // A runner that crashes has failed, whatever it counted before.
  return {
    passed: total('pass'),
    failed: Math.max(total('fail') + total('cancelled'), status === 0 ? 0 : 1),
  };
}

const [nodeLog, nodeTally, browserTally] = ['log', 'node', 'browser'].map((name) => join(scratch, name));
const nodeArguments = [
  ...['--import', 'tsx', '--test'],
  // The browser's runner redraws the terminal, so this report waits for the end.
  ...['--test-reporter=spec', `--test-reporter-destination=${nodeLog}`],
  ...['--test-reporter=tap', `--test-reporter-destination=${nodeTally}`],
  ...filesUnder('test')
    .filter(
      (path) => path.endsWith('.node.js') && (runsAll || !SLOW.includes(path.replace(/\.node\.js$/, ''))),
    )
    .map((path) => join('test', path)),
];
writeFileSync(nodeLog, '');
const [node, browser] = await Promise.all([
  run(nodeArguments, nodeTally),
  run(['node_modules/@web/test-runner/dist/bin.js'], browserTally),
]);
process.stdout.write(readFileSync(nodeLog));
rmSync(scratch, { recursive: true });

const failed = node.failed + browser.failed;
console.log(`\n${node.passed + browser.passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
