import type { Mismatch } from '../signature/check.ts';
import { describeMismatch } from '../signature/describe.ts';
import { message, warn } from './report.ts';

/** Every warning of an argument, a field or an enum member that is unknown or not implemented comes from here. */
export function warnOfMismatches(api: string, mismatches: readonly Mismatch[], place?: string): void {
  for (const mismatch of mismatches) {
    const { cause, remedy } = describeMismatch(api, mismatch);
    warn(message('unsupported', cause, remedy), place);
  }
}
