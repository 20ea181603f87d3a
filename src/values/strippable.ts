// Marks the code that the Vite plugin may take out of an app which cannot reach it (tooling/strip/).
// With any other bundler, or none, these functions give back what they are given.
import { message, warn, warnUnsupported, type Message } from './report.ts';

/** Among the names of `ifMentioned`, it stands for a call such as `object[name]()`, which may be of anything. */
export const COMPUTED_CALL = '[computed]';

/**
 * `part`, or undefined in a build whose modules mention none of `names`. The plugin reads the names from
 * the source: write them as strings, or as constants made of strings. Spaces in a string divide names.
 */
export function ifMentioned<Part>(_names: unknown, part: Part): Part | undefined {
  return part;
}

/** For methods, written as an object literal. In a build that cannot call one, its value is undefined. */
export function strippable<Methods extends object>(methods: Methods): Partial<Methods> {
  return methods;
}

/**
 * For an attribute with much code behind it, whose name Ararat also uses for something else. In Ararat's own code,
 * only a call of it then counts as a mention.
 */
/* @__NO_SIDE_EFFECTS__ */
export function ifCalled<Declared>(declared: Declared): Declared {
  return declared;
}

const keep = (name: string): string =>
  `Write '${name}' anywhere in the source, or give the Vite plugin \`keep: ['${name}']\` or \`keep: 'all'\`.`;

/** `what` was stripped, and was reached all the same. The plugin takes no argument of this for a mention. */
export function leftOut(what: string, name = what): Message {
  return message('left_out', `The build left out ${what}, since no module names it.`, keep(name));
}

/** A build has no list of the attributes that it lacks, so it cannot tell them from those that do not exist. */
export function warnUnknownAttribute(component: string, name: string, place: string): void {
  const what = `The attribute ${component}.${name}`;
  if (ifMentioned([], true)) return warnUnsupported(what, place);
  const cause = `${what} is not supported, or the build left it out since no module names it.`;
  warn(message('unsupported', cause, keep(name)), place);
}
