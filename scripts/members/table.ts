// Reads src/sdk/members.txt, whose head explains the notation.
import { readFileSync } from 'node:fs';

export interface SdkMember {
  readonly name: string;
  readonly kind: 'property' | 'hook' | 'class' | 'method';
  /** A property's type, a class's section or a method's result, as the table writes it. */
  readonly type?: string;
  /** The type that a method hands to its callback. */
  readonly passes?: string;
}

export interface Section {
  readonly name: string;
  readonly bases: readonly string[];
  readonly isService: boolean;
  readonly members: SdkMember[];
}

const HEADING = /^(\S+)(?: = (\S+)| < ([^(]+?))?( \(service\))?$/;
const MEMBER = /^([\w$]+)(?:(\?)|\{([\w.]*)\}|(?:\(([\w.]*)\))?(?::(\S+))?)$/;

function parseMember(text: string): SdkMember {
  const [, name, hook, section, passes, type] = MEMBER.exec(text) ?? [];
  if (!name) throw new Error(`src/sdk/members.txt: '${text}' is not a member.`);
  if (hook) return { name, kind: 'hook' };
  if (section !== undefined) return { name, kind: 'class', type: section || undefined };
  return { name, kind: passes === undefined ? 'property' : 'method', type, passes: passes || undefined };
}

export const sections = new Map<string, Section>();
/** For a module without a section of its own: the class that it is, or the module that it repeats. */
export const aliases = new Map<string, string>();

let current: SdkMember[] = [];
for (const line of readFileSync(new URL('../../src/sdk/members.txt', import.meta.url), 'utf8').split(
  /\r?\n/,
)) {
  if (/^(#|\s*$)/.test(line)) continue;
  if (line.startsWith(' ')) {
    current.push(...line.trim().split(/\s+/).map(parseMember));
    continue;
  }
  const [, name, alias, bases, service] = HEADING.exec(line) ?? [];
  if (!name) throw new Error(`src/sdk/members.txt: '${line}' is not the start of a section.`);
  current = [];
  if (alias) aliases.set(name, alias);
  else sections.set(name, { name, bases: bases?.split(' ') ?? [], isService: !!service, members: current });
}

/** A type's own members and those that it inherits, from any base but `except`. */
export function membersOf(name: string, except?: string): SdkMember[] {
  const { members = [], bases = [] } = sections.get(name) ?? {};
  const inherited = bases.flatMap((base) => (base === except ? [] : membersOf(base, except)));
  return [...new Map([...inherited, ...members].map((member) => [member.name, member])).values()];
}

/** `window` for `@ohos.window`: what the names of its types start with. */
export function shortName(module: string): string {
  return module.replace(/^.*[./]/, '');
}
