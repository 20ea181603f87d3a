// What TypeScript lets a user name, read from the source or from a build's declarations.
import ts from 'typescript';

export const ENTRIES = {
  ararat: 'src/index',
  'ararat/elements': 'components/index',
  'ararat/elements/jsx': 'components/jsx/index',
  'ararat/native': 'src/native/index',
  'ararat/compiler': 'src/compiler/index',
  'ararat/vite': 'src/tooling/vite',
};

const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected;

function isOffered({ name, declarations = [] }) {
  if (/^[_#$]/.test(name) && !/^\$r/.test(name)) return false;
  const isOurs = (node) => !/\/node_modules\//.test(node.getSourceFile().fileName);
  return declarations.every((node) => isOurs(node) && !(ts.getCombinedModifierFlags(node) & HIDDEN));
}

export class Declarations {
  constructor(files) {
    this.program = ts.createProgram(files, {
      strict: true,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.NodeNext,
      allowImportingTsExtensions: true,
      types: [],
    });
    this.checker = this.program.getTypeChecker();
  }

  moduleOf(file) {
    return this.checker.getSymbolAtLocation(this.program.getSourceFile(file));
  }

  /** The public members of a type, or of any type in a union. */
  membersOf(type) {
    const parts = type.isUnion() ? type.types : [type];
    return parts.flatMap((part) => part.getProperties()).filter(isOffered);
  }

  namesOf(type) {
    return [...new Set(this.membersOf(type).map(({ name }) => name))];
  }

  /** `[subject, names]` for a module: its exports, and the members of each as a type and as a value. */
  rowsOf(specifier, file) {
    const exported = this.checker.getExportsOfModule(this.moduleOf(file));
    const rows = [[[specifier], exported.map(({ name }) => name)]];
    for (const alias of exported) {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(alias) : alias;
      if (symbol.flags & ts.SymbolFlags.Type)
        rows.push([[specifier, alias.name], this.namesOf(this.checker.getDeclaredTypeOfSymbol(symbol))]);
      if (symbol.flags & ts.SymbolFlags.Value) {
        const names = this.namesOf(this.checker.getTypeOfSymbol(symbol));
        rows.push([[specifier, 'typeof', alias.name], names.filter((name) => name !== 'prototype')]);
      }
    }
    return rows;
  }
}
