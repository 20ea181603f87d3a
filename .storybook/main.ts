import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/web-components-vite';
import { mergeConfig } from 'vite';
import ararat from '../src/tooling/vite.ts';
import { playgroundRuntime } from './playground-runtime.ts';

const stories = fileURLToPath(new URL('../stories', import.meta.url));

/** Vite's scan misses these. Found later, they would interrupt the page that needs them, or load Lit twice. */
const UNSCANNED = [
  '@sveltejs/acorn-typescript',
  'acorn',
  'color-name',
  'lit',
  'lit/directive-helpers.js',
  'magic-string',
  'parse5',
  'pixi.js',
  'pixi.js/unsafe-eval',
];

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
      optimizeDeps: { include: UNSCANNED },
      // For an older target, light-dark() would be rewritten into a form that ignores the toolbar's switch.
      build: { cssTarget: ['chrome123', 'firefox120', 'safari17.5'], chunkSizeWarningLimit: 2500 },
    }),
};

export default config;
