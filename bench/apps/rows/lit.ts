import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { RowsPage, start } from './lit-page.ts';

start(
  class extends RowsPage {
    protected list() {
      return html`<main>
        ${repeat(
          this.rows,
          (row) => row.id,
          (row) => this.row(row),
        )}
      </main>`;
    }
  },
);
