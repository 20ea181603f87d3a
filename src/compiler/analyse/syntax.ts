import type { Node } from '../parse/ast.ts';
import { declarationOf, unwrap } from '../parse/nodes.ts';
import type { Analysis } from './model.ts';

function needsTopLevel(statement: Node): boolean {
  if (statement.type === 'ExportNamedDeclaration') return declarationOf(statement) === statement;
  return /^(Import|ExportAll|ExportDefault)Declaration$/.test(statement.type);
}

/** Reports a node that the parser lets through, but that cannot stand in ordinary code. */
export function rejectSyntax(node: Node, { reporter, source }: Analysis): boolean {
  switch (node.type) {
    case 'UiBlock':
      reporter.report('ui_outside_builder', node);
      return true;
    case 'StyleBlock':
    case 'ImplicitReceiver':
      reporter.report('attribute_without_component', node);
      return true;
    case 'TSTypeCastExpression':
    case 'TSTypeParameterDeclaration':
      reporter.report('syntax_error', node, { detail: 'Unexpected type' });
      return true;
    case 'TSExportAssignment':
      reporter.report('syntax_unsupported', node, { syntax: "'export ='" });
      return true;
    case 'TSExternalModuleReference':
      reporter.report('syntax_unsupported', node, { syntax: "'import = require()'" });
      return true;
    case 'Decorator':
      reporter.report('syntax_unsupported', node, { syntax: 'A decorator in this place' });
      return true;
    case 'TSModuleBlock': {
      const misplaced = node.body.find(needsTopLevel);
      if (misplaced)
        reporter.report('syntax_error', misplaced, { detail: 'A namespace can export only declarations' });
      return misplaced !== undefined;
    }
    case 'Identifier':
      if (node.name !== 'this' && !node.decorators) return false;
      reporter.report('syntax_error', node.decorators?.[0] ?? node, { detail: 'Expected a name' });
      return true;
    case 'UnaryExpression':
      if (node.operator !== 'delete' || unwrap(node.argument).type !== 'Identifier') return false;
      reporter.report('syntax_error', node, { detail: 'Only a property can be deleted' });
      return true;
    case 'AssignmentExpression':
      // Between parentheses the plugin skips this check, in case they turn out to hold parameters.
      if (/^(Identifier|MemberExpression|\w+Pattern)$/.test(unwrap(node.left).type)) return false;
      reporter.report('syntax_error', node, { detail: 'This cannot be assigned to' });
      return true;
    case 'ObjectPattern':
    case 'ArrayPattern':
      if (!('optional' in node)) return false;
      reporter.report('syntax_error', node, { detail: 'A pattern cannot be optional' });
      return true;
    case 'TemplateElement':
      return false;
    default:
      // The plugin takes `f(1?)` for the start of an arrow function's optional parameter.
      if (source.text[node.end - 1] !== '?') return false;
      reporter.report('syntax_error', { start: node.end - 1 }, { detail: "Unexpected '?'" });
      return true;
  }
}
