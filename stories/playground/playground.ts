import { html, render } from 'lit';
import { sourceOf } from '../support/arkts-story.ts';
import { Editor } from './editor.ts';
import './playground.css';
import { compileProgram, type Problem } from './program.ts';
import counter from './samples/Counter.ets?raw';
import packingList from './samples/PackingList.ets?raw';
import { Sandbox } from './sandbox.ts';

const TYPING_PAUSE_MS = 350;
const MOST_PROBLEMS = 50;

const SAMPLES: Record<string, string> = {
  'Step counter': counter,
  'Packing list': packingList,
  Animation: sourceOf('interaction/Animation.ets'),
  Gestures: sourceOf('interaction/Gestures.ets'),
  Dialogs: sourceOf('interaction/Dialogs.ets'),
  'Custom layout': sourceOf('systems/CustomLayout.ets'),
  RenderNode: sourceOf('systems/RenderNode.ets'),
};

const STATUS = {
  starting: 'Updating…',
  running: 'Running',
  broken: 'Showing the last version that ran',
  failed: 'Nothing has run yet',
};

/** Outlives the story, so that a change of theme or a look at another story loses no typing. */
const draft = { sample: 'Step counter', text: counter };

/** Fills `root` with the editor and its preview. Returns the way to stop them. */
export function startPlayground(root: HTMLElement, dark: boolean): () => void {
  let problems: Problem[] = [];
  let status: keyof typeof STATUS = 'starting';
  let hasRun = false;
  let pause: number | undefined;

  const problemRow = (problem: Problem) =>
    html`<li>
      <button class=${problem.severity} @click=${() => editor.goTo(problem)}>
        <b>${problem.line ? `Line ${problem.line}` : problem.severity}</b> ${problem.text}
      </button>
    </li>`;

  const view = () => html`
    <header>
      <label>
        Sample
        <select @change=${({ target }: Event) => choose((target as HTMLSelectElement).value)}>
          ${Object.keys(SAMPLES).map((name) => html`<option ?selected=${name === draft.sample}>${name}</option>`)}
        </select>
      </label>
      <span role="status" data-status=${status}>${STATUS[status]}</span>
    </header>
    <div class="source">
      <div class="editor"></div>
      <ul class="problems" aria-label="Problems" aria-live="polite">
        ${problems.map(problemRow)}
      </ul>
    </div>
    <div class="preview"><div class="screen"></div></div>
  `;

  function show(next: typeof status): void {
    status = next;
    render(view(), root);
    editor.mark(problems);
  }

  function choose(sample: string): void {
    draft.sample = sample;
    editor.text = SAMPLES[sample];
  }

  function run(): void {
    const program = compileProgram(editor.text);
    const stale = hasRun ? 'broken' : 'failed';
    problems = program.problems;
    show(program.code === undefined ? stale : 'starting');
    if (program.code === undefined) return;
    sandbox.start(
      { code: program.code, dark },
      {
        problem(problem) {
          // The compiler has warned of what is unsupported already, and knew the line.
          const isRepeat = problem.severity === 'warning' && String(problem.text).includes('(at Index.ets:');
          if (isRepeat || problems.length >= MOST_PROBLEMS) return;
          problems.push(program.locate(problem));
          show(problem.severity === 'error' && status === 'starting' ? stale : status);
        },
        shown() {
          hasRun = true;
          show('running');
        },
      },
    );
  }

  render(view(), root);
  const sandbox = new Sandbox(root.querySelector('.screen') as HTMLElement);
  const editor = new Editor(root.querySelector('.editor') as HTMLElement, draft.text, () => {
    draft.text = editor.text;
    sandbox.cancel();
    status = 'starting';
    render(view(), root);
    clearTimeout(pause);
    pause = window.setTimeout(run, TYPING_PAUSE_MS);
  });
  run();

  return () => {
    clearTimeout(pause);
    sandbox.cancel();
    editor.destroy();
  };
}
