/** The walk over ordinary code. It hands classes, UI and styles to their own analyses. */
import { hostGlobals, isImplementedGlobal } from '../globals.ts';
import type { Call, FunctionNode, Identifier, Node, NodeOf } from '../parse/ast.ts';
import {
  children,
  findDecorator,
  isTypeOnly,
  keyName,
  plainProperties,
  stringValue,
  thisMember,
  unwrap,
} from '../parse/nodes.ts';
import { checkGlobalCall } from './arguments.ts';
import { analyseClass, isBuilder, structOf } from './classes.ts';
import { analyseDecorators } from './decorators.ts';
import type { Context } from './model.ts';
import { resolveWholeModule } from './modules.ts';
import { isStyleFunction } from './scopes.ts';
import { analyseStyleFunction } from './styles.ts';
import { rejectSyntax } from './syntax.ts';
import { analyseDetachedComponent, analyseUiFunction } from './ui.ts';

export function walkAll(nodes: readonly (Node | null | undefined)[], context: Context): void {
  for (const node of nodes) if (node) walk(node, context);
}

export function walk(node: Node, context: Context): void {
  const { reporter, scopes, lowerings } = context.analysis;
  if (isTypeOnly(node) || lowerings.get(node)?.kind === 'deferred-element') return;
  if (rejectSyntax(node, context.analysis)) return;
  switch (node.type) {
    case 'Identifier':
      if (scopes.isReference(node)) analyseReference(node, context);
      return;
    case 'Property':
      return walkAll([...(node.decorators ?? []), node.computed ? node.key : null, node.value], context);
    case 'ImportDeclaration':
    case 'ExportAllDeclaration':
    case 'ExportSpecifier':
      return;
    case 'ExportDefaultDeclaration':
      if (namesType(node.declaration, context)) {
        lowerings.set(node.declaration, { kind: 'reference', text: 'undefined', twoWay: false });
        return;
      }
      break;
    case 'ImportExpression':
      resolveWholeModule(node.source, context.analysis);
      break;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return analyseClass(node, context);
    case 'FunctionDeclaration':
      analyseDecorators(node, 'function', context);
      if (isStyleFunction(node)) return analyseStyleFunction(node, node, context);
      if (findDecorator(node, 'Builder')) return analyseUiFunction(node, context);
      return walkFunction(node, context);
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return walkFunction(node, context);
    case 'ExpressionStatement':
      if (callsStruct(node.expression, context))
        return analyseDetachedComponent(node.expression as Call, 'element', context);
      break;
    case 'CallExpression':
      if (callsStruct(node, context)) return analyseDetachedComponent(node, 'deferred-element', context);
      checkResource(node, context);
      checkGlobalCall(node, context.analysis);
      walkReceiver(node.callee, context);
      return walkAll(node.arguments, context);
    case 'NewExpression':
      analyseDialogController(node, context);
      checkGlobalCall(node, context.analysis);
      break;
    case 'MemberExpression':
      return analyseMember(node, context);
    case 'UnaryExpression':
      if (node.operator === 'typeof' && isMissingGlobal(node.argument, context)) return;
      break;
    case 'AwaitExpression':
    case 'YieldExpression':
      if (context.isDeferred) reporter.report('ui_is_asynchronous', node);
      break;
  }
  walkAll(children(node), context);
}

/** Walks the parameters, and gives the context for the body. */
export function enterFunction(node: FunctionNode, { analysis, struct }: Context): Context {
  const context = { analysis, struct };
  for (const parameter of node.params as Node[]) {
    const inner: Node = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter;
    for (const decorator of inner.decorators ?? []) {
      analysis.reporter.report('decorator_unsupported', decorator, { api: 'A parameter decorator' });
    }
    inner.decorators = undefined;
    if (inner.type !== 'Identifier') walk(inner, context);
  }
  return context;
}

function walkFunction(node: FunctionNode, context: Context): void {
  walk(node.body, enterFunction(node, context));
}

function namesType(node: Node, { analysis: { scopes } }: Context): boolean {
  return node.type === 'Identifier' && !scopes.resolve(node) && scopes.types.has(node.name);
}

/** `typeof x` is how code asks whether an API exists, and must get the true answer. */
function isMissingGlobal(node: Node, { analysis }: Context): boolean {
  if (node.type !== 'Identifier' || node.name.startsWith('$')) return false;
  return !analysis.scopes.resolve(node) && !isImplementedGlobal(node.name);
}

function analyseReference(id: Identifier, { analysis, struct }: Context): void {
  const { scopes, lowerings } = analysis;
  const { name } = id;
  const binding = scopes.resolve(id);
  const twoWayBinding = name.startsWith('$$') ? scopes.resolve(id, name.slice(2)) : undefined;
  if (binding) {
    analysis.used.add(binding);
  } else if (scopes.targets.has(id)) {
    // Left as it is: assigning to an undeclared name fails by itself, and names it.
  } else if (twoWayBinding || name === '$$this') {
    if (twoWayBinding) analysis.used.add(twoWayBinding);
    lowerings.set(id, { kind: 'reference', text: name.slice(2), twoWay: true });
  } else if (isImplementedGlobal(name)) {
    analysis.globals.add(name);
  } else if (name.startsWith('$') && name !== '$r' && struct?.members.has(name.slice(1))) {
    lowerings.set(id, { kind: 'reference', text: `this.${name.slice(1)}`, twoWay: false });
  } else if (!hostGlobals.has(name) && !scopes.isAmbient(id)) {
    analysis.reporter.report('global_unsupported', id, { api: name });
    lowerings.set(id, { kind: 'unsupported', api: name });
  }
}

/** In `this.m()` and `this.m.bind(x)` the builder `m` is not handed over, so it needs no binding. */
function walkReceiver(node: Node, context: Context): void {
  walk(node, thisMember(unwrap(node)) === undefined ? context : { ...context, inBuiltinArgument: false });
}

function analyseMember(node: NodeOf<'MemberExpression'>, context: Context): void {
  const { analysis, struct } = context;
  const name = thisMember(node);
  if (name === undefined || !struct) {
    walkReceiver(node.object, context);
    if (node.computed) walk(node.property, context);
    return;
  }
  const member = struct.members.get(name);
  if (member && context.inBuiltinArgument && isBuilder(member)) {
    analysis.lowerings.set(node, { kind: 'bound-builder', name });
  } else if (!member && name.startsWith('$') && struct.members.has(name.slice(1))) {
    analysis.lowerings.set(node, { kind: 'reference', text: `this.${name.slice(1)}`, twoWay: false });
  }
}

function callsStruct(node: Node, { analysis }: Context): boolean {
  return node.type === 'CallExpression' && structOf(node.callee, analysis) !== undefined;
}

/** `builder: MyDialog({...})` describes the dialog, which is built when it opens. */
function analyseDialogController(
  { callee, arguments: args }: NodeOf<'NewExpression'>,
  context: Context,
): void {
  if (callee.type !== 'Identifier' || callee.name !== 'CustomDialogController') return;
  const builder = plainProperties(args[0])?.find((property) => keyName(property) === 'builder');
  const value = builder && unwrap(builder.value);
  if (value?.type === 'CallExpression') analyseDetachedComponent(value, 'deferred-element', context);
}

function checkResource({ callee, arguments: [first] }: Call, { analysis }: Context): void {
  if (callee.type !== 'Identifier' || callee.name !== '$r' || analysis.scopes.resolve(callee)) return;
  const name = stringValue(first);
  if (name !== undefined && analysis.options.hasResource?.(name) === false) {
    analysis.reporter.report('resource_missing', first, { name });
  }
}
