import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Pickers' } satisfies Meta;

export const TextPicker = elementStory('ark-text-picker', {
  caption: 'Drag the drum, click a row, or use the wheel or the arrow keys.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Choose a route</ark-text>
      <ark-text-picker range='["South ridge", "North face", "Lake trail", "Glacier", "Old pass"]' selected="2"></ark-text-picker>
    </ark-column>`,
});

export const DatePicker = elementStory('ark-date-picker', {
  caption: 'The days follow the month, and the date stays between start and end.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Summit day</ark-text>
      <ark-date-picker selected="2027-07-17T12:00" start="2025-01-01T12:00" end="2030-12-31T12:00"></ark-date-picker>
    </ark-column>`,
});

export const TimePicker = elementStory('ark-time-picker', {
  caption: 'A time of day, on either clock.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Leave camp at</ark-text>
      <ark-time-picker selected="2027-07-17T06:30"></ark-time-picker>
    </ark-column>`,
});
