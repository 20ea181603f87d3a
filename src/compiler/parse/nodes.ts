/** Questions about syntax that need no scope. */
import type {
  Call,
  ClassNode,
  Decorator,
  FunctionNode,
  Identifier,
  Member,
  Name,
  Node,
  NodeOf,
} from './ast.ts';

const TYPE_KEYS = new Set([
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'superTypeParameters',
  'implements',
]);

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

function collect(node: Node, types: boolean): Node[] {
  const found: Node[] = [];
  for (const key in node) {
    const value: unknown = node[key as keyof Node];
    if (typeof value !== 'object' || TYPE_KEYS.has(key) !== types) continue;
    if (isNode(value)) found.push(value);
    else if (Array.isArray(value)) for (const item of value as unknown[]) if (isNode(item)) found.push(item);
  }
  return found;
}

/** The children that exist at run time, in no particular order. */
export function children(node: Node): Node[] {
  return collect(node, false);
}

export function typeChildren(node: Node): Node[] {
  return collect(node, true);
}

/** The expression inside any parentheses and type assertions. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    default:
      return node;
  }
}

export function isFunctionLiteral(node: Node): node is FunctionNode {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression';
}

/** The methods of a struct that describe UI without being marked as builders. */
export function isUiMethodName(name: string | undefined): boolean {
  return name === 'build';
}

export function nameOf(node: Name): string {
  return node.type === 'Identifier' ? node.name : String(node.value);
}

export function stringValue(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0].value.cooked ?? undefined;
}

/** The name of a property or member, unless it is computed or private. */
export function keyName({ key, computed }: { key: Node; computed: boolean }): string | undefined {
  return !computed && (key.type === 'Identifier' || key.type === 'Literal') ? nameOf(key) : undefined;
}

/** `b` in `a.b`. */
export function propertyName(node: Node): string | undefined {
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  return node.property.type === 'Identifier' ? node.property.name : undefined;
}

/** `x` in `this.x`. */
export function thisMember(node: Node): string | undefined {
  const isOnThis = node.type === 'MemberExpression' && node.object.type === 'ThisExpression';
  return isOnThis ? propertyName(node) : undefined;
}

/** `a` in `a.b[c].d`. */
export function rootOf(node: Node): Node {
  const inner = unwrap(node);
  return inner.type === 'MemberExpression' ? rootOf(inner.object) : inner;
}

/** The properties of an object literal that has only `name: value` and shorthand ones. */
export function plainProperties(node: Node | undefined): NodeOf<'Property'>[] | undefined {
  const object = node && unwrap(node);
  if (object?.type !== 'ObjectExpression') return undefined;
  const properties: Node[] = object.properties;
  const isPlain = (item: Node): item is NodeOf<'Property'> =>
    item.type === 'Property' && item.kind === 'init' && !item.method && !item.computed;
  return properties.every(isPlain) ? properties : undefined;
}

/** `Watch` in `@Watch('x')` and in `@Watch`. */
export function decoratorId({ expression }: Decorator): Identifier | undefined {
  const callee = expression.type === 'CallExpression' ? expression.callee : expression;
  return callee.type === 'Identifier' ? callee : undefined;
}

export function decoratorArguments({ expression }: Decorator): Call['arguments'] {
  return expression.type === 'CallExpression' ? expression.arguments : [];
}

export function findDecorator(node: Node, ...names: string[]): Decorator | undefined {
  return node.decorators?.find((decorator) => names.includes(decoratorId(decorator)?.name ?? ''));
}

/** The fields and methods that exist at run time. */
export function membersOf(node: ClassNode): Member[] {
  const elements: Node[] = node.body.body;
  return elements.filter(
    (element): element is Member =>
      (element.type === 'MethodDefinition' || element.type === 'PropertyDefinition') && !isTypeOnly(element),
  );
}

/** Whether a declaration or class member leaves nothing behind at run time. */
export function isTypeOnly(node: Node): boolean {
  if (node.declare) return true;
  switch (node.type) {
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TSDeclareFunction':
    case 'TSIndexSignature':
    case 'TSNamespaceExportDeclaration':
      return true;
    case 'MethodDefinition':
      return !node.value.body;
    case 'PropertyDefinition':
      return node.abstract === true;
    case 'TSModuleDeclaration':
      return !node.body || node.global === true || node.id.type === 'Literal' || isTypeOnly(node.body);
    case 'TSModuleBlock':
      return node.body.every((statement) => isTypeOnly(declarationOf(statement)));
    default:
      return false;
  }
}

/** A statement without the `export` before it. */
export function declarationOf(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

/** The identifiers that a declaration, or a pattern in one, introduces. */
export function declaredIds(target: Node | null): Identifier[] {
  const node = target && unwrap(target);
  switch (node?.type) {
    case undefined:
      return [];
    case 'Identifier':
      return [node];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => declaredIds(id));
    case 'ObjectPattern':
      return node.properties.flatMap((item) => declaredIds(item.type === 'Property' ? item.value : item));
    case 'ArrayPattern':
      return node.elements.flatMap(declaredIds);
    case 'AssignmentPattern':
      return declaredIds(node.left);
    case 'RestElement':
      return declaredIds(node.argument);
    case 'TSParameterProperty':
      return declaredIds(node.parameter);
    default:
      return node && 'id' in node && node.id?.type === 'Identifier' ? [node.id] : [];
  }
}
