import { tsPlugin } from '@sveltejs/acorn-typescript';
import { Parser, type Options, type Position, type TokenType } from 'acorn';
import type { Decorator, Node, NodeOf } from './ast.ts';

/** The internals of acorn and its TypeScript plugin that we use. Neither publishes types for them. */
export declare class Internals {
  constructor(options: Options, input: string);
  input: string;
  pos: number;
  /** The current token. */
  type: TokenType;
  value: unknown;
  start: number;
  end: number;
  acornTypeScript: { tokTypes: { at: TokenType }; tokenIsIdentifier(type: TokenType): boolean };

  parse(): NodeOf<'Program'>;
  next(): void;
  nextToken(): void;
  nextTokenStart(): number;
  lookahead(count?: number): { type: TokenType; value: unknown };
  isContextual(name: string): boolean;
  hasPrecedingLineBreak(): boolean;
  hasFollowingLineBreak(): boolean;
  getTokenFromCode(code: number): void;
  finishToken(type: TokenType): void;
  startNode(): Node;
  startNodeAt(start: number, location: Position): Node;
  finishNode(node: object, type: Node['type']): Node;
  raise(position: number, message: string): never;
  raiseRecoverable(position: number, message: string): never;
  unexpected(position?: number): never;
  declareName(): void;
  checkLocalExport(): void;

  parseStatement(...rest: unknown[]): Node;
  parseBlock(): NodeOf<'BlockStatement'>;
  parseMaybeAssign(...rest: unknown[]): Node;
  parseExprAtom(...rest: unknown[]): Node;
  parseSubscript(base: Node, start: number, location: Position, ...rest: unknown[]): Node;
  parseDecorator(): Decorator;
  parseClass(node: Node, isStatement: boolean): Node;
  parseClassElement(constructorAllowsSuper: boolean): Node | null;
  parseClassMethod(method: NodeOf<'MethodDefinition'>, ...rest: unknown[]): Node;
  parseFunction(...rest: unknown[]): Node;
  parseClassSuper(node: Node): void;
  parseImport(node: Node): Node;
  parseExportDefaultDeclaration(): Node;
  shouldParseExportStatement(): boolean;
  tsParseType(): Node;
  tsParseEnumMember(): Node;
  enterScope(flags: number): void;
  exitScope(): void;
}

export const TypeScriptParser = Parser.extend(tsPlugin()) as unknown as typeof Internals;
