import type { ClassNode, Member, Node, NodeOf } from '../parse/ast.ts';
import { declaredIds, findDecorator, isTypeOnly, keyName, membersOf } from '../parse/nodes.ts';
import { declaredName, emitMethod, propertyKey } from './functions.ts';
import { quote, type Part, type Printer } from './printer.ts';

type Field = NodeOf<'PropertyDefinition'>;
type Method = NodeOf<'MethodDefinition'>;

export function emitClass(node: ClassNode, out: Printer): void {
  const base: Part = node.isStruct ? out.runtime('View') : node.superClass;
  const heritage = base && (() => out.print`extends ${base} `);
  const name = node.type === 'ClassDeclaration' ? declaredName(node, out) : node.id?.name;
  if (!out.analysis.decorators.has(node)) {
    return out.print`class ${name} ${heritage}{${() => emitBody(node, undefined, out)}\n}`;
  }
  // A class decorator may return a replacement. The class has no name of its own, so that references
  // from inside it reach the replacement too.
  out.print`let ${name}; void class ${heritage}{${() => emitBody(node, name, out)}\n};`;
}

function emitBody(node: ClassNode, rebind: string | undefined, out: Printer): void {
  const members = membersOf(node);
  if (rebind && !members.some((member) => member.static && keyName(member) === 'name')) {
    out.write(` static name = ${quote(node.id?.name ?? 'default')};`);
  }
  // First, because a static field may create an instance.
  if (rebind || members.some((member) => out.analysis.decorators.has(member))) {
    out.print` static { ${rebind && `${rebind} = `}${() => emitDecorate(node, members, out)}; }`;
  }

  // Field initialisers may read parameter properties, so they move into the constructor, after those.
  const constructor = members.find(
    (member) => member.type === 'MethodDefinition' && member.kind === 'constructor',
  );
  const properties = constructor ? parameterProperties(constructor as Method) : [];
  const moves = (element: Node) =>
    properties.length > 0 && element.type === 'PropertyDefinition' && !element.static && !isPrivate(element);

  for (const element of node.body.body as Node[]) {
    if (isTypeOnly(element) || moves(element)) continue;
    if (element.type === 'PropertyDefinition' && !exists(element, node, out)) continue;
    out.write('\n  ');
    out.mark(element.start);
    if (element.type === 'PropertyDefinition') {
      emitField(element, node, out);
    } else if (element.type === 'MethodDefinition') {
      const initialises = element === constructor && (properties.length > 0 || node.isStruct);
      const body = () => emitConstructorBody(element, node, members.filter(moves) as Field[], out);
      if (element.static) out.write('static ');
      emitMethod(element, out, initialises ? body : undefined);
    } else if (element.type === 'StaticBlock') {
      out.print`static {${() => element.body.forEach((statement) => out.print`\n    ${statement}`)}\n  }`;
    }
  }
}

/** A @CustomDialog gets its controller through its first field of that type, which only the source can tell. */
function dialogControllerOf(node: ClassNode, members: Member[], out: Printer): Member | undefined {
  const { decorators } = out.analysis;
  const isDialog = decorators
    .get(node)
    ?.some(({ node: { expression } }) => Reflect.get(expression, 'name') === 'CustomDialog');
  return members.find((member) => {
    const type =
      isDialog && !decorators.has(member) && (Reflect.get(member, 'typeAnnotation') as Node | undefined);
    return type && /\bCustomDialogController\b/.test(out.analysis.source.text.slice(type.start, type.end));
  });
}

/** At run time `= undefined` looks like no initial value, which for an @Event means an empty function. */
function isInitialisedEvent(member: Node): boolean {
  return member.type === 'PropertyDefinition' && Boolean(member.value && findDecorator(member, 'Event'));
}

function emitDecorate(node: ClassNode, members: Member[], out: Printer): void {
  const { decorators } = out.analysis;
  const listOf = (owner: Node) =>
    out.list([
      ...(decorators.get(owner) ?? []).map(({ node, unsupported }) =>
        unsupported ? out.unsupported('Attribute', unsupported, node) : node.expression,
      ),
      isInitialisedEvent(owner) && out.helper('initialised'),
    ]);
  const table = (isStatic: boolean) => {
    const decorated = members.filter((member) => member.static === isStatic && decorators.has(member));
    if (isStatic && decorated.length === 0) return undefined;
    const entries = decorated.map((member) => () => out.print`${member.key}: [${listOf(member)}]`);
    const controller = isStatic ? undefined : dialogControllerOf(node, members, out);
    if (controller) entries.push(() => out.print`${controller.key}: [${out.helper('dialogController')}]`);
    return () => out.print`, { ${out.list(entries)} }`;
  };
  out.print`${out.helper('decorate')}(this, [${listOf(node)}]${table(false)}${table(true)})`;
}

function isPrivate(field: Field): boolean {
  return field.key.type === 'PrivateIdentifier';
}

/** ArkTS leaves a field without an initial value alone, so that it keeps what a parent class gave it. */
function exists(field: Field, owner: ClassNode, out: Printer): boolean {
  return Boolean(field.value || owner.isStruct) || isPrivate(field) || out.analysis.decorators.has(field);
}

function assignment(field: Field, out: Printer): Part {
  const isName = !field.computed && field.key.type === 'Identifier';
  const value = field.value ?? 'undefined';
  return () => (isName ? out.print`this.${field.key} = ${value}` : out.print`this[${field.key}] = ${value}`);
}

function emitField(field: Field, owner: ClassNode, out: Printer): void {
  if (field.static) out.write('static ');
  // Defining a field would hide an accessor on the prototype: a decorator's, or a parent class's.
  const mayHideAccessor = out.analysis.decorators.has(field) || (owner.superClass && !field.static);
  if (mayHideAccessor && !isPrivate(field) && !field.computed) {
    // void, or the private field would keep the first value alive.
    out.print`#${out.local(String(field.start))} = void (${assignment(field, out)});`;
  } else {
    out.print`${propertyKey(field, out)}${field.value && ' = '}${field.value};`;
  }
}

function parameterProperties(constructor: Method): string[] {
  const params: Node[] = constructor.value.params;
  const properties = params.filter(({ type }) => type === 'TSParameterProperty');
  return properties.flatMap(declaredIds).map(({ name }) => name);
}

function isSuperCall(statement: Node): boolean {
  if (statement.type !== 'ExpressionStatement') return false;
  return statement.expression.type === 'CallExpression' && statement.expression.callee.type === 'Super';
}

function emitConstructorBody(constructor: Method, owner: ClassNode, fields: Field[], out: Printer): void {
  const statements = constructor.value.body.body;
  const afterSuper = statements.findIndex(isSuperCall) + 1;
  const lines: Part[] = [
    ...(owner.isStruct && afterSuper === 0 ? ['super();'] : statements.slice(0, afterSuper)),
    ...parameterProperties(constructor).map((name) => `this.${name} = ${name};`),
    ...fields
      .filter((field) => exists(field, owner, out))
      .map((field) => () => out.print`${assignment(field, out)};`),
    ...statements.slice(afterSuper),
  ];
  out.print`{${() => lines.forEach((line) => out.print`\n    ${line}`)}\n  }`;
}
