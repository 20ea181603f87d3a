// `ararat create`: writes one of the starters in starters/ as a new project.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Template } from './arguments.ts';
import { Failure } from './failure.ts';
import { filesUnder, isFile, isFolder, readJson, readText, toId } from './files.ts';
import { packageRoot, typescriptVersion } from './own-package.ts';

const BUILD = 'ararat build . --out dist';

const SCRIPTS: Record<Template, Record<string, string>> = {
  typescript: { dev: 'ararat dev .', build: `tsc && ${BUILD} --base /`, test: 'node --test' },
  arkts: { dev: 'ararat dev .', check: 'ararat check .', build: BUILD, test: 'ararat test .' },
  html: { dev: 'ararat dev .', build: BUILD, test: 'node --test' },
};

const README = `| Command | Does |
| --- | --- |
| \`npm install\` | Installs Ararat |
| \`npm run dev\` | Serves the app, and swaps in each save |
| \`npm run build\` | Writes a static site to \`dist\` |
| \`npm test\` | Runs the test in an installed Chromium, Chrome or Edge, or in \`CHROME_PATH\` |
`;

type Dependencies = Record<string, string | undefined>;

/** Where this copy came from, so that the project gets the same one and not whatever a registry has by that name. */
function ownSource(): string {
  const modules = dirname(packageRoot);
  const manifest = join(modules, '../package.json');
  const isInstalled = basename(modules) === 'node_modules' && isFile(manifest);
  const { dependencies, devDependencies } = isInstalled
    ? readJson<Record<string, Dependencies | undefined>>(manifest)
    : {};
  const source = dependencies?.ararat ?? devDependencies?.ararat;
  if (source && !source.startsWith('file:')) return source;
  const path = source && resolve(dirname(manifest), source.slice('file:'.length));
  return `file:${toId(path && existsSync(path) ? path : packageRoot)}`;
}

function starterFiles(template: Template, name: string): Map<string, string> {
  const folder = join(packageRoot, 'starters', template);
  const bundleName = `org.example.${name.replaceAll('-', '_')}`;
  const manifest = {
    name,
    private: true,
    type: 'module',
    scripts: SCRIPTS[template],
    dependencies: { ararat: ownSource() },
    ...(template === 'typescript' && { devDependencies: { typescript: typescriptVersion } }),
  };
  return new Map([
    ...filesUnder(folder).map(
      (path) => [path, readText(join(folder, path)).replace('org.example.starter', bundleName)] as const,
    ),
    ['package.json', `${JSON.stringify(manifest, null, 2)}\n`],
    ['README.md', `# ${name}\n\n${README}`],
    ['.gitignore', 'node_modules\ndist\n'],
  ]);
}

export function create(folder: string, template: Template): void {
  const path = resolve(folder);
  if (existsSync(path) && (!isFolder(path) || readdirSync(path).length > 0)) {
    const reason = `${path} ${isFolder(path) ? 'is not empty' : 'is a file'}. Nothing was written.`;
    throw new Failure('folder_not_empty', reason, 'Name a new folder, or an empty one.');
  }
  const words = basename(path)
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join('-');
  // npm refuses to install a package into one of the same name.
  const name = !words || words === 'ararat' ? 'app' : words;
  for (const [file, text] of starterFiles(template, name)) {
    mkdirSync(dirname(join(path, file)), { recursive: true });
    writeFileSync(join(path, file), text, { flag: 'wx' });
  }
}
