import type { Editable, Followed, Reactive } from '../state/live.ts';
import { callback, withSignatures, type AnyParser } from '../values/takes.ts';
import { UNSET } from './initial.ts';
import type { ArkNode } from './node.ts';

/** Parsed values by attribute name. */
export type Values = Record<string, unknown>;

/**
 * What a change of value sets off. Callbacks annotate their own parameters: `never` accepts any node
 * class here, and keeps a node's type from depending on the table that its props are derived from.
 */
export interface Effects {
  /** Runs at the change, to invalidate layout or update the node's own state. */
  readonly changed?: (node: never, value: never) => void;
  /** Runs in the frame's DOM phase, and when the element is created. */
  readonly paint?: (node: never, element: HTMLElement, value: never) => void;
  /** Whether the numbers and colours in the value may be interpolated. */
  readonly animatable?: boolean;
  /**
   * What stands for `value` at one end of an animation, where that depends on the node or on the other end.
   * An attribute that is not set has its initial value. Undefined makes the change at once.
   */
  readonly end?: (node: never, value: never, other: never, isInitial: boolean) => unknown;
}

/**
 * The one declaration of an attribute. Its chain method, its warnings at run time and in `ararat check`, its
 * element property, what the inspector prints and its row in the reference all derive from it.
 */
export interface Attribute<Args extends unknown[] = never, Value = unknown> extends Effects {
  /**
   * - `value`: `parse` gives the value stored under the attribute's name.
   * - `shorthand`: `parse` gives the values of other attributes.
   * - `block`: `parse` gives a function that calls attributes on a chain, and runs as one binding.
   */
  readonly kind: 'value' | 'shorthand' | 'block';
  /** It also says what the attribute takes: see values/takes.ts. */
  readonly parse: (...args: Args) => Value;
  /** The value until it is set, as an app would write it, or a function of the node that gives that. */
  readonly initial?: unknown;
  /** A function argument is the value itself, not an expression to follow. */
  readonly takesFunction?: boolean;
  /** A second call of this block takes the place of the first, as it does for a value. */
  readonly replaces?: boolean;
  /** Earlier calls of this value keep their layers, since the node reads those too. */
  readonly addsUp?: boolean;
  /** The name the value is stored under, where that is not the attribute's own. */
  readonly storedAs?: string;
  /** Only a stand-in has this: see deferred.ts. It fetches the declaration, and runs the calling binding again then. */
  readonly load?: () => Promise<void>;
}

export type AttributeTable = Readonly<Record<string, Attribute>>;

// Keys of types alone. A generic node class can be asked for what is under them, where `keyof` has to wait.
/** All the declared props. */
export declare const DECLARED: unique symbol;
/** Those of them that have an initial value. */
export declare const IN_EFFECT: unique symbol;

type StoredName<Table, Name extends keyof Table> = Table[Name] extends {
  storedAs: infer Stored extends string;
}
  ? Stored
  : Name;
type StoredValue<Declared> = Declared extends Attribute<never, infer Value> ? Value : never;

/** The parsed values that a table stores on a node. */
export type PropsOf<Table> = {
  -readonly [Name in keyof Table as StoredName<Table, Name>]?: StoredValue<Table[Name]>;
} & {
  readonly [DECLARED]?: { [Name in keyof Table as StoredName<Table, Name>]: StoredValue<Table[Name]> };
  readonly [IN_EFFECT]?: {
    readonly [
      Name in keyof Table as Table[Name] extends { initial: unknown } ? StoredName<Table, Name> : never
    ]: NonNullable<StoredValue<Table[Name]>>;
  };
};

/** An attribute that stores one value. `initial` is what it has until then, or UNSET. */
export function attribute<Args extends unknown[], Value>(
  parse: (...args: Args) => Value,
  initial: typeof UNSET,
  effects?: Effects,
): Attribute<Args, Value>;
export function attribute<Args extends unknown[], Value>(
  parse: (...args: Args) => Value,
  initial: NoInfer<Args[0] | ((node: never) => Args[0])>,
  effects?: Effects,
): Attribute<Args, Value> & { readonly initial: unknown };
/* @__NO_SIDE_EFFECTS__ */
export function attribute(parse: () => unknown, initial: unknown, effects?: Effects): Attribute<[]> {
  return { kind: 'value', parse, initial, ...effects };
}

