// Divides one of Ararat's own modules into the pieces that an app may or may not reach.
import { eachChild, nameOf, parseModule, walk, type Node } from '../syntax.ts';
import { newPiece, readCode, readTable, type Piece, type Table } from './pieces.ts';

/** What another module exports. `*` is its namespace. */
export interface Imported {
  readonly from: string;
  readonly name: string;
}

export interface Outline {
  readonly code: string;
  /** Its top-level names. Each is read as a table, since only its uses tell whether it is one. */
  readonly variables: Map<string, Table>;
  readonly imports: Map<string, Imported>;
  /** For each exported name, a variable's or an import's local name, or what it passes on. */
  readonly exports: Map<string, string | Imported>;
  /** The modules of `export *`. */
  readonly stars: string[];
  /** What runs when the module loads, whichever of its names is used. */
  readonly loading: Piece;
}

const isType = (node: Node): boolean =>
  ('importKind' in node && node.importKind === 'type') ||
  ('exportKind' in node && node.exportKind === 'type');

function namesBoundBy(pattern: Node): string[] {
  const names = pattern.type === 'Identifier' ? [pattern.name] : [];
  walk(pattern, (node) => node.type === 'Identifier' && names.push(node.name));
  return names;
}

/** Returns the names that the statement declares. */
function addStatement({ variables, loading }: Outline, node: Node): string[] {
  const declare = (names: string[], value: Node): string[] => {
    const table = readTable(value, loading);
    for (const name of names) variables.set(name, table);
    return names;
  };
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap((each) => {
      const value = each.id.type === 'Identifier' ? each.init : each;
      return value ? declare(namesBoundBy(each.id), value) : [];
    });
  const name = node.type.endsWith('Declaration') && 'id' in node ? nameOf(node.id) : undefined;
  if (name) return declare([name], node);
  readCode(node, loading, loading);
  return [];
}

function addTopLevel(outline: Outline, node: Node): void {
  const { imports, exports, stars, variables, loading } = outline;
  if (isType(node)) return;
  if (node.type === 'ImportDeclaration') {
    const from = node.source.value;
    for (const specifier of node.specifiers.filter((each) => !isType(each))) {
      const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
      const name = specifier.type === 'ImportSpecifier' ? (nameOf(specifier.imported) as string) : whole;
      imports.set(specifier.local.name, { from, name });
    }
  } else if (node.type === 'ExportAllDeclaration') {
    const name = nameOf(node.exported);
    if (name) exports.set(name, { from: node.source.value, name: '*' });
    else stars.push(node.source.value);
  } else if (node.type === 'ExportNamedDeclaration') {
    for (const specifier of node.specifiers.filter((each) => !isType(each))) {
      const name = nameOf(specifier.local) as string;
      exports.set(
        nameOf(specifier.exported) as string,
        node.source ? { from: node.source.value, name } : name,
      );
    }
    eachChild(node, (child) => {
      if (child === node.declaration)
        for (const name of addStatement(outline, child)) exports.set(name, name);
    });
  } else if (node.type === 'ExportDefaultDeclaration') {
    const name = ('id' in node.declaration && nameOf(node.declaration.id)) || 'default';
    variables.set(name, readTable(node.declaration, loading));
    exports.set('default', name);
  } else addStatement(outline, node);
}

function read(id: string, code: string): Outline {
  const program = parseModule(id, code);
  if (!program) throw new Error(`Ararat's own module ${id} does not parse.`);
  const outline: Outline = {
    code,
    variables: new Map(),
    imports: new Map(),
    exports: new Map(),
    stars: [],
    loading: newPiece(),
  };
  eachChild(program, (node) => addTopLevel(outline, node));
  return outline;
}

const known = new Map<string, Outline>();

export function outlineOf(id: string, code: string): Outline {
  let outline = known.get(id);
  if (outline?.code !== code) known.set(id, (outline = read(id, code)));
  return outline;
}
