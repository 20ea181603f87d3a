// The ESLint rule that keeps imports running one way. docs/architecture.md explains the folders.
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** A folder may import those before it. `entry` is the files directly in src/. */
const ORDER = [
  'sdk',
  'signature',
  'values',
  'state',
  'layout',
  'graphics',
  'text',
  'node',
  'style',
  'view',
  'element',
  'custom-node',
  'builtin',
  'web',
  'type-node',
  'native',
  'entry',
  'platform',
  'compiler',
  'tooling',
];

function layerOf(file) {
  const [first, ...rest] = relative(source, file).split(sep);
  return rest.length === 0 ? 'entry' : first;
}

function objection(file, specifier, typesOnly) {
  const from = layerOf(file);
  if (/^pixi\.js($|\/)/.test(specifier) && from !== 'graphics') return 'Only graphics/ imports pixi.js.';
  if (specifier.startsWith('node:') && from !== 'tooling') return 'Only tooling/ may depend on Node.';
  if (/^ararat($|\/)/.test(specifier)) return 'Inside src/, import by relative path.';
  if (!specifier.startsWith('.')) return undefined;

  const to = layerOf(resolve(dirname(file), specifier));
  if (to === '..') return 'src/ imports nothing outside src/.';
  if (from === to || (from === 'entry' && to === 'platform')) return undefined;
  if (from === 'compiler')
    return typesOnly || to === 'signature' ? undefined : 'The compiler imports no runtime code.';
  if (!ORDER.includes(to)) return `Add ${to}/ to the order in scripts/eslint-layers.mjs.`;
  return ORDER.indexOf(to) > ORDER.indexOf(from)
    ? `${from}/ comes before ${to}/ and cannot import it.`
    : undefined;
}

export const layers = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    function check(node) {
      if (typeof node.source?.value !== 'string') return;
      const typesOnly = (node.importKind ?? node.exportKind) === 'type';
      const message = objection(context.filename, node.source.value, typesOnly);
      if (message) context.report({ node: node.source, message });
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
