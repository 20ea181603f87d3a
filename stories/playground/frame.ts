// Runs in the sandboxed frame, bundled with the runtime by .storybook/playground-runtime.ts.
import { ColorMode } from '../../src/platform/ability/configuration-constant.ts';
import { setColorMode } from '../../src/platform/device/configuration.ts';
import { onProblem } from '../../src/values/report.ts';
import { mountPage, type PageContent } from '../../src/view/host/page-host.ts';
import { LOOP_GUARD, PROGRAM_URL, type FrameMessage, type RunRequest } from './protocol.ts';

type Modules = Record<string, object>;

const LOOP_LIMIT_MS = 3000;
let busySince: number | undefined;

const tell = (message: FrameMessage): void => parent.postMessage(message, '*');
const moduleUrl = (code: string): string => `data:text/javascript;charset=utf-8,${encodeURIComponent(code)}`;

function report(severity: 'warning' | 'error', text: string, error: unknown): void {
  tell({ type: 'problem', severity, text, stack: error instanceof Error ? error.stack : undefined });
}

function guardLoop(): void {
  if (busySince === undefined) {
    busySince = Date.now();
    // It fires only once the program has let go of the thread.
    setTimeout(() => (busySince = undefined));
  } else if (Date.now() - busySince > LOOP_LIMIT_MS) {
    throw new RangeError(`A loop was stopped after ${LOOP_LIMIT_MS / 1000} seconds. Check that it can end.`);
  }
}

/** Lets the program import the bundled modules by their usual names. */
function offer(modules: Modules): void {
  Object.assign(globalThis, { playgroundModules: modules });
  const imports = Object.entries(modules).map(([specifier, members]) => {
    const names = Object.keys(members);
    const code = `const { ${names.map((name) => `${name}: _${name}`)} } = playgroundModules['${specifier}'];
export { ${names.map((name) => `_${name} as ${name}`)} };`;
    return [specifier, moduleUrl(code)];
  });
  const textContent = JSON.stringify({ imports: Object.fromEntries(imports) });
  document.head.append(Object.assign(document.createElement('script'), { type: 'importmap', textContent }));
}

async function run({ code, dark }: RunRequest): Promise<void> {
  setColorMode(dark ? ColorMode.COLOR_MODE_DARK : ColorMode.COLOR_MODE_LIGHT);
  try {
    const url = moduleUrl(`${code}\n//# sourceURL=${PROGRAM_URL}`);
    const program = (await import(/* @vite-ignore */ url)) as { __entry: PageContent };
    mountPage(program.__entry);
  } catch (error) {
    report('error', String(error), error);
  }
  tell({ type: 'shown' });
}

export function serve(modules: Modules): void {
  offer(modules);
  Object.assign(globalThis, { [LOOP_GUARD]: guardLoop });
  onProblem(({ severity, text, error }) => report(severity, text, error));
  addEventListener('error', ({ message, error }) => report('error', message, error));
  addEventListener('unhandledrejection', ({ reason }) => report('error', String(reason), reason));
  addEventListener('message', ({ source, data }) => {
    if (source === parent) void run(data as RunRequest);
  });
}
