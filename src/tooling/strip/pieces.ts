// Reads what a stretch of Ararat's own code needs, and finds the optional code in it.
import { eachChild, keyOf, nameOf, textOf, unwrap, type Node, type NodeOf } from '../syntax.ts';

/** Code that is reached as a whole. */
export interface Piece {
  /** The variables that it uses. For `a.b` the member is given too. */
  readonly uses: (readonly [variable: string, member?: string])[];
  /** Its strings, and the methods that it calls. */
  readonly names: Set<string>;
  /** The properties that it writes. They may be attributes' values, but lead to no method. */
  readonly keys: Set<string>;
  /** The modules that it imports on demand. */
  readonly loads: string[];
  /** The attribute tables that it gives to a kind of node. */
  readonly tables: Table[];
  readonly parts: Part[];
  /** It goes through a node's attributes, or takes one by a name that it was given. */
  readsAnyAttribute: boolean;
}

/** Code that can be cut out of a module, and what then takes its place. */
export interface Optional {
  readonly piece: Piece;
  readonly start: number;
  readonly end: number;
  readonly replacement: string;
  /** The name that an attribute's value is stored under, where that is not its own. */
  readonly storedAs?: string;
  /** It is marked with `ifCalled`. */
  readonly needsCall?: boolean;
}

/** What `ifMentioned` or `strippable` marks. `keptBy` is made of strings, and of constants that hold more. */
export interface Part extends Optional {
  readonly keptBy: Piece;
  readonly isMethod: boolean;
}

/** An object literal, or any other value, which is then all `rest`. */
export interface Table {
  readonly entries: Map<string, Optional>;
  /** The variables that are spread into it. */
  readonly spreads: string[];
  readonly rest: Piece;
}

/** The `attributes` of their first argument is a table whose entries are used by name alone. */
const NODE_MAKERS = ['defineComponent', 'NodeType'];

/** Stands among the names once every attribute is needed. */
export const ANY_ATTRIBUTE = '[attribute]';

/** Stands among the names, beside `name`, where that is a method which is called. */
export const asCall = (name: string): string => `[call:${name}]`;

export function newPiece(): Piece {
  return {
    uses: [],
    names: new Set(),
    keys: new Set(),
    loads: [],
    tables: [],
    parts: [],
    readsAnyAttribute: false,
  };
}

function pieceOf(node: Node | undefined, loading: Piece | undefined): Piece {
  const piece = newPiece();
  if (node) readCode(node, piece, loading);
  return piece;
}

function addToTable(table: Table, wrapped: Node, loading: Piece | undefined): void {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') table.spreads.push(node.name);
  else if (node.type === 'CallExpression' && isMergeIntoNew(node))
    for (const argument of node.arguments) addToTable(table, argument, loading);
  else if (node.type !== 'ObjectExpression') readCode(node, table.rest, loading);
  else {
    node.properties.forEach((property, index) => {
      if (property.type === 'SpreadElement') {
        // `...spec.attributes` passes on a table that was read where it was written.
        if (keyOf(unwrap(property.argument)) !== 'attributes') addToTable(table, property.argument, loading);
        return;
      }
      const name = keyOf(property);
      // A method may reach the other entries through `this`.
      if (name === undefined || table.entries.has(name) || property.value.type === 'FunctionExpression')
        return readCode(property, table.rest, loading);
      const end = node.properties[index + 1]?.start ?? node.end - 1;
      const piece = pieceOf(property.value, loading);
      const value = unwrap(property.value);
      const isRenamed = value.type === 'CallExpression' && nameOf(value.callee) === 'storedAs';
      const storedAs = isRenamed ? textOf(value.arguments[0]) : undefined;
      const needsCall = value.type === 'CallExpression' && nameOf(value.callee) === 'ifCalled';
      table.entries.set(name, { piece, start: property.start, end, replacement: '', storedAs, needsCall });
    });
  }
}

function isMergeIntoNew({ callee, arguments: [target] }: NodeOf<'CallExpression'>): boolean {
  const isAssign =
    callee.type === 'MemberExpression' && nameOf(callee.object) === 'Object' && keyOf(callee) === 'assign';
  return isAssign && target?.type === 'ObjectExpression';
}

/** `loading` is given while the code is outside any function, and so runs when its module loads. */
export function readTable(node: Node, loading: Piece | undefined): Table {
  const table: Table = { entries: new Map(), spreads: [], rest: newPiece() };
  addToTable(table, node, loading);
  return table;
}

