import type { Meta } from '@storybook/web-components-vite';
import { arktsStory, range } from '../support/arkts-story.ts';

export default { title: 'ArkTS/Motion' } satisfies Meta;

export const Animation = arktsStory('interaction/Animation.ets', {
  caption: 'Springs. Click again in mid-flight, and they turn round without a jump.',
  args: { response: 0.5, damping: 0.55 },
  argTypes: { response: range(0.1, 1.5, 0.05), damping: range(0.2, 1, 0.05) },
});

export const Transition = arktsStory('interaction/Transition.ets', {
  caption: 'Components slide in and out, and their neighbours glide. Click an alert to dismiss it.',
  args: { duration: 350 },
  argTypes: { duration: range(100, 2000, 50) },
});

export const Gestures = arktsStory('interaction/Gestures.ets', {
  caption: 'Drag it, hold it, tap it twice, or pinch it.',
});