/** An attribute that sets others. */
/* @__NO_SIDE_EFFECTS__ */
export function shorthand<Args extends unknown[]>(parse: (...args: Args) => Values): Attribute<Args, never> {
  return { kind: 'shorthand', parse: parse as (...args: Args) => never };
}

/** For a second name of a value, or an option whose name a universal attribute has taken. */
/* @__NO_SIDE_EFFECTS__ */
export function storedAs<Name extends string, Declared extends Attribute>(
  name: Name,
  declared: Declared,
): Declared & { readonly storedAs: Name } {
  return { ...declared, storedAs: name };
}

/** For the types alone: what the control gives a `twoWay`, where that is less than the attribute takes. */
export interface Writing<Written> {
  readonly writes: Written;
}

/** What may be passed for one argument of an attribute. */
export type ArgumentFor<Declared, T> = Declared extends { takesFunction: true }
  ? Followed<T>
  : Declared extends Writing<infer Written>
    ? Editable<T, Written>
    : Reactive<T>;

/** Says which type is written back, as in `writing(String, attribute(...))`. */
/* @__NO_SIDE_EFFECTS__ */
export function writing<Written, Declared extends Attribute>(
  _type: (value: never) => Written,
  declared: Declared,
): Declared & Writing<Written> {
  return declared as Declared & Writing<Written>;
}

/** Marks an attribute whose arguments may be functions: handlers, builders or style blocks. */
export type TakingFunction<Declared> = Declared & { readonly takesFunction: true };

/* @__NO_SIDE_EFFECTS__ */
export function takingFunction<Declared extends Attribute>(declared: Declared): TakingFunction<Declared> {
  return { ...declared, takesFunction: true };
}

/** `run` gets the node and a chain whose calls make up one layer of its cascade. `takes` describes its arguments. */
/* @__NO_SIDE_EFFECTS__ */
export function block<Args extends unknown[]>(
  run: (chain: never, node: ArkNode, ...args: Args) => void,
  takes: readonly AnyParser[],
): TakingFunction<Attribute<Args, never>> {
  const parse =
    (...args: Args): unknown =>
    (chain: never, node: ArkNode) =>
      run(chain, node, ...args);
  return {
    kind: 'block',
    parse: withSignatures(parse as (...args: Args) => never, takes),
    takesFunction: true,
  };
}

export type EventAttribute<Handler> = TakingFunction<
  Attribute<[handler: Handler | undefined], Handler | undefined>
>;

/* @__NO_SIDE_EFFECTS__ */
export function event<Handler extends (...args: never[]) => unknown>(
  effects?: Effects,
): EventAttribute<Handler> {
  return { kind: 'value', parse: callback<Handler>, takesFunction: true, ...effects };
}

export function remeasure(node: ArkNode): void {
  node.box.invalidate();
}

export function remeasureWithParent(node: ArkNode): void {
  node.box.invalidate();
  node.box.parent?.invalidate();
}

export function repaintContent(node: ArkNode): void {
  node.invalidateContent();
}

/** The node's own layout reads the value. */
export const MEASURE: Effects = { changed: remeasure };
export const MEASURE_ANIMATED: Effects = { changed: remeasure, animatable: true };
/** The parent's layout reads the value too. */
export const PARENT_MEASURE: Effects = { changed: remeasureWithParent };
export const PARENT_MEASURE_ANIMATED: Effects = { changed: remeasureWithParent, animatable: true };
/** The node's `paintContent` reads the value. */
export const CONTENT: Effects = { changed: repaintContent };
export const CONTENT_ANIMATED: Effects = { changed: repaintContent, animatable: true };

/** Paints the value as one CSS property. It must be a number or a parsed colour, never a user's string. */
/* @__NO_SIDE_EFFECTS__ */
export function css(property: string, unit = ''): Effects {
  return {
    animatable: true,
    paint(_node: ArkNode, element: HTMLElement, value: string | number | undefined): void {
      element.style.setProperty(property, value === undefined ? '' : value + unit);
    },
  };
}
