// Questions about a module's syntax, for instrument.ts.
import { createHash } from 'node:crypto';
import { eachChild, keyOf, nameOf, unwrap, walk, type Node } from '../syntax.ts';

export const hashText = (text: string | Uint8Array): string =>
  createHash('sha1').update(text).digest('base64url').slice(0, 10);

const NOT_SYNTAX = /^(start|end|raw|type(Annotation|Arguments|Parameters)|returnType|accessibility)$/;

/** The compiler writes positions into some names and strings, and they move with any line above them. */
const withoutPosition = (text: string): string => text.replace(/^_\d+$|\$\d+$|:\d+:\d+$/, '');

/** The nodes in `blanks` count only as being there. */
export function hashOf(nodes: unknown, blanks?: ReadonlySet<unknown>): string {
  const text = JSON.stringify(nodes ?? null, function (this: Node, key, value: unknown) {
    if (NOT_SYNTAX.test(key) && this.type !== 'TemplateElement') return undefined;
    if (key === 'start' || key === 'end' || blanks?.has(value)) return 0;
    if (typeof value === 'bigint') return String(value);
    const mayHavePosition = typeof value === 'string' && (key === 'name' || /\.[ejt]+s:/.test(value));
    return mayHavePosition ? withoutPosition(value) : value;
  });
  return hashText(text);
}

export const isFunction = (node: Node): boolean =>
  node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression';

export function contains(root: Node, matches: (node: Node) => boolean): boolean {
  let found = matches(root);
  walk(root, (node) => (found ||= matches(node)));
  return found;
}

/** The names that may be variables, outside the nodes in `blanks`. */
export function namesIn(root: Node, blanks?: ReadonlySet<Node>): Set<string> {
  const names = new Set<string>();
  const waiting = [root];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.type === 'Identifier' || node.type === 'JSXIdentifier') names.add(node.name);
    const isNamed = 'computed' in node && !node.computed && !('shorthand' in node && node.shorthand);
    const key: unknown = isNamed && Reflect.get(node, node.type === 'MemberExpression' ? 'property' : 'key');
    eachChild(node, (child) => child !== key && !blanks?.has(child) && waiting.push(child));
  }
  return names;
}

/** The variables that a pattern declares or assigns. */
export function targetsOf(pattern: Node | null): string[] {
  const node = pattern && unwrap(pattern);
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'ArrayPattern':
      return node.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return node.properties.flatMap((each) => targetsOf(each.type === 'Property' ? each.value : each));
    case 'AssignmentPattern':
      return targetsOf(node.left);
    case 'RestElement':
      return targetsOf(node.argument);
    default:
      return [];
  }
}

export function writtenBy(node: Node): string[] {
  if (node.type === 'AssignmentExpression') return targetsOf(node.left);
  return node.type === 'UpdateExpression' ? targetsOf(node.argument) : [];
}

/** `name` or `a.b.name`, with the compiler's prefix left off. */
export function pathOf(callee: Node): string | undefined {
  const node = unwrap(callee);
  if (node.type !== 'MemberExpression') return nameOf(node)?.replace(/^_(?=[$a-zA-Z])/, '');
  return `${pathOf(node.object) ?? '…'}.${keyOf(node) ?? '…'}`;
}

const PURE_CALLS =
  /^(\$r|\$rawfile|Builder|wrapBuilder|Object\.freeze|Math\.(?!random)\w+|(Length|Color)Metrics\.\w+)$/;

/** Whether working the expression out again would change nothing and lose nothing. */
export function isPure(node: Node): boolean {
  if (isFunction(node)) return true;
  if (node.type === 'CallExpression' && !PURE_CALLS.test(pathOf(node.callee) ?? '')) return false;
  if (/^(New|Await|Assignment|Update|Import|Class|TaggedTemplate|JSX)/.test(node.type)) return false;
  let pure = true;
  eachChild(node, (child) => (pure &&= isPure(child)));
  return pure;
}

/** The functions in `root` that see only the module's variables, each with the node that holds it. */
export function outerFunctions(root: Node): Map<Node, Node> {
  const found = new Map<Node, Node>();
  const visit = (parent: Node): void =>
    eachChild(parent, (node) => {
      if (!isFunction(node)) return void (node.type === 'ClassExpression' || visit(node));
      const isSpecial =
        parent.type === 'Property' && (parent.kind !== 'init' || (parent.method && parent.computed));
      if (!isSpecial && !contains(node, ({ type }) => type === 'Super')) found.set(node, parent);
    });
  visit(root);
  return found;
}
