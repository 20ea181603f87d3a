import { AraratError, message } from '../values/report.ts';

export const notInComponent = (field: string) =>
  message(
    'state_outside_component',
    `${field} has a component's state decorator, but its class is not a component.`,
    'Extend View, or use @Observed or @ObservedV2 for a data class.',
  );

export const notAComponent = (name: string) =>
  message('not_a_component', `${name} has no build() method.`, 'Extend View and define build().');

export const missingProp = (field: string) =>
  message('missing_prop', `${field} needs a value from its parent.`, 'Pass it where the component is used.');

export const notAnInput = (field: string) =>
  message('not_an_input', `${field} cannot be set by its parent.`, 'Leave it out, or use @Prop or @Param.');

export const linkNeedsState = (field: string) =>
  message(
    'link_needs_state',
    `@Link ${field} was not given state that it can write to.`,
    'Pass a state variable, a signal or twoWay(get, set).',
  );

export const readOnlyField = (decorator: string, field: string) =>
  message(
    'read_only_state',
    `@${decorator} ${field} cannot be assigned.`,
    'Change its properties, or have the parent change the value.',
  );

export const noProvider = (field: string, key: string) =>
  message(
    'no_provider',
    `@Consume ${field} found no @Provide named '${key}' above it.`,
    'Provide it in an ancestor, or give the field a default value.',
  );

export const duplicateProvider = (key: string) =>
  message(
    'duplicate_provider',
    `An ancestor already provides '${key}', which is an error on a device.`,
    `Rename it, or write @Provide({ allowOverride: '${key}' }).`,
  );

export const noWatchMethod = (field: string, method: string) =>
  message(
    'watch_method',
    `@Watch on ${field} names '${method}', which is not a method.`,
    'Check its spelling.',
  );

export const noBuilderParam = (name: string) =>
  message(
    'no_builder_param',
    `${name} was given children, but has no @BuilderParam to take them.`,
    'Declare one, and call it in build().',
  );

export const notCallable = (value: unknown) =>
  message(
    'not_a_builder',
    `A builder or component was called, but it is ${value === null ? 'null' : typeof value}.`,
    'Give a @BuilderParam a default or pass it from the parent, or call it inside an if.',
  );

export const builderArgumentWritten = (key: string) =>
  message(
    'builder_argument_written',
    `A builder cannot assign '${key}' of the object it was passed.`,
    'Change the state that it comes from, or pass UIUtils.makeBinding(get, set).',
  );

export const notAnArray = (name: string, value: unknown) =>
  message(
    'not_an_array',
    `${name} needs an array, but got ${typeof value}.`,
    'Convert it with Array.from().',
  );

export const noDefaultKey = () =>
  message(
    'no_default_key',
    'ForEach cannot make a key from an item that JSON.stringify rejects.',
    'Pass a key function as the third argument.',
  );

export const duplicateKey = (key: string) =>
  message('duplicate_key', `Two items have the key '${key}'.`, 'Give each item a key of its own.');

export const notADataSource = () =>
  message(
    'not_a_data_source',
    'LazyForEach needs an IDataSource.',
    'Implement totalCount, getData and the two listener methods, or use ForEach for an array.',
  );

export const badDataIndex = (index: unknown) =>
  message(
    'data_index',
    `A data change names the index ${String(index)}, so every item was reloaded.`,
    'Pass a whole number from 0 up.',
  );

export const repeatNeedsEach = () =>
  message('repeat_needs_each', 'Repeat has no builder for an item.', 'Add .each().');

export function requireFunction(what: string, value: unknown): void {
  if (typeof value === 'function') return;
  const given = value instanceof Promise ? 'a promise' : typeof value;
  throw new AraratError(
    message('not_a_function', `${what} needs a function, and got ${given}.`, 'Write it as () => ...'),
  );
}

export const cleanupWithoutOwner = () =>
  message(
    'no_owner',
    'onCleanup() was called outside a component or an effect, so its function will never run.',
    'Call it while building, and before any await.',
  );

export const contextWithoutOwner = (name: string) =>
  message(
    'no_owner',
    `The context '${name}' was used outside a component.`,
    'Call useContext() while building, before any await, and keep the result.',
  );

export const contextNotProvided = (name: string) =>
  message(
    'no_context',
    `Nothing provides the context '${name}' here.`,
    'Build this component inside provideContext(), or give createContext() a default.',
  );

export const notAContext = (caller: string) =>
  message(
    'not_a_context',
    `${caller} needs a context with a name.`,
    "Make one with createContext('name', defaultValue).",
  );
