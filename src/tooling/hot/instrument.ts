// Rewrites a module so that it can run a second time in a page: what has not changed keeps its value and
// does not run, and what has changed is handed to client/hot.
import MagicString from 'magic-string';
import type { ESTree } from 'vite';
import { nameOf, parseModule, walk, type Node, type NodeOf } from '../syntax.ts';
import { isSystemSpecifier } from '../system-modules.ts';
import { markCalls } from './call-sites.ts';
import { decorateArguments, readClass, type ClassNode } from './class-facts.ts';
import type { Manifest, UnitFacts } from './manifest.ts';
import {
  contains,
  hashOf,
  isFunction,
  isPure,
  namesIn,
  outerFunctions,
  pathOf,
  targetsOf,
  writtenBy,
} from './reading.ts';

const quote = JSON.stringify;
const DEFAULT = '__default';
const NO_CODE = /^(Import|ExportAll|Empty|TS(Interface|TypeAlias|DeclareFunction|ImportEquals))/;

const isArarat = (specifier: string): boolean =>
  /^ararat($|\/)|^@preact\/signals-core$/.test(specifier) || isSystemSpecifier(specifier);

function declarationIn(statement: Node): Node | null {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  const node = isExport ? statement.declaration : statement;
  return !node || NO_CODE.test(node.type) || ('declare' in node && node.declare) ? null : node;
}

/** The class in the compiler's `void class { ... }`, which follows a `let` of its name. */
function compiledClass(statement: Node | undefined): ClassNode | undefined {
  const value = statement?.type === 'ExpressionStatement' && statement.expression;
  const node = value && value.type === 'UnaryExpression' && value.argument;
  return node && node.type === 'ClassExpression' && node.body.body.some(decorateArguments) ? node : undefined;
}

class Instrumenter {
  readonly magic: MagicString;
  usesArarat = false;
  private readonly units: Record<string, UnitFacts> = {};
  private readonly imported = new Map<string, string>();
  /** The names whose values do not change as the app runs. */
  private readonly constants = new Set<string>();
  private readonly variables = new Set<string>();
  private readonly declared = new Set<string>();
  private readonly used = new Set<string>();
  private readonly enums: Node[] = [];
  private readonly hoisted: string[] = [];
  private readonly trailing: string[] = [];
  /** Where the functions that leave their statement start, by where they end. */
  private readonly moving = new Map<number, number>();
  private hasNamespace = false;

  constructor(
    private readonly code: string,
    private readonly body: readonly Node[],
    private readonly file: string,
  ) {
    this.magic = new MagicString(code);
    this.findNames();
  }

  private findNames(): void {
    const lets = new Set<string>();
    const written = new Set<string>();
    this.body.forEach((statement, index) => {
      if (statement.type === 'ImportDeclaration') this.noteImport(statement);
      const node = declarationIn(statement);
      if (node?.type === 'VariableDeclaration') {
        const isLet = node.kind !== 'const' && !compiledClass(this.body[index + 1]);
        for (const name of node.declarations.flatMap(({ id }) => targetsOf(id))) {
          this.declared.add(name);
          if (isLet) lets.add(name);
        }
      } else if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration')
        this.declared.add(node.id?.name ?? DEFAULT);
      walk(statement, (each) => writtenBy(each).forEach((name) => written.add(name)));
    });
    for (const name of this.declared)
      (lets.has(name) && written.has(name) ? this.variables : this.constants).add(name);
  }

  private noteImport({ source, specifiers }: NodeOf<'ImportDeclaration'>): void {
    const isOwn = isArarat(source.value);
    this.usesArarat ||= isOwn;
    for (const specifier of specifiers) {
      const isWhole = specifier.type === 'ImportNamespaceSpecifier';
      const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : isWhole && '*';
      if (isOwn) this.imported.set(specifier.local.name, name || 'default');
      else if (!isWhole) this.constants.add(specifier.local.name);
    }
  }

  private usesOf(node: Node, blanks?: ReadonlySet<Node>): string[] {
    const names = [...namesIn(node, blanks)].filter((name) => this.constants.has(name));
    for (const name of names) this.used.add(name);
    return names;
  }

  /** Returns the unit's key, in quotes. */
  private add(
    key: string,
    facts: Omit<UnitFacts, 'hash' | 'uses'>,
    node: Node,
    blanks?: ReadonlySet<Node>,
  ): string {
    while (Object.hasOwn(this.units, key)) key += '+';
    const uses = this.usesOf(node, blanks).filter((name) => name !== facts.name);
    this.units[key] = { hash: hashOf(node, blanks), uses, ...facts };
    return quote(key);
  }

