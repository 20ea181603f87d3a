import { AraratError, message, type Message } from '../values/report.ts';

/** The SDK's error codes. */
export enum Code {
  Parameter = 401,
  NotModifiable = 100021,
  NoCrossLanguage = 100022,
  WrongType = 100023,
  NoCommonAncestor = 100024,
  InvalidNode = 100025,
  Disposed = 100026,
  Adopted = 100027,
  NotOnMainTree = 100028,
}

/** The SDK's messages. Where it says that details follow, the cause takes the place of the `*`. */
const SDK_MESSAGES: Readonly<Partial<Record<Code, string>>> = {
  401: 'Parameter error. *',
  100021: 'The FrameNode is not modifiable.',
  100022: 'The FrameNode cannot be set whether to support cross-language common attribute setting.',
  100023: 'Parameter error. *',
  100024: 'The current FrameNode and the target FrameNode do not have a common ancestor node.',
  100025: 'The parameter is invalid. *',
  100026: 'The current FrameNode has been disposed.',
  100027: 'The current node has been adopted.',
  100028: 'The current FrameNode is not on the main tree.',
};

export function fail(reason: Message, place: string, code: Code): never {
  throw new AraratError(
    reason,
    place,
    code,
    SDK_MESSAGES[code]?.replace('*', () => reason.cause),
  );
}

export const notModifiable = (name: string): Message =>
  message(
    'node_read_only',
    `The FrameNode is not modifiable: this ${name} was built declaratively.`,
    'Change the state that it reads, or make the node with FrameNode or typeNode.',
  );

export const notTyped = (): Message =>
  message(
    'node_not_typed',
    'A bare FrameNode has no cross-language options.',
    'Make the node with typeNode.',
  );

export const disposedNode = (what: string): Message =>
  message('node_disposed', `${what} has been disposed.`, 'Make a new one; isDisposed() tells them apart.');

export const notANode = (given: unknown, expected: string): Message =>
  message(
    'not_a_node',
    `Expected ${expected}, but got ${given === null ? 'null' : typeof given}.`,
    'Pass the object itself.',
  );

export const secondParent = (name: string, parent: string): Message =>
  message(
    'node_has_parent',
    `This ${name} already has a parent, ${parent}, and a node shows in one place only.`,
    'Remove it there first.',
  );

export const cycle = (name: string): Message =>
  message('node_cycle', `This ${name} would be inside itself.`, 'Add it to a node outside its own subtree.');

export const childRefused = (parent: string, takes: string, child: string): Message =>
  message(
    'child_refused',
    `${parent} takes ${takes}, so it cannot take this ${child}.`,
    'Put a container between or around them.',
  );

export const hasAdapter = (): Message =>
  message(
    'node_has_adapter',
    'A NodeAdapter supplies the children of this node.',
    'Change its data, or detach it first.',
  );

export const adopted = (name: string): Message =>
  message('node_adopted', `This ${name} has been adopted.`, 'Call removeAdoptedChild() first.');

export const notAdopted = (name: string): Message =>
  message(
    'node_not_adopted',
    `This node has not adopted that ${name}.`,
    'Pass a node given to adoptChild().',
  );

export const notAChild = (call: string): Message =>
  message('not_a_child', `${call} needs a child of this node.`, 'Add the node first.');

export const noCommonAncestor = (): Message =>
  message('no_common_ancestor', 'The two nodes have no common ancestor.', 'Put them in one tree first.');

export const notOnMainTree = (): Message =>
  message('node_not_shown', 'The FrameNode is not on the main tree.', 'Show it in a NodeContainer first.');

export const unknownNodeType = (name: unknown): Message =>
  message(
    'unknown_node_type',
    `There is no built-in component called '${String(name)}'.`,
    "Use a component's name, such as 'Text'.",
  );

export const wrongNodeType = (expected: string, actual: string): Message =>
  message(
    'wrong_node_type',
    `The node is a ${actual}, not a ${expected} that takes this.`,
    'Check it with getNodeType().',
  );

export const notABuilder = (): Message =>
  message('not_a_builder', 'Expected a wrapped builder.', 'Pass wrapBuilder(yourBuilder).');

export const badRange = (call: string, values: number[]): Message =>
  message('adapter_range', `${call}(${values.join(', ')}) was ignored.`, 'Give whole numbers from 0.');

export function noInspector(): Message {
  const remedy =
    "Call it by name, on a node that was made with a UIContext, or give the Vite plugin `keep: 'all'`.";
  return message('no_inspector', 'getInspectorInfo() has no inspector to ask.', remedy);
}
