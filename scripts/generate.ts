/** Records what the runtime implements, so that the compiler knows it without importing runtime code. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import * as runtime from '../src/index.ts';
import { PLATFORM_MODULES } from '../src/tooling/platform-modules.ts';
import { commonAttributes } from '../src/view/common.ts';
import { isEnum, signaturesModule } from './signatures.ts';

interface BuiltIn {
  nodeType: { attributes?: Record<string, unknown> };
}

function isBuiltIn(value: unknown): value is BuiltIn {
  return typeof value === 'function' && 'nodeType' in value;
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

function write(name: string, content: string): void {
  const target = new URL(`../src/compiler/${name}.generated.ts`, import.meta.url);
  // An untouched file keeps watchers and build caches quiet.
  if (!existsSync(target) || readFileSync(target, 'utf8') !== content) writeFileSync(target, content);
}

const systemModules: Record<string, object> = {};
for (const [specifier, module] of Object.entries(PLATFORM_MODULES)) {
  systemModules[specifier] = await import(`../src/platform/${module?.file}.ts`);
}

write('surface', text);
write('signatures', signaturesModule({ ...runtime, ...systemModules }, commonAttributes));
