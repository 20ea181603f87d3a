// docs/reference.md: what is supported.
import type { BuiltIn } from '../../src/builtin/define.ts';
import * as runtime from '../../src/index.ts';
import type { Attribute } from '../../src/node/attribute.ts';
import { NodeType } from '../../src/node/node-type.ts';
import type { Signed } from '../../src/signature/parameter.ts';
import { PLATFORM_MODULES } from '../../src/tooling/platform-modules.ts';
import { commonAttributes } from '../../src/view/common.ts';
import type { Declarations, Declared } from './declarations.ts';
import { defaultOf, fieldsOf, missingMembersOf } from './values.ts';

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

const list = (names: readonly string[]): string => names.map(code).join(', ');

function printDefault(type: NodeType, name: string, declared: Attribute): string {
  const { value, note } = defaultOf(type, name, declared);
  return value && note ? `${code(value)} (${note})` : value ? code(value) : (note ?? '');
}

function table(rows: readonly Declared[], type: NodeType, kind: 'options' | 'attributes'): string[] {
  const lines = rows.map(({ name, doc, takes }) => {
    const declared = type[kind][name];
    const [fields, missing] = [fieldsOf(declared), missingMembersOf(declared)];
    const does = [
      doc.replaceAll('|', '\\|'),
      fields.length > 0 && `Fields: ${list(fields)}.`,
      missing.length > 0 && `Not supported: ${list(missing)}.`,
      (declared.parse as Signed).caveat,
    ];
    return `| ${code(name)} | ${list(takes)} | ${printDefault(type, name, declared)} | ${does.filter(Boolean).join(' ')} |`;
  });
  const heading = kind === 'options' ? 'Option' : 'Attribute';
  return rows.length === 0
    ? []
    : [`| ${heading} | Takes | Default | Does |`, '| --- | --- | --- | --- |', ...lines, ''];
}

/** How a component differs in the universal attributes. */
function differences(type: NodeType): string[] {
  const universal = Object.entries(commonAttributes).filter(
    ([name, declared]) => type.attributes[name] === declared,
  );
  const defaults = universal.flatMap(([name, declared]) => {
    const text = name in (type.spec.initials ?? {}) && printDefault(type, name, declared);
    return text ? `${code(name)} is ${text}` : [];
  });
  const ignored = universal.map(([name]) => name).filter((name) => type.spec.ignores?.(name));
  return [
    ...(defaults.length > 0 ? [`By default, ${defaults.join('; ')}.`, ''] : []),
    ...(ignored.length > 0 ? [`No effect here: ${list(ignored)}.`, ''] : []),
  ];
}

const typeOf = (name: string): NodeType => (runtime[name as keyof typeof runtime] as BuiltIn).nodeType;

/** `others` is every export that is not a built-in component. */
export function reference({ components, universal }: Declarations, others: readonly string[]): string {
  return [
    '<!-- Written by `npm run describe` from the declarations in src. Edit those, not this. -->',
    '',
    '# Reference',
    '',
    'What Ararat supports. `ararat check` names anything else that an app uses. Each component also has an [element](elements.md) and a modifier class.',
    '',
    'A default that varies depends on the other attributes of the node, or on its parent; the one given is for a new node on its own. `--ark-*` is a colour of the [theme](elements.md). With no default, an attribute is off, or layout decides.',
    '',
    components.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · '),
    '',
    '## Universal attributes',
    '',
    ...table(universal, new NodeType({ name: 'Common', attributes: commonAttributes }), 'attributes'),
    '## Components',
    '',
    ...components.flatMap(({ name, doc, options, attributes }) => [
      `### ${name}`,
      '',
      doc,
      '',
      ...table(options, typeOf(name), 'options'),
      ...table(attributes, typeOf(name), 'attributes'),
      ...differences(typeOf(name)),
    ]),
    '## Decorators, classes, functions and enums',
    '',
    others
      .filter((name) => !name.endsWith('Modifier'))
      .map(code)
      .join(', '),
    '',
    '## System modules',
    '',
    Object.keys(PLATFORM_MODULES).map(code).join(', '),
    '',
  ].join('\n');
}
