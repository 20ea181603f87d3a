import { errors, warnings } from './messages.ts';
import type { Source } from './source.ts';

export interface Diagnostic {
  severity: 'error' | 'warning';
  code: string;
  cause: string;
  remedy: string;
  file: string;
  /** Counted from 1, as is `column`. */
  line: number;
  column: number;
  /** The source line, with a caret under the column. */
  frame: string;
  /** The unsupported API that this is about, if any. */
  api?: string;
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, code, cause, frame, remedy } = diagnostic;
  return `${file}:${line}:${column} ${severity} ${code}\n${cause}\n${frame}\n${remedy}`;
}

const messages = { ...errors, ...warnings };
type Messages = typeof messages;
type Wording = (details?: object) => { cause: string; remedy: string };

/** Ends a compilation that cannot go on. Its reason has been reported. */
export class Abort extends Error {}

export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  hasErrors = false;

  constructor(private readonly source: Source) {}

  report<Code extends keyof Messages>(
    code: Code,
    at: { start: number },
    ...[details]: Parameters<Messages[Code]>
  ): void {
    const severity = code in errors ? 'error' : 'warning';
    this.hasErrors ||= severity === 'error';
    const offset = Math.min(at.start, this.source.text.length);
    this.diagnostics.push({
      severity,
      code,
      ...(messages[code] as Wording)(details),
      file: this.source.file,
      ...this.source.position(offset),
      frame: this.source.frame(offset),
      ...(details && 'api' in details && { api: details.api }),
    });
  }

  abort<Code extends keyof typeof errors>(
    code: Code,
    at: { start: number },
    ...details: Parameters<Messages[Code]>
  ): never {
    this.report(code, at, ...details);
    throw new Abort();
  }
}
