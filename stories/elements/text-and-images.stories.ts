import type { Meta } from '@storybook/web-components-vite';
import { elementStory } from '../support/element-story.ts';

export default { title: 'Elements/Text and images' } satisfies Meta;

export const Text = elementStory('ark-text', {
  caption: 'Real text, which can be selected, found and read aloud.',
  html: `
    <ark-column space="12" align-items="start">
      <ark-text font-size="18" line-height="27" max-lines="3" text-overflow="ellipsis">The path leaves the village between apricot orchards, crosses the stream twice, and climbs for an hour before both peaks come into view.</ark-text>
      <ark-text font-size="14" opacity="0.8">From the guide to the south ridge</ark-text>
    </ark-column>`,
});

export const Span = elementStory('ark-span', {
  caption: 'A run of text with a style of its own, inside an ark-text.',
  html: `
    <ark-text font-size="20" line-height="32">
      <ark-span>Guided walks are </ark-span>
      <ark-span font-weight="bold" font-color="#5c3200" text-background-style='{"color": "#ffdf9e", "radius": 6}'>half price</ark-span>
      <ark-span> all through </ark-span>
      <ark-span font-style="italic">October.</ark-span>
    </ark-text>`,
});

export const Hyperlink = elementStory('ark-hyperlink', {
  caption: 'A link. Another site opens in a new tab.',
  html: `<ark-hyperlink address="https://example.org/" content="The guide to the south ridge"></ark-hyperlink>`,
});

export const ImageSpan = elementStory('ark-image-span', {
  caption: 'A picture that flows with a line of text.',
  html: `
    <ark-text font-size="18" line-height="34">
      <ark-span>Tap </ark-span>
      <ark-image-span src="icons/map.svg" width="26" height="26" vertical-align="center"></ark-image-span>
      <ark-span> to keep a map offline, and </ark-span>
      <ark-image-span src="icons/bell.svg" width="26" height="26" vertical-align="center"></ark-image-span>
      <ark-span> to hear when the weather turns.</ark-span>
    </ark-text>`,
});

export const ContainerSpan = elementStory('ark-container-span', {
  caption: 'One background behind several spans.',
  html: `
    <ark-text font-size="18" line-height="34">
      <ark-span>Walks marked </ark-span>
      <ark-container-span text-background-style='{"color": "#ffdf9e", "radius": 6}'>
        <ark-span font-color="#5c3200"> new </ark-span>
        <ark-span font-color="#5c3200" font-weight="bold">this season </ark-span>
      </ark-container-span>
      <ark-span> have no guide yet.</ark-span>
    </ark-text>`,
});

export const Image = elementStory('ark-image', {
  caption: 'A picture, fitted to its box.',
  html: `
    <ark-column space="10" align-items="start">
      <ark-image src="pictures/dawn.svg" width="100%" height="220" object-fit="cover" border-radius="16" aria-label="Two peaks at dawn"></ark-image>
      <ark-text font-size="20" font-weight="bold">First light</ark-text>
      <ark-text font-size="14" opacity="0.8">Seen from the plain, at 05:52</ark-text>
    </ark-column>`,
});

export const Video = elementStory('ark-video', {
  caption: "A video, with the browser's controls.",
  html: `<ark-video src="pictures/sky.webm" preview-uri="pictures/dawn.svg" width="100%" height="200" border-radius="16" loop aria-label="The sky at dawn"></ark-video>`,
});

export const ImageAnimator = elementStory('ark-image-animator', {
  caption: 'Plays a list of pictures.',
  html: `
    <ark-image-animator state="running" duration="4000" iterations="-1" width="280" height="180" border-radius="16" aria-label="A day in the hills"
      images='[{"src": "pictures/dawn.svg"}, {"src": "pictures/noon.svg"}, {"src": "pictures/dusk.svg"}, {"src": "pictures/night.svg"}]'></ark-image-animator>`,
});
