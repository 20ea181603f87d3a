// What the page and its sandboxed frame say to each other.

/** The name that stack traces give the compiled program. */
export const PROGRAM_URL = 'playground-program.js';

/** The frame's global function that ends a loop which has run for too long. */
export const LOOP_GUARD = '$loop';

export interface RunRequest {
  readonly code: string;
  readonly dark: boolean;
}

export interface RuntimeProblem {
  readonly type: 'problem';
  readonly severity: 'warning' | 'error';
  readonly text: string;
  readonly stack?: string;
}

export type FrameMessage = RuntimeProblem | { readonly type: 'shown' };
