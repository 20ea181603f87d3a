// An enum does not know its own name, and a device prints it.
import * as builtIns from '../../builtin/enums.ts';
import * as values from '../../values/public.ts';

let names: Map<unknown, string> | undefined;

export function nameOfEnum(members: object): string | undefined {
  names ??= new Map(Object.entries({ ...values, ...builtIns }).map(([name, each]) => [each, name]));
  return names.get(members);
}
