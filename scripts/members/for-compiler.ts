// The text of src/compiler/members.generated.ts: what each type lacks, and which types lead to which.
import type { Lack, SdkType } from '../../src/compiler/analyse/members/catalogue.ts';
import { PLATFORM_MODULES } from '../../src/tooling/platform-modules.ts';
import type { Implemented } from './implemented.ts';
import { missingFrom, UNIVERSAL } from './missing.ts';
import { aliases, membersOf, sections, shortName, type SdkMember, type Section } from './table.ts';

function lackOf({ name, kind, type }: SdkMember, section: Section, { inert }: Implemented): Lack {
  if (inert.get(section.name)?.has(name)) return 'ui';
  if (kind !== 'method') return kind;
  return section.isService || type?.startsWith('Promise<') ? 'service' : 'ui';
}

/** The members that lead to another type, as `SdkType.leads` keys them. */
function leadsOf({ name, kind, type = '', passes }: SdkMember, owner: string): [string, string][] {
  if (kind === 'class') return [[name, `${type || `${shortName(owner)}.${name}`}.static`]];
  const [, promised] = /^Promise<(.+)>$/.exec(type) ?? [];
  const pairs = {
    [kind === 'method' ? `${name}()` : name]: type.replace(/\?$/, ''),
    [`await ${name}()`]: promised,
    [`${name}(=>)`]: passes,
  };
  return Object.entries(pairs).filter((pair): pair is [string, string] => sections.has(pair[1] ?? ''));
}

function describe(section: Section, implemented: Implemented): SdkType {
  const { name, bases, members } = section;
  const present = implemented.members.get(name);
  const leads = Object.fromEntries(members.flatMap((member) => leadsOf(member, name)));
  if (!present) return { bases, leads };
  const lacks = missingFrom(name, implemented).map((each) => [each.name, lackOf(each, section, implemented)]);
  // A component may have an attribute of its own that is missing as a universal one.
  const beyondBases = missingFrom(UNIVERSAL, implemented).filter((each) => present.has(each.name));
  return {
    bases,
    leads,
    lacks: Object.fromEntries(lacks),
    has: name.startsWith('@') ? [...present] : beyondBases.map((each) => each.name),
  };
}

/** By `specifier` or `specifier name`: the module that an import gives, or its one class. */
function importsOf(): [string, string][] {
  return Object.entries(PLATFORM_MODULES).flatMap(([specifier, module]) => {
    const section = aliases.get(specifier) ?? specifier;
    const pairs: [string, string][] = [[specifier, section]];
    const kit = `@kit.${module?.kit}`;
    if (module?.spread) pairs.push([kit, section]);
    else if (module?.kit) pairs.push([`${kit} ${module.as ?? shortName(specifier)}`, section]);
    return pairs;
  });
}

export function compilerText(implemented: Implemented): string {
  const types = new Map([...sections].map(([name, section]) => [name, describe(section, implemented)]));
  // A class with no static members has no section for them, but `new` and `extends` start from its name.
  for (const name of sections.keys()) {
    const isClass =
      (implemented.members.has(name) && !/^@|\.static$|Attribute$/.test(name)) || name.endsWith('Modifier');
    if (isClass && !types.has(`${name}.static`)) types.set(`${name}.static`, {});
  }
  for (const [name, has] of implemented.enums) types.set(name, { isEnum: true, has });
  const withoutEmpty = (key: string, value: unknown) =>
    /^(bases|leads|has)$/.test(key) && Object.keys(Object(value)).length === 0 ? undefined : value;
  // As text, since so large a literal is too much for the type checker.
  const json = JSON.stringify([...types], withoutEmpty);
  const universal = membersOf(UNIVERSAL).map(({ name }) => name);
  return `import type { SdkType } from './analyse/members/catalogue.ts';
export const sdkUniversalAttributes: ReadonlySet<string> = new Set(${JSON.stringify(universal)});
export const sdkImports: ReadonlyMap<string, string> = new Map(${JSON.stringify(importsOf())});
export const sdkTypes: ReadonlyMap<string, SdkType> = new Map(JSON.parse('${json}'));
`;
}
