// Runs in the page under `ararat dev`. It imports nothing, so it works when the app does not build.
import type { PageProblem } from './probe.ts';

const shown = new Set<string>();
let dialog: HTMLDialogElement | undefined;

function open(): HTMLDialogElement {
  const panel = document.createElement('dialog');
  panel.id = 'ararat-errors';
  panel.ariaLabel = 'Errors';
  panel.style.cssText = `box-sizing: border-box; width: min(960px, 94vw); padding: 16px; border: 0;
    border-top: 4px solid #e84026; border-radius: 8px; background: #191a1c; color: #f1f3f5`;
  const close = panel.appendChild(document.createElement('button'));
  close.textContent = 'Close';
  close.onclick = () => panel.close();
  panel.onclose = () => {
    panel.remove();
    dialog = undefined;
    shown.clear();
  };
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

const reported = new Set<string>();
addEventListener('ararat:problem', async (event) => {
  const problem = (event as CustomEvent<PageProblem>).detail;
  // Once each: a timer that keeps throwing must not keep reopening the overlay.
  if (problem.severity !== 'error' || reported.has(problem.text)) return;
  reported.add(problem.text);
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(problem),
  };
  show(
    await fetch('/__ararat/problem', request).then(
      (response) => response.text(),
      () => problem.text,
    ),
  );
});

const loadedVersion = new URL(import.meta.url).searchParams.get('version');
new EventSource('/__ararat/events').onmessage = ({ data }: MessageEvent<string>) => {
  const { version, errors } = JSON.parse(data) as { version: string; errors: string };
  if (version !== loadedVersion) location.reload();
  else if (errors) show(errors);
};
