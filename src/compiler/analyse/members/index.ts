/** Names each use of a member that Ararat lacks, and each hook that it would never call. */
import { sdkTypes } from '../../members.generated.ts';
import type { Call, ClassNode, Node, NodeOf } from '../../parse/ast.ts';
import { children, isTypeOnly, keyName, membersOf, propertyName, unwrap } from '../../parse/nodes.ts';
import { checkModuleCall } from '../arguments.ts';
import type { Analysis } from '../model.ts';
import { isAttributes, isModule, lackIn } from './catalogue.ts';
import { Types } from './infer.ts';

const labelOf = (type: string): string => type.replace(/\.static$/, '');

/** Whether a chain of calls starts at a component. Its attributes are checked where UI is analysed. */
function startsAtComponent(node: Node): boolean {
  if (node.type !== 'CallExpression') return node.type === 'UiBlock';
  return node.callee.type !== 'MemberExpression' || startsAtComponent(node.callee.object);
}

/** A module is named as the file imports it, as it is where the whole of it is missing. */
function moduleLabel(object: Node, module: string, types: Types): string {
  const id = unwrap(object);
  const imported = id.type === 'Identifier' ? types.imports.get(id.name) : undefined;
  if (!imported) return module;
  return imported.name === 'default' ? imported.from : `${imported.from}.${imported.name}`;
}

/** What `node` assigns to or deletes. */
function targetsOf(node: Node): Node[] {
  if (node.type === 'ArrayPattern' || node.type === 'RestElement') return children(node);
  if (node.type === 'ObjectPattern')
    return node.properties.flatMap((each) => ('value' in each ? [each.value] : []));
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return [node.argument];
  return /^(Assignment|For(In|Of))/.test(node.type) && 'left' in node ? [node.left] : [];
}

function checkMember(
  node: NodeOf<'MemberExpression'>,
  isWritten: boolean,
  types: Types,
  analysis: Analysis,
): void {
  const { reporter, lowerings } = analysis;
  const name = propertyName(node);
  if (name === undefined || name in Object.prototype) return;
  const type = types.sdkTypeFor(types.of(node.object), name);
  if (!type || (isAttributes(type) && startsAtComponent(node.object))) return;
  const found = lackIn(type, name);
  const { isEnum, has } = sdkTypes.get(type) ?? {};
  const owner = isModule(type) ? moduleLabel(node.object, type, types) : labelOf(found?.owner ?? type);
  const api = `${owner}.${name}`;
  if (found) {
    if (found.lack !== 'hook')
      reporter.report('member_unsupported', node.property, { api, lack: found.lack });
  } else if ((isEnum || isModule(type)) && !isWritten && !has?.includes(name)) {
    reporter.report('member_unknown', node.property, { api });
    // An enum is a plain object, with no stand-ins that could name the member when it is read.
    if (isEnum && !node.optional) lowerings.set(node, { kind: 'missing-member', api });
  }
}

/** What UIContext hands out, and the module whose functions it has. */
const HANDED_OUT = new Map([
  ['PromptAction', '@ohos.promptAction'],
  ['Router', '@ohos.router'],
]);

function checkCall(call: Call, types: Types, analysis: Analysis): void {
  types.typeCallbacks(call);
  const name = propertyName(call.callee);
  if (name === undefined || call.callee.type !== 'MemberExpression') return;
  const type = types.sdkTypeFor(types.of(call.callee.object), name) ?? '';
  const module = isModule(type) ? type : HANDED_OUT.get(type);
  if (module) checkModuleCall(module, name, call.arguments, analysis);
}

function checkHooks(node: ClassNode, types: Types, { reporter }: Analysis): void {
  const base = types.baseOf({ node, isStatic: false });
  for (const member of membersOf(node)) {
    const name = member.type === 'MethodDefinition' && !member.static ? keyName(member) : undefined;
    const type = name && types.sdkTypeFor(base, name);
    if (type && lackIn(type, name)?.lack === 'hook') {
      reporter.report('hook_unsupported', member.key, { api: `${type}.${name}` });
    }
  }
}

export function checkMembers(program: NodeOf<'Program'>, analysis: Analysis): void {
  const types = new Types(program, analysis);
  /** `typeof a.b` asks whether there is such a member. */
  const asked = new Set<Node>();
  const written = new Set<Node>();
  function visit(node: Node): void {
    if (isTypeOnly(node)) return;
    for (const target of targetsOf(node)) written.add(unwrap(target));
    if (node.type === 'UnaryExpression' && node.operator === 'typeof') asked.add(unwrap(node.argument));
    else if (node.type === 'CallExpression') checkCall(node, types, analysis);
    else if (node.type === 'MemberExpression' && !asked.has(node))
      checkMember(node, written.has(node), types, analysis);
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
      checkHooks(node, types, analysis);
    children(node).forEach(visit);
  }
  visit(program);
}
