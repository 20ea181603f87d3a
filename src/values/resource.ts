import { noteEnvironmentRead } from './environment.ts';
import { message, warn } from './report.ts';
import { ifMentioned, leftOut } from './strippable.ts';
import { systemValue } from './system-values.ts';

/** A reference to a resource. Plain data, as on a device, so it survives JSON and `@Prop` copies. */
export interface Resource {
  readonly id: number;
  readonly type?: number;
  /** The name, such as `app.string.title`, and then the format arguments. */
  readonly params?: readonly unknown[];
  readonly bundleName: string;
  readonly moduleName: string;
}

export type ResourceStr = string | Resource;

/** Looks a resource up. Media resolve to a URL. The signals it reads are followed. */
export type ResourceProvider = (
  resource: Resource,
) => string | number | readonly (string | number)[] | undefined;

const TYPES: Record<string, number> = {
  color: 10001,
  float: 10002,
  string: 10003,
  plural: 10004,
  boolean: 10005,
  intarray: 10006,
  integer: 10007,
  pattern: 10008,
  strarray: 10009,
  media: 20000,
  symbol: 40000,
};

export const RAWFILE = 30000;

/** How a string starts that names one of the system's values, in code or in a resource file. */
export const SYSTEM_NAMES = ['sys.color.', 'sys.float.', '$ohos:'];

let provider: ResourceProvider | undefined;

export function setResourceProvider(next: ResourceProvider | undefined): void {
  provider = next;
}

/** Apps pass `$r(name).id` to resourceManager. It is a hash (FNV-1a), so that it is the same on every visit. */
export function resourceId(name: string): number {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return hash >>> 1;
}

export function $r(name: string, ...formatArguments: unknown[]): Resource {
  const type = TYPES[String(name).split('.')[1]];
  return {
    id: resourceId(String(name)),
    type,
    params: [name, ...formatArguments],
    bundleName: '',
    moduleName: '',
  };
}

export function $rawfile(path: string): Resource {
  return { id: 0, type: RAWFILE, params: [path], bundleName: '', moduleName: '' };
}

export function isResource(value: unknown): value is Resource {
  return typeof value === 'object' && value !== null && 'id' in value && 'bundleName' in value;
}

function lookUp(value: Resource): ReturnType<ResourceProvider> {
  noteEnvironmentRead();
  const name = String(value.params?.[0] ?? value.id);
  const ofSystem = ifMentioned(SYSTEM_NAMES, systemValue);
  const found = provider?.(value) ?? ofSystem?.(name);
  if (found !== undefined) return found;
  const cause = `The resource '${name}' was not found.`;
  if (!ofSystem && /^sys\.(color|float)/.test(name)) warn(leftOut(name));
  else warn(message('resource_missing', cause, 'Add it to the resources folder, or correct the name.'));
  return undefined;
}

/** The value a resource stands for. Anything else comes back as it is. */
export function resolve<T>(value: T | Resource): T | string | number | undefined {
  if (!isResource(value)) return value;
  const found = lookUp(value);
  return typeof found === 'object' ? found.join() : found;
}

/** `resolve` where an array is wanted, which a `strarray` or an `intarray` is. */
export function resolveList<T>(value: T | Resource): T | ReturnType<ResourceProvider> {
  return isResource(value) ? lookUp(value) : value;
}
