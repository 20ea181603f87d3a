import { analyse } from './analyse/index.ts';
import { Abort, Reporter, type Diagnostic } from './diagnostics.ts';
import { emit } from './emit/index.ts';
import { limits } from './limits.ts';
import type { CompileOptions, SourceMap } from './options.ts';
import { parse } from './parse/index.ts';
import { Source } from './source.ts';

export { formatDiagnostic, type Diagnostic } from './diagnostics.ts';
export type { CompileOptions, ImportResolution, SourceMap } from './options.ts';

export interface CompileResult {
  /** An ES2022 module, or '' if there is an error. */
  code: string;
  map: SourceMap;
  /** In source order. */
  diagnostics: Diagnostic[];
  /** Whether the file has an @Entry struct. */
  entry: boolean;
}

/** Compiles ArkTS to JavaScript. Whatever is wrong with the source comes back as a diagnostic. */
export function compile(text: string, options: CompileOptions = {}): CompileResult {
  const source = new Source(text, options.filename ?? 'input.ets');
  const reporter = new Reporter(source);
  let output = { code: '', mappings: '' };
  let entry = false;
  try {
    if (text.length > limits.sourceLength) {
      reporter.abort('source_too_large', { start: 0 }, { limit: limits.sourceLength });
    }
    const program = parse(source, reporter);
    const analysis = analyse(program, source, reporter, options);
    entry = analysis.entry !== undefined;
    if (!reporter.hasErrors) output = emit(program, analysis);
  } catch (error) {
    // The depth limits fit a default stack, but the caller may have used up much of it.
    if (error instanceof RangeError) reporter.report('source_too_deep', { start: 0 });
    else if (!(error instanceof Abort)) throw error;
  }
  return {
    code: output.code,
    map: { version: 3, sources: [source.file], sourcesContent: [text], names: [], mappings: output.mappings },
    diagnostics: reporter.diagnostics.sort((a, b) => a.line - b.line || a.column - b.column),
    entry,
  };
}
