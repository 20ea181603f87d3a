// Reads JavaScript and TypeScript with Vite's own parser.
import { parseSync, type ESTree } from 'vite';

export type Node = ESTree.Node;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** Undefined for code that does not parse. `id` may be a bundler's, with a query or no file behind it. */
export function parseModule(id: string, code: string): ESTree.Program | undefined {
  // Whether types and JSX are still there depends on which plugins have had the module.
  const languages = /\.[cm]?ts$/.test(id) ? (['ts', 'tsx'] as const) : (['jsx', 'tsx'] as const);
  for (const lang of languages) {
    const parsed = parseSync('module', code, { lang, sourceType: 'unambiguous', preserveParens: false });
    if (parsed.errors.length === 0) return parsed.program;
  }
  return undefined;
}

const TYPE_FIELDS = /^(type(Annotation|Arguments|Parameters)|returnType|implements|superTypeArguments)$/;
const TYPE_NODES = /^TS(Interface|TypeAlias|Declare|Abstract|Index|EmptyBody)/;

/** Calls `visit` with each node directly in `node` that is there at run time. */
export function eachChild(node: Node, visit: (child: Node) => void): void {
  for (const field in node) {
    const value: unknown = node[field as keyof Node];
    if (typeof value !== 'object' || value === null || TYPE_FIELDS.test(field)) continue;
    for (const child of (Array.isArray(value) ? value : [value]) as (Node | null)[]) {
      if (child?.type && !TYPE_NODES.test(child.type) && !('declare' in child && child.declare)) visit(child);
    }
  }
}

/** Visits `root` and all in it, parents first. It does not recurse, since generated code nests deeply. */
export function walk(root: Node, visit: (node: Node, parent: Node) => void): void {
  const waiting = [root];
  for (let parent = waiting.pop(); parent; parent = waiting.pop()) {
    eachChild(parent, (node) => {
      visit(node, parent);
      waiting.push(node);
    });
  }
}

/** The expression inside any `as`, `satisfies`, `!`, `?.` or `(0, …)`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    case 'SequenceExpression':
      return node.expressions.length === 2 && node.expressions[0].type === 'Literal'
        ? unwrap(node.expressions[1])
        : node;
    default:
      return node;
  }
}

/** The text of a string, or of a template with nothing in it. */
export function textOf(node: Node | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type === 'TemplateElement') return node.value.cooked ?? undefined;
  return node?.type === 'TemplateLiteral' && node.quasis.length === 1 ? textOf(node.quasis[0]) : undefined;
}

/** The name in `a.name`, `a['name']`, `{ name: … }` or `{ 'name': … }`. Undefined where it is computed. */
export function keyOf(node: Node): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : textOf(key);
}

/** The name of an identifier, or of an export that is written as a string. */
export function nameOf(node: Node | null | undefined): string | undefined {
  return node?.type === 'Identifier' ? node.name : textOf(node ?? undefined);
}
