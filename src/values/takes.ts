// Parsers that say what they take. A field is declared by being parsed, so the two cannot disagree.
import { checkCall, isOneValue } from '../signature/check.ts';
import { signaturesOf, type EnumObject, type Parameter, type Signed } from '../signature/parameter.ts';
import { warnOfMismatches } from './mismatches.ts';

/** It gives undefined for what is left out or invalid, which restores the default, as in ArkUI. */
export type Parser<Input = never, Value = unknown> = (input: Input) => Value;

/** The type that a parser takes. */
export type InputOf<P> = P extends Parser<infer Input> ? Exclude<Input, undefined> : never;
/** The type that a parser makes of it. */
export type ValueOf<P> = P extends Parser<never, infer Value> ? Value : never;

/** Not `Parser`, from which a generic call in its place would infer that it takes nothing. */
export type AnyParser = CallableFunction;

export type FieldTable = Readonly<Record<string, AnyParser>>;
type Call = (...args: unknown[]) => unknown;

/* @__NO_SIDE_EFFECTS__ */
function described<Parse extends object>(parse: Parse, ...descriptions: (Signed | AnyParser)[]): Parse {
  return Object.assign(parse, ...descriptions) as Parse;
}

/** For a parser that reads by itself what the others say that they take, such as one that picks among them. */
/* @__NO_SIDE_EFFECTS__ */
export function like<Input, Value>(
  others: readonly AnyParser[],
  parse: Parser<Input, Value>,
): Parser<Input, Value> {
  const forms = others as readonly Parameter[];
  const simple = forms.filter(
    ({ fields, items, opaque, callable, choices }) => choices || !(fields || items || opaque || callable),
  );
  // Beside a number or a length, a value that is not one of an enum's is no mistake.
  const choices =
    simple.length > 0 && simple.every((form) => form.choices) && simple.flatMap((form) => form.choices);
  const fields = forms.some((form) => form.fields) && Object.assign({}, ...forms.map((form) => form.fields));
  return described((input: Input) => parse(input), ...forms, {
    choices: choices || undefined,
    fields: fields || undefined,
  });
}

/** What `parser` takes, and what `convert` makes of its value. Undefined stays undefined. */
/* @__NO_SIDE_EFFECTS__ */
export function converted<Input, Parsed, Value>(
  parser: Parser<Input, Parsed>,
  convert: (parsed: NonNullable<Parsed>) => Value,
): Parser<Input, Value | Extract<Parsed, undefined>> {
  return described((input: Input) => {
    const parsed = parser(input);
    return parsed === undefined || parsed === null ? (undefined as never) : convert(parsed);
  }, parser);
}

/** For a field or an argument that counts as `initial` where it is left out or invalid. */
/* @__NO_SIDE_EFFECTS__ */
export function orElse<Input, Value>(
  parser: Parser<Input, Value>,
  initial: NoInfer<Input>,
): Parser<Input, NonNullable<Value>> {
  return described((input: Input) => (parser(input) ?? parser(initial)) as NonNullable<Value>, parser, {
    initial,
    base: parser as Parameter,
  });
}

type Given<Fields> = { -readonly [Name in keyof Fields]?: InputOf<Fields[Name]> };
type Parsed<Fields> = { [Name in keyof Fields]: ValueOf<Fields[Name]> };

/** An options object. Each field has a parser, and any other field warns. */
/* @__NO_SIDE_EFFECTS__ */
export function fields<Fields extends FieldTable>(
  table: Fields,
): Parser<Given<Fields> | undefined, Parsed<Fields> | undefined> {
  const parse = (input: unknown): never => {
    if (isOneValue(input)) return undefined as never;
    const parsed: Record<string, unknown> = {};
    for (const name in table) parsed[name] = table[name]((input as Record<string, never>)[name]);
    return parsed as never;
  };
  return described(parse, { fields: table as Parameter['fields'] });
}

/** `fields` for an options object that counts as empty where it is left out. `convert` makes one value of it. */
/* @__NO_SIDE_EFFECTS__ */
export function fromFields<Fields extends FieldTable, Value = Parsed<Fields>>(
  table: Fields,
  convert = (parsed: Parsed<Fields>): Value => parsed as Value,
): Parser<Given<Fields> | undefined, Value> {
  const parser = fields(table);
  return described(
    (input: Given<Fields> | undefined) => convert(parser(input) ?? (parser({}) as Parsed<Fields>)),
    parser,
  );
}

/* @__NO_SIDE_EFFECTS__ */
export function listOf<Input, Value>(
  parser: Parser<Input, Value>,
): Parser<readonly Exclude<Input, undefined>[] | undefined, Value[] | undefined> {
  const parse = (input: unknown): Value[] | undefined =>
    Array.isArray(input) ? Array.from(input, (item: Input) => parser(item)) : undefined;
  return described(parse, { items: parser as Parameter });
}

/** The first value that any of the parsers makes. */
/* @__NO_SIDE_EFFECTS__ */
export function either<Parsers extends AnyParser[]>(
  ...parsers: Parsers
): Parser<InputOf<Parsers[number]> | undefined, ValueOf<Parsers[number]> | undefined> {
  return like(parsers, (input: unknown) => {
    for (const parser of parsers) {
      const parsed = parser(input as never);
      if (parsed !== undefined) return parsed as never;
    }
    return undefined;
  });
}

/**
 * A member of an enum. `former` has values that members once had, and that still stand for them. In an enum of
 * strings that is each member's position, which is the number that the SDK declares.
 */
