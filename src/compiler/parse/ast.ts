import type * as acorn from 'acorn';

type Define<Type extends string, Fields = unknown> = { type: Type; start: number; end: number } & Fields;

interface Wrapper<Type extends string> extends acorn.Node {
  type: Type;
  expression: Node;
}

/** ArkTS's additions. */
type ArkNode =
  /** `Column() { ... }` */
  | Define<'UiBlock', { call: acorn.CallExpression; body: acorn.BlockStatement }>
  /** `{ .width(1) }` as a value in stateStyles. */
  | Define<'StyleBlock', { body: acorn.BlockStatement }>
  /** The empty place before the first dot of a style. */
  | Define<'ImplicitReceiver'>;

type EnumMember = Define<'TSEnumMember', { id: Name; initializer?: acorn.Expression }>;

/** TypeScript's additions, as far as the compiler looks into them. */
type TsNode =
  | Wrapper<'Decorator'>
  | Wrapper<'TSAsExpression'>
  | Wrapper<'TSSatisfiesExpression'>
  | Wrapper<'TSNonNullExpression'>
  | Wrapper<'TSTypeAssertion'>
  | Wrapper<'TSInstantiationExpression'>
  | Define<'TSParameterProperty', { parameter: acorn.Identifier | acorn.AssignmentPattern }>
  | Define<'TSEnumDeclaration', { id: acorn.Identifier; members: EnumMember[] }>
  | EnumMember
  | Define<'TSModuleDeclaration', { id: Name; body?: Node; global?: boolean }>
  | Define<'TSModuleBlock', { body: Node[] }>
  | Define<'TSImportEqualsDeclaration', { id: acorn.Identifier; moduleReference: Node; isExport: boolean }>
  | Define<'TSQualifiedName', { left: Node; right: acorn.Identifier }>
  | Define<'TSInterfaceDeclaration', { id: acorn.Identifier }>
  | Define<'TSTypeAliasDeclaration', { id: acorn.Identifier }>
  | Define<'TSDeclareFunction', { id?: acorn.Identifier }>
  | Define<'TSDeclareMethod'>
  | Define<'TSIndexSignature'>
  | Define<'TSTypeCastExpression'>
  | Define<'TSTypeParameterDeclaration'>
  | Define<'TSExportAssignment'>
  | Define<'TSExternalModuleReference'>
  | Define<'TSNamespaceExportDeclaration'>;

interface Extras {
  decorators?: Decorator[];
  declare?: boolean;
  abstract?: boolean;
  isStruct?: boolean;
  importKind?: 'type' | 'value';
  exportKind?: 'type' | 'value';
}

export type Node = (acorn.AnyNode | TsNode | ArkNode) & Extras;
export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type Decorator = Wrapper<'Decorator'>;
export type Name = acorn.Identifier | acorn.Literal;
export type Identifier = NodeOf<'Identifier'>;
export type Call = NodeOf<'CallExpression'>;
export type ClassNode = NodeOf<'ClassDeclaration' | 'ClassExpression'>;
export type Member = NodeOf<'MethodDefinition' | 'PropertyDefinition'>;
export type FunctionNode = NodeOf<'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression'>;
