import type { Analysis } from '../analyse/model.ts';
import type { Identifier, Node, NodeOf } from '../parse/ast.ts';
import { isTypeOnly } from '../parse/nodes.ts';
import { emitClass } from './classes.ts';
import { containerName, emitEnum, emitNamespace } from './containers.ts';
import { emitFunction, emitMethod } from './functions.ts';
import {
  emitDynamicImport,
  emitExportAll,
  emitExportDefault,
  emitExportNamed,
  emitImport,
  emitImportAlias,
  emitTrailingExports,
} from './modules.ts';
import { Printer } from './printer.ts';
import { emitLowering } from './ui.ts';

export function emit(program: NodeOf<'Program'>, analysis: Analysis): { code: string; mappings: string } {
  const out = new Printer(analysis, emitNode);
  out.part(program);
  emitTrailingExports(out);
  return out.finish(out.header());
}

function emitNode(node: Node, out: Printer): void {
  const lowering = out.analysis.lowerings.get(node);
  if (lowering && lowering.kind !== 'style-function') return emitLowering(node, lowering, out);
  if (isTypeOnly(node)) return out.write(';');
  switch (node.type) {
    case 'Identifier':
      return emitIdentifier(node, out);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      // Without parentheses, `1!.toFixed()` would become `1.toFixed()`.
      return node.expression.type === 'Literal' ? out.print`(${node.expression})` : out.part(node.expression);
    case 'TSTypeAssertion':
      return out.print`(${node.expression})`;
    case 'TSParameterProperty':
      return out.part(node.parameter);
    case 'AssignmentPattern':
      return out.print`${node.left} = ${node.right}`;
    case 'TSQualifiedName':
      return out.print`${node.left}.${node.right}`;
    case 'TSEnumDeclaration':
      return emitEnum(node, out);
    case 'TSModuleDeclaration':
      return emitNamespace(node, out);
    case 'TSImportEqualsDeclaration':
      return emitImportAlias(node, out);
    case 'ImportDeclaration':
      return emitImport(node, out);
    case 'ImportExpression':
      return emitDynamicImport(node, out);
    case 'ExportNamedDeclaration':
      return emitExportNamed(node, out);
    case 'ExportDefaultDeclaration':
      return emitExportDefault(node, out);
    case 'ExportAllDeclaration':
      return emitExportAll(node, out);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return emitClass(node, out);
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return emitFunction(node, out);
    case 'Property':
      return emitProperty(node, out);
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return emitLoop(node, out);
    case 'ExpressionStatement':
    case 'VariableDeclaration':
    case 'ReturnStatement':
    case 'ThrowStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      // The next line may come to start with a bracket, so nothing is left to automatic semicolons.
      out.verbatim(node);
      if (!out.loopHeads.has(node) && out.analysis.source.text[node.end - 1] !== ';') out.write(';');
      return;
    default:
      out.verbatim(node);
  }
}

function emitLoop(node: NodeOf<'ForStatement' | 'ForInStatement' | 'ForOfStatement'>, out: Printer): void {
  const head = node.type === 'ForStatement' ? node.init : node.left;
  if (head) out.loopHeads.add(head);
  out.verbatim(node);
}

function emitIdentifier(node: Identifier, out: Printer): void {
  const container = out.analysis.scopes.resolve(node)?.container;
  out.write(container ? `${containerName(container, out)}.${node.name}` : node.name);
}

function emitProperty(node: NodeOf<'Property'>, out: Printer): void {
  if (node.method || node.kind !== 'init') return emitMethod(node, out);
  if (!node.shorthand) return out.verbatim(node);
  // The value may be rewritten, and then is no longer its own key.
  const key = node.key as Identifier;
  out.print`${key.name}: ${node.value}`;
}
