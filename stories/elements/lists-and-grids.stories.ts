import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Lists and grids' } satisfies Meta;

export const List = elementStory('ark-list', {
  caption: 'A scrolling list. Only the items near the viewport are laid out.',
  html: `
    <ark-list space="16" height="260" scroll-bar="auto" aria-label="Trails">
      <ark-list-item>
        <ark-row space="12" width="100%">
          <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Lake loop</ark-text>
            <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
      <ark-list-item>
        <ark-row space="12" width="100%">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">South ridge</ark-text>
            <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
      <ark-list-item>
        <ark-row space="12" width="100%">
          <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Monastery path</ark-text>
            <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
      <ark-list-item>
        <ark-row space="12" width="100%">
          <ark-image src="pictures/night.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Stargazers’ camp</ark-text>
            <ark-text font-size="14" opacity="0.8">4 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
      <ark-list-item>
        <ark-row space="12" width="100%">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Gorge descent</ark-text>
            <ark-text font-size="14" opacity="0.8">11 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
    </ark-list>`,
});

export const ListItem = elementStory('ark-list-item', {
  caption: 'An item of an ark-list. Swipe the first to the left.',
  script: 'swipe-action.ts',
  html: `
    <ark-list space="12" height="172">
      <ark-list-item padding="12" border-radius="18" background-color="#1a7a8ba8">
        <ark-row space="12" width="100%">
          <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Lake loop</ark-text>
            <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
      <ark-list-item padding="12" border-radius="18" background-color="#1a7a8ba8">
        <ark-row space="12" width="100%">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">South ridge</ark-text>
            <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-list-item>
    </ark-list>`,
});

export const ListItemGroup = elementStory('ark-list-item-group', {
  caption: 'A section of a list, whose header stays in view while it does.',
  script: 'group-headers.ts',
  html: `
    <ark-list sticky="header" height="340" space="12">
      <ark-list-item-group space="12">
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Lake loop</ark-text>
              <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">South ridge</ark-text>
              <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Monastery path</ark-text>
              <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
      </ark-list-item-group>
      <ark-list-item-group space="12">
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/night.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Stargazers’ camp</ark-text>
              <ark-text font-size="14" opacity="0.8">4 km, easy</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Gorge descent</ark-text>
              <ark-text font-size="14" opacity="0.8">11 km, hard</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
      </ark-list-item-group>
    </ark-list>`,
});

export const Grid = elementStory('ark-grid', {
  caption: 'Items in rows and columns.',
  html: `
    <ark-grid columns-template="1fr 1fr 1fr" rows-template="1fr 1fr" columns-gap="8" rows-gap="8" height="240">
      <ark-grid-item>
        <ark-image src="pictures/dawn.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/noon.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/dusk.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/night.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/noon.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/dawn.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
    </ark-grid>`,
});

export const GridItem = elementStory('ark-grid-item', {
  caption: 'An item of an ark-grid, which may cover several cells.',
  html: `
    <ark-grid columns-template="1fr 1fr 1fr" rows-template="1fr 1fr 1fr" columns-gap="8" rows-gap="8" height="300">
      <ark-grid-item row-start="0" row-end="1" column-start="0" column-end="1">
        <ark-image src="pictures/dawn.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/noon.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/dusk.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/night.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/noon.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
      <ark-grid-item>
        <ark-image src="pictures/dawn.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-grid-item>
    </ark-grid>`,
});

export const WaterFlow = elementStory('ark-water-flow', {
  caption: 'A scrolling masonry layout: each item goes in the shortest column.',
  html: `
    <ark-water-flow columns-template="1fr 1fr 1fr" columns-gap="8" rows-gap="8" height="300">
      <ark-flow-item>
        <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/noon.svg" width="100%" height="90" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/dusk.svg" width="100%" height="120" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/night.svg" width="100%" height="160" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/noon.svg" width="100%" height="110" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/dawn.svg" width="100%" height="130" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/night.svg" width="100%" height="120" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item>
        <ark-image src="pictures/dusk.svg" width="100%" height="100" border-radius="12"></ark-image>
      </ark-flow-item>
    </ark-water-flow>`,
});

export const FlowItem = elementStory('ark-flow-item', {
  caption: 'An item of an ark-water-flow, with a height of its own.',
  html: `
    <ark-water-flow columns-template="1fr 1fr" columns-gap="8" rows-gap="8" height="288">
      <ark-flow-item height="180">
        <ark-image src="pictures/dawn.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item height="110">
        <ark-image src="pictures/noon.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item height="170">
        <ark-image src="pictures/dusk.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-flow-item>
      <ark-flow-item height="100">
        <ark-image src="pictures/night.svg" width="100%" height="100%" border-radius="12"></ark-image>
      </ark-flow-item>
    </ark-water-flow>`,
});

export const Scroll = elementStory('ark-scroll', {
  caption: 'Scrolls one child that is longer than itself.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Near you</ark-text>
      <ark-scroll scrollable="horizontal" scroll-bar="auto" width="100%" height="170">
        <ark-row space="12">
          <ark-column space="8" align-items="start">
            <ark-image src="pictures/dawn.svg" width="150" height="120" border-radius="14"></ark-image>
            <ark-text>Lake loop</ark-text>
          </ark-column>
          <ark-column space="8" align-items="start">
            <ark-image src="pictures/noon.svg" width="150" height="120" border-radius="14"></ark-image>
            <ark-text>South ridge</ark-text>
          </ark-column>
          <ark-column space="8" align-items="start">
            <ark-image src="pictures/dusk.svg" width="150" height="120" border-radius="14"></ark-image>
            <ark-text>Monastery path</ark-text>
          </ark-column>
          <ark-column space="8" align-items="start">
            <ark-image src="pictures/night.svg" width="150" height="120" border-radius="14"></ark-image>
            <ark-text>Stargazers’ camp</ark-text>
          </ark-column>
        </ark-row>
      </ark-scroll>
    </ark-column>`,
});

export const Refresh = elementStory('ark-refresh', {
  caption: 'Pull the list down, by touch or with the mouse.',
  script: 'refresh.ts',
  html: `
    <ark-refresh refresh-offset="64" pull-to-refresh height="260">
      <ark-list space="16" height="100%">
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Lake loop</ark-text>
              <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">South ridge</ark-text>
              <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
        <ark-list-item>
          <ark-row space="12" width="100%">
            <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
            <ark-column space="4" align-items="start" layout-weight="1">
              <ark-text font-weight="medium">Monastery path</ark-text>
              <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
            </ark-column>
          </ark-row>
        </ark-list-item>
      </ark-list>
    </ark-refresh>`,
});

export const AlphabetIndexer = elementStory('ark-alphabet-indexer', {
  caption: 'Tap or drag along the letters, or type one.',
  html: `
    <ark-alphabet-indexer
      array-value='["A","B","C","D","E","F","G","H","I","J"]'
      item-size="24"
      using-popup
      align-style="start"
    ></ark-alphabet-indexer>`,
});

export const ScrollBar = elementStory('ark-scroll-bar', {
  caption: 'A bar that stands apart from what it scrolls. A script gives both the same Scroller.',
  script: 'scroll-bar.ts',
  html: `
    <ark-row height="200" space="8">
      <ark-scroll scroll-bar="off" layout-weight="1">
        <ark-image src="pictures/dawn.svg" width="100%" height="600"></ark-image>
      </ark-scroll>
      <ark-scroll-bar state="on"></ark-scroll-bar>
    </ark-row>`,
});