  private readonly wrap = (
    { start, end }: { start: number; end: number },
    before: string,
    after: string,
  ): void => {
    this.magic.prependRight(start, before);
    // What closes an outer node must stay behind when the function that ends with it moves.
    if ((this.moving.get(end) ?? start) > start) this.magic.appendRight(end, after);
    else this.magic.appendLeft(end, after);
  };

  private markCalls(node: Node, key: string): void {
    const writes = (each: Node): string[] => writtenBy(each).filter((name) => this.variables.has(name));
    markCalls(node, `${this.file} ${key}`, { wrap: this.wrap, imported: this.imported, writes });
  }

  /** A function in code that does not run again is declared before it, so that it can still be swapped. */
  private liftFunctions(
    root: Node,
    functions: Map<Node, Node>,
    key: string,
    label: string,
    to: number,
  ): void {
    const { magic } = this;
    for (const node of functions.keys()) this.moving.set(node.end, node.start);
    this.markCalls(root, key);
    [...functions].forEach(([node, parent], index) => {
      const isMethod = parent.type === 'Property' && parent.method;
      const inner = this.add(`${key}/${index}`, { kind: 'function', label: `a function in ${label}` }, node);
      const { async, generator } = node as ESTree.Function;
      const keyword = isMethod ? `${async ? 'async ' : ''}function${generator ? '*' : ''}` : '';
      if (isMethod && parent.start < parent.key.start) magic.remove(parent.start, parent.key.start);
      magic.appendLeft(node.start, `${isMethod ? ': ' : ''}__module.lifted(${inner})`);
      magic.prependRight(node.start, `;__module.fn(${inner}, ${keyword}`).appendLeft(node.end, ');');
      magic.move(node.start, node.end, to);
    });
  }

  private value(name: string | undefined, key: string, init: Node, statement: Node): void {
    const label = name === DEFAULT ? 'the default export' : `'${key}'`;
    if (isFunction(init) && name && !this.variables.has(name)) {
      this.markCalls(init, key);
      return this.wrap(init, `__module.fn(${this.add(key, { kind: 'function', label, name }, init)}, `, ')');
    }
    const functions = isFunction(init) ? new Map<Node, Node>() : outerFunctions(init);
    const kind = name && isPure(init) ? 'data' : 'value';
    const own = this.add(key, { kind, label, name }, init, new Set(functions.keys()));
    this.liftFunctions(init, functions, key, label, statement.start);
    if (kind === 'data') this.wrap(init, `__module.data(${own}, () => (`, '))');
    else this.wrap(init, `__module.runs(${own}) ? __module.made(${own}, (`, `)) : __module.kept(${own})`);
  }

  private variableDeclaration(node: NodeOf<'VariableDeclaration'>, statement: Node): void {
    if (node.kind === 'const') this.magic.update(node.start, node.start + 'const'.length, 'let');
    for (const { id, init } of node.declarations) {
      if (init) this.value(nameOf(id), targetsOf(id).join(', '), init, statement);
    }
    const shared = node.declarations
      .flatMap(({ id }) => targetsOf(id))
      .filter((name) => this.variables.has(name));
    if (shared.length > 0) this.wrap(statement, '', `;__module.share(${quote(shared)});`);
  }

  /** Takes off the statement's `export` or `export default`, and exports the name at the module's end. */
  private exportLater(statement: Node, name: string, from = statement.start): void {
    if (!statement.type.startsWith('Export')) return;
    const isDefault = statement.type === 'ExportDefaultDeclaration';
    const found = (isDefault ? /\bexport\s+default\b/ : /\bexport\b/).exec(this.code.slice(from));
    if (found) this.magic.update(from + found.index, from + found.index + found[0].length, ' ');
    this.trailing.push(`export { ${name}${isDefault ? ' as default' : ''} };`);
  }

  /** `export default name` copies the value once, where a swap must reach those who import it. */
  private exportName(name: string, statement: Node): void {
    if (this.declared.has(name) && this.constants.has(name))
      this.magic.update(statement.start, statement.end, `export { ${name} as default };`);
  }

  private classDeclaration(node: ClassNode, name: string, statement: Node, end: number): void {
    const { initials, ...facts } = readClass(node, (value) => this.usesOf(value));
    const key = this.add(name, { kind: 'class', label: name, name, ...facts }, node);
    const start = Math.min(statement.start, node.decorators[0]?.start ?? Infinity);
    const before = node.decorators.filter((each) => each.start < statement.start || each.start === start);
    this.markCalls(node, name);
    this.exportLater(statement, name, before.length > 0 ? node.decorators.at(-1)?.end : start);
    if (name === DEFAULT) {
      const from = node.decorators.at(-1)?.end ?? node.start;
      this.magic.appendLeft(this.code.indexOf('class', from) + 'class'.length, ` ${name}`);
    }
    // A second copy of each initial value, to give a new field to an instance that exists already.
    const copies = [...(node.superClass ? initials : [])].map(
      ([field, value]) => `[${quote(field)}]() { return (${this.magic.slice(value.start, value.end)}); }`,
    );
    this.wrap(
      { start, end },
      `;let ${name} = __module.type(${key}, () => { `,
      `; return ${name}; }, { ${copies.join(', ')} });`,
    );
  }

