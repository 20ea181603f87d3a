import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig } from 'vite';
import ararat from '../src/tooling/vite.ts';
import { playgroundRuntime } from './playground-runtime.ts';

const stories = fileURLToPath(new URL('../stories', import.meta.url));

const config: StorybookConfig = {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/**/*.stories.ts'],
  addons: ['@storybook/addon-docs'],
  staticDirs: ['../stories/public'],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { backgrounds: false, interactions: false, sidebarOnboardingChecklist: false },
  previewHead: (head) => `${head}<link rel="icon" href="favicon.svg" />`,
  viteFinal: (base) =>
    mergeConfig(base, {
      plugins: [ararat({ native: `${stories}/systems/native` }), playgroundRuntime(stories)],
      // These load late. Found only then, they would make the dev server reload the page.
      optimizeDeps: { include: ['pixi.js', 'pixi.js/unsafe-eval', 'parse5'] },
      // For an older target, light-dark() would be rewritten into a form that ignores the toolbar's switch.
      build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'], chunkSizeWarningLimit: 2500 },
    }),
};

export default config;
