// Parsing turns every length into vp, but a device prints a length in the unit that it was written in.
import { watchArguments } from '../../node/apply.ts';
import type { ArkNode } from '../../node/node.ts';

const written = /* @__PURE__ */ new WeakMap<ArkNode, Map<string, unknown[]>>();

/** From now on, keeps the latest arguments of each attribute. Until then, lengths are printed in vp. */
export function keepArguments(): void {
  watchArguments((node, name, args) => {
    const calls = written.get(node) ?? new Map<string, unknown[]>();
    written.set(node, calls.set(name, args));
  });
}

export function argumentsOf(node: ArkNode, name: string): unknown[] {
  return written.get(node)?.get(name) ?? [];
}

/** The arguments that the stored value may have come from: its own attribute's, then any shorthand's. */
export function sourcesOf(node: ArkNode, stored: string): unknown[] {
  const others = [...(written.get(node) ?? [])].filter(([name]) => {
    const declared = node.type.attributes[name] ?? node.type.options[name];
    return declared?.kind === 'shorthand' || declared?.storedAs === stored;
  });
  return [...argumentsOf(node, stored), ...others.flatMap(([, args]) => args)];
}