/* @__NO_SIDE_EFFECTS__ */
export function enumOf<E extends EnumObject>(
  members: E,
  former: { readonly [Member in keyof E]?: string | number } = {},
): Parser<E[keyof E] | undefined, E[keyof E] | undefined> {
  const meanings = new Map<unknown, unknown>();
  // A numeric enum also maps each value back to its name.
  const entries = Object.entries(members).filter(([name]) => !/^-?\d/.test(name));
  entries.forEach(([name, value], index) => {
    meanings.set(value, value).set(former[name] ?? (typeof value === 'string' ? index : value), value);
  });
  const parse = (input: E[keyof E] | undefined) => meanings.get(input) as E[keyof E] | undefined;
  return described(parse, { members, choices: [...meanings.keys()] });
}

/** One of a few plain values, where there is no enum. */
/* @__NO_SIDE_EFFECTS__ */
export function oneOf<const Value extends string | number>(
  ...choices: Value[]
): Parser<Value | undefined, Value | undefined> {
  return described((input: Value | undefined) => choices.find((each) => each === input), { choices });
}

/** `enumOf` for an enum with members that are not implemented. Each warns by name, and gives its stand-in. */
/* @__NO_SIDE_EFFECTS__ */
export function partOfEnum<E extends EnumObject>(
  name: string,
  members: E,
  standIns: { readonly [Member in keyof E]?: keyof E & string },
  whole = enumOf(members),
): Parser<E[keyof E] | undefined, E[keyof E] | undefined> {
  const list = Object.entries(standIns).map(
    ([member, standIn]) => [members[member], `${name}.${member}`, standIn as string] as const,
  );
  const parser = converted(whole, (member) => {
    const standIn = list.find(([value]) => value === member)?.[2];
    return standIn ? members[standIn as keyof E] : member;
  });
  return described(parser, { standIns: list });
}

/** For a parser of handlers, controllers and other things that are not looked into. */
/* @__NO_SIDE_EFFECTS__ */
export function opaque<Input, Value>(parse: Parser<Input, Value>): Parser<Input, Value> {
  return described((input: Input) => parse(input), parse, { opaque: true });
}

/** Takes one plain value, and keeps it as it is. */
export function plain<T>(input: T | undefined): T | undefined {
  return input ?? undefined;
}

/** Takes anything, and keeps it as it is. */
export const keep: <T>(input: T | undefined) => T | undefined = /* @__PURE__ */ opaque(
  (input) => input ?? undefined,
);

/** Takes a function. */
export const callback: <T>(input: T | undefined) => T | undefined = /* @__PURE__ */ described(
  <T>(input: T | undefined) => (typeof input === 'function' ? input : undefined),
  { callable: true },
);

/** For what is not implemented, but happens to behave as `values` ask. Any other value warns. */
/* @__NO_SIDE_EFFECTS__ */
export function only<T>(...values: NoInfer<T>[]): Parser<T | undefined, undefined> {
  return described(() => undefined, { only: values });
}

/** For what works only in part. It warns whenever it is given, and `caveat` says what happens. */
/* @__NO_SIDE_EFFECTS__ */
export function withCaveat<Input, Value>(parser: Parser<Input, Value>, caveat: string): Parser<Input, Value> {
  return described((input: Input) => parser(input), parser, { only: [], caveat });
}

/** The first argument is required, as it is in ArkUI. */
export type InputsOf<Parsers extends readonly AnyParser[]> = Parsers extends readonly [
  infer First,
  ...infer Rest,
]
  ? [InputOf<First> | undefined, ...{ [I in keyof Rest]?: InputOf<Rest[I]> }]
  : [];

/** Several arguments, each with its parser. `combine` makes one value of theirs. */
/* @__NO_SIDE_EFFECTS__ */
export function several<const Parsers extends readonly AnyParser[], Value>(
  parsers: Parsers,
  combine: (...parsed: { -readonly [I in keyof Parsers]: ValueOf<Parsers[I]> }) => Value,
): (...args: InputsOf<Parsers>) => Value {
  const parse = (...args: unknown[]): Value =>
    (combine as Call)(...parsers.map((parser, index) => parser(args[index] as never))) as Value;
  return described(parse, { signatures: [parsers as readonly Parameter[]] });
}

/** For a function that reads its arguments by itself. Each list of parsers is one overload. */
/* @__NO_SIDE_EFFECTS__ */
export function withSignatures<F extends object>(read: F, ...signatures: (readonly AnyParser[])[]): F {
  return described(read, { signatures: signatures as Signed['signatures'] });
}

/** The description of a parser's first argument. */
export function firstParameter(parse: (...args: never) => unknown): Parameter {
  return signaturesOf(parse as Signed)[0][0] ?? {};
}

/** Warns by name of each part of a call that `parse` does not declare, or declares as not implemented. */
export function checkArguments(
  api: string,
  parse: Signed | ((...args: never) => unknown),
  args: readonly unknown[],
  where?: { readonly path: string },
): void {
  const mismatches = checkCall(parse as Signed, args);
  if (mismatches) warnOfMismatches(api, mismatches, where?.path);
}

/** A function whose calls are checked against `parsers`: as it runs and, for a global, by the compiler too. */
/* @__NO_SIDE_EFFECTS__ */
export function checked<F extends (...args: never[]) => unknown>(
  api: string,
  parsers: readonly AnyParser[],
  run: F,
): F {
  function call(this: unknown, ...args: unknown[]): unknown {
    checkArguments(api, call, args);
    return Reflect.apply(run, this, args);
  }
  return withSignatures(call, parsers) as unknown as F;
}
