// Modules that the user has replaced, from files in the form of DevEco's src/mock/mock-config.json5.
import { dirname, join, resolve } from 'node:path';
import type { Plugin } from 'vite';
import { Failure } from './failure.ts';
import { isFile, readJson, toId } from './files.ts';
import { findSource } from './packages.ts';
import { PLATFORM_MODULES } from './platform-modules.ts';
import { systemModule } from './system-modules.ts';
import type { Target } from './target.ts';

export interface MockOptions {
  /** Use the project's own src/mock/mock-config.json5. */
  readonly mock?: boolean;
  /** A file of that form from anywhere. Its entries win over the project's. */
  readonly 'mock-config'?: string;
}

const KIT_PREFIX = '\0ararat:mocked-kit:';
const isKit = (specifier: string): boolean => specifier.startsWith('@kit.');
const nameInKit = (specifier: string): string =>
  PLATFORM_MODULES[specifier]?.as ?? specifier.slice(specifier.lastIndexOf('.') + 1);

export class Mocks {
  /** The mock for each specifier, and for each of the project's own files. */
  private readonly replacements = new Map<string, string>();
  readonly configFiles: string[] = [];

  constructor(target: Target, options: MockOptions) {
    const module = target.kind === 'project' ? target.project.entryFolder : target.folder;
    const sources = target.kind === 'project' ? join(module, 'src/main/ets') : module;
    const given = options['mock-config'];
    if (options.mock) this.read(join(module, 'src/mock/mock-config.json5'), module, sources);
    if (given) this.read(resolve(given), dirname(resolve(given)), sources);
  }

  get files(): string[] {
    return [...this.replacements.values()];
  }

  private read(file: string, base: string, sources: string): void {
    if (!isFile(file)) {
      const remedy = `Write it as { "@ohos.name": { "source": "path/to/mock.ets" } }.`;
      throw new Failure('mock_config_missing', `There is no mock configuration at ${file}.`, remedy);
    }
    this.configFiles.push(file);
    for (const [name, entry] of Object.entries(readJson<Record<string, { source?: string } | null>>(file))) {
      const mock = typeof entry?.source === 'string' ? findSource(resolve(base, entry.source)) : undefined;
      if (!mock) {
        const reason = `The mock for '${name}' has no file${entry?.source ? ` at ${entry.source}` : ''}.`;
        throw new Failure('mock_missing', reason, `Give its "source" as a path from ${base}.`, { file });
      }
      const own = /\.(ets|ts|js)$/.test(name) ? findSource(join(sources, name)) : undefined;
      this.replacements.set(own ? toId(own) : name, toId(mock));
    }
  }

  /** A mock that imports what it replaces gets the real one. */
  replacementFor(imported: string, importer: string): string | undefined {
    const mock = this.replacements.get(imported);
    return mock === importer ? undefined : mock;
  }

  /** Only the modules that Ararat has are known by kit, so the others are offered in every kit. */
  inKit(kit: string, importer: string): Map<string, string> {
    const belongs = (name: string): boolean =>
      /^@(ohos|hms)\./.test(name) &&
      (!PLATFORM_MODULES[name] || `@kit.${PLATFORM_MODULES[name].kit}` === kit);
    const found = isKit(kit) && !this.files.includes(importer) ? [...this.replacements] : [];
    return new Map(found.filter(([name]) => belongs(name)).map(([name, file]) => [nameInKit(name), file]));
  }

  plugin(): Plugin {
    const { replacements } = this;
    const [replacementFor, inKit] = [this.replacementFor.bind(this), this.inKit.bind(this)];
    return {
      name: 'ararat:mocks',
      enforce: 'pre',
      async resolveId(specifier, importer) {
        if (!importer || importer.startsWith('\0')) return undefined;
        const named = replacementFor(specifier, importer);
        if (named) return named;
        if (inKit(specifier, importer).size > 0) return `${KIT_PREFIX}${specifier}.js`;
        const real = await this.resolve(specifier, importer);
        return real && replacements.has(real.id) ? (replacementFor(real.id, importer) ?? real) : real;
      },
      load(id) {
        if (!id.startsWith(KIT_PREFIX)) return undefined;
        const kit = id.slice(KIT_PREFIX.length, -'.js'.length);
        const lines = [...inKit(kit, '')].map(
          ([name, file]) => `export { default as ${name} } from ${JSON.stringify(file)};`,
        );
        if (systemModule(kit)) lines.push(`export * from ${JSON.stringify(kit)};`);
        return { code: lines.join('\n'), moduleSideEffects: false };
      },
    };
  }
}
