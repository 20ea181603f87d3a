import { applyAttribute, collect } from '../node/apply.ts';
import type { ArgumentFor, Attribute, AttributeTable, Values } from '../node/attribute.ts';
import { NO_VALUES } from '../node/cascade.ts';
import { requireParent, withParent } from '../node/cursor.ts';
import { buildAfterArguments, type CallLayer } from '../node/node-binding.ts';
import { NodeType, type NodeTypeSpec } from '../node/node-type.ts';
import { isPlain, type ArkNode } from '../node/node.ts';
import { Argument, isFollowed, read, type Reactive } from '../state/live.ts';
import { isResource } from '../values/resource.ts';
import { commonAttributes } from '../view/common.ts';

export interface ComponentSpec extends Omit<NodeTypeSpec, 'attributes'> {
  /** Its own attributes. The common ones are added. */
  readonly attributes?: AttributeTable;
}

/** A constructor's options object, in which each field may be followed. */
export type OptionsOf<Table> = {
  [Name in keyof Table]?: Table[Name] extends Attribute<infer Args>
    ? ArgumentFor<Table[Name], Args[0]>
    : never;
};

export type Children = () => void;

export interface Container<Options, Chain> {
  (children?: Children): Chain;
  (options: Reactive<Options | undefined>, children?: Children): Chain;
}

export interface BuiltIn {
  readonly nodeType: NodeType;
}

const isOptions = (value: unknown): value is Values => isPlain(value) && !isResource(value);

/** Calls `set` for each option that one constructor argument stands for. */
function eachOption(
  node: ArkNode,
  argument: unknown,
  first: boolean,
  set: (name: string, value: unknown) => void,
): void {
  const { options, spec } = node.type;
  const bare = first ? spec.primary : spec.secondary;
  if (argument === undefined || argument === null) return;
  if (bare && !isOptions(argument)) return set(bare, argument);
  if (typeof argument !== 'object') return node.type.checkOptions(node, argument, first);
  for (const [name, value] of Object.entries(argument)) {
    if (name in options) set(name, value);
    else node.type.checkOptions(node, { [name]: value }, first);
  }
}

function collectOptions(node: ArkNode, argument: unknown, first: boolean): Values {
  const values: Values = {};
  eachOption(node, argument, first, (name, value) =>
    collect(node, name, node.type.options[name], [value], values),
  );
  return values;
}

function collectArgument(node: ArkNode, { name, args }: CallLayer): Values {
  return collectOptions(node, read(args[0]), name === '(0)');
}

/** Applies a constructor's arguments, children aside. `typeNode`'s `initialize` goes through here too. */
export function applyArguments(node: ArkNode, args: readonly unknown[]): void {
  args.forEach((argument, index) => {
    if (argument instanceof Argument) {
      const name = index === 0 ? '(0)' : `(${index})`;
      node.cascade.addCall({
        name,
        sole: name,
        declared: undefined,
        args: [argument],
        collect: collectArgument,
        values: NO_VALUES,
      });
    } else if (typeof argument === 'function' || isFollowed(argument)) {
      node.cascade.addBinding('its arguments', `(${index})`, () =>
        collectOptions(node, read(argument), index === 0),
      );
    } else {
      eachOption(node, argument, index === 0, (name, value) =>
        applyAttribute(node, name, node.type.options[name], [value]),
      );
    }
  });
}

/** In `Text(fn)` and `Button(fn)`, only running the function tells a label from children. */
function applyLabelOrChildren(node: ArkNode, either: () => unknown): void {
  let builds = false;
  let first = true;
  node.cascade.addBinding('its arguments', '(0)', () => {
    if (builds) return {};
    const label = first ? withParent(node, either) : either();
    builds = first && node.children.length > 0;
    first = false;
    return builds ? {} : collectOptions(node, label, true);
  });
}

/** Makes the function that adds a built-in component to the tree and returns its attribute chain. */
/* @__NO_SIDE_EFFECTS__ */
export function defineComponent<Signature>(spec: ComponentSpec): Signature & BuiltIn {
  const nodeType = new NodeType({
    ...spec,

    attributes: { ...commonAttributes, ...spec.attributes },
  });

  /** The compiler calls it with `true` as `this`. */
  function component(this: unknown, ...args: unknown[]): unknown {
    const parent = requireParent(`${spec.name}()`);
    const node = nodeType.create(parent);
    node.isArkTS = this === true;
    parent.insert(node);
    const last =
      spec.children && typeof args.at(-1) === 'function' ? (args.pop() as () => unknown) : undefined;
    applyArguments(node, args);
    if (last && spec.children === 'or-label' && args.length === 0) applyLabelOrChildren(node, last);
    else if (last) buildAfterArguments(node, last);
    return nodeType.chain(node);
  }

  return Object.assign(component, { nodeType }) as Signature & BuiltIn;
}
