import type { ImportResolution } from '../options.ts';
import type { Name, Node, NodeOf } from '../parse/ast.ts';
import { declaredIds, isTypeOnly, nameOf, stringValue } from '../parse/nodes.ts';
import { styleKey, type Analysis } from './model.ts';
import { isStyleFunction } from './scopes.ts';

function resolve(source: Node, analysis: Analysis): ImportResolution | undefined {
  const specifier = stringValue(source);
  const resolution = specifier === undefined ? undefined : analysis.options.resolveImport?.(specifier);
  if (resolution) analysis.resolutions.set(source, resolution);
  return resolution;
}

/** For an import that names nothing: `import 'x'`, `export * from 'x'` and `import('x')`. */
export function resolveWholeModule(source: Node, analysis: Analysis): void {
  if (!resolve(source, analysis)?.unsupported) return;
  analysis.reporter.report('import_unsupported', source, { api: stringValue(source) ?? '' });
}

/** The name that a specifier takes from the other module. */
export function importedName(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  if (specifier.type === 'ExportSpecifier') return nameOf(specifier.local);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
}

export function resolveImports(program: NodeOf<'Program'>, analysis: Analysis): void {
  for (const node of program.body as Node[]) {
    if (node.importKind === 'type' || node.exportKind === 'type') continue;
    if (node.type === 'ExportAllDeclaration') resolveWholeModule(node.source, analysis);
    if ((node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') || !node.source)
      continue;
    if (node.specifiers.length === 0) {
      resolveWholeModule(node.source, analysis);
      continue;
    }
    const { unsupported, exports } = resolve(node.source, analysis) ?? {};
    const module = nameOf(node.source);
    for (const specifier of node.specifiers) {
      const name = importedName(specifier);
      if (!unsupported && (!exports || name === '*' || exports.includes(name))) continue;
      const isWhole = name === '*' || name === 'default';
      analysis.unsupportedImports.set(specifier, isWhole ? module : `${module}.${name}`);
    }
  }
}

export function reportUnsupportedImports({ used, unsupportedImports, reporter }: Analysis): void {
  for (const { node } of used) {
    const api = unsupportedImports.get(node);
    if (api !== undefined) reporter.report('import_unsupported', node, { api });
  }
}

export function checkExports(program: NodeOf<'Program'>, analysis: Analysis): void {
  const { scopes, reporter, valueExports } = analysis;
  const add = (name: string, at: Node) => {
    if (valueExports.has(name)) reporter.report('export_declared_twice', at, { name });
    valueExports.add(name);
  };
  const hasValue = (local: Name) => {
    const name = nameOf(local);
    const binding = scopes.top.bindings.get(name);
    if (binding) analysis.used.add(binding);
    else if (!scopes.types.has(name) && !analysis.styles.has(styleKey(name))) {
      reporter.report('export_not_declared', local, { name });
    }
    return binding !== undefined && binding.kind !== 'ambient';
  };

  for (const node of program.body as Node[]) {
    if (node.exportKind === 'type') continue;
    if (node.type === 'ExportAllDeclaration' && node.exported) add(nameOf(node.exported), node.exported);
    if (node.type === 'TSImportEqualsDeclaration' && node.isExport) add(node.id.name, node.id);
    if (node.type === 'ExportDefaultDeclaration' && leavesValue(node.declaration)) add('default', node);
    if (node.type !== 'ExportNamedDeclaration') continue;
    if (node.declaration && leavesValue(node.declaration)) {
      const isMerged =
        (scopes.containers.get(node.declaration)?.node ?? node.declaration) !== node.declaration;
      if (!isMerged) for (const id of declaredIds(node.declaration)) add(id.name, id);
    }
    for (const specifier of node.specifiers as NodeOf<'ExportSpecifier'>[]) {
      if (specifier.exportKind === 'type' || !(node.source || hasValue(specifier.local))) continue;
      add(nameOf(specifier.exported), specifier.exported);
    }
  }
}

/** Whether a declaration gives its name a value. */
export function leavesValue(declaration: Node): boolean {
  return !isTypeOnly(declaration) && !isStyleFunction(declaration);
}
