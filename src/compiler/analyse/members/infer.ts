/** Tells an expression's type where the file's own syntax shows it. Where it does not, the answer is undefined. */
import { isImplementedGlobal } from '../../globals.ts';
import { sdkTypes } from '../../members.generated.ts';
import type { Call, ClassNode, Identifier, Node, NodeOf } from '../../parse/ast.ts';
import { children, isFunctionLiteral, keyName, propertyName, unwrap } from '../../parse/nodes.ts';
import type { Analysis } from '../model.ts';
import { isAttributes, leadFrom } from './catalogue.ts';
import { globalType, importedType, importedValue, importsIn, type Import } from './imports.ts';

/** A name from the SDK's table, a promise of a type, or a class of this file: its instances or itself. */
export type Type = string | { readonly promised: Type } | OwnClass;

interface OwnClass {
  readonly node: ClassNode;
  readonly isStatic: boolean;
}

/** The part of TypeScript's syntax for types that is read here. */
interface Annotation {
  readonly type: string;
  readonly typeAnnotation?: Annotation;
  readonly types?: readonly Annotation[];
  readonly typeName?: Node;
  readonly typeArguments?: { readonly params: readonly Annotation[] };
}

const annotationOf = (node: object, key = 'typeAnnotation'): Annotation | undefined => Reflect.get(node, key);

/** Enough for any real chain of calls, and far from the end of the stack. */
const MAX_DEPTH = 200;
const TYPE_DECLARATION = /^(Class|TSInterface|TSTypeAlias|TSEnum|TSModule)Declaration$/;

export class Types {
  readonly imports: ReadonlyMap<string, Import>;
  /** The types that the file declares, at any depth. One whose name is used twice is undefined. */
  private readonly declared = new Map<string, Node | undefined>();
  private readonly answers = new Map<Node, Type | undefined>();
  private depth = 0;

  constructor(
    program: NodeOf<'Program'>,
    private readonly analysis: Analysis,
  ) {
    this.imports = importsIn(program);
    this.survey(program, undefined);
  }

