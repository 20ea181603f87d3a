// Parsing turns every length into vp, but a device prints a length in the unit that it was written in.
import { watchArguments } from '../../node/apply.ts';
import type { Values } from '../../node/attribute.ts';
import { INHERITED, initialArgument, isThemed, valueInEffect } from '../../node/initial.ts';
import type { ArkNode } from '../../node/node.ts';
import { themeColor } from '../../node/theme-color.ts';

const written = /* @__PURE__ */ new WeakMap<ArkNode, Map<string, unknown[]>>();

/** From now on, keeps the latest arguments of each attribute. Until then, lengths are printed in vp. */
export function keepArguments(): void {
  watchArguments((node, name, args) => {
    const calls = written.get(node) ?? new Map<string, unknown[]>();
    written.set(node, calls.set(name, args));
  });
}

/** For a function that prints them. A bundler drops the call, too, from a page that does not use the result. */
export function withArgumentsKept<Inspect>(inspect: Inspect): Inspect {
  keepArguments();
  return inspect;
}

/** The first argument of the latest call of an attribute, for one that stores nothing under its own name. */
export const lastArgument = (node: ArkNode, name: string): unknown => written.get(node)?.get(name)?.[0];

export const isSet = (node: ArkNode, stored: string): boolean => (node.props as Values)[stored] !== undefined;

/** The value in effect, with a colour of the theme as what it comes to. */
export function valueOf<Value>(node: ArkNode, stored: string): Value | undefined {
  const value = valueInEffect(node, stored);
  return (!isSet(node, stored) && isThemed(value) ? themeColor(node, value) : value) as Value | undefined;
}

/** The calls that the value in effect may have come from: those of its own attribute first, then any shorthand's. */
function callsOf(node: ArkNode, stored: string): { args: unknown[]; parse?: (...args: never) => unknown }[] {
  if (!isSet(node, stored)) {
    const initial = initialArgument(node, stored);
    if (initial === INHERITED) return node.parentNode ? callsOf(node.parentNode, stored) : [];
    return initial === undefined ? [] : [{ args: [initial], parse: node.type.declarationOf(stored)?.parse }];
  }
  const calls = [...(written.get(node) ?? [])].flatMap(([name, args]) =>
    [node.type.attributes[name], node.type.options[name]].flatMap((declared) => {
      if (declared?.kind === 'shorthand') return [{ args }];
      return declared && (declared.storedAs ?? name) === stored ? [{ args, parse: declared.parse }] : [];
    }),
  );
  return calls.sort((a, b) => Number('parse' in b) - Number('parse' in a));
}

/** Every argument that a part of the value in effect may have come from. */
export function sourcesOf(node: ArkNode, stored: string): unknown[] {
  return callsOf(node, stored).flatMap(({ args }) => args);
}

/** The arguments that give the value in effect. None where that came from the user, or is being animated. */
export function argumentsOf(node: ArkNode, stored: string): unknown[] {
  const value = JSON.stringify(valueInEffect(node, stored));
  const call = callsOf(node, stored).find(
    ({ args, parse }) => parse && JSON.stringify(parse(...(args as never))) === value,
  );
  return call?.args ?? [];
}
