/** What went wrong and what to do about it. Each area keeps its wording in its own `messages.ts`. */
export interface Message {
  readonly code: string;
  readonly cause: string;
  readonly remedy: string;
}

/** A warning or error as tools see it. `place` is a source position or a path through the node tree. */
export interface Problem {
  readonly severity: 'warning' | 'error';
  readonly text: string;
  readonly place?: string;
  readonly error?: unknown;
}

export function message(code: string, cause: string, remedy: string): Message {
  return { code, cause, remedy };
}

function format({ cause, remedy }: Message, place?: string): string {
  return `${cause}${place ? ` (at ${place})` : ''} ${remedy}`;
}

/** Thrown on misuse. `code` is the SDK's number where it defines one, otherwise the message's name. */
export class AraratError extends Error {
  override readonly name = 'AraratError';
  readonly code: string | number;
  /** The cause, the place and the remedy. So is `message`, unless the SDK words it and apps compare it. */
  readonly detail: string;

  constructor(reason: Message, place?: string, sdkCode?: number, sdkMessage?: string) {
    super(format(reason, place));
    this.detail = this.message;
    if (sdkMessage) this.message = sdkMessage;
    this.code = sdkCode ?? reason.code;
  }
}

const listeners = new Set<(problem: Problem) => void>();
const warned = new Set<string>();

/** Lets the dev overlay and the command line see what the console sees. Returns the way to stop. */
export function onProblem(listener: (problem: Problem) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Warns once for each wording and place, so a list of a thousand rows does not flood the console. */
export function warn(reason: Message, place?: string): void {
  const text = format(reason, place);
  if (warned.has(text)) return;
  warned.add(text);
  console.warn(`[ararat] ${text}`);
  for (const listener of listeners) listener({ severity: 'warning', text, place });
}

/** Reports an exception from the user's code, which the caller has caught so that the rest can run. */
export function reportError(error: unknown, doing: string, place?: string): void {
  const detail = error instanceof Error ? ((error as AraratError).detail ?? error.message) : String(error);
  const text = `Error in ${doing}${place ? ` (at ${place})` : ''}: ${detail}`;
  console.error(`[ararat] ${text}`, error);
  for (const listener of listeners) listener({ severity: 'error', text, place, error });
}

export function warnUnsupported(name: string, place?: string): void {
  warn(message('unsupported', `${name} is not supported.`, 'It has no effect; the rest runs.'), place);
}
