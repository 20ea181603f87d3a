// The pictures behind `sys.media.*` and `sys.symbol.*`.
import { createRequire } from 'node:module';
import { iconsFor } from '../values/symbol-names.ts';
import { ownFile } from './files.ts';

const PLACEHOLDER = 'square-rounded-outline';

export const isSystemMedia = (name: string): boolean => /^sys\.(media|symbol)\.\w+$/.test(name);

/** A module that registers one icon, so that a page carries only those it names. */
export function systemMediaModule(name: string): string {
  const icons = createRequire(import.meta.url)('@mdi/js') as Record<string, string | undefined>;
  const path = [...iconsFor(name), PLACEHOLDER]
    .map((icon) => icons[`mdi-${icon}`.replace(/-(\w)/g, (_, first: string) => first.toUpperCase())])
    .find(Boolean);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96" viewBox="0 0 24 24"><path fill="#182431" d="${path}"/></svg>`;
  const resources = { [name]: { base: `data:image/svg+xml,${encodeURIComponent(svg)}` } };
  return `import { addResources } from ${JSON.stringify(ownFile('src/platform/resources/table'))};\naddResources(${JSON.stringify(resources)});`;
}
