import { tokTypes, type Position } from 'acorn';
import type { Decorator, Node, NodeOf } from './ast.ts';
import { decoratorId, isUiMethodName, keyName } from './nodes.ts';
import { ScriptParser } from './script.ts';

interface Place {
  readonly inStruct?: boolean;
  readonly inUi?: boolean;
  readonly inHeritage?: boolean;
}

/** Adds structs, component blocks and styles. Where they may stand is for the analysis to say. */
export class ArkTsParser extends ScriptParser {
  private place: Place = {};
  private followsBuilderDecorator = false;

  override shouldParseExportStatement(): boolean {
    return this.atStruct() || super.shouldParseExportStatement();
  }

  protected override parseBareStatement(...rest: unknown[]): Node {
    return this.tryStruct() ?? super.parseBareStatement(...rest);
  }

  protected override parseBareDefault(): Node {
    return this.tryStruct() ?? super.parseBareDefault();
  }

  override parseExprAtom(...rest: unknown[]): Node {
    if (this.type === tokTypes.dot) {
      const receiver = this.finishNode(this.startNode(), 'ImplicitReceiver');
      receiver.end = receiver.start;
      return receiver;
    }
    if (this.type === tokTypes.braceL && this.dotFollows()) {
      return this.finishNode(Object.assign(this.startNode(), { body: this.parseBlock() }), 'StyleBlock');
    }
    return super.parseExprAtom(...rest);
  }

  override parseSubscript(base: Node, start: number, location: Position, ...rest: unknown[]): Node {
    if (base.type !== 'CallExpression' || !this.atUiBlock()) {
      return super.parseSubscript(base, start, location, ...rest);
    }
    const node = Object.assign(this.startNodeAt(start, location), { call: base, body: this.parseBlock() });
    return this.finishNode(node, 'UiBlock');
  }

  override parseDecorator(): Decorator {
    const decorator = super.parseDecorator();
    this.followsBuilderDecorator ||= /^(Local)?Builder$/.test(decoratorId(decorator)?.name ?? '');
    return decorator;
  }

  override parseFunction(...rest: unknown[]): Node {
    return this.withinFunction(false, () => super.parseFunction(...rest));
  }

  override parseClassMethod(method: NodeOf<'MethodDefinition'>, ...rest: unknown[]): Node {
    const isUi = this.place.inStruct === true && isUiMethodName(keyName(method));
    return this.withinFunction(isUi, () => super.parseClassMethod(method, ...rest));
  }

  override parseClass(node: Node, isStatement: boolean): Node {
    return this.within({ inStruct: node.isStruct }, () => super.parseClass(node, isStatement));
  }

  override parseClassSuper(node: Node): void {
    this.within({ inHeritage: true }, () => super.parseClassSuper(node));
  }

  // A struct has a base class too, though it does not name one.
  override parseClassElement(constructorAllowsSuper: boolean): Node | null {
    return super.parseClassElement(constructorAllowsSuper || this.place.inStruct === true);
  }

  private within<Result>(place: Place, parse: () => Result): Result {
    const outer = this.place;
    this.place = place;
    try {
      return parse();
    } finally {
      this.place = outer;
    }
  }

  private withinFunction(isUi: boolean, parse: () => Node): Node {
    const inUi = isUi || this.followsBuilderDecorator || this.place.inUi;
    this.followsBuilderDecorator = false;
    return this.within({ inUi }, parse);
  }

  /** In ordinary code, a brace on the line after a call starts a block statement. */
  private atUiBlock(): boolean {
    if (this.type !== tokTypes.braceL || this.place.inHeritage) return false;
    return this.place.inUi || !this.hasPrecedingLineBreak();
  }

  private dotFollows(): boolean {
    const next = this.nextTokenStart();
    return /^\.[^.\d]/.test(this.input.slice(next, next + 2));
  }

  private atStruct(): boolean {
    if (!this.isContextual('struct') || this.hasFollowingLineBreak()) return false;
    return this.acornTypeScript.tokenIsIdentifier(this.lookahead().type);
  }

  private tryStruct(): Node | undefined {
    const declare = this.value === 'declare' && this.lookahead().value === 'struct';
    if (!declare && !this.atStruct()) return undefined;
    const node = Object.assign(this.startNode(), { isStruct: true, declare });
    if (declare) this.next();
    return this.parseClass(node, true);
  }
}
