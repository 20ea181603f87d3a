// Finds the built-in components. It imports each folder by itself, since the lists may be out of date.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { BuiltIn, ComponentSpec } from '../../src/builtin/define.ts';
import { isFile, namesIn, ownRoot } from '../../src/tooling/files.ts';

export interface Component {
  readonly name: string;
  /** In src/builtin. */
  readonly folder: string;
  /** Its element's, without `ark-`. */
  readonly tag: string;
  readonly spec: ComponentSpec;
}

const publicFile = (folder: string): string => join(ownRoot, 'src/builtin', folder, 'public.ts');
const isBuiltIn = (value: unknown): value is BuiltIn => typeof value === 'function' && 'nodeType' in value;

export async function findComponents(): Promise<{ folders: string[]; components: Component[] }> {
  const folders = namesIn(join(ownRoot, 'src/builtin')).filter((folder) => isFile(publicFile(folder)));
  const components: Component[] = [];
  for (const folder of folders) {
    const exported: object = await import(pathToFileURL(publicFile(folder)).href);
    for (const [name, value] of Object.entries(exported)) {
      if (isBuiltIn(value))
        components.push({ name, folder, tag: value.nodeType.slug, spec: value.nodeType.spec });
    }
  }
  return { folders, components: components.sort((a, b) => (a.name < b.name ? -1 : 1)) };
}
