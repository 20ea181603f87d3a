import type { Implemented } from './implemented.ts';
import { membersOf, type SdkMember } from './table.ts';

/** The universal attributes. Each component and modifier inherits them, and they are listed once for all. */
export const UNIVERSAL = 'CommonMethod';

/** What the SDK's type has and Ararat's lacks. */
export function missingFrom(section: string, { members }: Implemented): SdkMember[] {
  const present = members.get(section);
  return membersOf(section, UNIVERSAL).filter(({ name }) => !present?.has(name));
}
