import type { Reporter } from '../diagnostics.ts';
import type { Source } from '../source.ts';
import { ArkTsParser } from './arkts.ts';
import type { NodeOf } from './ast.ts';
import { LimitError, ParseError } from './bounded.ts';
import { ScriptParser } from './script.ts';

export function parse(source: Source, reporter: Reporter): NodeOf<'Program'> {
  const Parser = source.language === 'ets' ? ArkTsParser : ScriptParser;
  const parser = new Parser(
    { ecmaVersion: 2022, sourceType: 'module', locations: true, preserveParens: true },
    source.text,
  );
  try {
    return parser.parse();
  } catch (error) {
    if (error instanceof LimitError || error instanceof RangeError) reporter.abort('source_too_deep', parser);
    // The plugin trips over some malformed input, such as a decorator before a semicolon.
    if (!(error instanceof ParseError))
      reporter.abort('syntax_error', parser, { detail: 'Unexpected token' });
    // After backtracking, the last error is at the start of the construct and the real one is inside it.
    const cause = (error.message.startsWith('Unexpected') && parser.furthestError) || error;
    reporter.abort('syntax_error', cause, { detail: cause.message.replace(/\.$/, '') });
  }
}
