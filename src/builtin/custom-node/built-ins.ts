import type { NodeType } from '../../node/node-type.ts';
import type { BuiltIn } from '../define.ts';
import * as components from '../public.ts';
import { Refresh } from '../refresh/refresh.ts';
import { NodeContainer } from './node-container.ts';

/** Every component that can be made by name. Add here only those that builtin/public.ts does not export. */
function exported(): typeof components & { NodeContainer: typeof NodeContainer; Refresh: typeof Refresh } {
  return { ...components, NodeContainer, Refresh };
}

type Exported = ReturnType<typeof exported>;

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
  table ??= new Map(Object.entries(exported()) as [string, Partial<BuiltIn>][]);
  return table.get(name)?.nodeType;
}
