import { javascript } from '@codemirror/lang-javascript';
import { lintGutter, setDiagnostics } from '@codemirror/lint';
import { oneDark } from '@codemirror/theme-one-dark';
import { basicSetup, EditorView } from 'codemirror';
import type { Problem } from './program.ts';

// One Dark's comments and line numbers need a darker ground to be read.
const look = EditorView.theme({
  '&': { height: '100%', fontSize: '13px', backgroundColor: '#101319' },
  '.cm-scroller': {
    fontFamily: 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace',
    lineHeight: '1.6',
  },
  '.cm-gutters': { backgroundColor: '#101319' },
  '.cm-activeLineGutter': { backgroundColor: 'transparent', color: '#e6e9ee' },
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, text: string, onEdit: () => void) {
    this.view = new EditorView({
      parent,
      doc: text,
      extensions: [
        basicSetup,
        javascript({ typescript: true }),
        lintGutter(),
        look,
        oneDark,
        EditorView.contentAttributes.of({ 'aria-label': 'ArkTS source', tabindex: '0' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && onEdit()),
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({ changes: { from: 0, to: this.view.state.doc.length, insert } });
  }

  mark(problems: readonly Problem[]): void {
    const { state } = this.view;
    const marks = problems
      .filter(({ line }) => line !== undefined)
      .map((problem) => {
        const from = this.offsetOf(problem);
        return {
          from,
          to: state.wordAt(from)?.to ?? from,
          severity: problem.severity,
          message: problem.text,
        };
      });
    this.view.dispatch(setDiagnostics(state, marks));
  }

  goTo(problem: Problem): void {
    this.view.dispatch({ selection: { anchor: this.offsetOf(problem) }, scrollIntoView: true });
    this.view.focus();
  }

  destroy(): void {
    this.view.destroy();
  }

  private offsetOf({ line = 1, column = 1 }: Problem): number {
    const { doc } = this.view.state;
    const { from, to } = doc.line(Math.min(line, doc.lines));
    return Math.min(from + column - 1, to);
  }
}
