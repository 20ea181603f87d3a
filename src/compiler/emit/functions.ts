import type { Style } from '../analyse/model.ts';
import type { FunctionNode, Node, NodeOf } from '../parse/ast.ts';
import type { Part, Printer } from './printer.ts';

/** The name of a global style's function. One @Extend name may serve several components. */
export function styleFunctionName({ name, component = 'Styles' }: Style, out: Printer): string {
  return out.local(`${name}$${component}`);
}

/** The name of a function or class declaration. Only a default export can lack one. */
export function declaredName(node: { id?: { name: string } | null }, out: Printer): string {
  return node.id?.name ?? out.local('default');
}

function parameters(node: FunctionNode, out: Printer): Part {
  const isStyle = out.analysis.lowerings.get(node)?.kind === 'style-function';
  const declared = node.params.filter((param) => param.type !== 'Identifier' || param.name !== 'this');
  return out.list([isStyle && out.local('style'), ...declared]);
}

export function emitFunction(node: FunctionNode, out: Printer): void {
  const async = node.async && 'async ';
  if (node.type === 'ArrowFunctionExpression') {
    return out.print`${async}(${parameters(node, out)}) => ${node.body}`;
  }
  const lowering = out.analysis.lowerings.get(node);
  let name = node.type === 'FunctionDeclaration' ? declaredName(node, out) : node.id?.name;
  if (lowering?.kind === 'style-function') name = styleFunctionName(lowering.style, out);
  out.print`${async}function${node.generator && '*'} ${name}(${parameters(node, out)}) ${node.body}`;
  if (out.analysis.decorators.has(node)) wrapBuilder(node, name!, out);
}

/** @Builder is the only decorator of functions that exists at run time. */
function wrapBuilder(node: FunctionNode, name: string, out: Printer): void {
  const statement = `${name} = ${out.runtime('Builder')}(${name});`;
  const isTopLevel = !node.id || out.analysis.scopes.top.bindings.get(name)?.node === node;
  if (isTopLevel) out.hoisted.push(statement);
  else out.write(` ${statement}`);
}

export function propertyKey({ key, computed }: { key: Node; computed: boolean }, out: Printer): Part {
  return computed ? () => out.print`[${key}]` : key;
}

/** A method of a class or of an object literal. */
export function emitMethod(node: NodeOf<'MethodDefinition' | 'Property'>, out: Printer, body?: Part): void {
  const value = node.value as NodeOf<'FunctionExpression'>;
  const accessor = (node.kind === 'get' || node.kind === 'set') && `${node.kind} `;
  out.print`${value.async && 'async '}${value.generator && '*'}${accessor}${propertyKey(node, out)}`;
  out.print`(${parameters(value, out)}) ${body ?? value.body}`;
}