/** Returns whether the call was one of those that mark optional code, and so has been read. */
function readMarker(
  call: NodeOf<'CallExpression' | 'NewExpression'>,
  piece: Piece,
  loading: Piece | undefined,
): boolean {
  const callee = call.callee.type === 'Identifier' ? call.callee.name : '';
  const [first, second] = call.arguments.map(unwrap);
  const properties = first?.type === 'ObjectExpression' ? first.properties : undefined;
  if (callee === 'ifMentioned') {
    const [keptBy, inner] = [pieceOf(first, undefined), pieceOf(second, loading)];
    const { start, end } = call;
    piece.parts.push({ keptBy, isMethod: false, piece: inner, start, end, replacement: '(void 0)' });
  } else if (callee === 'strippable' && properties) {
    for (const property of properties) {
      const name = keyOf(property);
      if (name === undefined || property.type !== 'Property') readCode(property, piece, loading);
      else {
        const keptBy = { ...newPiece(), names: new Set([name]) };
        const { start, end, value } = property;
        const replacement = `${JSON.stringify(name)}:void 0`;
        piece.parts.push({ keptBy, isMethod: true, piece: pieceOf(value, loading), start, end, replacement });
      }
    }
  } else if (NODE_MAKERS.includes(callee) && properties) {
    for (const property of properties) {
      if (property.type === 'Property' && keyOf(property) === 'attributes')
        piece.tables.push(readTable(property.value, loading));
      else readCode(property, piece, loading);
    }
  } else if (callee !== 'leftOut') return false;
  piece.uses.push([callee]);
  return true;
}

/** `element.style.opacity = …` sets no attribute. */
const isStyle = (node: Node): boolean => (nameOf(node) ?? keyOf(node)) === 'style';

function isInEffect(node: Node): node is NodeOf<'CallExpression'> {
  return node.type === 'CallExpression' && nameOf(node.callee) === 'inEffect';
}

/** An initial value is in its attribute's declaration, so reading it keeps that. */
function readInEffect(
  call: NodeOf<'CallExpression'>,
  names: (string | undefined)[],
  piece: Piece,
  loading: Piece | undefined,
): void {
  for (const name of names) {
    if (name === undefined) piece.names.add(ANY_ATTRIBUTE);
    else piece.keys.add(name);
  }
  eachChild(call, (child) => readCode(child, piece, loading));
}

function readMember(node: NodeOf<'MemberExpression'>, piece: Piece, loading: Piece | undefined): void {
  const name = keyOf(node);
  const object = unwrap(node.object);
  if (node.computed) readCode(node.property, piece, loading);
  if (name === 'attributes' || name === 'declarations') piece.readsAnyAttribute = true;
  if (name !== undefined && isInEffect(object)) readInEffect(object, [name], piece, loading);
  else if (name !== undefined && object.type === 'MemberExpression' && keyOf(object) === 'attributes') {
    piece.names.add(name);
    readCode(object.object, piece, loading);
  } else if (object.type === 'Identifier') {
    piece.uses.push([object.name, name]);
    // A bundler keeps an unused `const a = table.b.c`, which would throw without `b`.
    if (name !== undefined) loading?.keys.add(name);
  } else readCode(object, piece, loading);
}

/**
 * Reading `props.name` needs no declaration, so it is no mention. Calling `.name()`, the string, and
 * writing a property of that name, as a shorthand does, are.
 */
export function readCode(node: Node, piece: Piece, loading: Piece | undefined): void {
  const mention = (name: string | undefined): unknown => name && piece.names.add(name);
  const write = (name: string | undefined): unknown => name && piece.keys.add(name);
  switch (node.type) {
    case 'Identifier':
      return void piece.uses.push([node.name]);
    case 'MemberExpression':
      return readMember(node, piece, loading);
    case 'Literal':
    case 'TemplateElement':
      return void mention(textOf(node));
    case 'ImportExpression':
      return void piece.loads.push(textOf(node.source) ?? '');
    case 'CallExpression':
    case 'NewExpression':
      if (readMarker(node, piece, loading)) return;
      // Its result is passed on, and any of it may be read.
      if (nameOf(node.callee) === 'inEffect') mention(ANY_ATTRIBUTE);
      for (const name of [keyOf(unwrap(node.callee)) ?? []].flat()) [name, asCall(name)].forEach(mention);
      break;
    case 'VariableDeclarator':
      if (node.id.type !== 'ObjectPattern' || !node.init || !isInEffect(node.init)) break;
      readInEffect(node.init, node.id.properties.map(keyOf), piece, loading);
      return readCode(node.id, piece, loading);
    case 'AssignmentExpression':
      if (node.left.type === 'MemberExpression' && !isStyle(node.left.object)) write(keyOf(node.left));
      break;
    case 'ObjectExpression':
      node.properties.map(keyOf).forEach(write);
      break;
    case 'ObjectPattern':
      if (node.properties.map(keyOf).includes('attributes')) piece.readsAnyAttribute = true;
      break;
  }
  const key = 'key' in node && keyOf(node) !== undefined ? node.key : undefined;
  const runsLater = 'params' in node;
  eachChild(node, (child) => child !== key && readCode(child, piece, runsLater ? undefined : loading));
}
