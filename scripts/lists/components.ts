// Finds the built-in components. It imports each folder by itself, since the lists may be out of date.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuiltIn, ComponentSpec } from '../../src/builtin/define.ts';
import { isFile, namesIn, ownRoot } from '../../src/tooling/files.ts';

export interface Exported {
  readonly name: string;
  /** In src/builtin. */
  readonly folder: string;
}

export interface Component extends Exported {
  /** Its element's, without `ark-`. */
  readonly tag: string;
  readonly spec: ComponentSpec;
}

const publicFile = (folder: string): string => join(ownRoot, 'src/builtin', folder, 'public.ts');
const isBuiltIn = (value: unknown): value is BuiltIn => typeof value === 'function' && 'nodeType' in value;

const isEnum = (value: unknown): boolean =>
  typeof value === 'object' &&
  Object.values(value ?? {}).every((member) => /string|number/.test(typeof member));

export async function findComponents(): Promise<{
  folders: string[];
  components: Component[];
  enums: Exported[];
}> {
  const folders = namesIn(join(ownRoot, 'src/builtin')).filter((folder) => isFile(publicFile(folder)));
  const components: Component[] = [];
  const enums: Exported[] = [];
  for (const folder of folders) {
    const exported: object = await import(pathToFileURL(publicFile(folder)).href);
    for (const [name, value] of Object.entries(exported)) {
      if (isEnum(value)) enums.push({ name, folder });
      if (isBuiltIn(value))
        components.push({ name, folder, tag: value.nodeType.slug, spec: value.nodeType.spec });
    }
  }
  return { folders, enums, components: components.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
