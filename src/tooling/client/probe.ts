// Runs in the page, before the app: what `dev` and `shot` learn about it, they learn from here.
import { settled } from '../../index.ts';
import { onProblem } from '../../values/report.ts';

export interface PageProblem {
  readonly severity: 'warning' | 'error';
  readonly text: string;
  readonly stack?: string;
}

export interface Probe {
  readonly problems: PageProblem[];
  /** Resolves once updates, layout, fonts and images have all come to rest. */
  ready(): Promise<void>;
}

declare global {
  interface Window {
    __araratProbe: Probe;
  }
}

const problems: PageProblem[] = [];

function record(severity: PageProblem['severity'], text: string, error: unknown): void {
  const problem = { severity, text, stack: error instanceof Error ? error.stack : undefined };
  problems.push(problem);
  dispatchEvent(new CustomEvent('ararat:problem', { detail: problem }));
}

onProblem(({ severity, text, error }) => record(severity, text, error));
addEventListener('error', ({ message, error }) => record('error', message, error));
addEventListener('unhandledrejection', ({ reason }) => {
  const detail = reason instanceof Error ? String(reason) : JSON.stringify(reason);
  record('error', `Unhandled rejection: ${detail}`, reason);
});

async function ready(): Promise<void> {
  await settled();
  const images = [...document.images].filter((image) => image.loading !== 'lazy');
  await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
  // An image's load event, which lays the page out again, may come after its decode.
  await new Promise(requestAnimationFrame);
  await settled();
}

window.__araratProbe = { problems, ready };
