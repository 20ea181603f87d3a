// A page of all the elements, as axe sees it under each of the reader's settings.
import { expect } from 'chai';
import 'ararat/elements';
import { needing } from '../support/abilities.js';
import { calm, markup } from '../support/markup.js';
import { afterTest, cdp } from '../support/page.js';
import { axe } from './axe.bundle.js';
import { elements } from './samples.js';

const SETTINGS = {
  light: {},
  dark: { features: [{ name: 'prefers-color-scheme', value: 'dark' }] },
  'right to left': { dir: 'rtl' },
  'forced colours': { features: [{ name: 'forced-colors', value: 'active' }] },
};

const CONTROLS = /checkbox|radio|rating|search|select|slider|text-area|text-input|toggle/;
/** These have a role only inside their own parent, whose sample has them. */
const ITEMS = /list-item|tab-content/;

const MORE = `<ark-text-input placeholder="A hint" aria-label="Name"></ark-text-input>
  <ark-button ark-role="error">Delete</ark-button><ark-button button-style="normal">Later</ark-button>
  <ark-button button-style="textual">Skip</ark-button>
  <ark-text-input label="Mail" help-text="For receipts" error-text="Taken"></ark-text-input><ark-checkbox>Agree</ark-checkbox>
  <ark-button id="opener"><ark-symbol-glyph name="pencil"></ark-symbol-glyph> Edit</ark-button>
  <ark-dialog for="opener" heading="Rename">Words</ark-dialog><ark-sheet for="opener" heading="Share">Words</ark-sheet>
  <ark-menu for="opener"><ark-menu-item label-info="Ctrl+X">Cut</ark-menu-item></ark-menu>
  <ark-popup for="opener">Words</ark-popup>`;

async function audit(element) {
  const { violations, passes } = await axe.run(element);
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`))).to.eql([]);
  expect(passes.map(({ id }) => id)).to.include(element.open ? 'aria-roles' : 'color-contrast');
}

needing('media emulation').describe('axe finds nothing serious in a page of all the elements', function () {
  this.timeout(60_000);

  for (const [name, { features = [], dir = 'ltr' }] of Object.entries(SETTINGS)) {
    it(name, async () => {
      afterTest(() => cdp('Emulation.setEmulatedMedia', { features: [] }));
      await cdp('Emulation.setEmulatedMedia', { features });
      const all = [...elements]
        .filter(([tag]) => !ITEMS.test(tag))
        .map(([tag, element]) => element(CONTROLS.test(tag) ? 'aria-label="Choice"' : ''));
      const page = await markup(
        `<main dir="${dir}">${all.join('')}${MORE}</main>`,
        'color-scheme:light dark;background:Canvas;color:CanvasText',
      );
      await calm();
      await audit(page);
      for (const overlay of page.querySelectorAll('[for=opener]')) {
        overlay.show();
        await calm();
        for (const animation of overlay.shadowRoot.getAnimations()) animation.finish();
        await audit(overlay);
        overlay.remove();
      }
    });
  }
});
