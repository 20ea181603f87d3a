/** How an argument reaches the runtime: as it is, or as an expression to follow. */
import type { Node, NodeOf } from '../parse/ast.ts';
import {
  isFunctionLiteral,
  keyName,
  plainProperties,
  propertyName,
  rootOf,
  thisMember,
  unwrap,
} from '../parse/nodes.ts';
import { enumNames } from '../surface.generated.ts';
import { quote, type Part, type Printer } from './printer.ts';

function globalName(node: Node, out: Printer): string | undefined {
  return node.type === 'Identifier' && !out.analysis.scopes.resolve(node) ? node.name : undefined;
}

export function isConstant(expression: Node, out: Printer): boolean {
  const node = unwrap(expression);
  const all = (nodes: (Node | null)[]) => nodes.every((item) => !item || isConstant(item, out));
  if (isFunctionLiteral(node) || out.analysis.lowerings.get(node)?.kind === 'state-style') return true;
  switch (node.type) {
    case 'Literal':
      return true;
    case 'Identifier':
      return ['undefined', 'NaN', 'Infinity'].includes(globalName(node, out) ?? '');
    case 'TemplateLiteral':
      return all(node.expressions);
    case 'UnaryExpression':
      return isConstant(node.argument, out);
    case 'BinaryExpression':
      return all([node.left, node.right]);
    case 'ArrayExpression':
      return all(node.elements);
    case 'ObjectExpression':
      return plainProperties(node)?.every(({ value }) => isConstant(value, out)) ?? false;
    case 'MemberExpression':
      return propertyName(node) !== undefined && enumNames.has(globalName(node.object, out) ?? '');
    case 'CallExpression':
      return ['$r', '$rawfile'].includes(globalName(node.callee, out) ?? '') && all(node.arguments);
    default:
      return false;
  }
}

function isAssignable(node: Node, out: Printer): boolean {
  const kind = out.analysis.lowerings.get(node)?.kind;
  return kind === 'reference' || (node.type === 'MemberExpression' && kind === undefined);
}

/** `this.x!!` */
function hasDoubleBang(node: Node, out: Printer): boolean {
  if (node.type !== 'TSNonNullExpression' || node.expression.type !== 'TSNonNullExpression') return false;
  return isAssignable(unwrap(node), out);
}

/** `$$this.x` and `$$x` */
function hasDoubleDollar(node: Node, out: Printer): boolean {
  const root = rootOf(node);
  const lowering = out.analysis.lowerings.get(root);
  return (
    lowering?.kind === 'reference' && lowering.twoWay && !(lowering.text === 'this' && root === unwrap(node))
  );
}

function setter(node: Node, out: Printer): Part {
  const value = out.local('value');
  return () => out.print`(${value}) => ${unwrap(node)} = ${value}`;
}

export function live(
  node: Node,
  out: Printer,
  isWritable = false,
  helper: 'live' | 'argument' = 'live',
): Part {
  const isObject = out.analysis.source.text[node.start] === '{';
  const getter = () => (isObject ? out.print`() => (${node})` : out.print`() => ${node}`);
  return () => out.print`${out.helper(helper)}(${out.list([getter, isWritable && setter(node, out)])})`;
}

/** An argument of an attribute. */
export function followed(node: Node, out: Printer): Part {
  if (node.type === 'SpreadElement') {
    // The number of arguments is fixed by the first run; each of them is followed.
    const [item, index] = [out.local('item'), out.local('index')];
    return () =>
      out.print`...[${node}].map((${item}, ${index}) => ${out.helper('argument')}(() => [${node}][${index}]))`;
  }
  if (isConstant(node, out)) return node;
  return live(node, out, hasDoubleBang(node, out) || hasDoubleDollar(node, out), 'argument');
}

/** An argument of a built-in component, whose options are followed one by one. */
export function followedByField(node: Node, out: Printer): Part {
  const properties = plainProperties(node);
  if (!properties) return followed(node, out);
  const fields = properties.map((property) => field(property, followed(property.value, out), out));
  return () => out.print`{ ${out.list(fields)} }`;
}

function field(property: NodeOf<'Property'>, value: Part, out: Printer): Part {
  return () => out.print`${quote(keyName(property)!)}: ${value}`;
}

/** The object literal given to a struct or a builder. Which fields are links is for the callee to say. */
export function byReference(properties: NodeOf<'Property'>[], out: Printer): Part {
  const fields = properties.flatMap((property): Part[] => {
    const { value } = property;
    const inner = unwrap(value);
    if (inner.type === 'Literal') return [field(property, value, out)];
    if (hasDoubleBang(value, out)) {
      const event = quote(`$${keyName(property)}`);
      const handler = () => out.print`${event}: ${out.helper('live')}(() => ${setter(value, out)})`;
      return [field(property, live(value, out, false, 'argument'), out), handler];
    }
    const isField =
      thisMember(inner) !== undefined || out.analysis.lowerings.get(inner)?.kind === 'reference';
    const isWritable = hasDoubleDollar(value, out) || (isField && isAssignable(inner, out));
    return [field(property, live(value, out, isWritable, 'argument'), out)];
  });
  return () => out.print`${out.helper('byReference')}({ ${out.list(fields)} })`;
}
