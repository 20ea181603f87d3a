import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html } from 'lit';
import type { RowData } from './data.ts';
import { RowsPage, start } from './lit-page.ts';

start(
  class extends RowsPage {
    protected list() {
      const rows = virtualize<RowData>({
        scroller: true,
        items: this.rows as RowData[],
        keyFunction: (row) => row.id,
        renderItem: (row) => this.row(row),
      });
      return html`<main>${rows}</main>`;
    }
  },
);
