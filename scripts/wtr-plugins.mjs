// What web-test-runner needs to run the TypeScript source and .ets files as they are.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, transform, version as esbuildVersion } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const cacheFolder = join(root, '.cache/wtr');
const { paths } = JSON.parse(readFileSync(join(root, 'tsconfig.json'), 'utf8')).compilerOptions;

/** Keeps `make()`'s text on disk under a hash of everything it depends on. */
async function cached(inputs, make) {
  const hash = createHash('sha1').update(JSON.stringify([esbuildVersion, inputs]));
  const file = join(cacheFolder, hash.digest('hex'));
  try {
    return readFileSync(file, 'utf8');
  } catch {
    const text = await make();
    mkdirSync(cacheFolder, { recursive: true });
    writeFileSync(`${file}.${process.pid}`, text);
    renameSync(`${file}.${process.pid}`, file);
    return text;
  }
}

function stripTypes(source, path) {
  const options = {
    loader: path.endsWith('.ts') ? 'ts' : 'js',
    target: 'es2022',
    sourcefile: posix.basename(path),
    sourcemap: 'inline',
    tsconfigRaw: {
      compilerOptions: {
        verbatimModuleSyntax: true,
        // A file named *.legacy.ts is compiled the way `experimentalDecorators` projects are.
        ...(path.endsWith('.legacy.ts') && { experimentalDecorators: true, useDefineForClassFields: false }),
      },
    },
  };
  return cached([source, options], async () => (await transform(source, options)).code);
}

async function compileArkTS(source, path) {
  const { compile, formatDiagnostic } = await import('../src/compiler/index.ts');
  const { code, map, diagnostics } = compile(source, { filename: posix.basename(path) });
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0)
    return `throw new SyntaxError(${JSON.stringify(errors.map(formatDiagnostic).join('\n'))});`;
  const encodedMap = Buffer.from(typeof map === 'string' ? map : JSON.stringify(map)).toString('base64');
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${encodedMap}`;
}

/** Serves .ts and .ets as JavaScript, and maps the package's own names to the source. */
export function sourcePlugin() {
  return {
    name: 'ararat-source',
    resolveMimeType: ({ path }) => (/\.e?ts$/.test(path) ? 'js' : undefined),
    resolveImport({ source }) {
      if (paths[source]) return paths[source][0].slice(1);
      if (SYSTEM_MODULE.test(source)) return SYSTEM_URL + source + '.js';
      // Pixi's lib/ entry cannot load unbundled.
      if (source === 'pixi.js' || source === 'pixi.js/unsafe-eval') return PIXI_URL;
      return undefined;
    },
    serve({ path }) {
      if (path.startsWith(SYSTEM_URL)) return serveSystemModule(path.slice(SYSTEM_URL.length, -'.js'.length));
      return path === PIXI_URL ? bundlePixi() : undefined;
    },
    transform({ path, body }) {
      if (path.endsWith('.bundle.js')) return bundle(body, 'package-lock.json');
      if (path.endsWith('.ets')) return compileArkTS(body, path);
      const hasDecorators = path.startsWith('/test/') && path.endsWith('.js') && /^\s*@[A-Z]/m.test(body);
      return path.endsWith('.ts') || hasDecorators ? stripTypes(body, path) : undefined;
    },
  };
}

const SYSTEM_MODULE = /^@(ohos|kit|system|arkts)[./]/;
const SYSTEM_URL = '/__system__/';

async function serveSystemModule(specifier) {
  const { systemModule } = await import('../src/tooling/system-modules.ts');
  const { ownRoot } = await import('../src/tooling/files.ts');
  return systemModule(decodeURIComponent(specifier))?.code.replaceAll(`"${ownRoot}/`, '"/');
}

const PIXI_URL = '/__bundled__/pixi.js';

/** One bundle for both entries, so that `unsafe-eval` patches the Pixi that is in use. */
function bundlePixi() {
  return bundle("import 'pixi.js/unsafe-eval'; export * from 'pixi.js';", 'node_modules/pixi.js/package.json');
}

/** For packages that a browser cannot import as they are. The bundle is kept until `versionFile` changes. */
function bundle(contents, versionFile) {
  return cached([contents, readFileSync(join(root, versionFile), 'utf8')], async () => {
    const options = { stdin: { contents, resolveDir: root }, bundle: true, format: 'esm', write: false };
    return (await build(options)).outputFiles[0].text;
  });
}

/** `executeServerCommand('cdp', { method, params })`: touch, IME composition, screenshots. */
export function cdpPlugin() {
  // Overrides last only as long as the connection that made them, so each page keeps one.
  const connections = new WeakMap();
  return {
    name: 'cdp-command',
    async executeCommand({ command, payload, session }) {
      if (command !== 'cdp') return undefined;
      const page = session.browser.getPage(session.id);
      if (!connections.has(page)) connections.set(page, page.createCDPSession());
      return (await (await connections.get(page)).send(payload.method, payload.params)) ?? {};
    },
  };
}

/** Leaves the counts where scripts/test.ts adds them up. A file that does not load is one failure. */
export function tallyReporter(file) {
  const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
  return {
    onTestRunFinished({ sessions }) {
      let [passed, failed] = [0, 0];
      for (const session of sessions) {
        const tests = testsOf(session.testResults).filter(({ skipped }) => !skipped);
        const good = tests.filter((test) => test.passed).length;
        passed += good;
        failed += Math.max(tests.length - good, session.passed ? 0 : 1);
      }
      writeFileSync(file, `# pass ${passed}\n# fail ${failed}\n`);
    },
  };
}
