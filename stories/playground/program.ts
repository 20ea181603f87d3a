import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { compile, type ImportResolution } from 'ararat/compiler';
import { ownEntries, systemExports } from 'virtual:playground-runtime';
import { guardLoops } from './loop-guard.ts';
import { PROGRAM_URL, type RuntimeProblem } from './protocol.ts';

export interface Problem {
  readonly severity: 'warning' | 'error';
  readonly text: string;
  /** Counted from 1, as is `column`. Undefined if the problem has no place in the source. */
  readonly line?: number;
  readonly column?: number;
}

export interface Program {
  /** Undefined if there is an error. */
  readonly code: string | undefined;
  readonly problems: Problem[];
  /** Finds the ArkTS behind a problem at run time. */
  locate(problem: RuntimeProblem): Problem;
}

function resolveImport(specifier: string): ImportResolution | undefined {
  if (ownEntries.includes(specifier)) return undefined;
  const exports = systemExports.get(specifier);
  return exports ? { exports } : { unsupported: true };
}

export function compileProgram(source: string): Program {
  const { code, map, diagnostics, entry } = compile(source, { filename: 'Index.ets', resolveImport });
  const problems: Problem[] = diagnostics.map(({ severity, cause, remedy, line, column }) => ({
    severity,
    text: `${cause} ${remedy}`,
    line,
    column,
  }));
  const hasError = (): boolean => problems.some(({ severity }) => severity === 'error');
  if (!entry && !hasError()) {
    problems.push({
      severity: 'error',
      text: 'There is nothing to show. Put @Entry on the struct that is the page.',
    });
  }
  return {
    code: hasError() ? undefined : guardLoops(code),
    problems,
    locate({ severity, text, stack }) {
      const [, line, column] = new RegExp(`${PROGRAM_URL}:(\\d+):(\\d+)`).exec(String(stack)) ?? [];
      const found = line && originalPositionFor(new TraceMap(map), { line: +line, column: +column - 1 });
      const place = found && found.line !== null ? { line: found.line, column: found.column + 1 } : undefined;
      return { severity, text: String(text), ...place };
    },
  };
}
