import { AraratError, reportError } from '../../values/report.ts';
import { bundleName } from '../ability/manifest.ts';
import { storageCorrupt, storageRefused } from '../messages.ts';
import { decode, type Json } from './codec.ts';

const FORMAT_VERSION = 1;
const INNER_ERROR = 15500000;

export type Area = 'preferences' | 'persistent' | 'persistent-v2';

const prefixOf = (area: Area): string => `ararat:${encodeURIComponent(bundleName())}:${area}:`;

/** Undefined in a sandboxed frame, or where the user has blocked site data. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export function storedNames(area: Area): string[] {
  const prefix = prefixOf(area);
  const keys = Object.keys(storage() ?? {}).filter((key) => key.startsWith(prefix));
  return keys.map((key) => key.slice(prefix.length)).sort();
}

/** One value in localStorage. A write never replaces what could not be read. */
export class StoredEntry {
  readonly key: string;

  constructor(
    area: Area,
    name: string,
    private readonly isValid: (value: unknown) => boolean = () => true,
  ) {
    this.key = prefixOf(area) + name;
  }

  /** Undefined when nothing is stored. Throws when something is, and cannot be read. */
  read(): { value: unknown } | undefined {
    const text = storage()?.getItem(this.key) ?? null;
    if (text === null) return undefined;
    try {
      const { version, value } = JSON.parse(text) as { version?: unknown; value?: Json };
      if (version !== FORMAT_VERSION)
        throw new Error(`its format version is ${version}, not ${FORMAT_VERSION}`);
      const decoded = value === undefined ? undefined : { value: decode(value) };
      if (!decoded || !this.isValid(decoded.value))
        throw new Error('its value is missing or of the wrong kind');
      return decoded;
    } catch (error) {
      throw new AraratError(storageCorrupt(this.key, (error as Error).message), undefined, INNER_ERROR);
    }
  }

  /** Like `read`, but a corrupt entry is reported and counts as absent, so that the app still starts. */
  load(): { value: unknown } | undefined {
    try {
      return this.read();
    } catch (error) {
      reportError(error, 'loading stored data');
      return undefined;
    }
  }

  write(value: Json): void {
    this.read();
    try {
      localStorage.setItem(this.key, JSON.stringify({ version: FORMAT_VERSION, value }));
    } catch (error) {
      const isFull = (error as Error).name === 'QuotaExceededError';
      const refusal = new AraratError(storageRefused(this.key, isFull), undefined, INNER_ERROR);
      throw Object.assign(refusal, { reason: isFull ? 'quota' : 'unknown' });
    }
  }

  delete(): void {
    storage()?.removeItem(this.key);
  }
}
