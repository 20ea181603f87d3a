import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Drawing' } satisfies Meta;

export const Canvas = elementStory('ark-canvas', {
  caption: 'Draw on it with a CanvasRenderingContext2D.',
  script: 'bar-chart.ts',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Climb this week</ark-text>
      <ark-canvas width="100%" height="180" aria-label="A bar for each day’s climb"></ark-canvas>
    </ark-column>`,
});

export const Circle = elementStory('ark-circle', {
  caption: 'The largest circle that fits its box.',
  html: `
    <ark-row space="20" width="100%">
      <ark-stack>
        <ark-circle width="88" height="88" fill-opacity="0" stroke="#12a37f" stroke-width="8" stroke-line-cap="round" stroke-dash-array="[200, 80]"></ark-circle>
        <ark-text font-size="20" font-weight="bold">72%</ark-text>
      </ark-stack>
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">Daily goal</ark-text>
        <ark-text font-size="14" opacity="0.8">7,200 of 10,000 steps</ark-text>
      </ark-column>
    </ark-row>`,
});

export const Ellipse = elementStory('ark-ellipse', {
  caption: 'An ellipse that fills its box.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Orbit</ark-text>
      <ark-stack width="100%">
        <ark-ellipse width="280" height="110" fill="#3d7eff" fill-opacity="0.1" stroke="#3d7eff" stroke-width="2" stroke-dash-array="[6, 6]"></ark-ellipse>
        <ark-circle width="48" height="48" fill="#f2a03d"></ark-circle>
        <ark-circle width="18" height="18" fill="#3d7eff" offset='{"x": 99, "y": -39}'></ark-circle>
      </ark-stack>
    </ark-column>`,
});

export const Rect = elementStory('ark-rect', {
  caption: 'A rectangle, whose corners may be rounded.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Storage</ark-text>
      <ark-row space="4">
        <ark-rect width="150" height="36" radius="10" fill="#3d7eff"></ark-rect>
        <ark-rect width="90" height="36" radius="10" fill="#12a37f"></ark-rect>
        <ark-rect width="50" height="36" radius="10" fill="#f2a03d"></ark-rect>
      </ark-row>
      <ark-text font-size="14" opacity="0.8">Maps 3.0 GB, photos 1.8 GB, tracks 1.0 GB</ark-text>
    </ark-column>`,
});

export const Line = elementStory('ark-line', {
  caption: 'A straight line, which shows only with a stroke.',
  html: `
    <ark-row width="100%" justify-content="space-between">
      <ark-column space="4" align-items="start">
        <ark-text font-size="20" font-weight="bold">EVN</ark-text>
        <ark-text font-size="14" opacity="0.8">08:15</ark-text>
      </ark-column>
      <ark-line width="160" height="8" start-point="[4, 4]" end-point="[156, 4]" stroke="#3d7eff" stroke-width="4" stroke-line-cap="round" stroke-dash-array="[1, 10]"></ark-line>
      <ark-column space="4" align-items="start">
        <ark-text font-size="20" font-weight="bold">LIS</ark-text>
        <ark-text font-size="14" opacity="0.8">12:40</ark-text>
      </ark-column>
    </ark-row>`,
});

export const Polyline = elementStory('ark-polyline', {
  caption: 'An open line through points.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Elevation</ark-text>
      <ark-polyline width="320" height="110" points="[[4, 104], [50, 84], [90, 90], [140, 44], [180, 56], [230, 6], [270, 48], [316, 70]]" fill-opacity="0" stroke="#3d7eff" stroke-width="4" stroke-line-join="round"></ark-polyline>
      <ark-text font-size="14" opacity="0.8">From 2,745 m to 3,925 m</ark-text>
    </ark-column>`,
});

export const Polygon = elementStory('ark-polygon', {
  caption: 'A closed outline through points.',
  html: `
    <ark-row space="20" width="100%">
      <ark-polygon width="88" height="88" points="[[44, 4], [56, 31], [85, 34], [63, 54], [69, 83], [44, 68], [19, 83], [25, 54], [3, 34], [32, 31]]" fill="#ffc94d" stroke="#f2a03d" stroke-width="4" stroke-line-join="round"></ark-polygon>
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">First summit</ark-text>
        <ark-text font-size="14" opacity="0.8">You earned a new badge</ark-text>
      </ark-column>
    </ark-row>`,
});

export const Path = elementStory('ark-path', {
  caption: 'Any outline, from SVG path data. Its numbers are device pixels.',
  html: `
    <ark-row space="20" width="100%">
      <ark-path commands="M44 80C-20 38 16 -14 44 20C72 -14 108 38 44 80Z" fill="#ef476f" stroke-width="0"></ark-path>
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">Resting heart rate</ark-text>
        <ark-text font-size="14" opacity="0.8">58 beats a minute</ark-text>
      </ark-column>
    </ark-row>`,
});

export const Shape = elementStory('ark-shape', {
  caption: 'Gives its shapes one fill and stroke, and scales them to fit.',
  html: `
    <ark-shape view-port='{"x": -2, "y": -2, "width": 64, "height": 44}' fill="#3d7eff" stroke="#1f3d7e" stroke-width="2" width="256">
      <ark-circle width="14" height="14" fill="#f7ce00"></ark-circle>
      <ark-polygon points="[[0, 40], [24, 10], [36, 26], [44, 18], [60, 40]]"></ark-polygon>
    </ark-shape>`,
});
