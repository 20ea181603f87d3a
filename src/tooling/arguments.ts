// The command line's grammar. Help text and validation both come from these tables.
import { parseArgs } from 'node:util';
import { Failure } from './failure.ts';

interface Flag<T> {
  /** The value's placeholder in help. A flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly expected?: string;
  /** Undefined for a value that will not do. */
  readonly parse: (text: string) => T | undefined;
}

const text = (given: string): string | undefined => given || undefined;
const on = (): boolean => true;

function numberIn(min: number, max: number, pattern = /^\d+$/): (given: string) => number | undefined {
  return (given) => (pattern.test(given) && +given >= min && +given <= max ? +given : undefined);
}

function size(given: string): { width: number; height: number } | undefined {
  const [width, height, ...rest] = given.split(/[x×]/i).map(numberIn(1, 16384));
  return width && height && rest.length === 0 ? { width, height } : undefined;
}

function shard(given: string): { index: number; count: number } | undefined {
  const [index, count, ...rest] = given.split('/').map(numberIn(1, 10_000));
  return index && count && index <= count && rest.length === 0 ? { index, count } : undefined;
}

function languageTag(given: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(given.replaceAll('_', '-'))[0];
  } catch {
    return undefined;
  }
}

const TEMPLATES = ['typescript', 'arkts', 'html'] as const;
export type Template = (typeof TEMPLATES)[number];

const FLAGS = {
  template: {
    value: 'KIND',
    help: 'typescript (the default), arkts or html',
    expected: 'typescript, arkts or html',
    parse: (given: string) => TEMPLATES.find((each) => each === given.toLowerCase()),
  },
  out: { value: 'PATH', help: 'Where to write the result', parse: text },
  page: { value: 'URL', help: "The project's page to start at, such as pages/Detail", parse: text },
  urls: {
    value: 'MODE',
    help: "Give a project's pages URLs, in history or hash mode",
    expected: 'history or hash',
    parse: (given: string) => (['history', 'hash'] as const).find((mode) => mode === given),
  },
  base: {
    value: 'PATH',
    help: 'The path that it is served under, for URLs in history mode',
    expected: 'a path such as / or /app/',
    parse: (given: string) => (/^\/(?!\/)[^?#"<>&\\]*$/.test(given) ? given.replace(/\/*$/, '/') : undefined),
  },
  native: {
    value: 'DIR',
    help: 'Has NAME.ts for each libNAME.so (default: native/ by the target)',
    parse: text,
  },
  mock: { help: "Replace modules as the project's src/mock/mock-config.json5 says", parse: on },
  'mock-config': { value: 'FILE', help: 'The same, from a file anywhere', parse: text },
  touch: { help: 'Make the mouse act as a finger', parse: on },
  port: {
    value: 'N',
    help: 'Default: 5173, or a free one',
    expected: '0 to 65535',
    parse: numberIn(0, 65535),
  },
  host: { value: 'ADDRESS', help: 'Default: 127.0.0.1, this machine only', parse: text },
  size: {
    value: 'WxH',
    help: 'Window size in vp (default: 360x780)',
    expected: 'a size such as 360x780',
    parse: size,
  },
  density: {
    value: 'N',
    help: 'Pixels in a vp (default: 1)',
    expected: 'a number from 0.25 to 8',
    parse: numberIn(0.25, 8, /^\d*\.?\d+$/),
  },
  dark: { help: 'Use the dark colour mode', parse: on },
  locale: {
    value: 'TAG',
    help: 'Language, such as zh-CN',
    expected: 'a tag such as zh-CN',
    parse: languageTag,
  },
  wait: {
    value: 'MS',
    help: 'Extra time before the picture',
    expected: 'milliseconds',
    parse: numberIn(0, 600_000),
  },
  json: { help: 'Print the result as JSON', parse: on },
  filter: { value: 'TEXT', help: "Only the tests with this in their 'suite > name'", parse: text },
  shard: {
    value: 'I/N',
    help: 'Only the Ith of N shares of the suites',
    expected: 'a share such as 2/4',
    parse: shard,
  },
  timeout: {
    value: 'MS',
    help: 'Time limit for each test and hook (default: 180000)',
    expected: 'milliseconds',
    parse: numberIn(1, 86_400_000),
  },
  'real-time': { help: 'Wait for timers instead of skipping to them', parse: on },
  junit: { value: 'FILE', help: 'Write a JUnit XML report', parse: text },
  report: { value: 'FILE', help: 'Write a JSON report', parse: text },
  screenshots: { value: 'DIR', help: 'For pictures of failures (default: a temporary folder)', parse: text },
  verbose: { help: "Show the app's console output", parse: on },
} satisfies Record<string, Flag<unknown>>;

type FlagName = keyof typeof FLAGS;
export type Flags = { [Name in FlagName]?: ReturnType<(typeof FLAGS)[Name]['parse']> };

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly flags: readonly FlagName[];
  /** Resolves to the exit code. */
  run(target: string, flags: Flags): Promise<number>;
}

export function usageError(reason: string, command?: string): Failure {
  return new Failure('usage', reason, `Run 'ararat ${command ? `${command} ` : ''}--help' for usage.`);
}

export function parseCommand(
  name: string,
  command: Command,
  args: string[],
): { target: string; flags: Flags } {
  const typeOf = (flag: Flag<unknown>) => ({ type: flag.value ? 'string' : 'boolean' }) as const;
  const options = Object.fromEntries(command.flags.map((flag) => [flag, typeOf(FLAGS[flag])]));
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });

  const flags: Record<string, unknown> = {};
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const known = command.flags.map((flag) => `--${flag}`).join(', ');
      throw usageError(`'${name}' has no option ${token.rawName}. It takes ${known}.`, name);
    }
    const flag: Flag<unknown> = FLAGS[token.name as FlagName];
    const given = token.value ?? '';
    if (!flag.value && given) throw usageError(`${token.rawName} takes no value.`, name);
    if (flag.value && (!given || given.startsWith('--'))) {
      throw usageError(`${token.rawName} needs a value: ${token.rawName} ${flag.value}.`, name);
    }
    flags[token.name] = flag.parse(given);
    if (flags[token.name] === undefined) {
      throw usageError(`${token.rawName} takes ${flag.expected}, not '${given}'.`, name);
    }
  }
  if (positionals.length === 0) throw usageError(`'${name}' needs a target: ararat ${command.usage}`, name);
  if (positionals.length > 1) {
    throw usageError(
      `'${name}' takes one target, not ${positionals.length}. Quote a path that has spaces.`,
      name,
    );
  }
  return { target: positionals[0], flags };
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

const TARGET = 'TARGET is an .ets page, a DevEco project folder, an index.html or a .ts entry.';

export function commandHelp({ usage, summary, flags }: Command): string {
  const rows = flags.map((name) => {
    const flag: Flag<unknown> = FLAGS[name];
    return [`--${name} ${flag.value ?? ''}`, flag.help];
  });
  return `Usage: ararat ${usage} [options]\n\n${summary}.${usage.startsWith('create') ? '' : `\n${TARGET}`}\n\nOptions:\n${table(rows)}`;
}

export function generalHelp(commands: readonly Command[]): string {
  const rows = commands.map(({ usage, summary }) => [`ararat ${usage}`, summary]);
  return `ArkUI for the browser.\n\n${table(rows)}\n\n${TARGET}\nRun 'ararat COMMAND --help' for a command's options.`;
}
