import { locale } from '../../values/environment.ts';
import { setPictureLocator } from '../../values/picture.ts';
import {
  isResource,
  RAWFILE,
  resourceId,
  setResourceProvider,
  SYSTEM_NAMES,
  type Resource,
} from '../../values/resource.ts';
import { ifMentioned } from '../../values/strippable.ts';
import { systemValue, systemValueNames } from '../../values/system-values.ts';
import { followSystemLanguage, offerDarkMode } from '../device/configuration.ts';
import { pickVariant } from './qualifiers.ts';

/** Media are URLs, and a plural is its text by quantity. */
export type ResourceValue = string | number | boolean | (string | number)[] | Record<string, string>;

type Variants = Readonly<Record<string, ResourceValue>>;

/** Values by name (`app.string.title`, `rawfile/a.png`), then by qualifier folder. */
const table = /* @__PURE__ */ new Map<string, Variants>();

/** The module that the build writes from a resources folder calls this. */
export function addResources(resources: Readonly<Record<string, Variants>>): void {
  followSystemLanguage();
  for (const [name, variants] of Object.entries(resources)) {
    table.set(name, variants);
    if (name.startsWith('app.') && Object.keys(variants).some((folder) => /\bdark\b/.test(folder)))
      offerDarkMode();
  }
  setPictureLocator(locatePicture);
  setResourceProvider((resource) => {
    const value = valueOf(resource);
    return typeof value === 'number' || value === undefined || Array.isArray(value) ? value : String(value);
  });
}

/** The URL of a picture that is named by its path in the module. Any other text is a URL already. */
function locatePicture(path: string): string {
  const inModule = path.replace(/^(\.{0,2}\/)+/, '');
  const [, media] = /^resources\/[^/]+\/media\/([^/]+)\.\w+$/.exec(inModule) ?? [];
  const [, raw] = /^(?:resources\/|resource:\/\/)rawfile\/(.+)$/i.exec(inModule) ?? [];
  const name = media ? `app.media.${media}` : raw ? `rawfile/${raw}` : `ets/${inModule}`;
  return String(lookUp(name) ?? path);
}

/** In bytes, as the build found it. */
export const rawFileSize = (path: string): number => Number(lookUp(`rawsize/${path}`));

export function resourceNames(): string[] {
  return [...table.keys(), ...(ifMentioned(SYSTEM_NAMES, systemValueNames()) ?? [])];
}

/** Follows `$color:other` and `$ohos:color:other`. A circle of references ends as a missing value. */
function follow<T extends ResourceValue>(value: T, visited: readonly string[]): ResourceValue | undefined {
  const [, system, type, name] =
    (typeof value === 'string' && /^\$(ohos:)?([a-z]+):(\w+)$/.exec(value)) || [];
  return name ? lookUp(`${system ? 'sys' : 'app'}.${type}.${name}`, visited) : value;
}

function lookUp(name: string, visited: readonly string[] = []): ResourceValue | undefined {
  const variants = table.get(name);
  if (!variants) return ifMentioned(SYSTEM_NAMES, systemValue(name));
  if (visited.includes(name)) return undefined;
  const value = pickVariant(variants);
  const path = [...visited, name];
  return Array.isArray(value)
    ? value.map((item) => follow(item, path) as string | number)
    : follow(value, path);
}

/** Fills `%s`, `%d`, `%f`, `%.2f` and their numbered forms such as `%1$s`. */
export function formatText(text: string, values: readonly unknown[]): string {
  if (values.length === 0) return text;
  let next = 0;
  const placeholder = /%%|%(?:(\d+)\$)?(?:\.(\d))?([sdf])/g;
  return text.replace(placeholder, (mark, position?: string, digits?: string, kind?: string) => {
    if (!kind) return '%';
    const given = values[position ? Number(position) - 1 : next++];
    const value = isResource(given) ? valueOf(given) : given;
    if (value === undefined) return mark;
    if (typeof value !== 'number' || kind === 's') return String(value);
    if (kind === 'd') return String(Math.trunc(value));
    return digits ? value.toFixed(Number(digits)) : String(value);
  });
}

export function nameById(id: number): string | undefined {
  return resourceNames().find((name) => resourceId(name) === id);
}

export function valueOf(resource: Resource): ResourceValue | undefined {
  // Apps also make resources by hand, from an id alone.
  const [name = nameById(resource.id), ...values] = resource.params ?? [];
  if (resource.type === RAWFILE) return lookUp(`rawfile/${String(name).replace(/^\[.*?\]\./, '')}`);
  // `[library].string.x` names another module's resource, and all modules share the table.
  const value = lookUp(String(name).replace(/^\[.*?\]/, 'app'));
  if (typeof value === 'object' && !Array.isArray(value)) {
    const [count, ...rest] = values;
    const text = value[new Intl.PluralRules(locale.value).select(Number(count))] ?? value.other;
    return formatText(String(follow(text, [])), rest.length > 0 ? rest : [count]);
  }
  if (typeof value !== 'string') return value;
  return String(name).includes('.float.') && !Number.isNaN(Number(value))
    ? Number(value)
    : formatText(value, values);
}
