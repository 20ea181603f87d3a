// What a file that does not compile exports under `ararat test`.
import { describe, it } from '../../platform/testing/hypium/suite.ts';
import { reportError } from '../../values/report.ts';

/** Any use of it fails. That is reported as well, since a test that opens a page often catches what it throws. */
export function brokenExport(diagnostics: string, file: string): unknown {
  function fail(): never {
    const error = new SyntaxError(diagnostics);
    reportError(error, `compiling ${file}`);
    throw error;
  }
  return new Proxy(fail, { get: fail, apply: fail, construct: fail });
}

/** Registers one test, which fails. */
export function brokenSuite(diagnostics: string, file: string): () => void {
  return () => describe(file, () => it('compiles', 0, () => Promise.reject(new SyntaxError(diagnostics))));
}
