// What the server tells a page about each top-level piece of a module. The page compares two of these.

export interface Code {
  /** Of its syntax, so that comments, types and layout do not count. */
  readonly hash: string;
  /** The module's constants, functions, classes and imports that it mentions. */
  readonly uses: readonly string[];
}

export interface Field extends Code {
  readonly isStatic: boolean;
  /** A hash of its decorators, or '' if it has none. */
  readonly decorators: string;
}

export interface UnitFacts extends Code {
  /**
   * - `data`: a value that can be worked out again, since doing so has no effect.
   * - `value`: any other variable's initial value.
   * - `statement`: the rest. Neither it nor a `value` ever runs twice.
   */
  readonly kind: 'function' | 'class' | 'data' | 'value' | 'statement';
  /** What messages call it. */
  readonly label: string;
  /** The variable that holds it. */
  readonly name?: string;
  readonly fields?: Readonly<Record<string, Field>>;
  /** Of a class, by description: what has had its effect on each instance by the time that it is shown. */
  readonly setUp?: Readonly<Record<string, string>>;
  /** The methods that each instance keeps a bound copy of. */
  readonly bound?: readonly string[];
  /** Why a class cannot be changed under its instances at all. */
  readonly sealed?: string;
}

export interface Manifest {
  readonly file: string;
  readonly units: Readonly<Record<string, UnitFacts>>;
  /** A hash of the enums, which the module makes afresh each time that it runs. */
  readonly enums: string;
  readonly hasNamespace: boolean;
}

/** What `ararat dev` tells a page about a build. */
export interface BuildFacts {
  /** Of the app's own code. */
  readonly version: string;
  /** Hashes of what cannot be swapped, by the reason to give when it has changed. */
  readonly fixed: Readonly<Record<string, string>>;
  /** The URL of the file that has each module. */
  readonly modules: Readonly<Record<string, string>>;
  readonly styles: readonly string[];
}
