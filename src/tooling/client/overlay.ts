// Runs in the page under `ararat dev`. It imports nothing, so it works when the app does not build.
import type { BuildFacts } from '../hot/manifest.ts';
import type { PageProblem } from './probe.ts';

const shown = new Set<string>();
let dialog: HTMLDialogElement | undefined;

function hide(): void {
  dialog?.remove();
  dialog = undefined;
  shown.clear();
}

function open(): HTMLDialogElement {
  const panel = document.createElement('dialog');
  panel.id = 'ararat-errors';
  panel.ariaLabel = 'Errors';
  panel.style.cssText = `box-sizing: border-box; width: min(960px, 94vw); padding: 16px; border: 0;
    border-top: 4px solid #e84026; border-radius: 8px; background: #191a1c; color: #f1f3f5`;
  const close = panel.appendChild(document.createElement('button'));
  close.textContent = 'Close';
  close.onclick = () => panel.close();
  panel.onclose = () => dialog === panel && hide();
  document.documentElement.appendChild(panel).showModal();
  return panel;
}

function show(text: string): void {
  if (shown.has(text)) return;
  shown.add(text);
  dialog ??= open();
  const block = dialog.appendChild(document.createElement('pre'));
  block.style.cssText =
    'font: 13px/1.5 ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere';
  block.textContent = text;
}

/** The server logs it, and answers with what it has logged. */
async function tell(news: PageProblem | { reason: string }): Promise<string> {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(news),
  };
  return (await fetch('/__ararat/problem', request)).text();
}

const reported = new Set<string>();

async function report(problem: PageProblem): Promise<void> {
  // Once each: a timer that keeps throwing must not keep reopening the overlay.
  if (problem.severity !== 'error' || reported.has(problem.text)) return;
  reported.add(problem.text);
  show(await tell(problem).catch(() => problem.text));
}

addEventListener('ararat:problem', (event) => void report((event as CustomEvent<PageProblem>).detail));

let running = JSON.parse(new URL(import.meta.url).searchParams.get('build') ?? '{}') as Partial<BuildFacts>;

async function reload(reason: string): Promise<void> {
  await tell({ reason }).catch(() => {});
  if (globalThis.__araratHot) globalThis.__araratHot.reloadBecause(reason);
  else location.reload();
}

function swapStyles(styles: readonly string[]): void {
  const stem = (url: string): string => url.replace(/^.*\/assets\/|^assets\/|-[\w-]{8}\.css$/g, '');
  for (const link of document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet][href*="assets/"]')) {
    const path = styles.find((each) => stem(each) === stem(link.href));
    if (path && !link.href.endsWith(path)) link.href = `/${path}`;
  }
}

async function update(facts: BuildFacts): Promise<void> {
  const hot = globalThis.__araratHot;
  if (!hot || !running.fixed) return reload('the app had not started');
  const changed = Object.keys(facts.fixed).find((reason) => facts.fixed[reason] !== running.fixed?.[reason]);
  if (changed) return reload(changed);
  if (facts.version === running.version) return;
  running = facts;
  reported.clear();
  hide();
  swapStyles(facts.styles);
  let failure: PageProblem | undefined;
  try {
    for (const path of new Set(hot.loaded().flatMap((module) => facts.modules[module] ?? [])))
      await import(`/${path}`);
  } catch (error) {
    failure = { severity: 'error', text: String(error), stack: (error as Error | undefined)?.stack };
  }
  const outcome = await hot.swap(failure !== undefined);
  if (outcome.kind === 'unsafe') await reload(outcome.reason);
  else if (failure) await report(failure);
}

let buildErrors = '';
// The app's own script comes after this one.
let turn = new Promise<unknown>((resolve) => addEventListener('load', resolve));

new EventSource('/__ararat/events').onmessage = ({ data }: MessageEvent<string>) => {
  const { facts, errors } = JSON.parse(data) as { facts?: BuildFacts; errors: string };
  turn = turn.then(() => {
    if (buildErrors) hide();
    buildErrors = errors;
    return errors ? show(errors) : facts && update(facts);
  });
};
