import type { Missing } from '../sdk/missing.ts';
import { addStandIns, namesIn } from '../values/stand-ins.ts';
import { unsupportedApi } from '../view/unsupported.ts';

/** The default export of a system module: the members that its file has, and stand-ins for the SDK's others. */
export function moduleObject(members: Record<string, unknown>, table: Missing): object {
  // Only under a system module's full name does a call fail with 801.
  const owner = table.isService ? table.owner : table.owner.replace(/^.*\./, '');
  for (const name of namesIn(table.classes)) members[name] ??= unsupportedApi(`${owner}.${name}`);
  return addStandIns(members, table);
}
