// Finds what Ararat has of each SDK type. It reads types, since fields and the objects that functions
// return cannot be listed without running them in a browser.
import { existsSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { exportNameOf } from '../../src/sdk/names.ts';
import { PLATFORM_MODULES } from '../../src/tooling/platform-modules.ts';
import { aliases, sections, shortName } from './table.ts';

export interface Implemented {
  /** By section: the members that Ararat has. A section that is not here has no counterpart. */
  readonly members: Map<string, Set<string>>;
  /** By section: members marked `@unsupported` that have code of their own, and so need no stand-in. */
  readonly inert: Map<string, Set<string>>;
  /** The members of each enum, by `Name.static`. */
  readonly enums: Map<string, string[]>;
}

const source = fileURLToPath(new URL('../../src', import.meta.url));
const sourceFile = (path: string): string => join(source, `${path}.ts`);
const modules = Object.entries(PLATFORM_MODULES).flatMap(([specifier, module]) =>
  module ? [{ specifier, file: sourceFile(`platform/${module.file}`) }] : [],
);
/** A new component is in its folder before the generated lists export it. */
const entries = [
  sourceFile('index'),
  ...readdirSync(join(source, 'builtin')).map((folder) => sourceFile(`builtin/${folder}/public`)),
].filter((file) => existsSync(file));

function createProgram(): ts.Program {
  const options: ts.CompilerOptions = {
    lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
    module: ts.ModuleKind.NodeNext,
    strict: true,
    types: [],
  };
  const host = ts.createCompilerHost(options);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone;
  // No SDK member comes from a package, and Pixi's types would take longer to read than all the rest.
  const { fileExists } = host;
  host.fileExists = (file) => !relative(source, file).includes('node_modules') && fileExists(file);
  return ts.createProgram([...entries, ...modules.map(({ file }) => file)], options, host);
}

export function findImplemented(): Implemented {
  const program = createProgram();
  const checker = program.getTypeChecker();
  const found: Implemented = { members: new Map(), inert: new Map(), enums: new Map() };

  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const moduleAt = (file: string): ts.Symbol => checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  const isUnsupported = (node?: ts.Declaration): node is ts.Declaration =>
    node?.getSourceFile().text.slice(node.pos, node.getStart()).includes('@unsupported') ?? false;

  function bind(section: string, type: ts.Type): void {
    if (!sections.has(section) || !(type.flags & ts.TypeFlags.StructuredType)) return;
    const [members, inert] = [found.members, found.inert].map((map) => {
      if (!map.has(section)) map.set(section, new Set());
      return map.get(section)!;
    });
    for (const { name, valueDeclaration: node } of type.getProperties()) {
      if (!isUnsupported(node)) members.add(name);
      else if (!(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Ambient)) inert.add(name);
    }
  }

  function isEnum(type: ts.Type): boolean {
    const isPlain = (member: ts.Symbol) =>
      checker.getTypeOfSymbol(member).flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.StringLike);
    const members = type.flags & ts.TypeFlags.Object ? type.getProperties() : [];
    return members.length > 0 && members.every(isPlain);
  }

  /** An export stands for the SDK's type of the same name. */
  function bindExport(name: string, exported: ts.Symbol): void {
    const symbol = resolve(exported);
    if (symbol.flags & ts.SymbolFlags.Type) bind(name, checker.getDeclaredTypeOfSymbol(symbol));
    if (!(symbol.flags & ts.SymbolFlags.Value)) return;
    const type = checker.getTypeOfSymbol(symbol);
    if (isEnum(type)) {
      const names = type.getProperties().map((member) => member.name);
      found.enums.set(`${name}.static`, names);
    }
    bind(`${name}.static`, type);
    const [constructor] = type.getConstructSignatures();
    if (constructor) bind(name, constructor.getReturnType());
    const [component] = type.getProperty('nodeType') ? type.getCallSignatures() : [];
    if (component) bind(`${name}Attribute`, component.getReturnType());
  }

  function bindModule(specifier: string, file: string): void {
    const section = aliases.get(specifier) ?? specifier;
    if (!sections.has(section)) throw new Error(`src/sdk/members.txt needs a section for ${specifier}.`);
    const exports = checker.getExportsOfModule(moduleAt(file));
    const main = exports.find(({ name }) => name === 'default');
    if (main) return bindExport(section, main);
    bind(section, checker.getTypeOfSymbol(moduleAt(file)));
    for (const symbol of exports) bindExport(`${shortName(section)}.${symbol.name}`, symbol);
  }

  /** In `addStandIns(object, missing.Name)`, the object stands for that type. */
  const byExportName = new Map([...sections.keys()].map((name) => [exportNameOf(name), name]));
  function bindCalls(node: ts.Node): void {
    if (ts.isCallExpression(node) && node.expression.getText() === 'addStandIns') {
      const [target, ...tables] = node.arguments;
      for (const table of tables.filter(ts.isPropertyAccessExpression)) {
        const section = byExportName.get(table.name.text);
        if (!section) throw new Error(`src/sdk/members.txt has no section for ${table.getText()}.`);
        bind(section, checker.getTypeAtLocation(target));
      }
    }
    ts.forEachChild(node, bindCalls);
  }

  for (const symbol of entries.flatMap((file) => checker.getExportsOfModule(moduleAt(file)))) {
    // A modifier class has what its component's attributes have, which it extends in the SDK.
    if (!symbol.name.endsWith('Modifier')) bindExport(symbol.name, symbol);
  }
  for (const { specifier, file } of modules) bindModule(specifier, file);
  for (const file of program.getSourceFiles()) if (file.text.includes('addStandIns(')) bindCalls(file);
  return found;
}