  private functionDeclaration(node: ESTree.Function, statement: Node): void {
    const name = node.id?.name ?? DEFAULT;
    if (!node.id) {
      const head = /\bfunction\s*\*?/.exec(this.code.slice(node.start)) as RegExpExecArray;
      this.magic.appendLeft(node.start + head.index + head[0].length, ` ${name}`);
    }
    this.markCalls(node, name);
    if (statement.type === 'ExportDefaultDeclaration') this.exportLater(statement, name);
    const label = node.id ? `${name}()` : 'the default export';
    this.hoisted.push(
      `${name} = __module.fn(${this.add(name, { kind: 'function', label, name }, node)}, ${name});`,
    );
  }

  private statement(node: Node): void {
    const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
    const [builder] = expression ? writtenBy(expression) : [];
    // The compiler's `row = Builder(row)`.
    if (
      expression?.type === 'AssignmentExpression' &&
      this.constants.has(builder) &&
      isPure(expression.right)
    ) {
      const key = quote(`@${builder}`);
      this.units[`@${builder}`] = { kind: 'data', label: builder, hash: '', uses: [] };
      return this.wrap(expression.right, `__module.data(${key}, () => `, ')');
    }
    const functions = expression ? outerFunctions(node) : new Map<Node, Node>();
    const blanks = new Set(functions.keys());
    const callee = expression?.type === 'CallExpression' && pathOf(expression.callee);
    const label = callee ? `${callee}(…)` : 'a top-level statement';
    const key = this.add(hashOf(node, blanks), { kind: 'statement', label }, node, blanks);
    this.liftFunctions(node, functions, JSON.parse(key) as string, label, node.start);
    this.wrap(node, `;if (__module.runs(${key})) { `, ' }');
  }

  rewrite(client: string, id: string): void {
    this.body.forEach((statement, index) => {
      const node = declarationIn(statement);
      const next = this.body[index + 1];
      const struct = compiledClass(next);
      if (!node || compiledClass(statement) || ('directive' in node && node.directive)) return;
      if (struct && node.type === 'VariableDeclaration')
        this.classDeclaration(struct, targetsOf(node.declarations[0].id)[0], statement, next.end);
      else if (node.type === 'VariableDeclaration') this.variableDeclaration(node, statement);
      else if (node.type === 'FunctionDeclaration') this.functionDeclaration(node, statement);
      else if (node.type === 'ClassDeclaration')
        this.classDeclaration(node as ClassNode, node.id?.name ?? DEFAULT, statement, statement.end);
      else if (node.type === 'TSEnumDeclaration') this.enums.push(node);
      else if (node.type === 'TSModuleDeclaration')
        this.hasNamespace ||= contains(node, ({ type }) =>
          /^(Variable|Function|Class)Declaration$/.test(type),
        );
      else if (statement.type !== 'ExportDefaultDeclaration') this.statement(node);
      else if (node.type === 'Identifier') this.exportName(node.name, statement);
      else {
        this.declared.add(DEFAULT);
        this.exportLater(statement, DEFAULT);
        this.value(DEFAULT, DEFAULT, node, statement);
        this.magic.prependRight(statement.start, `;let ${DEFAULT} =`);
      }
    });
    const { file, units, hasNamespace } = this;
    const manifest: Manifest = { file, units, enums: hashOf(this.enums), hasNamespace };
    const scope = [...new Set([...this.declared, ...this.used])].map(
      (name) =>
        `[${quote(name)}]: [() => ${name}${this.declared.has(name) ? `, (__value) => ${name} = __value` : ''}]`,
    );
    const opening = `const __module = __hot.open(${quote(id)}, ${quote(manifest)}, { ${scope.join(', ')} });`;
    this.magic.prepend(`import * as __hot from ${quote(client)}; ${opening} ${this.hoisted.join(' ')} `);
    this.magic.append(`\n;${this.trailing.join(' ')} __module.close();`);
  }
}

export interface Instrumented {
  readonly code: string;
  readonly map: string;
  readonly usesArarat: boolean;
}

/** `id` names the module in the page, and `file` in messages. Undefined for code that does not parse. */
export function instrument(code: string, id: string, file: string, client: string): Instrumented | undefined {
  const program = code.startsWith('#!') ? undefined : parseModule(file, code);
  if (!program) return undefined;
  const module = new Instrumenter(code, program.body, file);
  module.rewrite(client, id);
  const map = module.magic.generateMap({ hires: 'boundary' }).toString();
  return { code: module.magic.toString(), map, usesArarat: module.usesArarat };
}
