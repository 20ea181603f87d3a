// What only the running declarations tell: initial values, option fields, and what is not implemented.
import * as runtime from '../../src/index.ts';
import type { Attribute } from '../../src/node/attribute.ts';
import { INHERITED, isThemed, type SinceApi } from '../../src/node/initial.ts';
import type { NodeType } from '../../src/node/node-type.ts';
import { signaturesOf, type Parameter, type Signed } from '../../src/signature/parameter.ts';
import { parseColor } from '../../src/values/color.ts';
import { firstParameter } from '../../src/values/takes.ts';

function memberName(members: object, value: unknown): string | undefined {
  const owner = Object.entries(runtime).find(([, each]) => each === members)?.[0];
  const member = Object.entries(members).find(([, each]) => each === value)?.[0];
  return owner && member && `${owner}.${member}`;
}

/** As an app would write it. */
function printValue(value: unknown, parameter: Parameter = {}): string {
  if (isThemed(value))
    return `${/--ark-[\w-]+/.exec(value)?.[0]}${value.startsWith('color-mix') ? ', thinned' : ''}`;
  if (Array.isArray(value)) return `[${value.map((item) => printValue(item, parameter.items)).join(', ')}]`;
  if (typeof value === 'object' && value !== null) {
    const parts = Object.entries(value).map(
      ([name, each]) => `${name}: ${printValue(each, parameter.fields?.[name])}`,
    );
    return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
  }
  const isColor = typeof value === 'string' && value.startsWith('#') && parseColor(value);
  const members = isColor ? runtime.Color : parameter.members;
  return (
    (members && memberName(members, value)) ?? (typeof value === 'string' ? `'${value}'` : String(value))
  );
}

/** The initial value, and what it depends on. Undefined where there is none. */
export function defaultOf(
  type: NodeType,
  name: string,
  declared: Attribute,
): { value?: string; note?: string } {
  const initial = declared.kind === 'value' ? type.initialOf(declared.storedAs ?? name) : undefined;
  const print = (value: unknown): string => printValue(value, firstParameter(declared.parse));
  if (initial === undefined) return {};
  if (initial === INHERITED) return { note: 'inherited' };
  if (typeof initial !== 'function') return { value: print(initial) };
  const { level, value, before } = initial as Partial<SinceApi<unknown>>;
  if (level) return { value: print(value), note: `before API ${level}, \`${print(before)}\`` };
  return { value: print(initial(type.create(null))), note: 'varies' };
}

function fieldsIn({ fields, items }: Parameter): string[] {
  const own = Object.entries(fields ?? {}).flatMap(([name, field]) => {
    if (field.only) return field.only.map((value) => `${name} (only ${printValue(value, field)})`);
    return field.initial === undefined ? name : `${name} = ${printValue(field.initial, field)}`;
  });
  return [...own, ...(items ? fieldsIn(items) : [])];
}

/** The fields of its options objects, with their defaults. */
export function fieldsOf({ parse }: Attribute): string[] {
  return [...new Set(signaturesOf(parse as Signed)[0].flatMap(fieldsIn))];
}

function standInsIn({ standIns = [], fields = {}, items }: Parameter): string[] {
  return [
    ...standIns.map(([, name]) => name),
    ...[...Object.values(fields), ...(items ? [items] : [])].flatMap(standInsIn),
  ];
}

/** The enum members that warn. */
export function missingMembersOf({ parse }: Attribute): string[] {
  return [
    ...new Set(
      signaturesOf(parse as Signed)
        .flat()
        .flatMap(standInsIn),
    ),
  ];
}
