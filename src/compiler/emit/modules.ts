import { importedName, leavesValue } from '../analyse/modules.ts';
import type { Name, Node, NodeOf } from '../parse/ast.ts';
import { declaredIds, nameOf, stringValue } from '../parse/nodes.ts';
import { declaredName } from './functions.ts';
import { quote, type Part, type Printer } from './printer.ts';

function moduleId(source: Node, out: Printer): Part {
  const id = out.analysis.resolutions.get(source)?.id;
  return id === undefined ? source : quote(id);
}

function isUnsupported(source: Node, out: Printer): boolean {
  return out.analysis.resolutions.get(source)?.unsupported === true;
}

function exportName(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : quote(name);
}

/** Binds `local` to a stand-in if the specifier names something that its module lacks. */
function bindUnsupported(specifier: Node, local: () => string, out: Printer): boolean {
  const api = out.analysis.unsupportedImports.get(specifier);
  if (api !== undefined) out.hoisted.push(`const ${local()} = ${out.unsupported('Api', api, specifier)};`);
  return api !== undefined;
}

export function emitImport(node: NodeOf<'ImportDeclaration'>, out: Printer): void {
  const { scopes, used, source } = out.analysis;
  if (node.importKind === 'type') return;
  const clauses: string[] = [];
  const named: string[] = [];
  for (const specifier of node.specifiers) {
    const { name } = specifier.local;
    const binding = scopes.top.bindings.get(name);
    // A name never used as a value may be a type, which the other module need not have.
    if (!binding || binding.node !== specifier || !used.has(binding)) continue;
    if (bindUnsupported(specifier, () => name, out)) continue;
    if (specifier.type === 'ImportSpecifier') named.push(`${exportName(importedName(specifier))} as ${name}`);
    else clauses.push(specifier.type === 'ImportDefaultSpecifier' ? name : `* as ${name}`);
  }
  if (named.length > 0) clauses.push(`{ ${named.join(', ')} }`);
  if (clauses.length > 0) return out.print`import ${clauses.join(', ')} from ${moduleId(node.source, out)};`;
  const runsForEffects = node.specifiers.length === 0 || source.language === 'js';
  if (runsForEffects && !isUnsupported(node.source, out)) out.print`import ${moduleId(node.source, out)};`;
}

/** `import A = N.B`, which is dropped like any import when A is only a type. */
export function emitImportAlias(node: NodeOf<'TSImportEqualsDeclaration'>, out: Printer): void {
  const binding = out.analysis.scopes.top.bindings.get(node.id.name);
  const isTopLevel = binding !== undefined && binding.node === node;
  if (isTopLevel && !node.isExport && !out.analysis.used.has(binding)) return;
  out.print`${isTopLevel && node.isExport && 'export '}const ${node.id.name} = ${node.moduleReference};`;
}

export function emitDynamicImport({ source }: NodeOf<'ImportExpression'>, out: Printer): void {
  if (!isUnsupported(source, out)) return out.print`import(${moduleId(source, out)})`;
  out.print`(async () => ${out.unsupported('Api', stringValue(source)!, source)})()`;
}

export function emitExportAll(node: NodeOf<'ExportAllDeclaration'>, out: Printer): void {
  const name = node.exported ? nameOf(node.exported) : undefined;
  if (!isUnsupported(node.source, out)) {
    // `export type *` too: the names may be passed on without `type`.
    out.print`export * ${name !== undefined && `as ${exportName(name)} `}from ${moduleId(node.source, out)};`;
  } else if (name !== undefined) {
    const local = out.local(`export${node.start}`);
    out.hoisted.push(`const ${local} = ${out.unsupported('Api', nameOf(node.source), node.source)};`);
    out.write(`export { ${local} as ${exportName(name)} };`);
  }
}

export function emitExportNamed(node: NodeOf<'ExportNamedDeclaration'>, out: Printer): void {
  if (node.declaration) return emitExportedDeclaration(node.declaration, out);
  const own: string[] = [];
  const passedOn: string[] = [];
  for (const specifier of node.specifiers as NodeOf<'ExportSpecifier'>[]) {
    const exported = nameOf(specifier.exported);
    const clause = (local: string) => `${local} as ${exportName(exported)}`;
    const standIn = () => out.local(`export${specifier.start}`);
    const isType = node.exportKind === 'type' || specifier.exportKind === 'type';
    if (isType || (!node.source && !hasLocalValue(specifier.local, out))) out.typeExports.add(exported);
    else if (bindUnsupported(specifier, standIn, out)) own.push(clause(standIn()));
    else (node.source ? passedOn : own).push(clause(exportName(nameOf(specifier.local))));
  }
  if (own.length > 0) out.write(`export { ${own.join(', ')} };`);
  if (passedOn.length > 0) out.print`export { ${passedOn.join(', ')} } from ${moduleId(node.source!, out)};`;
}

function hasLocalValue(local: Name, out: Printer): boolean {
  const binding = out.analysis.scopes.top.bindings.get(nameOf(local));
  return binding !== undefined && binding.kind !== 'ambient';
}

function emitExportedDeclaration(node: Node, out: Printer): void {
  const first = out.analysis.scopes.containers.get(node)?.node ?? node;
  if (!leavesValue(node)) for (const { name } of declaredIds(node)) out.typeExports.add(name);
  else if (first === node) out.write('export ');
  out.part(node);
}

export function emitExportDefault({ declaration }: NodeOf<'ExportDefaultDeclaration'>, out: Printer): void {
  if (!leavesValue(declaration)) {
    out.typeExports.add('default');
    out.part(declaration);
  } else if (declaration.type === 'ClassDeclaration' || declaration.type === 'FunctionDeclaration') {
    out.print`${declaration} export { ${declaredName(declaration, out)} as default };`;
  } else {
    out.print`export default ${declaration};`;
  }
}

export function emitTrailingExports(out: Printer): void {
  const { entry, valueExports } = out.analysis;
  if (entry) out.write(`\nexport { ${entry.id!.name} as __entry };`);
  // Files are compiled one by one, so `export { T } from './types'` cannot know that T is a type.
  // A placeholder lets it link.
  const types = [...out.typeExports].filter((name) => !valueExports.has(name));
  if (types.length === 0) return;
  const placeholder = out.local('type');
  const clauses = types.map((name) => `${placeholder} as ${exportName(name)}`);
  out.write(`\nconst ${placeholder} = undefined; export { ${clauses.join(', ')} };`);
}
