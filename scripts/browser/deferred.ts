// Puts stand-ins in place of the rarely used universal attributes: see src/node/deferred.ts.
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Plugin } from 'vite';
import type { Attribute, AttributeTable } from '../../src/node/attribute.ts';
import { ownRoot } from '../../src/tooling/files.ts';

/** The module that has the real declarations, and hands them over. */
export const COMPLETE = 'deferred-attributes';
const STAND_IN = 'ararat:stand-in:';

/** The files that gather the universal attributes. Whatever else imports the modules below gets the real ones. */
const GATHERERS = ['node/attributes/index.ts', 'view/common.ts'];

/** The one table that is not universal. Whichever control imports it gets the stand-in. */
const CONTENT = 'builtin/shared/content-modifier.ts';

/** Each module's table, or its one attribute. */
const DEFERRED: Record<string, string> = {
  [CONTENT]: 'contentAttributes',
  'node/attributes/accessibility.ts': 'accessibilityAttributes',
  'node/attributes/background.ts': 'backgroundAttributes',
  'node/attributes/drawing.ts': 'drawingAttributes',
  'node/attributes/effects.ts': 'effectAttributes',
  'node/attributes/events.ts': 'eventAttributes',
  'node/attributes/focus.ts': 'focusAttributes',
  'node/attributes/keys.ts': 'keyAttributes',
  'node/attributes/link.ts': 'linkAttributes',
  'node/attributes/pointing.ts': 'pointingAttributes',
  'node/attributes/relative.ts': 'relativeAttributes',
  'node/attributes/safe-area.ts': 'safeAreaAttributes',
  'node/attributes/stacking.ts': 'stackingAttributes',
  'node/attributes/structure.ts': 'structureAttributes',
  'node/gesture/attributes.ts': 'gestureAttributes',
  'node/gesture/modifier.ts': 'gestureModifierAttribute',
  'node/gesture/judge-attributes.ts': 'judgeAttributes',
  'style/animation/attribute.ts': 'animationAttribute',
  'style/animation/transition-attribute.ts': 'transitionAttribute',
  'style/attribute-modifier.ts': 'attributeModifierAttribute',
  'style/state-styles.ts': 'stateStylesAttribute',
  'view/motion-attributes.ts': 'motionAttributes',
  'view/drag/attributes.ts': 'dragAttributes',
  'view/overlay/attributes.ts': 'overlayAttributes',
};

const inSource = (file: string): string => join(ownRoot, 'src', file);
const quoted = (file: string): string => JSON.stringify(inSource(file));
/** `animationAttribute` is the one attribute `animation`. */
const soleName = (exported: string): string | undefined => /^(\w+)Attribute$/.exec(exported)?.[1];

async function tableIn(file: string): Promise<AttributeTable> {
  const exported = DEFERRED[file];
  const value: unknown = (await import(pathToFileURL(inSource(file)).href))[exported];
  const name = soleName(exported);
  return name ? { [name]: value as Attribute } : (value as AttributeTable);
}

export async function deferredNames(): Promise<string[]> {
  return (await Promise.all(Object.keys(DEFERRED).map(tableIn))).flatMap((table) => Object.keys(table));
}

async function standInModule(file: string): Promise<string> {
  const runs: { kind: string; names: string[] }[] = [];
  for (const [name, { kind, storedAs }] of Object.entries(await tableIn(file))) {
    if (storedAs) throw new Error(`${name} cannot be deferred: a stand-in has no storedAs.`);
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, names: [] });
    runs.at(-1)?.names.push(name);
  }
  const tables = runs.map(({ kind, names }) => `...defer('${names.join(' ')}', '${kind}', fetch)`);
  const name = soleName(DEFERRED[file]);
  return `import { defer } from ${quoted('node/deferred.ts')};
    import { fetch } from '${STAND_IN}';
    export const ${DEFERRED[file]} = { ${tables.join()} }${name ? `.${name}` : ''};`;
}

/** The table behind `sys.color.*` and `sys.float.*` comes with the attributes. Until then each is 0. */
const SYSTEM_VALUES = `import { loadDeferred } from ${quoted('node/deferred.ts')};
  export const fetch = () => import('${COMPLETE}');
  export let systemValue = () => (loadDeferred(fetch), 0);
  export const setSystemValues = (real) => (systemValue = real);`;

function completeModule(): string {
  const entries = Object.entries(DEFERRED);
  const fields = entries.map(([, name]) => (soleName(name) ? `${soleName(name)}: ${name}` : `...${name}`));
  return `import { commonAttributes } from ${quoted('view/common.ts')};
    import { contentAttributes as contentStandIns } from '${STAND_IN}${CONTENT}.js';
    import { complete } from ${quoted('node/deferred.ts')};
    ${entries.map(([file, name]) => `import { ${name} } from ${quoted(file)};`).join('\n')}
    import { systemValue } from ${quoted('values/system-values.ts')};
    import { setSystemValues } from '${STAND_IN}';
    setSystemValues(systemValue);
    complete({ ...commonAttributes, ...contentStandIns }, { ${fields.join()} });`;
}

export function deferAttributes(): Plugin {
  return {
    name: 'ararat:defer-attributes',
    enforce: 'pre',
    resolveId(id, importer = '') {
      if (id === COMPLETE) return { id: `\0${id}`, moduleSideEffects: true };
      const isSystemTable =
        id === './system-values.ts' && importer.startsWith(inSource('values/resource.ts'));
      if (id === STAND_IN || isSystemTable) return `\0${STAND_IN}`;
      if (id.startsWith(STAND_IN)) return `\0${id}`;
      const gathers = GATHERERS.some((file) => importer.startsWith(inSource(file)));
      if (!gathers && !id.endsWith('/shared/content-modifier.ts')) return undefined;
      if (importer.startsWith('\0')) return undefined;
      const file = Object.keys(DEFERRED).find((each) => inSource(each) === resolve(dirname(importer), id));
      return file && `\0${STAND_IN}${file}.js`;
    },
    load(id) {
      if (id === `\0${COMPLETE}`) return completeModule();
      if (id === `\0${STAND_IN}`) return SYSTEM_VALUES;
      return id.startsWith(`\0${STAND_IN}`) ? standInModule(id.slice(STAND_IN.length + 1, -3)) : undefined;
    },
  };
}
