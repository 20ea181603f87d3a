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
    const wholes = () => Promise.all([import('../signature/check.ts?whole'), import('./mismatches.ts?whole')]);
    export const warnOfMismatches = (api, call, place) =>
      trackLoad(wholes().then(([{ checkCall }, whole]) => {
        const found = checkCall(...call);
        if (found) whole.warnOfMismatches(api, found, place);
      }));`,
  ],
  // An HTML attribute gives one plain value, which is quickly seen to be right. Any other call is checked later.
  [
    inSource('signature/check.ts'),
    `export const isOneValue = (value) =>
      typeof value !== 'object' || !value || 'bundleName' in value || 'unit' in value || 'alpha' in value;
    const fits = ({ only, choices, standIns, callable, opaque }, value) =>
      value == null || (!only && (typeof value === 'function' ? callable || opaque
        : isOneValue(value) && !standIns?.some(([member]) => member === value) && (choices?.includes(value) ?? true)));
    export const checkCall = (signed, args) =>
      (signed.signatures ?? [[signed]]).some((all) => args.every((value, at) => fits(all[at] ?? { only: [] }, value)))
        ? undefined
        : [signed, args];`,
  ],
  // An element resolves CSS values itself, and neither `mount` nor ArkTS can reach this copy.
  [
    inSource('values/reading.ts'),
    `import { colorMode } from './environment.ts';
    import { message, warn } from './report.ts';
    let isQuiet = false;
    export const reading = {}, readsCss = () => false;
    export const colorModeHere = () => colorMode.value;
    export function onDevice(read) {
      const was = isQuiet;
      isQuiet = true;
      try { return read(); } finally { isQuiet = was; }
    }
    export function readAsCss(text, kind) {
      if (isQuiet || !text.trim() || text === 'auto') return;
      const cause = \`\${JSON.stringify(text)} in \${reading.attribute ?? 'an option'} cannot be read as a \${kind}.\`;
      warn(message('unreadable', cause, 'It is ignored.'), reading.subject?.path);
    }`,
  ],
  // Few pages are translated.
  [
    inSource('builtin/text/rewrites.ts'),
    `export const followRewrites = (root) => import('./rewrites.ts?whole').then((whole) => whole.followRewrites(root));`,
  ],
  // Without it the DOM is asked, which gives the same lines more slowly.
  [
    inSource('text/line-breaker.ts'),
    `let whole, loading;
    export const breakLines = (...args) =>
      whole ? whole.breakLines(...args) : void (loading ??= import('./line-breaker.ts?whole').then((it) => (whole = it), () => {}));`,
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
