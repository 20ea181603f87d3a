#!/usr/bin/env node
import { commandHelp, generalHelp, parseCommand, usageError } from './arguments.ts';
import { COMMANDS } from './commands.ts';
import { Failure } from './failure.ts';
import { version } from './own-package.ts';

function print(text: string): number {
  console.log(text);
  return 0;
}

async function main(args: string[]): Promise<number> {
  const isHelp = (argument: string): boolean => argument === '--help' || argument === '-h';
  const wantsHelp = args.length === 0 || args[0] === 'help' || args.some(isHelp);
  const [name, ...rest] = args.slice(args[0] === 'help' ? 1 : 0).filter((argument) => !isHelp(argument));
  if (name === '--version' || name === '-v') return print(version);
  if (name === undefined) return print(generalHelp(Object.values(COMMANDS)));
  if (!Object.hasOwn(COMMANDS, name)) {
    throw usageError(`There is no command '${name}'. The commands are ${Object.keys(COMMANDS).join(', ')}.`);
  }
  if (wantsHelp) return print(commandHelp(COMMANDS[name]));
  const { target, flags } = parseCommand(name, COMMANDS[name], rest);
  return COMMANDS[name].run(target, flags);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  // The system's own words for an unwritable folder or a full disk are clear without a stack.
  const isExpected = error instanceof Failure || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? `ararat: ${error.message}` : error);
  process.exitCode = error instanceof Failure && error.code === 'usage' ? 2 : 1;
}
