// Half-typed loops are often endless, and in most browsers the frame shares its thread with the editor.
import { parse, type Node } from 'acorn';
import MagicString from 'magic-string';
import { LOOP_GUARD } from './protocol.ts';

const LOOP = /^(While|DoWhile|For|ForOf)Statement$/;

/** Makes each round of each loop call the frame's guard. No line moves, so the source map still holds. */
export function guardLoops(code: string): string {
  const guarded = new MagicString(code);

  function visit(value: unknown): void {
    if (typeof value !== 'object' || value === null) return;
    const { type = '', body } = value as { type?: string; body: Node };
    if (LOOP.test(type)) guarded.appendLeft(body.start, `{${LOOP_GUARD}();`).prependRight(body.end, '}');
    Object.values(value).forEach(visit);
  }

  try {
    visit(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }));
  } catch {
    // What does not parse does not run either, and the frame reports it.
  }
  return guarded.toString();
}
