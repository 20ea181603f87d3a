import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Navigation' } satisfies Meta;

export const Tabs = elementStory('ark-tabs', {
  caption: 'Pages with a bar of tabs. Click, swipe or use the arrow keys.',
  flush: true,
  html: `
    <ark-tabs bar-position="start" bar-mode="fixed" height="320">
      <ark-tab-content tab-bar="Today">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">Clear until noon</ark-text>
          <ark-text font-size="14" opacity="0.8">Light wind from the west, and 4° at the summit.</ark-text>
        </ark-column>
      </ark-tab-content>
      <ark-tab-content tab-bar="Tonight">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/night.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">A cold, still night</ark-text>
          <ark-text font-size="14" opacity="0.8">The moon sets at 23:10. Bring a warm bag.</ark-text>
        </ark-column>
      </ark-tab-content>
      <ark-tab-content tab-bar="Tomorrow">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">An early start</ark-text>
          <ark-text font-size="14" opacity="0.8">Sunrise at 05:52, with cloud after ten.</ark-text>
        </ark-column>
      </ark-tab-content>
    </ark-tabs>`,
});

export const TabContent = elementStory('ark-tab-content', {
  caption: 'A page of an ark-tabs, with the label and icon of its tab.',
  flush: true,
  html: `
    <ark-tabs bar-position="end" height="330">
      <ark-tab-content tab-bar='{"text": "Home", "icon": "icons/home.svg"}'>
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">Clear until noon</ark-text>
          <ark-text font-size="14" opacity="0.8">Light wind from the west, and 4° at the summit.</ark-text>
        </ark-column>
      </ark-tab-content>
      <ark-tab-content tab-bar='{"text": "Maps", "icon": "icons/map.svg"}'>
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/night.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">A cold, still night</ark-text>
          <ark-text font-size="14" opacity="0.8">The moon sets at 23:10. Bring a warm bag.</ark-text>
        </ark-column>
      </ark-tab-content>
      <ark-tab-content tab-bar='{"text": "Profile", "icon": "icons/person.svg"}'>
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">An early start</ark-text>
          <ark-text font-size="14" opacity="0.8">Sunrise at 05:52, with cloud after ten.</ark-text>
        </ark-column>
      </ark-tab-content>
    </ark-tabs>`,
});

export const Swiper = elementStory('ark-swiper', {
  caption: 'Pages that are swiped through, or that turn by themselves.',
  flush: true,
  html: `
    <ark-swiper loop auto-play="false" interval="3000" item-space="8" height="280" aria-label="The mountain through the day">
      <ark-image src="pictures/dawn.svg" width="100%" height="100%" aria-label="The peaks at dawn"></ark-image>
      <ark-image src="pictures/noon.svg" width="100%" height="100%" aria-label="The peaks at noon"></ark-image>
      <ark-image src="pictures/dusk.svg" width="100%" height="100%" aria-label="The peaks at dusk"></ark-image>
      <ark-image src="pictures/night.svg" width="100%" height="100%" aria-label="The peaks at night"></ark-image>
    </ark-swiper>`,
});

export const Navigation = elementStory('ark-navigation', {
  caption: 'A title bar and a stack of pages. In split mode they stand side by side.',
  flush: true,
  html: `
    <ark-navigation ark-title="Trails" title-mode="full" mode="stack" height="410">
      <ark-nav-router name="lake">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Lake loop</ark-text>
            <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-router name="ridge">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">South ridge</ark-text>
            <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-router name="monastery">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Monastery path</ark-text>
            <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-destination id="lake" ark-title="Lake loop">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">6 km, easy</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
      <ark-nav-destination id="ridge" ark-title="South ridge">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">14 km, hard</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
      <ark-nav-destination id="monastery" ark-title="Monastery path">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dusk.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">9 km, moderate</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
    </ark-navigation>`,
});

