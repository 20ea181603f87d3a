/** Questions about the SDK's types, by the names that src/sdk/members.txt gives them. */
import { sdkTypes } from '../../members.generated.ts';

/** What a missing member is, which says what happens when it is used. A `service` fails; `ui` only warns. */
export type Lack = 'property' | 'hook' | 'class' | 'service' | 'ui';

export interface SdkType {
  readonly bases?: readonly string[];
  /** The type of `name`, the result of `name()` and of `await name()`, and what `name(=>)` gives its callback. */
  readonly leads?: Readonly<Record<string, string>>;
  /** Left out where Ararat has nothing that stands for the type. */
  readonly lacks?: Readonly<Record<string, Lack>>;
  /** Of a module or an enum, every member. Of another type, those that it has although a base lacks them. */
  readonly has?: readonly string[];
  readonly isEnum?: true;
}

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

function lineage(name: string): string[] {
  return [name, ...(sdkTypes.get(name)?.bases ?? []).flatMap(lineage)];
}

export const isModule = (type: string): boolean => type.startsWith('@');

/** Each call on a component's attributes, or on its modifier, gives the same object. */
export const isAttributes = (type: string): boolean => lineage(type).includes('CommonMethod');

export function leadFrom(type: string, key: string): string | undefined {
  return lineage(type)
    .map((name) => own(sdkTypes.get(name)?.leads, key))
    .find(Boolean);
}

/** `owner` is the furthest base that lacks the member too, as the run-time warning has it. */
export function lackIn(type: string, member: string): { owner: string; lack: Lack } | undefined {
  const known = lineage(type).filter((name) => sdkTypes.get(name)?.lacks);
  if (sdkTypes.get(known[0])?.has?.includes(member)) return undefined;
  const lackOf = (name: string): Lack | undefined => own(sdkTypes.get(name)?.lacks, member);
  // Only the universal attributes are not repeated in the types that inherit them.
  if (!lackOf(known[0]) && !(known.includes('CommonMethod') && lackOf('CommonMethod'))) return undefined;
  const owner = known.findLast(lackOf)!;
  return { owner, lack: lackOf(owner)! };
}
