import type { Reporter } from '../diagnostics.ts';
import { limits } from '../limits.ts';
import type { FunctionNode, Identifier, Node, NodeOf } from '../parse/ast.ts';
import { children, declaredIds, findDecorator, isTypeOnly, nameOf } from '../parse/nodes.ts';

type Kind = 'let' | 'var' | 'function' | 'class' | 'enum' | 'namespace' | 'import' | 'ambient';

export interface Binding {
  readonly kind: Kind;
  /** The first declaration: enums and namespaces may have several. */
  readonly node: Node;
  /** Set when the name is really a property of an enum or namespace. */
  readonly container?: Binding;
  /** The properties of an enum or namespace, shared by all its declarations. */
  members?: Map<string, Binding>;
}

class Scope {
  readonly bindings = new Map<string, Binding>();

  constructor(
    readonly parent?: Scope,
    readonly holdsVars = false,
    /** The enum or namespace whose body this is. */
    readonly container?: Binding,
  ) {}

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.container?.members?.get(name) ?? this.parent?.find(name);
  }
}

function canMerge(earlier: Kind, later: Kind): boolean {
  if (later === 'namespace') return ['namespace', 'class', 'function', 'enum'].includes(earlier);
  return earlier === later && (later === 'var' || later === 'enum');
}

/** An import or an ambient declaration may describe only a type, so a real value takes its name. */
function isWeak(kind: Kind): boolean {
  return kind === 'import' || kind === 'ambient';
}

export function isStyleFunction(node: Node): boolean {
  return findDecorator(node, 'Styles', 'Extend', 'AnimatableExtend') !== undefined;
}

/** Which declaration each identifier refers to. */
export class Scopes {
  readonly top = new Scope(undefined, true);
  /** Every name in the file, so that generated ones can avoid them. */
  readonly names = new Set<string>();
  /** Top-level names with no value. */
  readonly types = new Set<string>();
  /** The identifiers that are assigned to. */
  readonly targets = new Set<Node>();
  /** The binding that each enum and namespace declaration adds to. */
  readonly containers = new Map<Node, Binding>();
  private readonly references = new Map<Node, Scope>();
  private depth = 0;

  constructor(
    program: NodeOf<'Program'>,
    private readonly reporter: Reporter,
  ) {
    this.visitAll(program.body, this.top);
  }

  /** False for property names, labels and the like. */
  isReference(id: Identifier): boolean {
    return this.references.has(id);
  }

  /** What `id` refers to, or what `name` would refer to in its place. */
  resolve(id: Identifier, name = id.name): Binding | undefined {
    const binding = this.references.get(id)?.find(name);
    return binding?.kind === 'ambient' ? undefined : binding;
  }

  isAmbient(id: Identifier): boolean {
    return this.references.get(id)?.find(id.name)?.kind === 'ambient';
  }

  private declare(id: Identifier, kind: Kind, node: Node, scope: Scope): Binding {
    this.names.add(id.name);
    const earlier = scope.bindings.get(id.name);
    if (earlier && (!isWeak(earlier.kind) || isWeak(kind))) {
      const isAllowed = isWeak(kind) || canMerge(earlier.kind, kind);
      if (!isAllowed) this.reporter.report('name_declared_twice', id, { name: id.name });
      return earlier;
    }
    const binding = { kind, node };
    scope.bindings.set(id.name, binding);
    return binding;
  }

  private visitAll(nodes: readonly (Node | null | undefined)[], scope: Scope): void {
    for (const node of nodes) if (node) this.visit(node, scope);
  }

  private visit(node: Node, scope: Scope): void {
    if (++this.depth > limits.treeDepth) this.reporter.abort('source_too_deep', node);
    if (isTypeOnly(node)) {
      this.declareType(node, scope);
    } else {
      this.visitAll(node.decorators ?? [], scope);
      this.visitValue(node, scope);
    }
    this.depth--;
  }

  private declareType(node: Node, scope: Scope): void {
    for (const id of declaredIds(node)) {
      if (scope === this.top) this.types.add(id.name);
      const describesValue = node.declare && !/Interface|TypeAlias/.test(node.type);
      if (describesValue) this.declare(id, 'ambient', node, scope);
    }
  }

