// A bundler puts a whole module in one chunk, so a button would download every enum that shares a file with
// one of its own. This cuts such a module in two, by its top-level declarations.
import { parse, type Node, type Program } from 'acorn';
import type { Plugin } from 'vite';
import { walk, type Node as Syntax } from '../../src/tooling/syntax.ts';

/** The ends of the two halves' ids. */
export const CORE = '.core.js';
export const REST = '.rest.js';

interface Statement {
  readonly code: string;
  readonly declares: readonly string[];
  readonly isExported: boolean;
  /** The names in it, even where a local one hides the module's. */
  readonly mentions: ReadonlySet<string>;
  readonly assigns: ReadonlySet<string>;
}

/** Adds the identifiers in `part`, other than the names of members. */
function namesIn(part: Node, names: Set<string>): Set<string> {
  const members = new Set<unknown>();
  const note = (each: Syntax): void => {
    if (each.type === 'MemberExpression' && !each.computed) members.add(each.property);
    else if ('key' in each && !each.computed && !('shorthand' in each && each.shorthand))
      members.add(each.key);
    else if (each.type === 'Identifier' && !members.has(each)) names.add(each.name);
  };
  note(part as Syntax);
  walk(part as Syntax, note);
  return names;
}

function statementOf(top: Program['body'][number], source: string): Statement {
  const node = (top.type === 'ExportNamedDeclaration' && top.declaration) || top;
  const mentions = namesIn(node, new Set());
  const assigns = new Set<string>();
  walk(node as Syntax, (each) => {
    if (each.type === 'AssignmentExpression') namesIn(each.left, assigns);
    if (each.type === 'UpdateExpression') namesIn(each.argument, assigns);
  });
  const ids =
    node.type === 'VariableDeclaration'
      ? node.declarations.map(({ id }) => id)
      : node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration'
        ? [node.id]
        : [];
  const declares = ids.flatMap((id) => [...namesIn(id, new Set())]);
  return { code: source.slice(node.start, node.end), declares, isExported: node !== top, mentions, assigns };
}

/** The statements that `used` exports need, and those that cannot stand anywhere else. */
function needed(statements: readonly Statement[], used: readonly string[]): Set<Statement> {
  const kept = new Set(
    statements.filter(({ declares }) => !declares[0] || declares.some((name) => used.includes(name))),
  );
  for (const { mentions, declares, code } of kept) {
    // Only the module that declares a variable can assign to it.
    const variables = /^(let|var)\b/.test(code) ? declares : [];
    for (const other of statements)
      if (
        other.declares.some((name) => mentions.has(name)) ||
        variables.some((name) => other.assigns.has(name))
      )
        kept.add(other);
  }
  return kept;
}

/** `usedExports` has, for each module to cut, the exports that belong in its first half. */
export function splitModules(usedExports: ReadonlyMap<string, readonly string[]>): Plugin {
  const halves = new Map<string, string>();
  return {
    name: 'ararat:split-modules',
    enforce: 'post',
    resolveId: {
      order: 'pre',
      handler: (id) => (halves.has(id) ? { id, moduleSideEffects: false } : undefined),
    },
    load: { order: 'pre', handler: (id) => halves.get(id) },
    transform(source, id) {
      const used = usedExports.get(id);
      if (!used || !id.endsWith('.ts')) return undefined;
      const { body } = parse(source, { ecmaVersion: 'latest', sourceType: 'module' });
      const textOf = (nodes: Node[]): string =>
        nodes.map(({ start, end }) => source.slice(start, end)).join('\n');
      const imports = body.filter(({ type }) => type === 'ImportDeclaration');
      const passedOn = body.filter((node) => !imports.includes(node) && 'source' in node && node.source);
      const own = body.filter((node) => !imports.includes(node) && !passedOn.includes(node));
      if (own.some((node) => node.type.startsWith('Export') && !('declaration' in node && node.declaration)))
        return undefined;
      const statements = own.map((node) => statementOf(node, source));
      const core = needed(statements, used);
      const rest = statements.filter((each) => !core.has(each));
      if (rest.length === 0) return undefined;

      const names = (list: Statement[]): string => `{ ${list.flatMap(({ declares }) => declares).join()} }`;
      const half = (list: Statement[]): string =>
        [textOf(imports), ...list.map(({ code }) => code), `export ${names(list)};`].join('\n');
      const from = (end: string): string => `from ${JSON.stringify(id + end)};\n`;
      const first = statements.filter((each) => core.has(each));
      halves.set(id + CORE, half(first));
      halves.set(id + REST, `import ${names(first)} ${from(CORE)}${half(rest)}`);
      const exported = (list: Statement[]): string => names(list.filter(({ isExported }) => isExported));
      return `export ${exported(first)} ${from(CORE)}export ${exported(rest)} ${from(REST)}${textOf(passedOn)}`;
    },
  };
}
