// Reads a class, whether it was written in TypeScript or compiled from a struct.
import type { ESTree } from 'vite';
import { keyOf, nameOf, type Node, type NodeOf } from '../syntax.ts';
import type { Field, UnitFacts } from './manifest.ts';
import { contains, hashOf, pathOf } from './reading.ts';

export type ClassNode = ESTree.Class;

export interface ClassFacts extends Required<Pick<UnitFacts, 'fields' | 'setUp' | 'bound'>> {
  readonly sealed: string | undefined;
  /** The initial value of each instance field that has one. */
  readonly initials: ReadonlyMap<string, Node>;
}

/** The arguments of the compiler's `static { X = decorate(this, [...], {...}) }`. */
export function decorateArguments(member: Node): readonly Node[] | undefined {
  const [statement] = member.type === 'StaticBlock' ? member.body : [];
  if (statement?.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  const call = expression.type === 'AssignmentExpression' ? expression.right : expression;
  return call.type === 'CallExpression' && pathOf(call.callee) === 'decorate' ? call.arguments : undefined;
}

/** The compiler writes a field as `#_12 = void (this.name = value)`. */
function fieldIn(member: Node): [name: string | undefined, value: Node | null] | undefined {
  if (member.type !== 'PropertyDefinition' && member.type !== 'AccessorProperty') return undefined;
  const { key, value } = member;
  const inner = key.type === 'PrivateIdentifier' && value?.type === 'UnaryExpression' && value.argument;
  if (inner && inner.type === 'AssignmentExpression') return [keyOf(inner.left), inner.right];
  return [keyOf(member), value];
}

export function readClass(node: ClassNode, usesOf: (node: Node) => string[]): ClassFacts {
  const members = node.body.body.filter((member) => !('declare' in member && member.declare));
  const [, ownDecorators, ...tables] = members.map(decorateArguments).find(Boolean) ?? [];
  const compiled = new Map(
    tables
      .flatMap((table) => (table.type === 'ObjectExpression' ? table.properties : []))
      .map((entry) => [keyOf(entry), (Reflect.get(entry, 'value') as NodeOf<'ArrayExpression'>).elements]),
  );
  const decoratorsOf = (member: Node, name: string): Node[] =>
    (compiled.get(name) as Node[] | undefined) ??
    ('decorators' in member ? (member.decorators ?? []).map(({ expression }) => expression) : []);

  const fields: Record<string, Field> = {};
  const initials = new Map<string, Node>();
  const bound: string[] = [];
  const setUp: Record<string, string> = {
    'its decorators or its base class': hashOf([node.decorators, ownDecorators, node.superClass]),
  };
  let sealed: string | undefined;
  for (const member of members) {
    const [field, value] = fieldIn(member) ?? [];
    if (field !== undefined) {
      const isStatic = 'static' in member && member.static;
      const decorators = decoratorsOf(member, field);
      const kind = decorators.length > 0 ? hashOf(decorators) : '';
      fields[field] = { hash: hashOf(value), uses: value ? usesOf(value) : [], isStatic, decorators: kind };
      if (value && !isStatic) initials.set(field, value);
    } else if (member.type === 'MethodDefinition') {
      const name = nameOf(member.key) ?? '';
      const decorators = decoratorsOf(member, name).map(pathOf);
      if (decorators.includes('LocalBuilder')) bound.push(name);
      const isKept = decorators.some((each) => !/^(Local)?Builder$/.test(each ?? ''));
      if (isKept || name === 'constructor' || name === 'aboutToAppear')
        setUp[name === 'constructor' ? 'its constructor' : `${name}()`] = hashOf(member);
    } else if (member.type === 'StaticBlock' && !decorateArguments(member)) sealed = 'a static block';
  }
  const readsPrivate = (each: Node): boolean =>
    each.type === 'MemberExpression' && each.property.type === 'PrivateIdentifier';
  if (contains(node, readsPrivate)) sealed = '#private members';
  return { fields, setUp, bound, sealed, initials: sealed ? new Map() : initials };
}
