import type { Attribute } from '../node/attribute.ts';
import type { NodeType } from '../node/node-type.ts';
import { kebabCase } from './values.ts';

/** An option or attribute, as an element's property. */
export interface ElementProperty {
  /** ArkUI's name for it. */
  readonly name: string;
  readonly attribute: string;
  readonly declared: Attribute;
}

/** Names that every HTML element has already. The ArkUI attribute gets a prefix: `arkStyle`, `ark-style`. */
export const TAKEN = [
  'blur',
  'draggable',
  'hidden',
  'prefix',
  'role',
  'style',
  'tabIndex',
  'title',
  'translate',
] as const;

/** The element's own `id` serves, and the others mean something only in a chain. */
export const OMITTED = ['id', 'key', 'use', 'reuse', 'reuseId'] as const;

/** The browser's events of these names already come from the element. */
const NATIVE_EVENTS = ['onClick', 'onFocus', 'onBlur', 'onCopy', 'onCut', 'onPaste'];

const isEvent = (name: string): boolean => /^on[A-Z]/.test(name);
const prefixed = (name: string): string => `ark${name[0].toUpperCase()}${name.slice(1)}`;

/** By property name. */
export function propertiesOf({ attributes, options }: NodeType): Map<string, ElementProperty> {
  const properties = new Map<string, ElementProperty>();
  for (const [name, declared] of [...Object.entries(options), ...Object.entries(attributes)]) {
    if (isEvent(name) || (OMITTED as readonly string[]).includes(name)) continue;
    const option = options[name];
    // Flex's `direction` option and the universal attribute are two things. Button's `type` is one.
    const clashes = option && option !== declared;
    if (clashes && option.storedAs === declared.storedAs) continue;
    const property = clashes || (TAKEN as readonly string[]).includes(name) ? prefixed(name) : name;
    properties.set(property, { name, attribute: kebabCase(property), declared });
  }
  return properties;
}

/** ArkUI's handler for each DOM event type: `onScrollIndex` for `scroll-index`. */
export function eventsOf({ attributes }: NodeType): Map<string, string> {
  const names = Object.keys(attributes).filter((name) => isEvent(name) && !NATIVE_EVENTS.includes(name));
  // A `submit` event that bubbled from a field would look like its form's own.
  const typeOf = (name: string): string =>
    name === 'onSubmit' ? 'enter' : kebabCase(name.slice(2)).replace('dis-appear', 'disappear');
  return new Map(names.map((name) => [typeOf(name), name]));
}
