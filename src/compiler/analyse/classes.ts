/** Classes and structs, and the rules for their members. */
import type { ClassNode, Member, Node, NodeOf } from '../parse/ast.ts';
import {
  decoratorArguments,
  decoratorId,
  findDecorator,
  isUiMethodName,
  keyName,
  membersOf,
  stringValue,
} from '../parse/nodes.ts';
import { analyseDecorators, type KnownDecorator } from './decorators.ts';
import type { Analysis, Context, Struct } from './model.ts';
import { isStyleFunction } from './scopes.ts';
import { analyseStyleFunction } from './styles.ts';
import { analyseUiFunction } from './ui.ts';
import { walk, walkAll } from './walk.ts';

type Decorators = ReadonlyMap<string, KnownDecorator>;

export function isBuilder(member: Node): boolean {
  return findDecorator(member, 'Builder', 'LocalBuilder', 'BuilderParam') !== undefined;
}

function describeStruct(node: ClassNode, { structs }: Analysis): Struct {
  const known = structs.get(node);
  if (known) return known;
  const members = new Map<string, Member>();
  const required = new Map<string, string>();
  for (const member of membersOf(node)) {
    const name = keyName(member);
    if (name === undefined || member.static) continue;
    members.set(name, member);
    const decorator = findDecorator(member, 'Require', 'Link', 'ObjectLink');
    if (decorator) required.set(name, decoratorId(decorator)!.name);
  }
  const builderParams = [...members]
    .filter(([, member]) => findDecorator(member, 'BuilderParam'))
    .map(([name]) => name);
  const struct = { name: node.id!.name, members, required, builderParams };
  structs.set(node, struct);
  return struct;
}

/** The struct of this file that `callee` names. */
export function structOf(callee: Node, analysis: Analysis): Struct | undefined {
  const node = callee.type === 'Identifier' ? analysis.scopes.resolve(callee)?.node : undefined;
  return node?.type === 'ClassDeclaration' && node.isStruct ? describeStruct(node, analysis) : undefined;
}

export function analyseClass(node: ClassNode, outer: Context): void {
  const { analysis } = outer;
  const struct = node.isStruct ? describeStruct(node, analysis) : undefined;
  const owner = struct ? 'struct' : 'class';
  const context = { analysis, struct };
  const classDecorators = analyseDecorators(node, owner, outer);
  if (node.type === 'ClassExpression' && node.decorators) {
    analysis.reporter.report('syntax_unsupported', node, { syntax: 'A decorator on a class expression' });
  }
  if (struct) checkStruct(node, struct, classDecorators, analysis);
  walkAll([node.superClass], outer);
  walkAll(
    node.body.body.filter(({ type }) => type === 'StaticBlock'),
    context,
  );

  for (const member of membersOf(node)) {
    const isField = member.type === 'PropertyDefinition';
    const decorators = analyseDecorators(member, `${owner} ${isField ? 'field' : 'method'}`, context);
    if (member.decorators && keyName(member) === undefined) {
      analysis.reporter.report('syntax_unsupported', member, {
        syntax: 'A decorator on a computed or #private name',
      });
    }
    if (member.computed) walk(member.key, outer);
    if (struct) checkVersion(decorators, classDecorators.has('ComponentV2'), struct, analysis);
    else checkObservedMember(decorators, classDecorators, analysis);
    if (isField) {
      if (struct) checkField(member, decorators, struct, analysis);
      walkAll([member.value], context);
    } else {
      analyseMethod(member, decorators, context);
    }
  }
}

function analyseMethod(method: NodeOf<'MethodDefinition'>, decorators: Decorators, context: Context): void {
  const name = keyName(method) ?? '';
  const computed = decorators.get('Computed');
  if (computed && method.kind !== 'get')
    context.analysis.reporter.report('computed_needs_getter', computed.node, { name });

  const isBuild = context.struct && !method.static && isUiMethodName(name);
  if (isStyleFunction(method)) analyseStyleFunction(method, method.value, context);
  else if (isBuild || isBuilder(method)) analyseUiFunction(method.value, context);
  else walk(method.value, context);
}

function checkStruct(
  node: ClassNode,
  { name: struct, members }: Struct,
  decorators: Decorators,
  analysis: Analysis,
): void {
  const { reporter } = analysis;
  const id = node.id!;
  if (!node.decorators) reporter.report('struct_needs_component', id, { struct });
  if (node.superClass) reporter.report('struct_inherits', node.superClass, { struct });

  const entry = decorators.get('Entry');
  if (entry && analysis.entry) {
    reporter.report('entry_repeated', entry.node, { first: analysis.entry.id!.name, second: struct });
  } else if (entry && analysis.scopes.top.bindings.get(struct)?.node === node) {
    analysis.entry = node;
  }

  const build = members.get('build');
  if (build?.type !== 'MethodDefinition') return reporter.report('struct_needs_build', id, { struct });
  const roots = build.value.body.body.filter(
    ({ type }) => type === 'ExpressionStatement' || type === 'IfStatement',
  );
  if (roots.length > 1) reporter.report('build_has_several_roots', roots[1], { struct });
}

function checkVersion(decorators: Decorators, isV2: boolean, struct: Struct, { reporter }: Analysis): void {
  for (const { name, node, version } of decorators.values()) {
    if (version !== (isV2 ? 1 : 2)) continue;
    const needed = isV2 ? 'Component' : 'ComponentV2';
    reporter.report('decorator_wrong_version', node, { decorator: name, struct: struct.name, needed });
  }
}

function checkObservedMember(
  decorators: Decorators,
  classDecorators: Decorators,
  { reporter }: Analysis,
): void {
  const isV2 = classDecorators.has('ObservedV2');
  for (const { name, node, version } of decorators.values()) {
    if (isV2 && name === 'Track') {
      reporter.report('decorator_conflict', node, { first: 'ObservedV2', second: name });
    } else if (!isV2 && (version === 2 || name === 'Trace')) {
      reporter.report('decorator_needs_another', node, {
        decorator: name,
        needed: '@ObservedV2 on the class',
      });
    }
  }
}

function checkField(
  member: NodeOf<'PropertyDefinition'>,
  decorators: Decorators,
  { name: struct, members }: Struct,
  { reporter }: Analysis,
): void {
  const state = [...decorators.values()].find(({ holdsState }) => holdsState);
  const names = { decorator: state?.name ?? '', struct, field: keyName(member) ?? '' };
  if (state?.initializer === 'forbidden' && member.value) {
    reporter.report('link_has_initializer', member.value, names);
  }
  if (state?.initializer === 'required' && !member.value && !decorators.has('Require')) {
    reporter.report('state_needs_initializer', member.key, names);
  }

  const once = decorators.get('Once');
  if (once && state?.name !== 'Param') {
    reporter.report('decorator_needs_another', once.node, { decorator: 'Once', needed: '@Param' });
  }
  const watch = decorators.get('Watch');
  if (!watch) return;
  if (!state) {
    reporter.report('decorator_needs_another', watch.node, {
      decorator: 'Watch',
      needed: 'a state decorator',
    });
  }
  const [argument] = decoratorArguments(watch.node);
  const method = stringValue(argument);
  if (method !== undefined && !members.has(method))
    reporter.report('watch_needs_method', argument, { struct, method });
}
