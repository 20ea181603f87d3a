// The types of a table of routes. Parameters are inferred from the paths.
import type { AddressOptions } from '../../../view/history/addresses.ts';

/** Turns the text in a URL into a value. Undefined, NaN or an exception says that it is not one. */
type Parser = (text: string) => unknown;

export interface Route<Name extends string = string> {
  /** Such as `/issues/:id`. `:name?` may be left out, and `*name` takes the rest. */
  readonly path: string;
  /** Parsers for the path's parameters, such as `Number`. One with none is a string. */
  readonly params?: Readonly<Record<string, Parser>>;
  /** The query's keys and their parsers. In brackets, as in `[String]`, a key may repeat. */
  readonly query?: Readonly<Record<string, Parser | readonly [Parser]>>;
  /** The page under this one. By default it is the route with the longest start of this path. */
  readonly parent?: Name | null;
}

export type RouteTable<Name extends string = string> = Readonly<Record<string, string | Route<Name>>>;

type Segments<Path> = Path extends `${infer First}/${infer Rest}` ? First | Segments<Rest> : Path;
type SegmentsOf<Given> = Segments<Given extends { path: infer Path } ? Path : Given>;
type OptionalIn<Segment> = Segment extends `:${infer Name}?` ? Name : never;
type RequiredIn<Segment> = Segment extends `${string}?`
  ? never
  : Segment extends `${':' | '*'}${infer Name}`
    ? Name
    : never;

type Parsed<By> = By extends BooleanConstructor
  ? boolean
  : By extends (text: string) => infer Value
    ? NonNullable<Value>
    : never;
type ValueOf<Given, Name> = Given extends { params: infer Parsers }
  ? Name extends keyof Parsers
    ? Parsed<Parsers[Name]>
    : string
  : string;
type ParsersOf<Given> = Given extends { query: infer Parsers } ? Parsers : unknown;
type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

export type QueryOf<Given> = {
  readonly [Key in keyof ParsersOf<Given>]?: ParsersOf<Given>[Key] extends readonly [infer Each]
    ? readonly Parsed<Each>[]
    : Parsed<ParsersOf<Given>[Key]>;
};

export type ParamsOf<Given> = Flat<
  { readonly [Name in RequiredIn<SegmentsOf<Given>>]: ValueOf<Given, Name> } & {
    readonly [Name in OptionalIn<SegmentsOf<Given>>]?: ValueOf<Given, Name>;
  } & QueryOf<Given>
>;

/** The parameters as an argument, which may be left out if none is required. */
export type ParamsArgument<Given, Rest extends unknown[] = []> = [keyof ParamsOf<Given>] extends [never]
  ? [params?: Record<string, never>, ...Partial<Rest>]
  : [RequiredIn<SegmentsOf<Given>>] extends [never]
    ? [params?: ParamsOf<Given>, ...Partial<Rest>]
    : [params: ParamsOf<Given>, ...Partial<Rest>];

export type PageBuilder<Params> = (params: Params) => void;

/** A URL goes there instead, and `false` stays on the page that is shown. Anything else lets the user in. */
export type Verdict = string | boolean | null | undefined | void;

export interface RoutePage<Params> {
  /** Builds the NavDestination. */
  readonly build?: PageBuilder<Params>;
  /** Fetches the builder on first use: a module's default export, or the function itself. */
  readonly load?: () => Promise<PageBuilder<Params> | { default: PageBuilder<Params> }>;
  /** The document's title. By default it is the NavDestination's. */
  readonly title?: string | ((params: Params) => string | undefined);
  /** Runs before this page or one above it is shown, and again when state that it has read changes. */
  readonly guard?: (params: Params, url: string) => Verdict | Promise<Verdict>;
  /** Gives the URL to go to. The route has no page of its own. */
  readonly redirect?: (params: Params) => string;
}

export type RoutePages<Table> = {
  readonly [Name in keyof Table]?: PageBuilder<ParamsOf<Table[Name]>> | RoutePage<ParamsOf<Table[Name]>>;
};

/** The page on top. Its `name` is undefined where no route has the address. */
export type CurrentRoute<Table> = { readonly url: string } & (
  | { [Name in keyof Table]: { readonly name: Name; readonly params: ParamsOf<Table[Name]> } }[keyof Table]
  | { readonly name: undefined; readonly params: object }
);

export type Params = Readonly<Record<string, unknown>>;

export interface RoutesOptions extends AddressOptions {
  /** Makes the document's title from a page's. */
  readonly title?: (page: string) => string;
  /** Builds the NavDestination that is shown when a guard throws or a page fails to load. */
  readonly errorPage?: (error: unknown) => void;
}
