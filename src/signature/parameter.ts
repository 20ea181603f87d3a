// What an API takes, as plain data. The runtime and the compiler check arguments against the same descriptions.

export type EnumObject = Readonly<Record<string, string | number>>;

/**
 * One argument, field or array item. With nothing said, it takes one plain value: a number, a string, a
 * boolean, a resource or an instance of a class. Anything more that is not declared is reported.
 */
export interface Parameter {
  /** It takes an options object, and these are all the fields that do something. */
  readonly fields?: Readonly<Record<string, Parameter>>;
  /** It takes an array of these. */
  readonly items?: Parameter;
  /** A string is the user's own words, or an address, and is never read as a length or a colour. */
  readonly isText?: boolean;
  /** It takes a function. */
  readonly callable?: boolean;
  /** It takes objects or functions that are not looked into. Beside `fields`, only instances of classes. */
  readonly opaque?: boolean;
  /** The enum whose members it takes, from which HTML attributes and the inspector get the names. */
  readonly members?: EnumObject;
  /** Every plain value that is valid, where there are few. */
  readonly choices?: readonly unknown[];
  /** Members that are not implemented: the value, its full name, and the name of the member that stands in. */
  readonly standIns?: readonly (readonly [value: unknown, name: string, standIn: string])[];
  /** It is not implemented, beyond behaving as these values ask. */
  readonly only?: readonly unknown[];
  /** What happens instead, where that is more than nothing. */
  readonly caveat?: string;
  /** What a field or argument that is left out counts as. */
  readonly initial?: unknown;
  /** The same parameter without that. */
  readonly base?: Parameter;
}

/** A function's description. It is that of its one parameter, unless it lists its `signatures`. */
export interface Signed extends Parameter {
  /** The parameters of each overload. */
  readonly signatures?: readonly (readonly Parameter[])[];
}

export function signaturesOf(signed: Signed): readonly (readonly Parameter[])[] {
  return signed.signatures ?? [[signed]];
}

/** An argument of a component's constructor, as far as the names go. Each option checks its own value. */
export function optionsParameter(names: readonly string[]): Parameter {
  return { fields: Object.fromEntries(names.map((name) => [name, { opaque: true }])), choices: [] };
}
