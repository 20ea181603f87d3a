import type { Preview } from '@storybook/web-components-vite';
import '../components/index.ts';
import { ColorMode } from '../src/platform/ability/configuration-constant.ts';
import { setColorMode } from '../src/platform/device/configuration.ts';
import './preview.css';

const preview: Preview = {
  globalTypes: {
    theme: {
      description: 'Light or dark',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
        ],
      },
    },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (story, { globals }) => {
      setColorMode(globals.theme === 'dark' ? ColorMode.COLOR_MODE_DARK : ColorMode.COLOR_MODE_LIGHT);
      return story();
    },
  ],
  parameters: {
    layout: 'fullscreen',
    controls: { disableSaveFromUI: true },
    // The stories give their own source: see stories/support.
    docs: { codePanel: true, source: { type: 'code' } },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Elements',
          [
            'Controls',
            'Text and images',
            'Indicators',
            'Layout',
            'Lists and grids',
            'Navigation',
            'Drawing',
            'Custom nodes',
          ],
          'ArkTS',
          ['Systems', 'Overlays', 'Motion'],
        ],
      },
    },
  },
};

export default preview;
