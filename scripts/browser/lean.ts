// What the autoloader's copy of the runtime can do without.
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ownRoot } from '../../src/tooling/files.ts';

const inSource = (file: string): string => join(ownRoot, 'src', file);

const REPLACED = new Map([
  // A page with no mistakes needs no words for them.
  [
    inSource('element/strays.ts'),
    `import { trackLoad } from '../node/frame.ts';
    const isStray = (host, name) => !host.constructor.observedAttributes.includes(name) && !/^(class|style|slot|aria-|data-)/.test(name);
    export const warnOfStrays = (host, takesChildren) =>
      ((!takesChildren && host.firstChild) || host.getAttributeNames().some((name) => isStray(host, name))) &&
      trackLoad(import('./strays.ts?whole').then((whole) => whole.warnOfStrays(host, takesChildren)));`,
  ],

  [
    inSource('values/mismatches.ts'),
    `import { trackLoad } from '../node/frame.ts';
    export const warnOfMismatches = (...args) =>
      trackLoad(import('./mismatches.ts?whole').then((whole) => whole.warnOfMismatches(...args)));`,
  ],
  // Only compiled ArkTS gives a node arguments that run together, and it cannot reach this copy.
  [
    inSource('node/node-binding.ts'),
    `export const isCall = () => false, NodeBinding = undefined, valuesOfCall = undefined;
    export const buildAfterArguments = (node, build) => node.buildChildren(build);`,
  ],
  // Nothing is stripped from it, so there is no need to say what was.
  [
    inSource('values/strippable.ts'),
    `import { warnUnsupported } from './report.ts';
    export const COMPUTED_CALL = '', leftOut = () => undefined;
    export const ifMentioned = (_, part) => part, strippable = (methods) => methods, ifCalled = strippable;
    export const warnUnknownAttribute = (component, name, place) =>
      warnUnsupported(\`The attribute \${component}.\${name}\`, place);`,
  ],
]);

export function leanModules(): Plugin {
  return { name: 'ararat:lean-modules', enforce: 'pre', load: (id) => REPLACED.get(id) };
}

/** The bundler gives each of a chunk's exports a second name, and a list of such pairs compresses badly. */
export function exportOwnNames(chunkName: string): Plugin {
  return {
    name: 'ararat:export-own-names',
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
      const shared = chunks.find(({ name }) => name === chunkName);
      const list = shared && /export\{([^}]+)\};?\s*$/.exec(shared.code);
      if (!list) return this.error(`The chunk '${chunkName}' does not end with a list of exports.`);
      const pairs = (text: string): string[][] => text.split(',').map((each) => each.split(' as '));
      const ownNames = new Map(pairs(list[1]).map(([own, exported = own]) => [exported, own]));
      shared.code = `${shared.code.slice(0, list.index)}export{${[...new Set(ownNames.values())].sort().join()}};`;
      const from = new RegExp(`\\{([^{}]+)\\}(from"[./\\w]*${shared.fileName.split('/').at(-1)}")`, 'g');
      for (const chunk of chunks)
        chunk.code = chunk.code.replace(from, (_, names: string, source: string) => {
          const renamed = pairs(names).map(([name, local = name]) => `${ownNames.get(name)} as ${local}`);
          return `{${renamed.join()}}${source}`;
        });
    },
  };
}
