type EnumParser<T> = (input: T | undefined) => T | undefined;
import { message, warn } from './report.ts';
import { enumOf } from './takes.ts';

/** `enumOf` for an enum with members that are not implemented. Each warns by name, and gives its stand-in. */
/* @__NO_SIDE_EFFECTS__ */
export function enumWithStandIns<E extends Record<string, string | number>>(
  name: string,
  members: E,
  standIns: { readonly [Member in keyof E]?: keyof E & string },
): EnumParser<E[keyof E]> {
  const parse = (input: E[keyof E] | undefined): E[keyof E] | undefined => {
    const member = Object.keys(standIns).find((each) => members[each] === input);
    const standIn = member && standIns[member];
    if (!standIn) return enumOf(members)(input);
    warn(message('unsupported', `${name}.${member} is not supported.`, `${standIn} is used in its place.`));
    return members[standIn];
  };
  return Object.assign(parse, { members });
}
