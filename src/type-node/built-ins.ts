import type { FrameNode } from '../custom-node/frame-node.ts';
import type { NodeType } from '../node/node-type.ts';
import * as components from './components.ts';

/** Every component that can be made by name. */
export type BuiltIns = typeof components;

/** What a component's call returns. */
export type AttributeOf<Name extends keyof BuiltIns> = BuiltIns[Name] extends (
  ...args: never[]
) => infer Chain
  ? Chain
  : never;

export interface TypedFrameNode<Initialize, Attribute> extends FrameNode {
  /** Takes the component's arguments, and returns its attributes. */
  initialize: Initialize;
  readonly attribute: Attribute;
}

export type Typed<Name extends keyof BuiltIns> = TypedFrameNode<BuiltIns[Name], AttributeOf<Name>>;

export function builtInType(name: string): NodeType | undefined {
  return Object.hasOwn(components, name) ? components[name as keyof BuiltIns].nodeType : undefined;
}
