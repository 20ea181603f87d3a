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

export const DataPanel = elementStory('ark-data-panel', {
  caption: 'Several amounts, as shares of a ring or a line.',
  html: `
    <ark-column space="24" width="100%">
      <ark-data-panel values="[32, 24, 16]" max="100" type="circle" width="160" height="160" aria-label="Storage"></ark-data-panel>
      <ark-data-panel values="[32, 24, 16]" type="line" width="100%" height="12" aria-label="Storage"></ark-data-panel>
    </ark-column>`,
});

export const Gauge = elementStory('ark-gauge', {
  caption: 'A dial that points at a value.',
  html: `
    <ark-gauge value="62" min="0" max="100" start-angle="210" end-angle="150" stroke-width="16" width="180" height="180" aria-label="Wind">
      <ark-text font-size="24" font-weight="medium">Wind</ark-text>
    </ark-gauge>`,
});

export const Marquee = elementStory('ark-marquee', {
  caption: 'Text that is too long for its box scrolls past.',
  html: `<ark-marquee start src="The north pass is closed above 3,200 m until the wind drops. Huts stay open." step="6" width="260" font-size="20"></ark-marquee>`,
});

export const TextClock = elementStory('ark-text-clock', {
  caption: 'The time of day, in any zone.',
  html: `<ark-text-clock format="EEEE HH:mm:ss" time-zone-offset="-4" font-size="28"></ark-text-clock>`,
});

export const TextTimer = elementStory('ark-text-timer', {
  caption: 'A stopwatch or a countdown, which its controller starts.',
  script: 'text-timer.ts',
  html: `<ark-text-timer is-count-down count="300000" format="mm:ss" font-size="40"></ark-text-timer>`,
});

export const QRCode = elementStory('ark-qr-code', {
  caption: 'Text as a QR code.',
  html: `<ark-qr-code value="Meet at the north hut" width="180" height="180" padding="16" border-radius="12"></ark-qr-code>`,
});
