/** Records what the runtime implements, so that the compiler knows it without importing runtime code. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import * as runtime from '../src/index.ts';
import { commonAttributes } from '../src/view/common.ts';

interface BuiltIn {
  nodeType: { attributes?: Record<string, unknown> };
}

function isBuiltIn(value: unknown): value is BuiltIn {
  return typeof value === 'function' && 'nodeType' in value;
}

function isEnum(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const members = Object.values(Object.getOwnPropertyDescriptors(value));
  return members.length > 0 && members.every(({ value }) => ['string', 'number'].includes(typeof value));
}

const universal = Object.keys(commonAttributes);
const exported: [string, unknown][] = Object.entries(runtime);
const names = exported.map(([name]) => name);
const enums = exported.filter(([, value]) => isEnum(value)).map(([name]) => name);
const set = (items: string[]) => `new Set<string>(${JSON.stringify(items)})`;
const components = exported.flatMap(([name, value]) => {
  if (!isBuiltIn(value)) return [];
  const own = Object.keys(value.nodeType.attributes ?? {}).filter((key) => !universal.includes(key));
  return [`  ['${name}', ${set(own)}],`];
});

const text = `// Written by scripts/generate.ts. Do not edit.
export const exportedNames: ReadonlySet<string> = ${set(names)};
export const enumNames: ReadonlySet<string> = ${set(enums)};
export const universalAttributes: ReadonlySet<string> = ${set(universal)};
export const componentAttributes: ReadonlyMap<string, ReadonlySet<string>> = new Map([
${components.join('\n')}
]);
`;

// An untouched file keeps watchers and build caches quiet.
const target = new URL('../src/compiler/surface.generated.ts', import.meta.url);
mkdirSync(new URL('.', target), { recursive: true });
if (!existsSync(target) || readFileSync(target, 'utf8') !== text) writeFileSync(target, text);
