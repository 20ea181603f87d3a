// The modules behind `@ohos.*`, `@kit.*` and `@system.*`, written from the table in platform-modules.ts.
import { exportNameOf } from '../sdk/names.ts';
import { exportsOf } from './exports.ts';
import { ownFile } from './files.ts';
import { PLATFORM_MODULES, type PlatformModule } from './platform-modules.ts';

export interface SystemModule {
  readonly code: string;
  readonly exports: string[];
}

const quote = JSON.stringify;
const fileOf = ({ file }: PlatformModule): string => ownFile(`src/platform/${file}`);
const namedExports = (file: string): string[] => exportsOf(file).filter((name) => name !== 'default');

export function isSystemSpecifier(specifier: string): boolean {
  return /^@(ohos|kit|system|hms|arkts)\./.test(specifier) || Object.hasOwn(PLATFORM_MODULES, specifier);
}

function single(specifier: string, module: PlatformModule): SystemModule {
  const file = fileOf(module);
  const named = namedExports(file);
  const exports = ['default', ...named];
  const all = `export * from ${quote(file)};\n`;
  if (exportsOf(file).includes('default')) {
    return { code: `${all}export { default } from ${quote(file)};`, exports };
  }
  const code = `${all}import * as members from ${quote(file)};
import { moduleObject } from ${quote(ownFile('src/platform/module-object'))};
import { ${exportNameOf(specifier)} as missing } from ${quote(ownFile('src/sdk/missing.generated'))};
export default /* @__PURE__ */ moduleObject({ ...members }, missing);`;
  return { code, exports };
}

function framework(): SystemModule {
  const file = ownFile('src/index');
  return { code: `export * from ${quote(file)};`, exports: namedExports(file) };
}

function kit(kitName: string): SystemModule | undefined {
  const parts = kitName === 'ArkUI' ? [framework()] : [];
  for (const [specifier, module] of Object.entries(PLATFORM_MODULES)) {
    if (module?.kit !== kitName) continue;
    const name = module.as ?? specifier.slice(specifier.lastIndexOf('.') + 1);
    const exports = module.spread ? namedExports(fileOf(module)) : [name, ...(module.also ?? [])];
    const list = `${module.spread ? '' : 'default as '}${exports.join(', ')}`;
    parts.push({ code: `export { ${list} } from ${quote(specifier)};`, exports });
  }
  if (parts.length === 0) return undefined;
  return {
    code: parts.map(({ code }) => code).join('\n'),
    exports: parts.flatMap(({ exports }) => exports),
  };
}

/** Undefined for a module that only a device has. */
export function systemModule(specifier: string): SystemModule | undefined {
  const module = PLATFORM_MODULES[specifier];
  if (module) return single(specifier, module);
  if (specifier.startsWith('@kit.')) return kit(specifier.slice('@kit.'.length));
  return /^@ohos\.arkui\.(?!advanced\.)/.test(specifier) ? framework() : undefined;
}

const ID_PREFIX = '\0ararat:system:';

export const isSystemModuleId = (id: string): boolean => id.startsWith(ID_PREFIX);

/** What the bundler calls the module behind a specifier, if there is one. */
export function systemModuleId(specifier: string): string | undefined {
  return isSystemSpecifier(specifier) && systemModule(specifier) ? `${ID_PREFIX}${specifier}.js` : undefined;
}

export function systemModuleCode(id: string): string | undefined {
  return isSystemModuleId(id) ? systemModule(id.slice(ID_PREFIX.length, -'.js'.length))?.code : undefined;
}
