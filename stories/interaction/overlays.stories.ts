import type { Meta } from '@storybook/web-components-vite';
import { arktsStory, range } from '../support/arkts-story.ts';

export default { title: 'ArkTS/Overlays' } satisfies Meta;

export const Dialogs = arktsStory('interaction/Dialogs.ets', {
  caption: 'A @CustomDialog and an AlertDialog, on the browser’s own dialog element.',
});

export const Menu = arktsStory('interaction/Menu.ets', {
  caption: 'bindMenu. The arrow keys move through it, and Escape closes it.',
});

export const Popup = arktsStory('interaction/Popup.ets', {
  caption: 'bindPopup shows a bubble that points at its component.',
  args: { message: 'Steep, with some scrambling. Allow six hours.' },
});

export const Sheet = arktsStory('interaction/Sheet.ets', {
  caption: 'bindSheet slides a sheet over the page.',
  args: { sheetHeight: 260 },
  argTypes: { sheetHeight: range(240, 500, 10) },
});
