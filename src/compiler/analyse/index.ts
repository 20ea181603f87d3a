import type { Reporter } from '../diagnostics.ts';
import type { CompileOptions } from '../options.ts';
import type { NodeOf } from '../parse/ast.ts';
import { declarationOf } from '../parse/nodes.ts';
import type { Source } from '../source.ts';
import { checkMembers } from './members/index.ts';
import type { Analysis } from './model.ts';
import { checkExports, reportUnsupportedImports, resolveImports } from './modules.ts';
import { Scopes } from './scopes.ts';
import { declareGlobalStyle } from './styles.ts';
import { walkAll } from './walk.ts';

export function analyse(
  program: NodeOf<'Program'>,
  source: Source,
  reporter: Reporter,
  options: CompileOptions,
): Analysis {
  const analysis: Analysis = {
    source,
    reporter,
    options,
    scopes: new Scopes(program, reporter),
    lowerings: new Map(),
    structs: new Map(),
    styles: new Map(),
    decorators: new Map(),
    globals: new Set(),
    used: new Set(),
    resolutions: new Map(),
    unsupportedImports: new Map(),
    valueExports: new Set(),
  };
  resolveImports(program, analysis);
  for (const statement of program.body) declareGlobalStyle(declarationOf(statement), analysis);
  walkAll(program.body, { analysis });
  if (!reporter.hasErrors) checkMembers(program, analysis);
  // Before exports count as uses: a name that is only passed on may well be a type.
  reportUnsupportedImports(analysis);
  checkExports(program, analysis);
  return analysis;
}
