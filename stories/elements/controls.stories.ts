import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Controls' } satisfies Meta;

export const Button = elementStory('ark-button', {
  caption: 'A real button, in three weights. It can also submit or reset a form.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Book the south ridge?</ark-text>
      <ark-text font-size="14" opacity="0.8">Saturday at 06:30, with a guide. Free to cancel until Friday.</ark-text>
      <ark-row space="12" width="100%">
        <ark-button type="capsule" button-style="emphasized" layout-weight="1">Book now</ark-button>
        <ark-button button-style="normal">Save</ark-button>
        <ark-button button-style="textual">Share</ark-button>
      </ark-row>
    </ark-column>`,
});

export const TextInput = elementStory('ark-text-input', {
  caption: 'A form control. Press Enter, and the form’s data shows in Actions.',
  html: `
    <form>
      <ark-column space="16" align-items="start">
        <ark-text font-size="20" font-weight="bold">Welcome back</ark-text>
        <ark-text-input name="mail" type="email" label="Email" help-text="The one that you booked with." required></ark-text-input>
        <ark-text-input name="password" type="password" label="Password" minlength="8"></ark-text-input>
        <ark-button type="submit" width="100%">Sign in</ark-button>
      </ark-column>
    </form>`,
});

export const TextArea = elementStory('ark-text-area', {
  caption: 'Several lines, with a counter. With no height, it grows as you type.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Trail notes</ark-text>
      <ark-text-area placeholder="How was the walk?" text="Snow above 3,200 m. The spring by the second camp is running." max-length="140" show-counter height="120"></ark-text-area>
      <ark-button>Post</ark-button>
    </ark-column>`,
});

export const Search = elementStory('ark-search', {
  caption: 'A field with an icon, a button that clears it and one that submits.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-search placeholder="Search trails" value="ridge" search-button="Go"></ark-search>
      <ark-row space="12" width="100%">
        <ark-image src="pictures/noon.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">South ridge</ark-text>
          <ark-text font-size="14" opacity="0.8">14 km, hard</ark-text>
        </ark-column>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-image src="pictures/dusk.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Ridge of the winds</ark-text>
          <ark-text font-size="14" opacity="0.8">8 km, moderate</ark-text>
        </ark-column>
      </ark-row>
    </ark-column>`,
});

export const Select = elementStory('ark-select', {
  caption: 'A button that opens a menu of options.',
  html: `
    <ark-row space="12" width="100%">
      <ark-column space="4" align-items="start" layout-weight="1">
        <ark-text font-weight="medium">Units</ark-text>
        <ark-text font-size="14" opacity="0.8">For distance and height</ark-text>
      </ark-column>
      <ark-select aria-label="Units">
        <option value="km">Metric</option>
        <option value="mi">Imperial</option>
        <option value="nmi">Nautical</option>
      </ark-select>
    </ark-row>`,
});

export const Toggle = elementStory('ark-toggle', {
  caption: 'A switch, a checkbox or a button that stays pressed.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Notifications</ark-text>
      <ark-row space="12" width="100%">
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Weather alerts</ark-text>
          <ark-text font-size="14" opacity="0.8">Storms along your route</ark-text>
        </ark-column>
        <ark-toggle type="switch" is-on aria-label="Weather alerts"></ark-toggle>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Weekly summary</ark-text>
          <ark-text font-size="14" opacity="0.8">Every Sunday evening</ark-text>
        </ark-column>
        <ark-toggle type="switch" aria-label="Weekly summary"></ark-toggle>
      </ark-row>
    </ark-column>`,
});

export const Checkbox = elementStory('ark-checkbox', {
  caption: 'A box that is selected or not.',
  html: `
    <ark-column space="12" align-items="start">
      <ark-text font-size="20" font-weight="bold">Packing list</ark-text>
      <ark-checkbox select shape="rounded-square">Map and compass</ark-checkbox>
      <ark-checkbox select shape="rounded-square">Two litres of water</ark-checkbox>
      <ark-checkbox shape="rounded-square">Head torch</ark-checkbox>
    </ark-column>`,
});

export const CheckboxGroup = elementStory('ark-checkbox-group', {
  caption: 'Shows, and sets, the state of all the boxes in its group.',
  html: `
    <ark-column space="12" align-items="start">
      <ark-row space="8">
        <ark-checkbox-group group="maps" aria-label="All offline maps"></ark-checkbox-group>
        <ark-text>All offline maps</ark-text>
      </ark-row>
      <ark-divider></ark-divider>
      <ark-checkbox group="maps" name="highlands" select>Highlands</ark-checkbox>
      <ark-checkbox group="maps" name="lakes">Lakes</ark-checkbox>
      <ark-checkbox group="maps" name="forests">Southern forests</ark-checkbox>
    </ark-column>`,
});

export const Radio = elementStory('ark-radio', {
  caption: 'One choice of a group. The arrow keys move between them.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-text font-size="20" font-weight="bold">Pace</ark-text>
      <ark-row space="12" width="100%">
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Relaxed</ark-text>
          <ark-text font-size="14" opacity="0.8">3 km an hour</ark-text>
        </ark-column>
        <ark-radio group="pace" value="relaxed" checked aria-label="Relaxed"></ark-radio>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Steady</ark-text>
          <ark-text font-size="14" opacity="0.8">4.5 km an hour</ark-text>
        </ark-column>
        <ark-radio group="pace" value="steady" aria-label="Steady"></ark-radio>
      </ark-row>
      <ark-row space="12" width="100%">
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Fast</ark-text>
          <ark-text font-size="14" opacity="0.8">6 km an hour</ark-text>
        </ark-column>
        <ark-radio group="pace" value="fast" aria-label="Fast"></ark-radio>
      </ark-row>
    </ark-column>`,
});

export const Slider = elementStory('ark-slider', {
  caption: 'Picks a number from a range, by pointer or keyboard.',
  html: `
    <ark-column space="8" align-items="start">
      <ark-text font-size="20" font-weight="bold">Display</ark-text>
      <ark-text font-size="14" opacity="0.8">Brightness</ark-text>
      <ark-slider value="65" min="0" max="100" ark-style="in-set" aria-label="Brightness"></ark-slider>
      <ark-text font-size="14" opacity="0.8">Text size</ark-text>
      <ark-slider value="2" max="5" show-steps aria-label="Text size"></ark-slider>
    </ark-column>`,
});

export const Rating = elementStory('ark-rating', {
  caption: 'Takes a rating, or only shows one.',
  html: `
    <ark-column space="16" align-items="start">
      <ark-row space="12" width="100%">
        <ark-image src="pictures/dawn.svg" width="56" height="56" border-radius="14"></ark-image>
        <ark-column space="4" align-items="start" layout-weight="1">
          <ark-text font-weight="medium">Lake loop</ark-text>
          <ark-text font-size="14" opacity="0.8">How was your walk?</ark-text>
        </ark-column>
      </ark-row>
      <ark-rating rating="3.5" stars="5" step-size="0.5" aria-label="Your rating"></ark-rating>
    </ark-column>`,
});

export const Counter = elementStory('ark-counter', {
  caption: 'A minus and a plus. The page keeps the number.',
  script: 'counter.ts',
  html: `
    <ark-counter enable-inc enable-dec aria-label="Beds">
      <ark-text>2</ark-text>
    </ark-counter>`,
});