  /** Notes the declared types, and what each `this` is. */
  private survey(node: Node, self: OwnClass | undefined): void {
    if (node.type === 'ThisExpression') this.answers.set(node, self);
    if (TYPE_DECLARATION.test(node.type) && 'id' in node && node.id?.type === 'Identifier') {
      this.declared.set(node.id.name, this.declared.has(node.id.name) ? undefined : node);
    }
    if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      for (const member of node.body.body as Node[]) {
        const inner = { node, isStatic: !('static' in member) || member.static };
        const parts = member.type === 'MethodDefinition' ? children(member.value) : children(member);
        for (const part of parts) this.survey(part, inner);
      }
      return;
    }
    const hasOwnThis = node.type === 'FunctionExpression' || node.type === 'FunctionDeclaration';
    for (const child of children(node)) this.survey(child, hasOwnThis ? undefined : self);
  }

  of(node: Node): Type | undefined {
    if (this.answers.has(node) || this.depth > MAX_DEPTH) return this.answers.get(node);
    // Set first, for `const a = a.b`.
    this.answers.set(node, undefined);
    this.depth++;
    const type = this.infer(node);
    this.depth--;
    this.answers.set(node, type);
    return type;
  }

  /** The SDK's type that has `member` for an object of this type, unless a class of this file declares it. */
  sdkTypeFor(type: Type | undefined, member: string): string | undefined {
    const holder = this.holderOf(type, member);
    return typeof holder === 'string' ? holder : undefined;
  }

  baseOf({ node, isStatic }: OwnClass): Type | undefined {
    if (node.isStruct) return isStatic ? undefined : 'CustomComponent';
    const base = node.superClass ? this.of(node.superClass) : undefined;
    return isStatic ? base : instanceOf(base);
  }

  /** Gives the parameters of the functions in a call the types that the callee will pass. */
  typeCallbacks({ callee, arguments: args }: Call): void {
    const functions = (args as Node[]).map(unwrap).filter(isFunctionLiteral);
    const name = propertyName(callee);
    if (functions.length === 0 || callee.type !== 'MemberExpression' || name === undefined) return;
    const receiver = this.of(callee.object);
    const give = (parameter: Node | undefined, type: Type | undefined): void => {
      if (parameter?.type === 'Identifier' && !annotationOf(parameter)) this.answers.set(parameter, type);
    };
    if (name === 'then' && args[0] === functions[0]) give(functions[0].params[0], promisedBy(receiver));
    const type = this.sdkTypeFor(receiver, name);
    if (!type || functions.length > 1) return;
    give(functions[0].params[0], leadFrom(type, `${name}(=>)`));
    give(functions[0].params[1], leadFrom(type, `await ${name}()`));
  }

  private infer(node: Node): Type | undefined {
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        return isLiteral(node.expression) ? undefined : this.ofAnnotation(annotationOf(node));
      case 'ParenthesizedExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'ChainExpression':
        return this.of(node.expression);
      case 'UiBlock':
        return this.of(node.call);
      case 'AwaitExpression':
        return promisedBy(this.of(node.argument)) ?? this.of(node.argument);
      case 'NewExpression':
        return instanceOf(this.of(node.callee));
      case 'Identifier':
        return this.analysis.scopes.isReference(node) ? this.ofName(node) : undefined;
      case 'MemberExpression':
        return this.ofMember(node, false);
      case 'CallExpression':
        return this.ofCall(node);
      case 'VariableDeclarator':
        return this.ofDeclared(node.id, node.init);
      case 'PropertyDefinition':
        return this.ofDeclared(node, node.value);
      default:
        return undefined;
    }
  }

  /** An object literal is the app's own, and has what the app gave it, whatever type it is said to be. */
  private ofDeclared(declared: object, initial?: Node | null): Type | undefined {
    if (initial && isLiteral(initial)) return undefined;
    const annotation = annotationOf(declared);
    return annotation ? this.ofAnnotation(annotation) : initial ? this.of(initial) : undefined;
  }

  private ofName(id: Identifier): Type | undefined {
    const { scopes, source } = this.analysis;
    const binding = scopes.resolve(id);
    if (!binding) return isImplementedGlobal(id.name) ? globalType(`${id.name}.static`) : undefined;
    const { node } = binding;
    if (binding.kind === 'import') return importedValue(this.imports.get(id.name)!);
    if (node.type === 'ClassDeclaration') return { node, isStatic: true };
    // A parameter.
    if (node.type === 'Identifier') return this.ofDeclared(node) ?? this.answers.get(node);
    // Without types, a variable may come to hold anything.
    if (node.type !== 'VariableDeclaration' || (source.language === 'js' && node.kind !== 'const'))
      return undefined;
    const declarator = node.declarations.find(
      (each) => each.id.type === 'Identifier' && each.id.name === id.name,
    );
    return declarator && this.of(declarator);
  }

  private ofCall({ callee }: Call): Type | undefined {
    if (callee.type === 'MemberExpression') return this.ofMember(callee, true);
    if (callee.type !== 'Identifier') return undefined;
    const declaration = this.analysis.scopes.resolve(callee)?.node;
    if (declaration) return this.ofAnnotation(annotationOf(declaration, 'returnType'));
    // The SDK says Context, but in a page it is always the ability's.
    return callee.name === 'getContext' ? 'UIAbilityContext' : globalType(`${callee.name}Attribute`);
  }

  private ofMember(node: NodeOf<'MemberExpression'>, isCalled: boolean): Type | undefined {
    const name = propertyName(node);
    const holder = name === undefined ? undefined : this.holderOf(this.of(node.object), name);
    if (typeof holder === 'string') {
      if (!isCalled) return leadFrom(holder, name!);
      const promised = leadFrom(holder, `await ${name}()`);
      return isAttributes(holder) ? holder : promised ? { promised } : leadFrom(holder, `${name}()`);
    }
    if (holder?.type === 'MethodDefinition') {
      const givesResult = holder.kind === (isCalled ? 'method' : 'get');
      return givesResult ? this.ofAnnotation(annotationOf(holder.value, 'returnType')) : undefined;
    }
    if (!holder || isCalled) return undefined;
    return holder.type === 'Identifier' ? this.ofDeclared(holder) : this.of(holder);
  }

  /** The declaration of `member` in a class of this file, or else the SDK's type where the search ends. */
  private holderOf(start: Type | undefined, member: string): Node | string | undefined {
    let type = start;
    // Counted, since a class may extend itself.
    for (let steps = 0; typeof type === 'object' && 'node' in type && steps < MAX_DEPTH; steps++) {
      const declaration = declarationIn(type, member);
      if (declaration) return declaration;
      type = this.baseOf(type);
    }
    return typeof type === 'string' ? type : undefined;
  }

  private ofAnnotation(annotation: Annotation | undefined): Type | undefined {
    if (!annotation) return undefined;
    const { type, typeAnnotation, types, typeName, typeArguments } = annotation;
    if (type === 'TSTypeAnnotation' || type === 'TSParenthesizedType')
      return this.ofAnnotation(typeAnnotation);
    if (type === 'TSUnionType') {
      const [first, ...others] = types!.filter((each) => !/^TS(Null|Undefined)Keyword$/.test(each.type));
      return others.length === 0 ? this.ofAnnotation(first) : undefined;
    }
    if (type !== 'TSTypeReference' || !typeName) return undefined;
    if (typeName.type !== 'Identifier' || typeName.name !== 'Promise') return this.ofTypeName(typeName);
    const promised = this.ofAnnotation(typeArguments?.params[0]);
    return promised && { promised };
  }

  private ofTypeName(node: Node): Type | undefined {
    const [head, member] = node.type === 'TSQualifiedName' ? [node.left, node.right.name] : [node];
    if (head.type !== 'Identifier') return undefined;
    if (this.declared.has(head.name)) {
      const declaration = this.declared.get(head.name);
      return declaration?.type === 'ClassDeclaration' && !member
        ? { node: declaration, isStatic: false }
        : undefined;
    }
    const imported = this.imports.get(head.name);
    if (imported) return importedType(imported, member);
    return member || this.analysis.scopes.top.bindings.has(head.name) ? undefined : globalType(head.name);
  }
}

const isLiteral = (node: Node): boolean => unwrap(node).type === 'ObjectExpression';

function promisedBy(type: Type | undefined): Type | undefined {
  return typeof type === 'object' && 'promised' in type ? type.promised : undefined;
}

function instanceOf(type: Type | undefined): Type | undefined {
  if (typeof type === 'object')
    return 'node' in type && type.isStatic ? { ...type, isStatic: false } : undefined;
  const name = type?.endsWith('.static') ? type.slice(0, -'.static'.length) : '';
  return sdkTypes.has(name) ? name : undefined;
}

function declarationIn({ node, isStatic }: OwnClass, name: string): Node | undefined {
  for (const member of node.body.body as Node[]) {
    if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition') continue;
    if (member.static === isStatic && keyName(member) === name) return member;
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor' || isStatic) continue;
    for (const each of member.value.params as Node[]) {
      if (each.type !== 'TSParameterProperty') continue;
      const id = each.parameter.type === 'Identifier' ? each.parameter : each.parameter.left;
      if (id.type === 'Identifier' && id.name === name) return id;
    }
  }
  return undefined;
}
