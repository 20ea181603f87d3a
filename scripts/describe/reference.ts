// docs/reference.md: what is supported.
import { PLATFORM_MODULES } from '../../src/tooling/platform-modules.ts';
import type { Declarations, Declared } from './declarations.ts';

const code = (text: string): string => `\`${text.replaceAll('|', '\\|')}\``;

function table(rows: readonly Declared[], heading: string): string[] {
  const lines = rows.map(
    ({ name, doc, takes }) =>
      `| ${code(name)} | ${takes.map(code).join(', ')} | ${doc.replaceAll('|', '\\|')} |`,
  );
  return rows.length === 0 ? [] : [`| ${heading} | Takes | Does |`, '| --- | --- | --- |', ...lines, ''];
}

/** `others` is every export that is not a built-in component. */
export function reference({ components, universal }: Declarations, others: readonly string[]): string {
  return [
    '<!-- Written by `npm run describe` from the declarations in src. Edit those, not this. -->',
    '',
    '# Reference',
    '',
    'What Ararat supports. `ararat check` names anything else that an app uses. Each component also has an [element](elements.md) and a modifier class.',
    '',
    components.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · '),
    '',
    '## Universal attributes',
    '',
    ...table(universal, 'Attribute'),
    '## Components',
    '',
    ...components.flatMap(({ name, doc, options, attributes }) => [
      `### ${name}`,
      '',
      doc,
      '',
      ...table(options, 'Option'),
      ...table(attributes, 'Attribute'),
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
