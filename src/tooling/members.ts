import { SourceMap, type SourceMapPayload } from 'node:module';
import { parseSync, Visitor } from 'vite';
import { isSystemSpecifier, systemModule } from './system-modules.ts';

export interface MissingMember {
  readonly api: string;
  readonly line: number;
  readonly column: number;
}

/**
 * Finds uses of what a supported module lacks, such as `window.createWindow`. It reads compiled
 * code, where `window.WindowStage` and other types are already gone.
 */
export function missingMembers(code: string, map: SourceMapPayload): MissingMember[] {
  if (!/['"]@(ohos|kit|system)\./.test(code)) return [];
  const { program, module } = parseSync('compiled.js', code);
  const imported = new Map<string, { label: string; members: string[] }>();
  for (const { moduleRequest, entries } of module.staticImports) {
    const specifier = moduleRequest.value;
    for (const { importName, localName } of isSystemSpecifier(specifier) ? entries : []) {
      const members = systemModule(specifier)?.members[importName.name ?? 'default'];
      const label = importName.name ? `${specifier}.${importName.name}` : specifier;
      if (members) imported.set(localName.value, { label, members });
    }
  }

  const uses: { name: string; member: string; offset: number }[] = [];
  // A name that is declared again may mean something else. The run-time warning still covers it.
  const forget = (node: { type: string; name?: string }): unknown => imported.delete(node.name ?? '');
  new Visitor({
    VariableDeclarator: ({ id }) => forget(id),
    ArrowFunctionExpression: ({ params }) => params.forEach(forget),
    FunctionExpression: ({ params }) => params.forEach(forget),
    FunctionDeclaration: ({ params }) => params.forEach(forget),
    MemberExpression({ object, property, computed }) {
      if (computed || object.type !== 'Identifier' || property.type !== 'Identifier') return;
      uses.push({ name: object.name, member: property.name, offset: object.start });
    },
  }).visit(program);

  return uses.flatMap(({ name, member, offset }) => {
    const source = imported.get(name);
    if (!source || source.members.includes(member)) return [];
    const before = code.slice(0, offset).split('\n');
    const found = new SourceMap(map).findEntry(before.length - 1, before[before.length - 1].length);
    const [line, column] = 'originalLine' in found ? [found.originalLine, found.originalColumn] : [0, 0];
    return [{ api: `${source.label}.${member}`, line: line + 1, column: column + 1 }];
  });
}
