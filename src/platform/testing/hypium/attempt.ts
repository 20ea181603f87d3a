// One test's run: its steps, their time limit, and whatever goes wrong meanwhile.
import { onProblem } from '../../../values/report.ts';
import type { Fault, Outcome, TestHost } from '../host.ts';
import type { Body } from './suite.ts';

export class AssertException extends Error {
  override readonly name = 'AssertException';
}

/** Thrown by a test that finds it cannot run here. */
export class SkipError extends Error {
  override readonly name = 'SkipError';
}

export function faultOf(error: unknown, text?: string): Fault {
  const isAssertion = error instanceof AssertException;
  const isObject = typeof error === 'object' && !(error instanceof Error);
  return {
    kind: isAssertion ? 'assertion' : 'error',
    text: isAssertion ? error.message : (text ?? (isObject ? JSON.stringify(error) : String(error))),
    stack: error instanceof Error ? error.stack : undefined,
  };
}

/** Hypium tells `(data) =>` from `(done) =>` by the parameter's name. */
const takesData = (body: Body): boolean => /^[^(=]*\(?\s*\bdata\s*(\)|=>)/.test(String(body));

let current: Attempt | undefined;

export function countAssertion(): void {
  if (current) current.assertions++;
}

/** A failed assertion fails the test even if the test catches it, as on a device. */
export function failAssertion(text: string): never {
  const error = new AssertException(text);
  if (current) current.fault ??= faultOf(error);
  throw error;
}

export class Attempt {
  fault: Fault | undefined;
  assertions = 0;
  private skipped = false;
  private readonly notes = new Set<string>();
  private readonly sleptBefore: number;
  private endStep: (() => void) | undefined;

  constructor(private readonly host: TestHost) {
    this.sleptBefore = host.slept();
  }

  /** Sends what is thrown outside a test's own call stack to the test that is running. */
  static watchPage(): void {
    onProblem(({ severity, text, error }) =>
      severity === 'error' ? current?.abort(faultOf(error, text)) : current?.notes.add(text),
    );
    addEventListener('error', ({ error, message }) =>
      error ? current?.abort(faultOf(error)) : current?.notes.add(message),
    );
    // A rejection that nobody handles does not stop an app on a device.
    addEventListener('unhandledrejection', ({ reason }) => {
      if (reason instanceof AssertException) current?.abort(faultOf(reason));
      else current?.notes.add(`Unhandled rejection: ${faultOf(reason).text}`);
    });
  }

  get isOver(): boolean {
    return this.fault !== undefined || this.skipped;
  }

  get outcome(): Outcome {
    const status = this.fault ? 'failed' : this.skipped ? 'skipped' : 'passed';
    return {
      status,
      fault: this.fault,
      notes: [...this.notes],
      slept: this.host.slept() - this.sleptBefore,
      assertions: this.assertions,
    };
  }

  skip(reason: string): void {
    this.skipped = true;
    if (reason) this.notes.add(reason);
  }

  /** Runs a test's body or a hook to its end, which is `done()` if it takes that. It never rejects. */
  async step(what: string, body: Body, data?: object): Promise<void> {
    const { promise: ended, end } = ending();
    const { timeout } = this.host;
    const waitsForDone = body.length > 1 || (body.length === 1 && !takesData(body));
    const hint = waitsForDone ? ' Is done() called on every path?' : '';
    const cancel = this.host.deadline(timeout, () =>
      this.abort({ kind: 'timeout', text: `${what} did not finish within ${timeout} ms.${hint}` }),
    );
    makeCurrent(this);
    this.endStep = end;
    const run = body as (...args: unknown[]) => unknown;
    (async () => (waitsForDone ? run(end, data) : run(data)))().then(
      () => waitsForDone || end(),
      (error: unknown) => {
        if (error instanceof SkipError) this.skip(error.message);
        else this.fault ??= faultOf(error);
        end();
      },
    );
    await ended;
    cancel();
  }

  private abort(fault: Fault): void {
    this.fault ??= fault;
    // Any other error leaves the step running, or what is left of it would disturb the next test.
    if (fault.kind !== 'error') this.endStep?.();
  }
}

function makeCurrent(attempt: Attempt): void {
  current = attempt;
}

function ending(): { promise: Promise<void>; end: () => void } {
  let end = (): void => {};
  const promise = new Promise<void>((resolve) => (end = () => resolve()));
  return { promise, end };
}
