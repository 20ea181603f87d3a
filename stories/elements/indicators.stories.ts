import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Indicators' } satisfies Meta;

export const Badge = elementStory('ark-badge', {
  caption: 'Marks its child with a count, a word or a dot.',
  html: `
    <ark-row width="100%" justify-content="space-evenly">
      <ark-badge count="8" position="right-top" ark-style='{"badgeSize": 18, "fontSize": 12}'>
        <ark-image src="icons/mail.svg" width="56" height="56" padding="12" border-radius="16" background-color="#1f3d7eff"></ark-image>
      </ark-badge>
      <ark-badge count="120" max-count="99" position="right-top" ark-style='{"badgeSize": 18, "fontSize": 12}'>
        <ark-image src="icons/bell.svg" width="56" height="56" padding="12" border-radius="16" background-color="#1f3d7eff"></ark-image>
      </ark-badge>
      <ark-badge value="New" position="right-top" ark-style='{"badgeSize": 18, "fontSize": 12}'>
        <ark-image src="icons/map.svg" width="56" height="56" padding="12" border-radius="16" background-color="#1f3d7eff"></ark-image>
      </ark-badge>
    </ark-row>`,
});

export const Progress = elementStory('ark-progress', {
  caption: 'A line, a ring, a moon, a ring of ticks or a capsule.',
  html: `
    <ark-column space="20" align-items="start">
      <ark-text font-size="20" font-weight="bold">Downloading maps</ark-text>
      <ark-progress value="64" total="100" type="linear" width="100%" aria-label="Highlands"></ark-progress>
      <ark-row width="100%" justify-content="space-evenly">
        <ark-progress value="75" type="ring" ark-style='{"strokeWidth": 10}' width="72" height="72" aria-label="Lakes"></ark-progress>
        <ark-progress value="45" type="scale-ring" ark-style='{"strokeWidth": 10, "scaleCount": 20, "scaleWidth": 4}' width="72" height="72" aria-label="Forests"></ark-progress>
        <ark-progress value="30" type="eclipse" width="72" height="72" aria-label="Coast"></ark-progress>
      </ark-row>
    </ark-column>`,
});

export const LoadingProgress = elementStory('ark-loading-progress', {
  caption: 'Shows that something is under way.',
  html: `
    <ark-row space="12" width="100%">
      <ark-loading-progress width="56" height="56" color="#3d7eff" aria-label="Finding a route"></ark-loading-progress>
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">Finding a route</ark-text>
        <ark-text font-size="14" opacity="0.8">Checking the snow line and the huts</ark-text>
      </ark-column>
    </ark-row>`,
});
