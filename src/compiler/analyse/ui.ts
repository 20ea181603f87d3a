/** The statements of build(), builders and the blocks inside them. */
import { isImplementedGlobal } from '../globals.ts';
import type { Call, FunctionNode, Node } from '../parse/ast.ts';
import {
  findDecorator,
  isFunctionLiteral,
  keyName,
  plainProperties,
  rootOf,
  thisMember,
  unwrap,
} from '../parse/nodes.ts';
import { sdkComponents } from '../sdk.ts';
import { componentAttributes } from '../surface.generated.ts';
import { checkConstructor } from './arguments.ts';
import { splitChain, type Link } from './chain.ts';
import { isBuilder, structOf } from './classes.ts';
import type { Attribute, Context, Element } from './model.ts';
import { analyseAttributes } from './styles.ts';
import { enterFunction, walk, walkAll } from './walk.ts';

const LOOPS = new Set(['ForEach', 'LazyForEach', 'Repeat']);
const REPEAT_METHODS = new Set(['each', 'key', 'template', 'templateId', 'virtualScroll']);
/** Which argument of a loop, or of one of Repeat's methods, describes an item. */
const ITEM_ARGUMENT = new Map(Object.entries({ ForEach: 1, LazyForEach: 1, each: 0, template: 1 }));

export function analyseUiFunction(node: FunctionNode, context: Context): void {
  if (node.async || node.generator) context.analysis.reporter.report('ui_is_asynchronous', node);
  const inner = { ...enterFunction(node, context), isDeferred: true };
  if (node.body.type === 'BlockStatement') analyseStatement(node.body, inner);
  else analyseElement(unwrap(node.body), inner);
}

function analyseStatement(node: Node, context: Context): void {
  switch (node.type) {
    case 'EmptyStatement':
      return;
    case 'BlockStatement':
      for (const statement of node.body) analyseStatement(statement, context);
      return;
    case 'IfStatement':
      context.analysis.lowerings.set(node, { kind: 'branch', node });
      walk(node.test, context);
      analyseStatement(node.consequent, context);
      if (node.alternate) analyseStatement(node.alternate, context);
      return;
    case 'ExpressionStatement':
      return analyseElement(node.expression, context);
    default:
      context.analysis.reporter.report('ui_statement_invalid', node);
  }
}

function analyseElement(expression: Node, context: Context): void {
  const { reporter, lowerings } = context.analysis;
  const optional = expression.type === 'ChainExpression';
  const { head, links } = splitChain(optional ? expression.expression : expression);
  const call = head.type === 'UiBlock' ? head.call : head;
  if (call.type === 'ImplicitReceiver') return reporter.report('attribute_without_component', call);
  if (call.type !== 'CallExpression') return reporter.report('ui_statement_invalid', expression);

  const { role, name } = classify(call, context);
  let attributes: Attribute[];
  if (LOOPS.has(name) && role !== 'custom') {
    analyseLoopArguments(name, call.arguments, context);
    attributes = links.map((link) => analyseLoopMethod(name, link, context));
    if (role === 'unsupported') attributes = [];
  } else {
    if (role === 'custom') checkCustomCall(call, head.type === 'UiBlock', context);
    if (role === 'builtin') checkConstructor(name, call.arguments, context.analysis);
    walkAll(call.arguments, { ...context, inBuiltinArgument: role !== 'custom' });
    const receiver = {
      component: role === 'custom' ? undefined : name,
      isUnsupported: role === 'unsupported',
    };
    attributes = analyseAttributes(links, receiver, context);
  }
  const children = head.type === 'UiBlock' ? head.body : undefined;
  if (children) analyseStatement(children, context);
  lowerings.set(expression, {
    kind: 'element',
    element: { role, name, call, children, attributes, optional },
  });
}

