/** Attributes, and the ways to group them: @Styles, @Extend and stateStyles. */
import type { FunctionNode, Node, NodeOf } from '../parse/ast.ts';
import {
  decoratorArguments,
  findDecorator,
  keyName,
  plainProperties,
  thisMember,
  unwrap,
} from '../parse/nodes.ts';
import { sdkComponents, sdkUniversalAttributes } from '../sdk.ts';
import { componentAttributes, universalAttributes } from '../surface.generated.ts';
import { checkAttribute } from './arguments.ts';
import { splitChain, type Link } from './chain.ts';
import { styleKey, type Analysis, type Attribute, type Context, type Style } from './model.ts';
import { isStyleFunction } from './scopes.ts';
import { enterFunction, walk, walkAll } from './walk.ts';

/** What attributes are set on. */
export interface Receiver {
  /** The built-in component, if it is one. Otherwise only universal attributes apply. */
  readonly component?: string;
  /** The component is reported as unsupported, so its own attributes need no report of their own. */
  readonly isUnsupported?: boolean;
  readonly isStyles?: boolean;
}

export function declareGlobalStyle(node: Node, { styles, lowerings, reporter }: Analysis): void {
  if (node.type !== 'FunctionDeclaration' || !node.id || !isStyleFunction(node)) return;
  const { name } = node.id;
  const extend = findDecorator(node, 'Extend', 'AnimatableExtend');
  const [argument] = extend ? decoratorArguments(extend) : [];
  const component = argument?.type === 'Identifier' ? argument.name : undefined;
  if (argument && !sdkComponents.has(component ?? ''))
    reporter.report('extend_needs_component', argument, { name });
  if (styles.has(styleKey(name, component))) reporter.report('name_declared_twice', node.id, { name });

  const isAnimatable = findDecorator(node, 'AnimatableExtend') !== undefined;
  const style = { name, component, isMethod: false, isAnimatable };
  styles.set(styleKey(name, component), style);
  lowerings.set(node, { kind: 'style-function', style });
}

export function analyseStyleFunction(
  owner: NodeOf<'FunctionDeclaration' | 'MethodDefinition'>,
  node: FunctionNode,
  context: Context,
): void {
  const { reporter, lowerings } = context.analysis;
  const isMethod = owner.type === 'MethodDefinition';
  const name = (isMethod ? keyName(owner) : owner.id?.name) ?? '';
  const extend = findDecorator(owner, 'Extend', 'AnimatableExtend');
  if (isMethod && !extend) lowerings.set(node, { kind: 'style-function', style: { name, isMethod } });

  const lowering = lowerings.get(node);
  if (lowering?.kind !== 'style-function') {
    if (extend) return reporter.report('extend_not_global', extend, { name });
    return reporter.report('syntax_unsupported', owner, { syntax: 'A nested or unnamed @Styles function' });
  }
  if (!extend && node.params.length > 0) reporter.report('styles_has_parameters', node.params[0], { name });
  if (node.async || node.generator) reporter.report('ui_is_asynchronous', node);
  const { component } = lowering.style;
  const isUnsupported = component !== undefined && !componentAttributes.has(component);
  analyseStyleBody(node.body, { component, isUnsupported, isStyles: !extend }, enterFunction(node, context));
}

function analyseStyleBody(body: Node, receiver: Receiver, context: Context): void {
  const { reporter, lowerings } = context.analysis;
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    if (statement.type === 'EmptyStatement') continue;
    const { head, links } = splitChain(
      statement.type === 'ExpressionStatement' ? statement.expression : statement,
    );
    if (head.type !== 'ImplicitReceiver') reporter.report('styles_statement_invalid', statement);
    else
      lowerings.set(statement, {
        kind: 'style-chain',
        attributes: analyseAttributes(links, receiver, context),
      });
  }
}

function memberStyle(name: string | undefined, { struct }: Context): Style | undefined {
  if (name === undefined) return undefined;
  const member = struct?.members.get(name);
  return member && findDecorator(member, 'Styles') && { name, isMethod: true };
}

function findStyle(name: string, { component }: Receiver, context: Context): Style | undefined {
  const { styles } = context.analysis;
  const extension = component === undefined ? undefined : styles.get(styleKey(name, component));
  return extension ?? memberStyle(name, context) ?? styles.get(styleKey(name));
}

export function analyseAttributes(links: Link[], receiver: Receiver, outer: Context): Attribute[] {
  const { reporter } = outer.analysis;
  const { component } = receiver;
  const context = { ...outer, inBuiltinArgument: true, isDeferred: true };
  return links.flatMap(({ name, args }): Attribute[] => {
    const states = name.name === 'stateStyles' && args.length === 1 ? plainProperties(args[0]) : undefined;
    if (states) for (const { value } of states) analyseStateStyle(value, receiver, context);
    else walkAll(args, context);

    const style = findStyle(name.name, receiver, context);
    if (style) return [{ kind: 'style', name, args, style }];
    if (universalAttributes.has(name.name) || componentAttributes.get(component ?? '')?.has(name.name)) {
      checkAttribute(component, name, args, outer.analysis);
      return [{ kind: 'plain', name, args }];
    }
    const isUniversal = sdkUniversalAttributes.has(name.name);
    if (receiver.isStyles && !isUniversal) {
      reporter.report('styles_attribute_not_universal', name, { name: name.name });
      return [];
    }
    if (receiver.isUnsupported && !isUniversal) return [];
    const api = component === undefined ? name.name : `${component}.${name.name}`;
    reporter.report('attribute_unsupported', name, { api });
    return [{ kind: 'unsupported', name, api }];
  });
}

function analyseStateStyle(node: Node, receiver: Receiver, context: Context): void {
  const { lowerings, scopes } = context.analysis;
  const value = unwrap(node);
  if (value.type === 'StyleBlock') {
    lowerings.set(value, { kind: 'state-style', body: value.body });
    return analyseStyleBody(value.body, { ...receiver, isStyles: false }, context);
  }
  const named = value.type === 'CallExpression' && value.arguments.length === 0 ? value.callee : value;
  const isFree = named.type === 'Identifier' && !scopes.resolve(named);
  const style = isFree ? findStyle(named.name, receiver, context) : memberStyle(thisMember(named), context);
  const isEmpty = value.type === 'ObjectExpression' && value.properties.length === 0;
  if (style || isEmpty) lowerings.set(value, { kind: 'state-style', style });
  else walk(node, context);
}
