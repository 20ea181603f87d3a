// `typeNode`: built-in components as FrameNodes.
import { applyAttribute } from '../node/apply.ts';
import type { ArkNode } from '../node/node.ts';
import type { UIContext } from '../view/ui-context.ts';
import { applyArguments } from '../builtin/define.ts';
import { builtInType, type AttributeOf, type BuiltIns, type Typed } from './built-ins.ts';
import { eventSetters } from '../custom-node/common-event.ts';
import { createHandle, type FrameNode } from '../custom-node/frame-node.ts';
import { editableNode, liveNode, nodeBehind } from '../custom-node/handles.ts';
import { Code, fail, unknownNodeType, wrongNodeType } from '../custom-node/messages.ts';

export type * from './node-types.ts';
export type { TypedFrameNode } from './built-ins.ts';

/** `options` are arguments that the component needs from the start, such as a Toggle's type. */
export function createNode<Name extends keyof BuiltIns>(
  _context: UIContext,
  nodeType: Name,
  options?: object,
): Typed<Name> {
  const type =
    builtInType(nodeType) ?? fail(unknownNodeType(nodeType), 'typeNode.createNode()', Code.Parameter);
  const node = type.create(null);
  const handle = createHandle(node, 'own');
  if (options) applyArguments(node, [options]);
  const initialize = (...args: unknown[]): unknown => {
    applyArguments(liveNode(handle, 'initialize()'), args);
    return type.chain(node);
  };
  return Object.defineProperties(handle, {
    initialize: { value: initialize },
    attribute: { get: () => type.chain(liveNode(handle, 'attribute')) },
  }) as Typed<Name>;
}

function ofType(handle: FrameNode, nodeType: string): ArkNode | undefined {
  const node = nodeBehind(handle);
  return node?.type.name === nodeType ? node : undefined;
}

/** Undefined for a node of another type, or one that is not modifiable. */
export function getAttribute<Name extends keyof BuiltIns>(
  node: FrameNode,
  nodeType: Name,
): AttributeOf<Name> | undefined {
  const found = ofType(node, nodeType);
  return found && node.isModifiable() ? (found.type.chain(found) as AttributeOf<Name>) : undefined;
}

/** A `setOnScrollStart` and so on for each of the component's events. They run after its own handlers. */
export function getEvent(
  node: FrameNode,
  nodeType: keyof BuiltIns,
): Record<`setOn${string}`, (callback: ((...args: never[]) => unknown) | undefined) => void> | undefined {
  const found = ofType(node, nodeType);
  if (!found) return undefined;
  const events = Object.keys(found.type.attributes).filter((name) => /^on[A-Z]/.test(name));
  return {
    ...eventSetters(found, Object.fromEntries(events.map((name) => [`setO${name.slice(1)}`, name]))),
    ...node.commonEvent,
  } as never;
}

export function bindController(node: FrameNode, controller: object, nodeType: keyof BuiltIns): void {
  const call = 'typeNode.bindController()';
  const found = ofType(node, nodeType);
  const option = ['controller', 'scroller'].find((name) => found && name in found.type.options);
  // The SDK's overload for a Scroll is older than the rest, and has the general code.
  if (!found || !option || !controller)
    fail(
      wrongNodeType(nodeType, node?.getNodeType()),
      call,
      nodeType === 'Scroll' ? Code.Parameter : Code.WrongType,
    );
  applyAttribute(editableNode(node, call), option, found.type.options[option], [controller]);
}
