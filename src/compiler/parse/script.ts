import { tokTypes } from 'acorn';
import type { Decorator, Node } from './ast.ts';
import { BoundedParser } from './bounded.ts';
import { declarationOf } from './nodes.ts';

const AT = '@'.charCodeAt(0);
const FUNCTION_SCOPE = 2;

/** TypeScript with decorators on any declaration, and `import lazy`. */
export class ScriptParser extends BoundedParser {
  // The token after a type is read in type mode, where the plugin does not expect a decorator.
  override getTokenFromCode(code: number): void {
    if (code !== AT) return super.getTokenFromCode(code);
    this.pos++;
    this.finishToken(this.acornTypeScript.tokTypes.at);
  }

  override unexpected(position = this.start): never {
    if (position !== this.start) return super.unexpected(position);
    const token = this.input.slice(this.start, Math.min(this.end, this.start + 30)).split('\n')[0];
    this.raise(position, this.type === tokTypes.eof ? 'Unexpected end of file' : `Unexpected '${token}'`);
  }

  override parseStatement(...rest: unknown[]): Node {
    return this.decorated(() => this.parseBareStatement(...rest));
  }

  override parseExportDefaultDeclaration(): Node {
    return this.decorated(() => this.parseBareDefault());
  }

  override parseImport(node: Node): Node {
    // A lazy module is loaded like any other. The plugin skips one token, taking it for `import`.
    if (this.lookahead().value === 'lazy') {
      const { type, value } = this.lookahead(2);
      if (type !== tokTypes.comma && type !== tokTypes.eq && value !== 'from') this.next();
    }
    return super.parseImport(node);
  }

  // An enum is filled by a function, in which `await` means nothing.
  override tsParseEnumMember(): Node {
    this.enterScope(FUNCTION_SCOPE);
    const member = super.tsParseEnumMember();
    this.exitScope();
    return member;
  }

  protected parseBareStatement(...rest: unknown[]): Node {
    return super.parseStatement(...rest);
  }

  protected parseBareDefault(): Node {
    return super.parseExportDefaultDeclaration();
  }

  private decorated(parse: () => Node): Node {
    const decorators: Decorator[] = [];
    while (this.type === this.acornTypeScript.tokTypes.at) decorators.push(this.parseDecorator());
    const statement = parse();
    if (decorators.length === 0) return statement;

    const declaration = declarationOf(statement);
    if (!/^(Class|Function|TSTypeAlias|TSInterface)Declaration$|^TSDeclareFunction$/.test(declaration.type)) {
      this.raise(decorators[0].start, 'A decorator must stand before a struct, class, function or member');
    }
    declaration.decorators = [...decorators, ...(declaration.decorators ?? [])];
    statement.start = decorators[0].start;
    return statement;
  }
}
