// What a module of the app, or of a library, says that could lead to a part of Ararat.
import { COMPUTED_CALL } from '../../values/strippable.ts';
import { keyOf, nameOf, parseModule, textOf, unwrap, walk, type Node } from '../syntax.ts';
import { hasComputedCall } from './computed-calls.ts';

export interface Mentions {
  /** Its property names, imported names and strings, and the heads of resource names, such as `sys.color.`. */
  readonly names: ReadonlySet<string>;
  /** By specifier, the names that it imports. `*` stands for any. */
  readonly imports: ReadonlyMap<string, ReadonlySet<string>>;
  /** It does not parse, or it runs code that the bundler does not see. */
  readonly isOpaque: boolean;
}

/** A system resource's name mentions its kind as well. */
export const formsOf = (name: string): string[] => [name, ...(name.match(/^sys\.\w+\.|^\$ohos:/g) ?? [])];

/** Whether `node` is what a call with a plain string calls, as in `$r('app.color.a')`. */
function isCalledWithText(node: Node, parent: Node): boolean {
  return parent.type === 'CallExpression' && parent.callee === node && !!textOf(parent.arguments[0]);
}

function isReference(node: Node, parent: Node): boolean {
  if (parent.type.startsWith('Import') && parent.type !== 'ImportExpression') return false;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === node;
  return !('key' in parent && parent.key === node && !('computed' in parent && parent.computed));
}

function read(id: string, code: string): Mentions {
  const names = new Set<string>();
  const imports = new Map<string, Set<string>>();
  const program = parseModule(id, code);
  if (!program) return { names, imports, isOpaque: true };

  function addImport(source: string, name?: string): void {
    const imported = imports.get(source) ?? new Set();
    imports.set(source, name ? imported.add(name) : imported);
    if (name) names.add(name);
  }

  const namespaces = new Map<string, string>();
  const resourceMakers = new Set<string>();
  for (const node of program.body) {
    if (!('source' in node) || !node.source) continue;
    const source = node.source.value;
    addImport(source, node.type === 'ExportAllDeclaration' ? '*' : undefined);
    for (const specifier of 'specifiers' in node ? node.specifiers : []) {
      const local = nameOf(specifier.local) as string;
      if (specifier.type === 'ImportNamespaceSpecifier') namespaces.set(local, source);
      else {
        const passedOn = specifier.type === 'ExportSpecifier' ? local : 'default';
        const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : passedOn;
        addImport(source, name);
        if (name === '$r') resourceMakers.add(local);
      }
    }
  }

  let isOpaque = false;
  walk(program, (node, parent) => {
    const name = keyOf(node) ?? textOf(node) ?? (node.type === 'JSXIdentifier' ? node.name : undefined);
    if (name) for (const form of formsOf(name)) names.add(form);

    if (node.type === 'ImportExpression') {
      const source = textOf(node.source);
      if (source) addImport(source, '*');
      else isOpaque = true;
    }
    if (node.type === 'CallExpression' && nameOf(unwrap(node.callee)) === 'eval') isOpaque = true;

    const variable = node.type === 'Identifier' && isReference(node, parent) ? node.name : '';
    const namespace = namespaces.get(variable);
    if (namespace) addImport(namespace, (parent.type === 'MemberExpression' && keyOf(parent)) || '*');
    // A resource whose name is made at run time may be any of the system's.
    const makesResource = resourceMakers.has(variable) || name === '$r';
    if (makesResource && !isCalledWithText(node, parent)) names.add('sys.color.');
  });
  if (hasComputedCall(program)) names.add(COMPUTED_CALL);
  return { names, imports, isOpaque };
}

/** `ararat dev` builds again at each save, when all but one module are as they were. */
const known = new Map<string, readonly [code: string, mentions: Mentions]>();

export function mentionsIn(id: string, code: string): Mentions {
  let entry = known.get(id);
  if (entry?.[0] !== code) known.set(id, (entry = [code, read(id, code)]));
  return entry[1];
}
