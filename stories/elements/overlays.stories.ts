import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Overlays' } satisfies Meta;

export const Dialog = elementStory('ark-dialog', {
  caption: 'A modal dialog. A form with method="dialog" closes it.',
  html: `
    <ark-button id="rename">Rename the trip</ark-button>
    <ark-dialog for="rename" heading="Rename the trip">
      <form id="trip" method="dialog">
        <ark-text-input name="name" value="Highlands in May" aria-label="Name" required></ark-text-input>
      </form>
      <ark-button slot="footer" form="trip" type="submit" value="save">Save</ark-button>
    </ark-dialog>`,
});

export const Sheet = elementStory('ark-sheet', {
  caption: 'Slides up from the bottom. Drag its heading to another height, or away.',
  html: `
    <ark-button id="huts">Huts nearby</ark-button>
    <ark-sheet for="huts" heading="Huts nearby" detents="fit-content large">
      <p>Corrour Bothy is 4 km to the north, and sleeps six.</p>
      <p>Hutchison Memorial Hut is 9 km to the east, and has a stove.</p>
    </ark-sheet>`,
});

export const Menu = elementStory('ark-menu', {
  caption: 'Opens from its button. Try the arrow keys, and the first letters of an item.',
  html: `
    <ark-button id="route">Route</ark-button>
    <ark-menu for="route" placement="bottom-start">
      <ark-menu-item value="share"><ark-symbol-glyph name="share-variant"></ark-symbol-glyph>Share</ark-menu-item>
      <ark-menu-item value="print" label-info="Ctrl+P"><ark-symbol-glyph name="printer"></ark-symbol-glyph>Print</ark-menu-item>
      <hr>
      <ark-menu-item value="delete" disabled><ark-symbol-glyph name="delete"></ark-symbol-glyph>Delete</ark-menu-item>
    </ark-menu>`,
});

export const MenuItem = elementStory('ark-menu-item', {
  caption: 'An action, a checkbox or a radio.',
  html: `
    <ark-button id="view">View</ark-button>
    <ark-menu for="view">
      <ark-menu-item type="checkbox" selected>Contour lines</ark-menu-item>
      <hr>
      <ark-menu-item type="radio" selected>Kilometres</ark-menu-item>
      <ark-menu-item type="radio">Miles</ark-menu-item>
    </ark-menu>`,
});

export const MenuItemGroup = elementStory('ark-menu-item-group', {
  caption: 'Items under a header.',
  html: `
    <ark-button id="map">Map</ark-button>
    <ark-menu for="map">
      <ark-menu-item>Centre on me</ark-menu-item>
      <ark-menu-item-group header="Units" footer="Heights stay in metres">
        <ark-menu-item type="radio" selected>Kilometres</ark-menu-item>
        <ark-menu-item type="radio">Miles</ark-menu-item>
      </ark-menu-item-group>
    </ark-menu>`,
});

export const Popup = elementStory('ark-popup', {
  caption: 'A tooltip on hover and focus, or a popover on a click.',
  html: `
    <ark-row space="12">
      <ark-button id="offline">Save offline</ark-button>
      <ark-popup for="offline" placement="bottom">Needs 48 MB</ark-popup>
      <ark-button id="grade" button-style="normal">Grade 3</ark-button>
      <ark-popup for="grade" trigger="click">Steep ground, with <a href="#scrambling">some scrambling</a>.</ark-popup>
    </ark-row>`,
});

export const SymbolGlyph = elementStory('ark-symbol-glyph', {
  caption: 'Any Material Design icon, loaded when it is first shown.',
  html: `
    <ark-row space="16">
      <ark-symbol-glyph name="hiking" font-size="48" font-color="#0a59f7" aria-label="Hiking"></ark-symbol-glyph>
      <ark-button><ark-symbol-glyph name="plus"></ark-symbol-glyph> Add a stop</ark-button>
    </ark-row>`,
});
