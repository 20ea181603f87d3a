import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { scope } from '../support/stage.ts';

export default { title: 'Playground' } satisfies Meta;

export const Playground: StoryObj = {
  // The editor, the compiler and the frame's runtime are large, and no other story needs them.
  loaders: [async () => ({ ...(await import('./playground.ts')) })],
  render(_, { loaded, globals }) {
    const { startPlayground } = loaded as typeof import('./playground.ts');
    const root = scope('playground', () => startPlayground(root, globals.theme === 'dark'));
    return root;
  },
};