export const NavRouter = elementStory('ark-nav-router', {
  caption: 'A click opens the ark-nav-destination whose id it names.',
  flush: true,
  html: `
    <ark-navigation ark-title="Saved" title-mode="mini" hide-back-button mode="stack" height="320">
      <ark-nav-router name="lake" mode="push-with-recreate">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Lake loop</ark-text>
            <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-router name="ridge" mode="push-with-recreate">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">South ridge</ark-text>
            <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-destination id="lake" ark-title="Lake loop">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">6 km, easy</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
      <ark-nav-destination id="ridge" ark-title="South ridge">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">14 km, hard</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
    </ark-navigation>`,
});

export const NavDestination = elementStory('ark-nav-destination', {
  caption: 'A page of an ark-navigation, with a title bar of its own.',
  flush: true,
  width: 720,
  script: 'open-destination.ts',
  html: `
    <ark-navigation ark-title="Trails" title-mode="mini" hide-back-button mode="split" nav-bar-width="260" height="330">
      <ark-nav-router name="lake">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Lake loop</ark-text>
            <ark-text font-size="14" opacity="0.8">6 km, easy</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-router name="ridge">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">South ridge</ark-text>
            <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-router name="monastery">
        <ark-row space="12" width="100%" padding="16">
          <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
          <ark-column space="4" align-items="start" layout-weight="1">
            <ark-text font-weight="medium">Monastery path</ark-text>
            <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
          </ark-column>
        </ark-row>
      </ark-nav-router>
      <ark-nav-destination id="lake" ark-title="Lake loop" hide-title-bar="false">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dawn.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">6 km, easy</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
      <ark-nav-destination id="ridge" ark-title="South ridge" hide-title-bar="false">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">14 km, hard</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
      <ark-nav-destination id="monastery" ark-title="Monastery path" hide-title-bar="false">
        <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
          <ark-image src="pictures/dusk.svg" width="100%" height="150" border-radius="16"></ark-image>
          <ark-text font-size="20" font-weight="bold">9 km, moderate</ark-text>
          <ark-text font-size="14" opacity="0.8">Marked in red and white all the way.</ark-text>
        </ark-column>
      </ark-nav-destination>
    </ark-navigation>`,
});

export const Navigator = elementStory('ark-navigator', {
  caption: 'Goes to another of an app’s pages. Storybook has none, so the console names the missing page.',
  html: `
    <ark-navigator target="pages/Trail" type="push">
      <ark-row space="12" width="100%">
        <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Monastery path</ark-text>
          <ark-text font-size="14" opacity="0.8">9 km, moderate</ark-text>
        </ark-column>
        <ark-text font-size="24">›</ark-text>
      </ark-row>
    </ark-navigator>`,
});

export const SideBarContainer = elementStory('ark-side-bar-container', {
  caption: 'A side bar that can be hidden, and resized by its edge.',
  flush: true,
  width: 640,
  html: `
    <ark-side-bar-container type="embed" show-side-bar side-bar-width="200" min-side-bar-width="160" min-content-width="200" height="280">
      <ark-column space="20" align-items="start" padding='{"top": 96, "left": 20}' background-color="#1a7a8ba8">
        <ark-row space="12" width="100%">
          <ark-image src="icons/home.svg" width="22" height="22"></ark-image>
          <ark-text>Home</ark-text>
        </ark-row>
        <ark-row space="12" width="100%">
          <ark-image src="icons/map.svg" width="22" height="22"></ark-image>
          <ark-text>Maps</ark-text>
        </ark-row>
        <ark-row space="12" width="100%">
          <ark-image src="icons/person.svg" width="22" height="22"></ark-image>
          <ark-text>Profile</ark-text>
        </ark-row>
      </ark-column>
      <ark-column space="10" align-items="start" padding="20" width="100%" height="100%">
        <ark-image src="pictures/noon.svg" width="100%" height="150" border-radius="16"></ark-image>
        <ark-text font-size="20" font-weight="bold">Clear until noon</ark-text>
        <ark-text font-size="14" opacity="0.8">Light wind from the west, and 4° at the summit.</ark-text>
      </ark-column>
    </ark-side-bar-container>`,
});
