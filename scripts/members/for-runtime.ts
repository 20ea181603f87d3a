// The text of src/sdk/missing.generated.ts: an export for each type, so a bundle keeps only those it uses.
import type { Missing } from '../../src/sdk/missing.ts';
import { exportNameOf } from '../../src/sdk/names.ts';
import { COMPUTED_CALL } from '../../src/values/strippable.ts';
import type { Implemented } from './implemented.ts';
import { missingFrom, UNIVERSAL } from './missing.ts';
import { aliases, sections, type SdkMember, type Section } from './table.ts';

type Group = Exclude<keyof Missing, 'owner' | 'isService'>;

const GROUPS = { property: 'properties', hook: 'hooks', class: 'classes' } as const;
const RESULTS: Record<string, Group> = { this: 'chained', '[]': 'lists', '{}': 'records', Promise: 'tasks' };

function groupOf({ kind, type = '' }: SdkMember, owner: Section, implemented: Implemented): Group {
  if (kind !== 'method') return GROUPS[kind];
  if (owner.isService) return type.startsWith('Promise') ? 'queries' : 'methods';
  if (type.startsWith('Promise<')) return 'queries';
  if (type === owner.name || owner.name === UNIVERSAL || owner.name.endsWith('Attribute')) return 'chained';
  // An imitation of a type that Ararat has would break whatever it was passed to.
  const lineage = [type, ...(sections.get(type)?.bases ?? [])];
  if (sections.has(type) && !lineage.some((name) => implemented.members.has(name))) return 'objects';
  return RESULTS[type] ?? 'methods';
}

export function runtimeText(implemented: Implemented): string {
  const lines: string[] = [];
  // It grows during the loop, by the types that only stand-ins give.
  const needed = new Set(implemented.members.keys());
  for (const name of needed) {
    const section = sections.get(name)!;
    const groups = new Map<Group, SdkMember[]>();
    for (const member of missingFrom(name, implemented)) {
      const group = groupOf(member, section, implemented);
      groups.set(group, [...(groups.get(group) ?? []), member]);
    }
    const fields = [`owner: '${name.replace(/\.static$/, '')}'`];
    if (section.isService) fields.push('isService: true');
    for (const [group, members] of groups) {
      if (group === 'objects') {
        for (const { type } of members) needed.add(type!);
        const pairs = members.map(({ name, type }) => `${name}: ${exportNameOf(type!)}`);
        fields.push(`objects: () => ({ ${pairs.join(', ')} })`);
      } else fields.push(`${group}: '${members.map(({ name }) => name).join(' ')}'`);
    }
    lines.push(`export const ${exportNameOf(name)}: Missing = { ${fields.join(', ')} };`);
    // For `ifMentioned`: a build whose modules have none of these words needs no stand-in for this type.
    const words = [...[...groups.values()].flat().map((member) => member.name), COMPUTED_CALL];
    lines.push(`export const ${exportNameOf(name)}_names = '${words.join(' ')}';`);
  }
  for (const [module, section] of aliases) {
    if (section.startsWith('@'))
      lines.push(`export { ${exportNameOf(section)} as ${exportNameOf(module)} };`);
  }
  return `import type { Missing } from './missing.ts';\n${lines.sort().join('\n')}\n`;
}
