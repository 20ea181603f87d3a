import { script } from 'virtual:playground-runtime';
import type { FrameMessage, RunRequest, RuntimeProblem } from './protocol.ts';

const THEME = ['--ark-brand', '--ark-on-brand', '--ark-danger', '--ark-hint', '--ark-surface'];

function frameHtml(): string {
  const style = getComputedStyle(document.documentElement);
  const theme = THEME.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
  // esbuild escapes `</script`, but a comment's opening also changes how a script's end is found.
  return `<!doctype html><html lang="en"><title>Preview</title>
<style>:root{${theme};background:var(--ark-surface)}</style>
<body><script>${script.replaceAll('<!--', '\\x3c!--')}</script>`;
}

export interface RunListener {
  problem(problem: RuntimeProblem): void;
  /** The program started with no error, and has replaced the last one. */
  shown(): void;
}

/** Runs each program in a new frame, which has no origin and so cannot reach the page or its storage. */
export class Sandbox {
  private shown: HTMLIFrameElement | undefined;
  private starting: HTMLIFrameElement | undefined;
  private run: AbortController | undefined;

  constructor(private readonly container: HTMLElement) {}

  /** Stops listening, and drops a program that has not started yet. The last good one stays. */
  cancel(): void {
    this.run?.abort();
    this.starting?.remove();
    this.starting = undefined;
  }

  start(request: RunRequest, listener: RunListener): void {
    this.cancel();
    const { signal } = (this.run = new AbortController());
    const frame = (this.starting = document.createElement('iframe'));
    frame.title = 'Preview';
    frame.sandbox.add('allow-scripts');
    frame.className = 'starting';
    frame.srcdoc = frameHtml();
    frame.addEventListener('load', () => frame.contentWindow?.postMessage(request, '*'), { once: true });

    const hear = (message: FrameMessage): void => {
      if (message.type === 'problem') {
        listener.problem(message);
        if (message.severity === 'error' && frame === this.starting) this.cancel();
      } else if (message.type === 'shown' && frame === this.starting) {
        this.shown?.remove();
        [this.shown, this.starting] = [frame, undefined];
        frame.className = '';
        listener.shown();
      }
    };
    addEventListener('message', ({ source, data }) => source === frame.contentWindow && hear(data), {
      signal,
    });
    this.container.append(frame);
  }
}
