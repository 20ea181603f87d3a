// Turns `resources/` folders into the table that platform/resources/table.ts reads in the browser.
import { statSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { Failure } from './failure.ts';
import { filesUnder, isFolder, namesIn, ownFile, readJson, toId, upFrom } from './files.ts';

const ASSET = /\.(png|jpe?g|gif|svg|webp|bmp|[ot]tf|ttc|woff2?|mp[34]|webm|m4a|ogg|wav)$/i;

class Asset {
  constructor(readonly file: string) {}
}

/** An element file's value as it is written: a plain value, or the list of a plural or an array. */
type Written = string | number | boolean | { quantity?: string; value: string | number }[];

function valueOf(type: string, written: Written): unknown {
  if (!Array.isArray(written)) return written;
  if (type === 'plural') return Object.fromEntries(written.map(({ quantity, value }) => [quantity, value]));
  return written.map(({ value }) => value);
}

export function nearestResources(folder: string): string[] {
  const found = upFrom(folder).find((above) => isFolder(join(above, 'resources')));
  return found ? [join(found, 'resources')] : [];
}

export class Resources {
  /** Every file that was read or listed, for a watcher. */
  readonly files: string[] = [];
  /** Values by name (`app.string.title`, `rawfile/a.png`), then by qualifier folder (`base`, `zh_CN-dark`). */
  private readonly table = new Map<string, Map<string, unknown>>();

  /** The first folder that has a name under a qualifier wins. */
  constructor(folders: readonly string[]) {
    for (const folder of folders) {
      this.readAssets(join(folder, '../ets'));
      for (const qualifier of namesIn(folder)) {
        if (qualifier === 'rawfile') this.readRawFiles(join(folder, qualifier));
        else this.readQualified(join(folder, qualifier));
      }
    }
  }

  /** Takes a name as `$r` or `$rawfile` does. */
  has(name: string): boolean {
    return this.table.has(name.replace(/^\[.*?\]/, 'app')) || this.table.has(`rawfile/${name}`);
  }

  /** The default text behind a manifest's `$string:name`. */
  label(reference: string): string | undefined {
    if (!reference.startsWith('$string:')) return reference;
    const value = this.table.get(reference.replace('$string:', 'app.string.'))?.get('base');
    return typeof value === 'string' ? value : undefined;
  }

  /** A module that registers the table. Media stay files, which the bundler copies and names. */
  toModule(): string {
    const imports: string[] = [];
    const print = (value: unknown): string => {
      if (!(value instanceof Asset)) return JSON.stringify(value);
      const name = `asset${imports.length}`;
      imports.push(`import ${name} from ${JSON.stringify(`${toId(value.file)}?url&no-inline`)};`);
      return name;
    };
    const rows = [...this.table].map(([name, variants]) => {
      const fields = [...variants].map(
        ([qualifier, value]) => `${JSON.stringify(qualifier)}: ${print(value)}`,
      );
      return `${JSON.stringify(name)}: { ${fields.join(', ')} },`;
    });
    const runtime = JSON.stringify(ownFile('src/platform/resources/table'));
    return [`import { addResources } from ${runtime};`, ...imports, 'addResources({', ...rows, '});'].join(
      '\n',
    );
  }

  private add(name: string, qualifier: string, value: unknown): void {
    const variants = this.table.get(name) ?? new Map<string, unknown>();
    if (!variants.has(qualifier)) this.table.set(name, variants.set(qualifier, value));
    if (value instanceof Asset) this.files.push(value.file);
  }

  private readRawFiles(folder: string): void {
    for (const path of filesUnder(folder)) {
      this.add(`rawfile/${path}`, 'base', new Asset(join(folder, path)));
      this.add(`rawsize/${path}`, 'base', statSync(join(folder, path)).size);
    }
  }

  /** Apps keep pictures, fonts and clips among their sources too, and name them by path. */
  private readAssets(folder: string): void {
    for (const path of filesUnder(folder)) {
      if (ASSET.test(path)) this.add(`ets/${path}`, 'base', new Asset(join(folder, path)));
    }
  }

  private readQualified(folder: string): void {
    const qualifier = basename(folder);
    for (const path of filesUnder(join(folder, 'media'))) {
      this.add(`app.media.${parse(path).name}`, qualifier, new Asset(join(folder, 'media', path)));
    }
    for (const path of filesUnder(join(folder, 'element'))) {
      if (path.endsWith('.json')) this.readElements(join(folder, 'element', path), qualifier);
    }
  }

  private readElements(file: string, qualifier: string): void {
    this.files.push(file);
    type Entries = ({ name?: string; value?: Written } | null)[];
    for (const [type, entries] of Object.entries(readJson<Record<string, Entries>>(file))) {
      for (const [index, entry] of (Array.isArray(entries) ? entries : [null]).entries()) {
        if (!entry?.name || entry.value === undefined) {
          const reason = `Entry ${index + 1} of '${type}' needs a name and a value.`;
          const remedy = `Write "${type}": [{ "name": "...", "value": ... }].`;
          throw new Failure('resource_malformed', reason, remedy, { file });
        }
        this.add(`app.${type}.${entry.name}`, qualifier, valueOf(type, entry.value));
      }
    }
  }
}
