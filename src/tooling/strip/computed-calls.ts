// Finds calls of a method whose name the source does not give, such as `chain[name](value)`.
import { keyOf, nameOf, unwrap, walk, type Node } from '../syntax.ts';

const ARITHMETIC = ['-', '*', '/', '%', '|', '&', '^', '<<', '>>', '>>>'];
const INDIRECT = ['call', 'apply', 'bind'];

/** By variable, the values that it is given. Variables of one name count as one, and a parameter's is unknown. */
type Assignments = Map<string, (Node | undefined)[]>;

function assignmentsIn(program: Node): Assignments {
  const found: Assignments = new Map();
  function add(target: Node | null, value?: Node | null): void {
    if (target?.type !== 'Identifier') return;
    const values = found.get(target.name) ?? [];
    values.push(value ?? undefined);
    found.set(target.name, values);
  }
  walk(program, (node, parent) => {
    if (node.type === 'VariableDeclarator' && node.init) add(node.id, node.init);
    else if (node.type === 'AssignmentExpression') add(node.left, node.right);
    else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement')
      add(node.left.type === 'VariableDeclaration' ? node.left.declarations[0].id : node.left);
    else if (node.type === 'AssignmentPattern') add(node.left);
    else if (node.type === 'ArrayPattern') for (const element of node.elements) add(element);
    else if (node.type === 'Property' && parent.type === 'ObjectPattern') add(node.value, node);
    else if ('params' in node) for (const parameter of node.params) add(parameter);
  });
  return found;
}

function isMethodOf(node: Node, object: string, name?: string): boolean {
  return (
    node.type === 'MemberExpression' && nameOf(node.object) === object && (!name || keyOf(node) === name)
  );
}

export function hasComputedCall(program: Node): boolean {
  const assignments = assignmentsIn(program);

  /** A number or a symbol names no attribute, and a string that is written out is a mention by itself. */
  function isKnownKey(wrapped: Node, depth = 0): boolean {
    const key = unwrap(wrapped);
    switch (key.type) {
      case 'Literal':
      case 'UpdateExpression':
      case 'PrivateIdentifier':
        return true;
      case 'BinaryExpression':
        return ARITHMETIC.includes(key.operator);
      case 'ConditionalExpression':
        return isKnownKey(key.consequent, depth) && isKnownKey(key.alternate, depth);
      case 'MemberExpression':
        return keyOf(key) === 'length' || isMethodOf(key, 'Symbol');
      case 'CallExpression':
        return nameOf(key.callee) === 'Symbol' || isMethodOf(key.callee, 'Symbol');
      case 'Identifier': {
        const values = depth === 0 ? assignments.get(key.name) : undefined;
        return values?.every((value) => value && isKnownKey(value, 1)) ?? false;
      }
      default:
        return false;
    }
  }

  function isComputedRead(wrapped: Node, depth = 0): boolean {
    const node = unwrap(wrapped);
    switch (node.type) {
      case 'MemberExpression':
        if (INDIRECT.includes(keyOf(node) ?? '')) return isComputedRead(node.object, depth);
        return keyOf(node) === undefined && !isKnownKey(node.property);
      case 'Property':
        return keyOf(node) === undefined && !isKnownKey(node.key);
      case 'CallExpression':
        return isMethodOf(node.callee, 'Reflect', 'get');
      case 'LogicalExpression':
        return isComputedRead(node.left, depth) || isComputedRead(node.right, depth);
      case 'ConditionalExpression':
        return isComputedRead(node.consequent, depth) || isComputedRead(node.alternate, depth);
      case 'Identifier': {
        const values = depth === 0 ? assignments.get(node.name) : undefined;
        return values?.some((value) => value && isComputedRead(value, 1)) ?? false;
      }
      default:
        return false;
    }
  }

  let found = false;
  walk(program, (node) => {
    if (found || (node.type !== 'CallExpression' && node.type !== 'NewExpression')) return;
    const callee = isMethodOf(node.callee, 'Reflect', 'apply') ? node.arguments[0] : node.callee;
    found = nameOf(node.callee) === 'Function' || (node.type === 'CallExpression' && isComputedRead(callee));
  });
  return found;
}
