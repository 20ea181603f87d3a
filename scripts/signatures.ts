// What each attribute, option and global function takes, as a module of plain data for the compiler.
import type { AttributeTable } from '../src/node/attribute.ts';
import type { NodeType } from '../src/node/node-type.ts';
import type { Parameter, Signed } from '../src/signature/parameter.ts';

const quote = JSON.stringify;
const mapOf = (entries: readonly (readonly [string, string])[]): string =>
  `new Map([${entries.map(([name, value]) => `[${quote(name)}, ${value}]`).join(', ')}])`;

export function isEnum(value: unknown): value is Record<string, string | number> {
  const members =
    typeof value === 'object' && value ? Object.values(Object.getOwnPropertyDescriptors(value)) : [];
  return members.length > 0 && members.every((member) => ['string', 'number'].includes(typeof member.value));
}

/** `exported` is all that `ararat` exports, and `universal` the attributes that every component takes. */
export function signaturesModule(exported: object, universal: AttributeTable): string {
  // Most descriptions are alike, so each is written once, as a constant.
  const constants = new Map<string, string>();

  function constantFor(signed: Signed): string {
    const { fields, items, signatures, opaque, callable, choices, standIns, only, caveat } = signed;
    const list = (parameters: readonly Parameter[]): string => `[${parameters.map(constantFor).join()}]`;
    const parts = [
      quote({ opaque, callable, choices, standIns, only, caveat }).slice(1, -1),
      fields &&
        `fields:{${Object.entries(fields).map(([name, each]) => `${quote(name)}:${constantFor(each)}`)}}`,
      items && `items:${constantFor(items)}`,
      signatures && `signatures:[${signatures.map(list).join()}]`,
    ];
    const text = `{${parts.filter(Boolean).join()}}`;
    if (!constants.has(text)) constants.set(text, `p${constants.size}`);
    return constants.get(text) as string;
  }

  function tableOf(table: AttributeTable, type?: NodeType): string {
    const entries = Object.entries(table).flatMap(([name, declared]) => {
      const signed = type?.signatureOf(name, declared) ?? (declared.parse as Signed);
      const isUniversal = type?.attributes === table && signed === universal[name]?.parse;
      return isUniversal ? [] : [[name, constantFor(signed)] as const];
    });
    return mapOf(entries);
  }

  const all = Object.entries(exported) as [string, { nodeType?: NodeType } & Signed][];
  const components = all.flatMap(([name, { nodeType: type }]) => {
    const tables =
      type && `attributes: ${tableOf(type.attributes, type)}, options: ${tableOf(type.options, type)}`;
    return type
      ? [
          [
            name,
            `{ primary: ${quote(type.spec.primary)}, ${type.spec.secondary ? `secondary: ${quote(type.spec.secondary)}, ` : ''}${tables} }`,
          ] as const,
        ]
      : [];
  });
  const callables = all.flatMap(([name, value]): [string, Signed | undefined][] =>
    typeof value === 'function'
      ? [[name, value]]
      : Object.entries(Object.getOwnPropertyDescriptors(value)).map(([key, member]) => [
          `${name}.${key}`,
          member.value,
        ]),
  );
  const functions = callables.flatMap(([name, value]) =>
    value && Object.hasOwn(Object(value), 'signatures') ? [[name, constantFor(value)] as const] : [],
  );
  const enums = all.flatMap(([name, value]: [string, unknown]) =>
    isEnum(value)
      ? [
          [
            name,
            `new Map<string, string | number>(${quote(Object.entries(value).filter(([key]) => !/^-?\d/.test(key)))})`,
          ] as const,
        ]
      : [],
  );
  const universalTable = tableOf(universal);

  return `// Written by scripts/generate.ts. Do not edit.
import type { Signed } from '../signature/parameter.ts';

type Table = ReadonlyMap<string, Signed>;

${[...constants].map(([text, name]) => `const ${name}: Signed = ${text};`).join('\n')}

export const universalSignatures: Table = ${universalTable};
export const functionSignatures: Table = ${mapOf(functions)};
export const componentSignatures: ReadonlyMap<string, { primary?: string; secondary?: string; attributes: Table; options: Table }> =
  ${mapOf(components).replace('new Map', 'new Map<string, { primary?: string; secondary?: string; attributes: Table; options: Table }>')};
export const enumValues: ReadonlyMap<string, ReadonlyMap<string, string | number>> = ${mapOf(enums)};
`;
}
