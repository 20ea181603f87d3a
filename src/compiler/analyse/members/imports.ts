/** Which of the SDK's modules and types a file's names stand for. */
import { sdkImports, sdkTypes } from '../../members.generated.ts';
import type { Node, NodeOf } from '../../parse/ast.ts';
import { nameOf } from '../../parse/nodes.ts';
import { importedName } from '../modules.ts';
import { isModule, leadFrom } from './catalogue.ts';

export interface Import {
  readonly from: string;
  /** `default`, `*` or the exported name. */
  readonly name: string;
}

/** Modules that export ArkUI's own classes, under the names that the globals have. */
const FRAMEWORK = /^(ararat$|@kit\.ArkUI$|@ohos\.arkui\.(?!advanced))/;
const ABILITY_KIT = '@kit.AbilityKit';
/** Global names for types that a module declares. */
const GLOBAL_ALIASES = new Map([
  ['PixelMap', 'image.PixelMap'],
  ['AnimatorResult', 'animator.AnimatorResult'],
]);

const known = (...names: string[]): string | undefined => names.find((name) => sdkTypes.has(name));
const prefixOf = (module: string): string => module.replace(/^.*[./]/, '');

/** By local name, with those that are imported only as types. */
export function importsIn(program: NodeOf<'Program'>): Map<string, Import> {
  const imports = new Map<string, Import>();
  for (const node of program.body as Node[]) {
    if (node.type !== 'ImportDeclaration') continue;
    const from = nameOf(node.source);
    for (const each of node.specifiers) imports.set(each.local.name, { from, name: importedName(each) });
  }
  return imports;
}

/** The module, or the class that is a whole module. */
function wholeModule({ from, name }: Import): string | undefined {
  return sdkImports.get(name === 'default' ? from : `${from} ${name}`);
}

export function importedValue(imported: Import): string | undefined {
  const { from, name } = imported;
  const whole = wholeModule(imported);
  if (whole) return isModule(whole) ? whole : `${whole}.static`;
  const module = sdkImports.get(from);
  if (module) return leadFrom(module, name);
  return FRAMEWORK.test(from) ? known(`${name}.static`) : undefined;
}

export function globalType(name: string): string | undefined {
  return GLOBAL_ALIASES.get(name) ?? known(name);
}

/** The type `Imported`, or with `member` the type `imported.Member`. */
export function importedType(imported: Import, member?: string): string | undefined {
  const { from, name } = imported;
  const whole = wholeModule(imported);
  if (member !== undefined) {
    if (whole) return known(`${prefixOf(whole)}.${member}`);
    const isCommon = from === '@ohos.app.ability.common' || (from === ABILITY_KIT && name === 'common');
    return isCommon ? known(member) : undefined;
  }
  if (whole) return isModule(whole) ? undefined : whole;
  const module = sdkImports.get(from);
  if (module) return known(`${prefixOf(module)}.${name}`, `${prefixOf(from)}.${name}`);
  if (FRAMEWORK.test(from)) return known(`UIContext.${name}`) ?? globalType(name);
  return from === ABILITY_KIT && name === 'Context' ? name : undefined;
}
