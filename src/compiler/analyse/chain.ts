import type { Identifier, Node } from '../parse/ast.ts';
import { propertyName } from '../parse/nodes.ts';

/** One `.name(args)` of a chain. */
export interface Link {
  readonly name: Identifier;
  readonly args: Node[];
}

const RECEIVERS = new Set(['CallExpression', 'UiBlock', 'ImplicitReceiver']);

/** Splits `Text('a').width(1).height(2)` into `Text('a')` and its attributes, in source order. */
export function splitChain(expression: Node): { head: Node; links: Link[] } {
  const links: Link[] = [];
  let head = expression;
  while (head.type === 'CallExpression' && head.callee.type === 'MemberExpression') {
    const { object, property } = head.callee;
    const name = propertyName(head.callee);
    // `find(id).builder(x)` calls a WrappedBuilder.
    if (name === undefined || name === 'builder' || !RECEIVERS.has(object.type)) break;
    links.push({ name: property as Identifier, args: head.arguments });
    head = object;
  }
  return { head, links: links.reverse() };
}
