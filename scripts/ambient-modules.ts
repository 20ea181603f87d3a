// The types of what the plugin lets an app import: .ets files and system modules.
import { exportsOf } from '../src/tooling/exports.ts';
import { ownFile } from '../src/tooling/files.ts';
import { PLATFORM_MODULES, type PlatformModule } from '../src/tooling/platform-modules.ts';

const FRAMEWORK = "export * from 'ararat';";
const BASE = "export type { AsyncCallback, BusinessError, Callback } from 'ararat/internal/callbacks';";

/** What has no file of its own in src/platform. */
const EXTRAS: Record<string, string> = {
  '@ohos.arkui.*': FRAMEWORK,
  '@ohos.base': BASE,
  '@kit.ArkUI': FRAMEWORK,
  '@kit.BasicServicesKit': BASE,
};

function exportsFor({ file }: PlatformModule): string[] {
  const from = `from 'ararat/internal/${file}';`;
  const hasDefault = exportsOf(ownFile(`src/platform/${file}`)).includes('default');
  // A namespace as the default also gives types, as in `router.RouterOptions`.
  return [`export * ${from}`, `export ${hasDefault ? '{ default }' : '* as default'} ${from}`];
}

export function ambientModules(): string {
  const bodies = new Map(Object.entries(EXTRAS).map(([specifier, line]) => [specifier, [line]]));
  const add = (specifier: string, ...lines: string[]): void =>
    void bodies.set(specifier, [...(bodies.get(specifier) ?? []), ...lines]);
  for (const [specifier, module] of Object.entries(PLATFORM_MODULES)) {
    if (!module) continue;
    add(specifier, ...exportsFor(module));
    const name = module.as ?? specifier.slice(specifier.lastIndexOf('.') + 1);
    const clause = module.spread ? '*' : `{ default as ${name} }`;
    if (module.kit) add(`@kit.${module.kit}`, `export ${clause} from '${specifier}';`);
  }
  const blocks = [...bodies].map(
    ([name, lines]) => `declare module '${name}' {\n  ${lines.join('\n  ')}\n}\n`,
  );
  return `// TypeScript cannot read ArkTS, so any name may be imported from it.\ndeclare module '*.ets';\n${blocks.join('')}`;
}
