import { limits, workBudget } from '../limits.ts';
import type { Node } from './ast.ts';
import { TypeScriptParser } from './base.ts';

export class ParseError extends SyntaxError {
  constructor(
    message: string,
    readonly start: number,
  ) {
    super(message);
  }
}

/** Not a SyntaxError, so that the plugin's backtracking does not catch it and try again. */
export class LimitError extends Error {}

/** A TypeScript parser whose time is linear in its input and whose depth is limited. */
export class BoundedParser extends TypeScriptParser {
  /** Of all the errors raised, also in abandoned attempts, the one furthest into the source. */
  furthestError?: ParseError;
  private depth = 0;
  private tokensLeft = workBudget(this.input.length);

  // acorn's version counts lines from the top of the file, and each `a < b` raises once to backtrack.
  override raise(position: number, message: string): never {
    if (message.startsWith('Not enough stack space')) throw new LimitError();
    const error = new ParseError(message, position);
    if (position > (this.furthestError?.start ?? -1)) this.furthestError = error;
    throw error;
  }

  override raiseRecoverable(position: number, message: string): never {
    this.raise(position, message);
  }

  // acorn searches an array for each name. The analysis checks both of these with maps.
  override declareName(): void {}
  override checkLocalExport(): void {}

  // Nested `<T>(...)` is read twice at each level, which is exponential.
  override nextToken(): void {
    if (--this.tokensLeft < 0) throw new LimitError();
    super.nextToken();
  }

  override parseStatement(...rest: unknown[]): Node {
    return this.nested(() => super.parseStatement(...rest));
  }

  override parseMaybeAssign(...rest: unknown[]): Node {
    return this.nested(() => super.parseMaybeAssign(...rest));
  }

  override tsParseType(): Node {
    return this.nested(() => super.tsParseType());
  }

  private nested(parse: () => Node): Node {
    if (++this.depth > limits.nesting) throw new LimitError();
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }
}
