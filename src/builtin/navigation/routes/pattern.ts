// One route: from an address to typed parameters, and back.
import { AraratError, warn } from '../../../values/report.ts';
import { decode, joinAddress } from '../../../view/history/addresses.ts';
import { badParam, badRoute, noQueryKey } from './messages.ts';
import type { Params, Route } from './types.ts';

/** In the order in which they win a match. */
enum Kind {
  Text,
  Required,
  Optional,
  Rest,
}

interface Segment {
  readonly kind: Kind;
  /** The text, or the parameter's name. */
  readonly text: string;
}

/** The path's parameters as they stand in an address, decoded. */
export type Texts = Readonly<Record<string, string | undefined>>;

function segmentOf(source: string): Segment {
  if (source.startsWith('*')) return { kind: Kind.Rest, text: source.slice(1) };
  if (!source.startsWith(':')) return { kind: Kind.Text, text: source };
  const isOptional = source.endsWith('?');
  return {
    kind: isOptional ? Kind.Optional : Kind.Required,
    text: source.slice(1, isOptional ? -1 : undefined),
  };
}

function parse(parser: (text: string) => unknown, text: string): unknown {
  if (parser === Boolean) return text !== 'false' && text !== '0';
  if (parser === Number && text.trim() === '') return undefined;
  try {
    const value = parser(text) ?? undefined;
    return Number.isNaN(value instanceof Date ? value.getTime() : value) ? undefined : value;
  } catch {
    return undefined;
  }
}

const textOf = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : String((value as string | undefined) ?? '');

const encode = (text: string): string =>
  encodeURIComponent(text).replace(/%(40|3A|2C|2B)/g, (escape) => decodeURIComponent(escape));

function matchFrom(segments: readonly Segment[], parts: readonly string[]): Texts | undefined {
  if (segments.length === 0) return parts.length === 0 ? {} : undefined;
  const [{ kind, text }, ...later] = segments;
  if (kind === Kind.Rest) return { [text]: parts.join('/') };
  const fits = parts.length > 0 && (kind !== Kind.Text || parts[0] === text);
  const rest = fits ? matchFrom(later, parts.slice(1)) : undefined;
  if (rest) return kind === Kind.Text ? rest : { [text]: parts[0], ...rest };
  return kind === Kind.Optional ? matchFrom(later, parts) : undefined;
}

export class Pattern {
  readonly segments: readonly Segment[];
  /** The names of the path's parameters. */
  readonly names: readonly string[];

  constructor(
    readonly name: string,
    readonly route: Route,
  ) {
    if (typeof route?.path !== 'string' || !route.path.startsWith('/'))
      throw new AraratError(badRoute(name, 'needs a path that starts with /'));
    this.segments = route.path.split('/').filter(Boolean).map(segmentOf);
    this.names = this.segments.filter(({ kind }) => kind !== Kind.Text).map(({ text }) => text);
    const fault = this.findFault();
    if (fault) throw new AraratError(badRoute(name, fault));
  }

  private findFault(): string | undefined {
    const { route, names, segments } = this;
    const all = [...names, ...Object.keys(route.query ?? {})];
    const unused = Object.keys(route.params ?? {}).find((key) => !names.includes(key));
    const unknown = Object.keys(route).find((key) => !/^(path|params|query|parent)$/.test(key));
    if (names.some((name) => !/^[\w$]+$/.test(name))) return 'needs a plain name for each parameter';
    if (segments.some(({ text }) => /[?#]/.test(text))) return "has a query in its path, and not in 'query'";
    if (segments.slice(0, -1).some(({ kind }) => kind === Kind.Rest))
      return 'has a * before its last segment';
    if (new Set(all).size < all.length) return 'has two parameters of one name';
    if (unused) return `has a parser for '${unused}', which is not in its path`;
    return unknown && `has '${unknown}', which is not path, params, query or parent`;
  }

  /** Whether it takes any address at all. */
  get isCatchAll(): boolean {
    return this.segments[0]?.kind === Kind.Rest;
  }

  /** Sorts before that of a route which is less specific. */
  get rank(): string {
    return this.segments.map(({ kind }) => kind).join('');
  }

  /** Whether this path is a start of the other, and shorter. */
  leadsTo({ segments }: Pattern): boolean {
    const same = ({ kind, text }: Segment, at: number): boolean =>
      kind === segments[at].kind && text === segments[at].text;
    return this.segments.length < segments.length && this.segments.every(same);
  }

  match(path: string): Texts | undefined {
    const parts = path.split('/').filter(Boolean);
    const texts = matchFrom(
      this.segments,
      parts.map((part) => decode(part) ?? part),
    );
    return texts && this.accepts(texts) ? texts : undefined;
  }

  accepts(texts: Texts): boolean {
    return this.segments.every(({ kind, text }) => {
      if (kind === Kind.Text) return true;
      return texts[text] === undefined ? kind === Kind.Optional : this.readParam(text, texts) !== undefined;
    });
  }

  readParam(name: string, texts: Texts): unknown {
    const text = texts[name];
    return text === undefined ? undefined : parse(this.route.params?.[name] ?? String, text);
  }

  readQuery(key: string, texts: readonly string[]): unknown {
    const parser = this.route.query?.[key];
    if (!parser || texts.length === 0) return undefined;
    if (typeof parser === 'function') return parse(parser, texts[0]);
    return texts.map((text) => parse(parser[0], text)).filter((value) => value !== undefined);
  }

  pathFor(texts: Texts): string {
    const parts = this.segments.flatMap(({ kind, text }) => {
      if (kind === Kind.Rest) return texts[text]?.split('/') ?? [];
      return kind === Kind.Text ? text : (texts[text] ?? []);
    });
    return `/${parts.filter(Boolean).map(encode).join('/')}`;
  }

  /** Sets some keys of a query, and keeps the others. Undefined and '' take a key out. */
  writeQuery(values: Params, old = ''): string {
    const query = new URLSearchParams(old);
    for (const [key, value] of Object.entries(values)) {
      if (!Object.hasOwn(this.route.query ?? {}, key)) {
        warn(noQueryKey(this.name, key));
        continue;
      }
      const [first, ...others] = [value].flat().map(textOf).filter(Boolean);
      if (first === undefined) query.delete(key);
      else query.set(key, first);
      for (const text of others) query.append(key, text);
    }
    return query.toString();
  }

  /** With `loosely`, what the route does not declare is left out in silence. */
  addressFor(params: Params, loosely = false): string {
    const texts: Record<string, string | undefined> = {};
    for (const { kind, text: key } of this.segments) {
      if (kind === Kind.Text) continue;
      const text = textOf(params[key]);
      if (!text && kind === Kind.Optional) continue;
      texts[key] = text;
      const isDots = (kind === Kind.Rest ? text.split('/') : [text]).some((part) => /^\.\.?$/.test(part));
      if (isDots || (!text && kind === Kind.Required) || this.readParam(key, texts) === undefined)
        throw new AraratError(badParam(this.name, this.route.path, key, params[key]));
    }
    const others = Object.entries(params).filter(([key]) =>
      loosely ? Object.hasOwn(this.route.query ?? {}, key) : !this.names.includes(key),
    );
    return joinAddress(this.pathFor(texts), this.writeQuery(Object.fromEntries(others)));
  }
}
