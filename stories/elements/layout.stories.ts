import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Layout' } satisfies Meta;

export const Column = elementStory('ark-column', {
  caption: 'Lays its children out from top to bottom.',
  html: `
    <ark-column space="12" align-items="center" width="100%">
      <ark-image src="pictures/dusk.svg" width="88" height="88" border-radius="44"></ark-image>
      <ark-text font-size="20" font-weight="bold">Highland walkers</ark-text>
      <ark-text font-size="14" opacity="0.8">248 members, 31 trails</ark-text>
      <ark-button>Join the club</ark-button>
    </ark-column>`,
});

export const Row = elementStory('ark-row', {
  caption: 'Lays its children out side by side. layout-weight shares the spare room.',
  html: `
    <ark-row space="12" align-items="center" width="100%">
      <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">South ridge</ark-text>
        <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
      </ark-column>
      <ark-button control-size="small">Start</ark-button>
    </ark-row>`,
});

export const Stack = elementStory('ark-stack', {
  caption: 'Lays its children over one another, the last on top.',
  html: `
    <ark-stack align-content="bottom-start">
      <ark-image src="pictures/night.svg" width="100%" height="240" border-radius="16"></ark-image>
      <ark-text margin="14" padding="12" border-radius="12" font-color="#ffffff" background-color="#0b1633">Clear skies until 04:00</ark-text>
    </ark-stack>`,
});

export const Flex = elementStory('ark-flex', {
  caption: 'Lays its children out on one line or several.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">What do you like?</ark-text>
      <ark-flex direction="row" wrap="wrap" justify-content="start">
        <ark-button button-style="normal" margin="4">Summits</ark-button>
        <ark-button button-style="normal" margin="4">Lakes</ark-button>
        <ark-button button-style="normal" margin="4">Old monasteries</ark-button>
        <ark-button button-style="normal" margin="4">Forests</ark-button>
        <ark-button button-style="normal" margin="4">Hot springs</ark-button>
        <ark-button button-style="normal" margin="4">Camping</ark-button>
        <ark-button button-style="normal" margin="4">Birds</ark-button>
      </ark-flex>
    </ark-column>`,
});

export const Blank = elementStory('ark-blank', {
  caption: 'Takes up the spare room of a Row, Column or Flex.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Your order</ark-text>
      <ark-row space="12" width="100%">
        <ark-text>Guide for a day</ark-text>
        <ark-blank min="16"></ark-blank>
        <ark-text font-weight="bold">€60</ark-text>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-text>Hut, one night</ark-text>
        <ark-blank min="16"></ark-blank>
        <ark-text font-weight="bold">€24</ark-text>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-text>Crampons</ark-text>
        <ark-blank min="16"></ark-blank>
        <ark-text font-weight="bold">€8</ark-text>
      </ark-row>
    </ark-column>`,
});

export const Divider = elementStory('ark-divider', {
  caption: 'A line between blocks of content.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-row space="12" width="100%">
        <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Lake loop</ark-text>
          <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
        </ark-column>
      </ark-row>
      <ark-divider stroke-width="2" color="#3d7eff" line-cap="round"></ark-divider>
      <ark-row space="12" width="100%">
        <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Monastery path</ark-text>
          <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
        </ark-column>
      </ark-row>
    </ark-column>`,
});

export const RelativeContainer = elementStory('ark-relative-container', {
  caption: 'Ties each child’s edges to its siblings or to the container.',
  html: `
    <ark-relative-container height="200">
      <ark-image src="pictures/noon.svg" id="cover" width="100%" height="130" border-radius="16"></ark-image>
      <ark-image src="pictures/dusk.svg" id="avatar" width="80" height="80" border-radius="40" margin='{"left": 16}'
        align-rules='{"center": {"anchor": "cover", "align": 2}}'></ark-image>
      <ark-text font-size="20" font-weight="bold" margin="12"
        align-rules='{"top": {"anchor": "cover", "align": 2}, "left": {"anchor": "avatar", "align": 2}}'>Highland walkers</ark-text>
    </ark-relative-container>`,
});

export const GridRow = elementStory('ark-grid-row', {
  caption: 'A responsive grid: four across when it is wide, and two when it is narrow.',
  width: 640,
  html: `
    <ark-grid-row columns="12" gutter="12">
      <ark-grid-col span='{"xs": 6, "md": 3}'>
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Distance</ark-text>
          <ark-text font-size="20" font-weight="bold">14.2 km</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span='{"xs": 6, "md": 3}'>
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Climb</ark-text>
          <ark-text font-size="20" font-weight="bold">1,180 m</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span='{"xs": 6, "md": 3}'>
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Time</ark-text>
          <ark-text font-size="20" font-weight="bold">5 h 40</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span='{"xs": 6, "md": 3}'>
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Summit</ark-text>
          <ark-text font-size="20" font-weight="bold">3,925 m</ark-text>
        </ark-column>
      </ark-grid-col>
    </ark-grid-row>`,
});

export const GridCol = elementStory('ark-grid-col', {
  caption: 'Covers some of an ark-grid-row’s columns.',
  html: `
    <ark-grid-row columns="12" gutter="12">
      <ark-grid-col span="7">
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Distance</ark-text>
          <ark-text font-size="20" font-weight="bold">14.2 km</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span="5">
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Climb</ark-text>
          <ark-text font-size="20" font-weight="bold">1,180 m</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span="5">
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Time</ark-text>
          <ark-text font-size="20" font-weight="bold">5 h 40</ark-text>
        </ark-column>
      </ark-grid-col>
      <ark-grid-col span="7">
        <ark-column space="4" align-items="start" width="100%" padding="16" border-radius="14" background-color="#1f3d7eff">
          <ark-text font-size="14" opacity="0.8">Summit</ark-text>
          <ark-text font-size="20" font-weight="bold">3,925 m</ark-text>
        </ark-column>
      </ark-grid-col>
    </ark-grid-row>`,
});
