// The text of each generated list.
import type { Component, Exported } from './components.ts';

export const HEAD = '// Written by `npm run generate`';
const LIST_HEAD = `${HEAD} from the folders of src/builtin. Do not edit.`;

const lines = <Item>(items: readonly Item[], line: (item: Item) => string): string =>
  items.map(line).join('\n');

/** `import { A, B } from '<prefix>/<folder>/public.ts'` for each folder, or `export`. */
function fromFolders(verb: 'import' | 'export', prefix: string, exported: readonly Exported[]): string {
  return lines([...new Set(exported.map(({ folder }) => folder))].sort(), (folder) => {
    const names = exported.filter((each) => each.folder === folder).map(({ name }) => name);
    return `${verb} { ${names.join(', ')} } from '${prefix}/${folder}/public.ts';`;
  });
}

export function builtInList(folders: readonly string[]): string {
  return `${LIST_HEAD}
${lines(folders, (folder) => `export * from './${folder}/public.ts';`)}
export * from './modifiers.ts';
`;
}

export function modifierList(components: readonly Component[]): string {
  return `${LIST_HEAD}
import * as missing from '../sdk/missing.generated.ts';
import { modifierFor } from '../style/modifier.ts';
${fromFolders('import', '.', components)}

${lines(components, ({ name }) => `export class ${name}Modifier extends /* @__PURE__ */ modifierFor(${name}, missing.${name}Attribute) {}`)}
`;
}

export function enumList(enums: readonly Exported[]): string {
  return `${LIST_HEAD}
${fromFolders('export', '.', enums)}
`;
}

export function typeNodeList(components: readonly Component[]): string {
  return `${LIST_HEAD}
${fromFolders('export', '../builtin', components)}
`;
}

export function typeNodeTypes(components: readonly Component[]): string {
  return `${LIST_HEAD}
import type { Typed } from './built-ins.ts';

${lines(components, ({ name }) => `export type ${name} = Typed<'${name}'>;`)}
`;
}

export function elementList(tags: readonly string[]): string {
  return `${LIST_HEAD}
export { defineElement } from '../src/element/component-element.ts';
${lines(tags, (tag) => `export * from './${tag}/index.ts';`)}
`;
}

export function plainElement({ name, folder, tag, spec: { options = {}, primary } }: Component): string {
  const takesObject = !primary && Object.keys(options).length > 0;
  const ofObject = takesObject ? `, OptionsIn<typeof ${name}>` : '';
  const optionsType = primary ? `, { ${primary}?: Parameters<typeof ${name}>[0] }` : ofObject;
  return `${HEAD}. To write this element by hand, delete this line.
import { ${name}, type ${name}Attribute } from '../../src/builtin/${folder}/public.ts';
import { defineBuiltIn } from '../../src/element/define.ts';
import type { ArkElement${takesObject ? ', OptionsIn' : ''} } from '../../src/element/types.ts';

export type Ark${name} = ArkElement<${name}Attribute${optionsType}>;
export const Ark${name} = defineBuiltIn<Ark${name}>(${name});

declare global {
  interface HTMLElementTagNameMap {
    'ark-${tag}': Ark${name};
  }
}
`;
}
