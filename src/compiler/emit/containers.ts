/** Enums and namespaces: objects that a function fills, as TypeScript writes them. */
import { leavesValue } from '../analyse/modules.ts';
import type { Binding } from '../analyse/scopes.ts';
import type { Node, NodeOf } from '../parse/ast.ts';
import { declarationOf, declaredIds, nameOf, stringValue } from '../parse/nodes.ts';
import { quote, type Printer } from './printer.ts';

type Container = NodeOf<'TSEnumDeclaration' | 'TSModuleDeclaration'>;

/** What the object is called inside its own body, where a member may hide its real name. */
export function containerName({ node }: Binding, out: Printer): string {
  return out.local(`${declaredIds(node)[0].name}$${node.start}`);
}

function emitContainer(
  node: Container,
  parent: string | undefined,
  out: Printer,
  fill: (self: string) => void,
): void {
  const binding = out.analysis.scopes.containers.get(node)!;
  const name = nameOf(node.id);
  const self = containerName(binding, out);
  const object = parent ? `${name} = ${parent}.${name} ??= {}` : `${name} ??= {}`;
  if (binding.node === node) out.write(`let ${name}; `);
  out.print`((${self}) => {${() => fill(self)}\n})(${object});`;
}

export function emitEnum(node: NodeOf<'TSEnumDeclaration'>, out: Printer, parent?: string): void {
  emitContainer(node, parent, out, (self) => {
    let next = '0';
    for (const { id, initializer } of node.members) {
      const key = quote(nameOf(id));
      const member = `${self}[${key}]`;
      out.print`\n  ${member} = ${initializer ?? next};`;
      // Numbers also map back to their names.
      if (stringValue(initializer) === undefined) {
        const isNumber = !initializer || initializer.type === 'Literal';
        out.write(` ${isNumber ? '' : `if (typeof ${member} === 'number') `}${self}[${member}] = ${key};`);
      }
      next = `${member} + 1`;
    }
  });
}

export function emitNamespace(node: NodeOf<'TSModuleDeclaration'>, out: Printer, parent?: string): void {
  emitContainer(node, parent, out, (self) => {
    // `namespace A.B {}` exports B from A.
    if (node.body?.type !== 'TSModuleBlock') return emitMember(node.body!, self, out);
    for (const statement of node.body.body) {
      out.write('\n  ');
      const isExport = statement.type === 'ExportNamedDeclaration' && statement.declaration;
      if (isExport) emitMember(declarationOf(statement), self, out);
      else out.part(statement);
    }
  });
}

function emitMember(node: Node, self: string, out: Printer): void {
  if (!leavesValue(node)) return;
  if (node.type === 'TSEnumDeclaration') return emitEnum(node, out, self);
  if (node.type === 'TSModuleDeclaration') return emitNamespace(node, out, self);
  if (node.type === 'VariableDeclaration') {
    // Its names are written as properties of the namespace.
    for (const { id, init } of node.declarations) if (init) out.print`(${id} = ${init});`;
    return;
  }
  const [{ name }] = declaredIds(node);
  out.print`${node} ${self}.${name} = ${name};`;
}