  private visitValue(node: Node, scope: Scope): void {
    switch (node.type) {
      case 'Identifier':
        this.names.add(node.name);
        this.references.set(node, scope);
        return;
      case 'PrivateIdentifier':
        this.names.add(node.name);
        return;
      case 'MemberExpression':
        return this.visitAll([node.object, node.computed ? node.property : null], scope);
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
        return this.visitAll(
          [node.computed || node.key.type !== 'Identifier' ? node.key : null, node.value],
          scope,
        );
      case 'TSQualifiedName':
        return this.visit(node.left, scope);
      case 'LabeledStatement':
        return this.visit(node.body, scope);
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
      case 'ExportAllDeclaration':
        return;
      case 'ImportDeclaration':
        for (const specifier of node.specifiers as NodeOf<'ImportSpecifier'>[]) {
          const isType = node.importKind === 'type' || specifier.importKind === 'type';
          if (isType) this.types.add(specifier.local.name);
          else this.declare(specifier.local, 'import', specifier, scope);
        }
        return;
      case 'TSImportEqualsDeclaration':
        this.declare(node.id, 'let', node, scope);
        return this.visit(node.moduleReference, scope);
      case 'ExportNamedDeclaration':
        if (node.declaration) this.visitExported(node.declaration, scope);
        return;
      case 'VariableDeclaration':
        for (const id of declaredIds(node)) this.declareVariable(id, node, scope);
        return this.visitAll(node.declarations, scope);
      case 'FunctionDeclaration':
        // Styles are attribute names, not values: one @Extend name may serve several components.
        if (node.id && !isStyleFunction(node)) this.declare(node.id, 'function', node, scope);
        if (node.id) this.names.add(node.id.name);
        return this.visitFunction(node, scope);
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.visitFunction(node, this.ownNameScope(node, scope));
      case 'ClassDeclaration':
        if (node.id) this.declare(node.id, 'class', node, scope);
        return this.visitAll([node.superClass, node.body], scope);
      case 'ClassExpression':
        return this.visitAll([node.superClass, node.body], this.ownNameScope(node, scope));
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
        return this.visitContainer(node, scope, false);
      case 'CatchClause': {
        const inner = new Scope(scope);
        for (const id of declaredIds(node.param ?? null)) this.declare(id, 'var', node, inner);
        return this.visitAll([node.param, ...node.body.body], inner);
      }
      case 'StaticBlock':
        return this.visitAll(node.body, new Scope(scope, true));
      case 'ForInStatement':
      case 'ForOfStatement':
        this.markTargets(node.left);
        return this.visitAll(children(node), new Scope(scope));
      case 'BlockStatement':
      case 'ForStatement':
      case 'SwitchStatement':
        return this.visitAll(children(node), new Scope(scope));
      case 'AssignmentExpression':
        this.markTargets(node.left);
        break;
      case 'UpdateExpression':
        this.markTargets(node.argument);
        break;
    }
    this.visitAll(children(node), scope);
  }

  private markTargets(pattern: Node): void {
    for (const id of declaredIds(pattern)) this.targets.add(id);
  }

  private ownNameScope(node: Node, scope: Scope): Scope {
    const [id] = declaredIds(node);
    if (!id) return scope;
    const inner = new Scope(scope);
    this.declare(id, 'let', node, inner);
    return inner;
  }

  private declareVariable(id: Identifier, node: NodeOf<'VariableDeclaration'>, scope: Scope): void {
    let home = scope;
    // A var is also entered in the blocks it passes through, where it clashes with a let.
    while (node.kind === 'var' && !home.holdsVars && home.parent) {
      this.declare(id, 'var', node, home);
      home = home.parent;
    }
    this.declare(id, node.kind === 'var' ? 'var' : 'let', node, home);
  }

  private visitFunction(node: FunctionNode, scope: Scope): void {
    const inner = new Scope(scope, true);
    for (const id of node.params.flatMap(declaredIds)) this.declare(id, 'var', id, inner);
    this.visitAll(node.params, inner);
    this.visitAll(node.body.type === 'BlockStatement' ? node.body.body : [node.body], inner);
  }

  private visitExported(node: Node, scope: Scope): void {
    const { container } = scope;
    if (!container || isTypeOnly(node)) return this.visit(node, scope);
    if (node.type === 'TSEnumDeclaration' || node.type === 'TSModuleDeclaration') {
      return this.visitContainer(node, scope, true);
    }
    for (const id of declaredIds(node)) this.addMember(container, id.name, node);
    // An exported variable lives only in its namespace, so that a write is seen from outside.
    if (node.type === 'VariableDeclaration') this.visitAll(node.declarations, scope);
    else this.visit(node, scope);
  }

  private addMember(container: Binding, name: string, node: Node): Binding {
    const members = (container.members ??= new Map());
    if (!members.has(name)) members.set(name, { kind: 'let', node, container });
    return members.get(name);
  }

  private visitContainer(
    node: NodeOf<'TSEnumDeclaration' | 'TSModuleDeclaration'>,
    scope: Scope,
    isExported: boolean,
  ): void {
    const [id] = declaredIds(node);
    const binding = this.declare(id, node.type === 'TSEnumDeclaration' ? 'enum' : 'namespace', node, scope);
    if (isExported && scope.container) {
      const member = this.addMember(scope.container, id.name, node);
      binding.members = member.members ??= new Map();
    }
    this.containers.set(node, binding);
    const inner = new Scope(scope, true, binding);
    if (node.type === 'TSEnumDeclaration') {
      for (const member of node.members) this.addMember(binding, nameOf(member.id), member);
      this.visitAll(
        node.members.map(({ initializer }) => initializer),
        inner,
      );
    } else if (node.body?.type === 'TSModuleBlock') {
      this.visitAll(node.body.body, inner);
    } else if (node.body) {
      this.visitExported(node.body, inner);
    }
  }
}
