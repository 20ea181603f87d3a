import * as missing from '../../sdk/missing.generated.ts';
import { parseArgb } from '../../values/color.ts';
import { density, locale, colorMode } from '../../values/environment.ts';
import { parseVp } from '../../values/length.ts';
import { AraratError } from '../../values/report.ts';
import { $r, $rawfile, isResource, type Resource } from '../../values/resource.ts';
import { addStandIns } from '../../values/stand-ins.ts';
import { promiseOrCallback, type AsyncCallback } from '../callbacks.ts';
import { currentConfiguration } from '../device/configuration.ts';
import { resourceMissing } from '../messages.ts';
import { describeFile, type RawFileDescriptor } from './descriptors.ts';
import { nameById, rawFileSize, resourceNames, valueOf, type ResourceValue } from './table.ts';

const ID_NOT_FOUND = 9001001;
const NAME_NOT_FOUND = 9001003;
const BAD_PATH = 9001005;

/** A resource, or its `id`. */
type Reference = Resource | number;

function resourceById(id: number): Resource | undefined {
  const name = nameById(id);
  return name === undefined ? undefined : $r(name);
}

function find(reference: Reference, values: unknown[] = [], code = ID_NOT_FOUND): ResourceValue {
  const resource = isResource(reference) ? reference : resourceById(reference);
  const [name = resource ? (nameById(resource.id) ?? resource.id) : reference, ...own] =
    resource?.params ?? [];
  const value = resource && valueOf({ ...resource, params: [name, ...(values.length > 0 ? values : own)] });
  if (value === undefined) throw new AraratError(resourceMissing(String(name)), undefined, code);
  return value;
}

/** The resource of that name in the first of `types` that has it. */
function named(name: string, ...types: string[]): Resource {
  const found = types.map((type) => $r(`app.${type}.${name}`)).find((each) => valueOf(each) !== undefined);
  if (!found) throw new AraratError(resourceMissing(`app.${types[0]}.${name}`), undefined, NAME_NOT_FOUND);
  return found;
}

async function fetchBytes(url: ResourceValue): Promise<Uint8Array> {
  const response = await fetch(String(url));
  if (!response.ok) throw new AraratError(resourceMissing(String(url)), undefined, BAD_PATH);
  return new Uint8Array(await response.arrayBuffer());
}

/** The only synchronous way to a file. It cannot ask for bytes, so it asks for a character for each. */
function readBytes(url: ResourceValue): Uint8Array {
  const request = new XMLHttpRequest();
  request.open('GET', String(url), false);
  request.overrideMimeType('text/plain; charset=x-user-defined');
  request.send();
  if (request.status !== 200) throw new AraratError(resourceMissing(String(url)), undefined, BAD_PATH);
  return Uint8Array.from(request.responseText, (character) => character.charCodeAt(0) & 0xff);
}

/** A length comes back in px, as on a device. */
function toNumber(value: ResourceValue): number {
  return typeof value === 'string' && /[vf]p$/.test(value)
    ? (parseVp(value) ?? 0) * density.value
    : Number.parseFloat(String(value));
}

/** The promise and callback forms of a synchronous getter. */
function later<Args extends unknown[], T>(get: (...args: Args) => T | Promise<T>) {
  return (...args: Args | [...Args, AsyncCallback<T>]): Promise<T> => {
    const callback = typeof args.at(-1) === 'function' ? args.pop() : undefined;
    return promiseOrCallback(callback, () => get(...(args as Args)));
  };
}

function createManager() {
  const text = (reference: Reference, ...values: unknown[]) => String(find(reference, values));
  const textByName = (name: string, ...values: unknown[]) => text(named(name, 'string'), ...values);
  const pluralByName = (name: string, ...values: unknown[]) => text(named(name, 'plural'), ...values);
  const texts = (reference: Reference) => find(reference) as string[];
  const textsByName = (name: string) => texts(named(name, 'strarray'));
  const color = (reference: Reference) => parseArgb(find(reference) as string) ?? 0;
  const colorByName = (name: string) => color(named(name, 'color'));
  const rawFile = (path: string) => find($rawfile(path), [], BAD_PATH);
  // Apps count on it being as quick as on a device, so it asks no server.
  const openFile = (path: string): RawFileDescriptor =>
    describeFile(String(rawFile(path)), rawFileSize(path));
  const closeFile = (path: string): void => void rawFile(path);

  function rawFileList(path: string): string[] {
    const prefix = `rawfile/${path}/`.replace(/\/+/g, '/');
    const inside = resourceNames().filter((name) => name.startsWith(prefix));
    return [...new Set(inside.map((name) => name.slice(prefix.length).split('/')[0]))];
  }

  function configuration() {
    const { direction, screenDensity } = currentConfiguration();
    const mode = colorMode.value === 'dark' ? 0 : 1;
    const known = {
      direction,
      screenDensity,
      colorMode: mode,
      deviceType: 0,
      locale: locale.value.replaceAll('-', '_'),
    };
    return addStandIns(known, missing.resourceManager_Configuration);
  }

  return {
    getStringSync: text,
    getString: later(text),
    getStringValue: later(text),
    getStringByNameSync: textByName,
    getStringByName: later(textByName),
    getStringArrayValueSync: texts,
    getStringArrayValue: later(texts),
    getStringArrayByNameSync: textsByName,
    getStringArrayByName: later(textsByName),
    getPluralStringValueSync: text,
    getPluralStringValue: later(text),
    getIntPluralStringValueSync: text,
    getPluralStringByNameSync: pluralByName,
    getPluralStringByName: later(pluralByName),
    getIntPluralStringByNameSync: pluralByName,
    getColorSync: color,
    getColor: later(color),
    getColorByNameSync: colorByName,
    getColorByName: later(colorByName),
    getNumber: (reference: Reference) => toNumber(find(reference)),
    getNumberByName: (name: string) => toNumber(find(named(name, 'integer', 'float'))),
    getBoolean: (reference: Reference) => find(reference) === true,
    getBooleanByName: (name: string) => find(named(name, 'boolean')) === true,
    getMediaContentSync: (reference: Reference) => readBytes(find(reference)),
    getMediaContent: later((reference: Reference) => fetchBytes(find(reference))),
    getMediaByNameSync: (name: string) => readBytes(find(named(name, 'media'))),
    getMediaByName: later((name: string) => fetchBytes(find(named(name, 'media')))),
    getRawFileContentSync: (path: string) => readBytes(rawFile(path)),
    getRawFileContent: later((path: string) => fetchBytes(rawFile(path))),
    getRawFdSync: openFile,
    getRawFd: later(openFile),
    getRawFileDescriptor: later(openFile),
    closeRawFdSync: closeFile,
    closeRawFd: later(closeFile),
    closeRawFileDescriptor: later(closeFile),
    getRawFileListSync: rawFileList,
    getRawFileList: later(rawFileList),
    getConfigurationSync: configuration,
    getConfiguration: later(configuration),
  };
}

export type ResourceManager = ReturnType<typeof createManager>;

let manager: ResourceManager | undefined;

export function resourceManager(): ResourceManager {
  return (manager ??= addStandIns(createManager(), missing.resourceManager_ResourceManager));
}
