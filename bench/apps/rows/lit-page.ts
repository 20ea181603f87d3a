import { html, LitElement, type TemplateResult } from 'lit';
import '../page.css';
import { ACTIONS, reduce, type RowData } from './data.ts';

/** What the two Lit pages share. They differ in how they list the rows. */
export abstract class RowsPage extends LitElement {
  static override properties = { rows: { state: true }, selected: { state: true } };
  declare rows: readonly RowData[];
  declare selected: number;

  constructor() {
    super();
    this.rows = [];
  }

  protected abstract list(): TemplateResult;

  protected override createRenderRoot(): HTMLElement {
    this.style.display = 'contents';
    return this;
  }

  protected row({ id, label }: RowData): TemplateResult {
    const remove = () => (this.rows = this.rows.filter((row) => row.id !== id));
    // prettier-ignore
    return html`<div class=${id === this.selected ? 'row selected' : 'row'}><span>${id}</span><span @click=${() => (this.selected = id)}>${label}</span><span @click=${remove}>x</span></div>`;
  }

  protected override render(): TemplateResult {
    const buttons = ACTIONS.map(
      (action) =>
        html`<button id=${action} @click=${() => (this.rows = reduce(this.rows, action))}>${action}</button>`,
    );
    return html`<nav>${buttons}<span id="count">${this.rows.length}</span></nav>
      ${this.list()}`;
  }
}

export function start(page: CustomElementConstructor): void {
  customElements.define('rows-page', page);
  document.body.append(new page());
}
