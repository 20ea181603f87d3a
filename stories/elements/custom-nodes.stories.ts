import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Custom nodes' } satisfies Meta;

export const NodeContainer = elementStory('ark-node-container', {
  caption: 'Shows a tree of nodes that its controller makes in code.',
  script: 'node-controller.ts',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Forecast</ark-text>
      <ark-node-container width="100%"></ark-node-container>
    </ark-column>`,
});

export const ContentSlot = elementStory('ark-content-slot', {
  caption: 'It has no box: the column around it lays its nodes out.',
  script: 'node-content.ts',
  html: `
    <ark-column space="12" align-items="start">
      <ark-text font-size="20" font-weight="bold">Waypoints</ark-text>
      <ark-content-slot></ark-content-slot>
      <ark-button>Add a waypoint</ark-button>
    </ark-column>`,
});

export const XComponent = elementStory('ark-x-component', {
  caption: 'A surface that your own code draws on, with Canvas 2D, WebGL or Pixi.',
  script: 'surface.ts',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Contours</ark-text>
      <ark-x-component type="texture" width="100%" height="200" border-radius="16" background-color="#0b1633"></ark-x-component>
    </ark-column>`,
});
