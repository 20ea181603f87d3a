import type { NodeType } from '../node/node-type.ts';
import type { BuiltIn } from '../builtin/define.ts';
import * as components from '../builtin/public.ts';

type Exported = typeof components;

/** Every component that can be made by name. */
export type BuiltIns = {
  [Name in keyof Exported as Exported[Name] extends BuiltIn ? Name : never]: Exported[Name];
};

/** What a component's call returns. */
export type AttributeOf<Name extends keyof BuiltIns> = BuiltIns[Name] extends (
  ...args: never[]
) => infer Chain
  ? Chain
  : never;

let table: Map<string, Partial<BuiltIn>> | undefined;

export function builtInType(name: string): NodeType | undefined {
  table ??= new Map(Object.entries(components) as [string, Partial<BuiltIn>][]);
  return table.get(name)?.nodeType;
}