function classify({ callee }: Call, context: Context): Pick<Element, 'role' | 'name'> {
  const { scopes, reporter, unsupportedImports, used } = context.analysis;
  if (callee.type !== 'Identifier') return { role: 'custom', name: '' };
  const { name } = callee;
  const binding = scopes.resolve(callee);
  const missingImport = binding && unsupportedImports.get(binding.node);
  if (binding && missingImport) {
    used.add(binding);
    return { role: 'unsupported', name };
  }
  // An app's data class or enum may share a component's name, as Menu or Progress often do.
  const isData = binding?.kind === 'enum' || (binding?.kind === 'class' && !binding.node.isStruct);
  if (binding && !(isData && sdkComponents.has(name))) return { role: 'custom', name };
  if (isImplementedGlobal(name)) {
    if (LOOPS.has(name)) return { role: 'loop', name };
    return { role: componentAttributes.has(name) ? 'builtin' : 'custom', name };
  }
  reporter.report(sdkComponents.has(name) ? 'component_unsupported' : 'component_unknown', callee, {
    api: name,
  });
  return { role: 'unsupported', name };
}

function analyseLoopArguments(name: string, args: Node[], context: Context): void {
  args.forEach((argument, index) => {
    const value = unwrap(argument);
    if (index === ITEM_ARGUMENT.get(name) && isFunctionLiteral(value)) analyseUiFunction(value, context);
    else walk(argument, { ...context, inBuiltinArgument: true });
  });
}

function analyseLoopMethod(loop: string, { name, args }: Link, context: Context): Attribute {
  analyseLoopArguments(name.name, args, context);
  if (name.name === 'onMove' || (loop === 'Repeat' && REPEAT_METHODS.has(name.name)))
    return { kind: 'plain', name, args };
  const api = `${loop}.${name.name}`;
  context.analysis.reporter.report('attribute_unsupported', name, { api });
  return { kind: 'unsupported', name, api };
}

/** The name of `callee` if this file shows that it is ordinary code. */
function ordinaryFunction(callee: Node, { analysis: { scopes }, struct }: Context): string | undefined {
  const method = thisMember(callee);
  const member = struct?.members.get(method ?? '');
  if (member?.type === 'MethodDefinition' && member.kind === 'method' && !isBuilder(member)) return method;

  const root = rootOf(callee);
  if (root.type !== 'Identifier') return undefined;
  const binding = scopes.resolve(root);
  if (!binding) return root.name === 'console' ? root.name : undefined;
  const isOrdinary =
    root === callee && binding.kind === 'function' && !findDecorator(binding.node, 'Builder');
  return isOrdinary ? root.name : undefined;
}

function checkCustomCall({ callee, arguments: args }: Call, hasChildren: boolean, context: Context): void {
  const { reporter } = context.analysis;
  walk(callee, context);
  const name = ordinaryFunction(callee, context);
  if (name !== undefined) reporter.report('ui_call_not_builder', callee, { name });

  const struct = structOf(callee, context.analysis);
  const properties = args.length === 0 ? [] : plainProperties(args[0]);
  if (!struct || !properties) return;
  const given = new Map(properties.map((property) => [keyName(property), property.value]));
  // The children go to the last @BuilderParam that is given nothing else.
  const slot = hasChildren ? struct.builderParams.findLast((field) => !given.has(field)) : undefined;
  for (const [field, decorator] of struct.required) {
    if (field === slot) continue;
    const value = given.get(field);
    if (!value) {
      // One report a call is enough, and keeps a struct with many fields and many callers linear.
      return reporter.report('argument_missing', callee, { decorator, struct: struct.name, field });
    }
    if (decorator === 'Link' && value.type === 'Literal') {
      reporter.report('link_needs_state', value, { struct: struct.name, field });
    }
  }
}

/** A struct called in ordinary code: at once as a statement, and otherwise as a builder for later. */
export function analyseDetachedComponent(
  call: Call,
  kind: 'element' | 'deferred-element',
  context: Context,
): void {
  walkAll([call.callee, ...call.arguments], { ...context, inBuiltinArgument: false, isDeferred: true });
  context.analysis.lowerings.set(call, { kind, element: { role: 'custom', name: '', call, attributes: [] } });
}
